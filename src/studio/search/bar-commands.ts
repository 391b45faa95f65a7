// Reads the controls in the studio's bars as commands, so that the palette finds a button without a second list of them.
// Tests: tests/studio/palette.test.ts, e2e/palette.spec.ts

import type { Pane } from "../model/panes.ts";
import type { Parts } from "../parts.ts";
import type { Command } from "../widgets/command-list.ts";

type Control = HTMLButtonElement | HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** Each group's name, its bars, and the pane that it needs in front. The rest of the page is content, or a notice. */
const BARS: readonly (readonly [group: string, selector: string, pane?: Pane])[] = [
  ["Toolbar", ".toolbar > :not(.menu)"],
  ["Game", ".canvas-pane > .pane-bar, .time-travel", "game"],
  ["Files", ".explorer > .pane-bar", "files"],
  ["Editor", ".file-pane > .pane-bar, .editor-bar", "code"],
  ["Design", ".file-body:not([hidden]) :is(.design-head, .paint-group, .tune-bar)", "code"],
  [
    "Results",
    ".stage > .tabs > .tab-strip, .why-bar, .calls-bar > .button:not(.icon-only), .compiled-switch, .prompt",
    "results",
  ],
  ["Studio", "#status, .pane-switch:not([hidden])"],
];
/** The palette leads to a longer list, and does not repeat its options. */
const MAX_OPTIONS = 5;

export function barCommands(parts: Parts): (Command & { group: string })[] {
  return BARS.flatMap(([group, selector, pane]) =>
    [...parts.root.querySelectorAll(selector)]
      .flatMap((bar) => [bar, ...bar.querySelectorAll("*")])
      .filter((found): found is Control => found.matches("button, input, select, textarea"))
      .flatMap((control) => commandsOf(control, () => reveal(control, pane, parts)))
      .map((command) => Object.assign(command, { group })),
  );
}

function commandsOf(control: Control, show: () => void): Command[] {
  const label = labelOf(control);
  const isEnabled = (): boolean =>
    !control.disabled && !control.closest("[hidden]:not([role=tabpanel]), .unused");
  // By convention, a tooltip's first line ends with the control's key.
  const chords = /\(([^ ()]+)\)$/.exec(control.title.split("\n")[0])?.slice(1);
  const command = (name: string, act: () => void, isOn?: boolean): Command => ({
    label: name,
    chords,
    isEnabled,
    isOn,
    onChoose() {
      show();
      act();
    },
  });

  if (control instanceof HTMLSelectElement && control.id !== "entry" && control.length <= MAX_OPTIONS)
    return [...control.options].map(({ textContent, value }) => {
      function choose(): void {
        control.value = value;
        control.dispatchEvent(new Event("change", { bubbles: true }));
      }
      return command(`${label}: ${textContent}`, choose, control.value === value || undefined);
    });
  if (!control.matches("button, [type=checkbox]")) return [command(label, () => control.focus())];
  const pressed = control.matches("input")
    ? String(control.matches(":checked"))
    : control.getAttribute("aria-pressed");
  return [command(label, () => control.click(), pressed === null ? undefined : pressed === "true")];
}

function labelOf(control: Control): string {
  const holder = control.closest("label") ?? control;
  const words = [...holder.childNodes].filter(
    (node) => !(node instanceof Element) || node.matches(".button-label"),
  );
  return control.getAttribute("aria-label") ?? words.map(({ textContent }) => textContent).join("");
}

function reveal(control: Control, pane: Pane | undefined, { root, store }: Parts): void {
  // A phone leaves some of the toolbar's fields out, but has them all above Results.
  const isLeftOut =
    control.closest(".toolbar") && !control.matches("button, [type=checkbox]") && !control.offsetParent;
  const wanted = isLeftOut ? "results" : pane;
  if (wanted) store.dispatch({ type: "pane-chosen", pane: wanted });
  const panel = control.closest("[role=tabpanel][hidden]");
  if (panel) root.querySelector<HTMLElement>(`[aria-controls="${panel.id}"]`)?.click();
}
