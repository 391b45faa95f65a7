// The buttons for the fixes of a listed problem. One whose code has changed is hidden, and comes back on undo.
// Tests: tests/studio/quick-fix.test.ts

import type { Steps } from "../../lang/steps.ts";
import type { Controller } from "../files/controller.ts";
import { type QuickFix, quickFixesFor } from "../files/quick-fix.ts";
import type { Problem } from "../model/run-model.ts";
import type { Store } from "../model/store.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import { element } from "../widgets/dom.ts";
import { LatestWork } from "../widgets/slices.ts";

const DELAY_MS = 100;

const fixByButton = new WeakMap<HTMLElement, QuickFix>();

export function showFixes(problem: Problem, controller: Controller): HTMLElement[] {
  const { span } = problem.diagnostic;
  const goThere = (): void => controller.reveal({ ...span, end: span.start }, problem.sources.get(span.file));
  const buttons = quickFixesFor(problem, controller).map((fix) => {
    const button = fix.createButton(goThere);
    // A click on the rest of the problem selects its place.
    button.addEventListener("click", (event) => event.stopPropagation());
    fixByButton.set(button, fix);
    return button;
  });
  return buttons.length > 0 ? [element("div", { class: "diagnostic-fixes" }, ...buttons)] : [];
}

export function withdrawStaleFixes(list: HTMLElement, store: Store, timers: Timers): void {
  function* update(): Steps {
    for (const button of list.querySelectorAll<HTMLElement>(".quick-fix")) {
      button.hidden = !fixByButton.get(button)?.isCurrent;
      yield;
    }
  }
  const work = new LatestWork(timers);
  const updateSoon = debounce(timers, DELAY_MS, () => work.start(update()));
  store.watch(
    ({ text, edits, run }) => [text, edits, run.problems],
    ({ run }) => run.problems.length > 0 && updateSoon(),
  );
}
