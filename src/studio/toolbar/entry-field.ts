// The list from which the entry file is chosen. While a file of a project is open, it shows that project's entry.
// Tests: tests/studio/backup/many-files.test.ts

import { isInside, isTwig } from "../../vfs/path.ts";
import { oncePerFrame, type Timers } from "../widgets/debounce.ts";
import { filesIn, SOURCE_FOLDER } from "../model/model.ts";
import type { Store } from "../model/store.ts";
import type { RunController } from "../running/run-controller.ts";
import { element } from "../widgets/dom.ts";
import { icon } from "../widgets/icons.ts";

/** Any other file can still be made the entry from the Project menu. */
const MAX_CHOICES = 1_500;
/** A program can write a thousand programs at a stroke, and the browser measures every name. */
const NEW_CHOICES_PER_FRAME = 50;

export function createEntryField(store: Store, runner: RunController, timers: Timers): HTMLElement {
  const select = element("select", {
    id: "entry",
    "aria-label": "Entry file",
    title: "The entry file, which Run runs",
  });
  const options = new Map<string, HTMLElement>();
  const drawMoreSoon = oncePerFrame(timers, draw);
  let paths: string[] = [];

  // Options that stay are left alone, or the list would close under the pointer of someone who is choosing.
  function draw(): void {
    const { entry } = runner;
    let allowance = NEW_CHOICES_PER_FRAME;
    let previous: HTMLElement | null = null;
    for (const path of paths.filter((other) => options.has(other) || other === entry || allowance-- > 0)) {
      const option = options.get(path) ?? element("option", { value: path }, path);
      const following: Node | null = previous ? previous.nextSibling : select.firstChild;
      if (option !== following) select.insertBefore(option, following);
      options.set(path, option);
      previous = option;
    }
    select.value = entry;
    if (allowance < 0) drawMoreSoon();
  }

  select.addEventListener("change", () => {
    runner.chooseEntry(select.value);
    select.value = runner.entry;
  });
  store.watch(
    ({ tree }) => [tree, runner.entry],
    ({ tree }) => {
      const { entry } = runner;
      paths = filesIn(tree)
        .filter((path) => isTwig(path) && !isInside(SOURCE_FOLDER, path))
        .slice(0, MAX_CHOICES);
      if (!paths.includes(entry)) paths.unshift(entry);
      const wanted = new Set(paths);
      for (const [path, option] of options) {
        if (!wanted.has(path) && options.delete(path)) option.remove();
      }
      draw();
    },
  );
  return element("span", { class: "select" }, select, icon("chevron-down"));
}
