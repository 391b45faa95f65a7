// The bar along the top: the run buttons, the entry file, Auto-run, the seed and the Project menu.
// Tests: tests/studio/running/running.test.ts

import { parseSeed } from "../../runtime/random.ts";
import type { Parts } from "../parts.ts";
import { isAlive } from "../model/run-model.ts";
import { chordLabel } from "../widgets/shortcuts.ts";
import type { Store } from "../model/store.ts";
import { button, element, VERBATIM } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";
import { createEntryField } from "./entry-field.ts";

export function createToolbar({ store, runner, commands, platform }: Parts, menu: HTMLElement): HTMLElement {
  const command = {
    label: "Run current file",
    chords: ["Mod+Enter"],
    onChoose: () => runner.runCurrentFile(),
  };
  commands.add("Studio", command);
  const runCurrent = button({
    label: command.label,
    icon: "play",
    look: "primary",
    tooltip: `Save and run the open file (${chordLabel(command.chords[0])})`,
    onClick: command.onChoose,
  });
  const run = button({
    label: "Run",
    tooltip: "Save and run the entry file",
    onClick: () => runner.runEntry(),
  });
  const stop = button({
    label: "Stop",
    icon: "stop",
    look: "quiet",
    tooltip: "End the program, or the prompt command",
    onClick: () => runner.stop(),
  });
  const reset = button({
    label: "Reset",
    icon: "reset",
    look: "quiet",
    tooltip: "Clear the output and the canvas, and restart the last program",
    onClick: () => runner.reset(),
  });
  store.watch(
    ({ run }) => [isAlive(run), run.busy],
    ({ run }) => stop.classList.toggle("live", isAlive(run) || run.busy !== null),
  );
  return element(
    "header",
    { class: "toolbar" },
    element("span", { class: "brand" }, icon("twig"), "Twig"),
    runCurrent,
    element("div", { class: "toolbar-entry" }, run, createEntryField(store, runner, platform.timers)),
    createAutoRunSwitch(store),
    element("div", { class: "toolbar-group" }, stop, reset),
    createSeedField(store),
    menu,
  );
}

function createAutoRunSwitch(store: Store): HTMLElement {
  const box = element("input", { type: "checkbox", class: "switch" });
  box.addEventListener("change", () => store.dispatch({ type: "auto-run-set", on: box.checked }));
  store.watch(
    ({ autoRun }) => [autoRun],
    ({ autoRun }) => (box.checked = autoRun),
  );
  return element("label", { class: "toolbar-field", title: "Run again after each edit" }, box, "Auto-run");
}

function createSeedField(store: Store): HTMLElement {
  const field = element("input", {
    id: "seed",
    class: "field",
    type: "text",
    inputmode: "numeric",
    ...VERBATIM,
  });
  field.addEventListener("input", () => store.dispatch({ type: "seed-set", text: field.value }));
  store.watch(
    ({ seedText, run }) => [seedText, run.last?.seed],
    ({ seedText, run }) => {
      if (field.value !== seedText) field.value = seedText;
      field.placeholder = run.last ? String(run.last.seed) : "random";
      field.setAttribute("aria-invalid", String(seedText.trim() !== "" && parseSeed(seedText) === null));
    },
  );
  const title = "A whole number gives the same random numbers in every run";
  return element("label", { class: "toolbar-field", title }, "Seed", field);
}
