// Applies a problem's fix to the files as they are now, and makes its button. Diagnostics and the help line share it.
// Tests: tests/studio/quick-fix.test.ts, e2e/editor/fixes.spec.ts

import type { Edit, Fix } from "../../lang/fixes/fix.ts";
import { fixesOf } from "../../lang/fixes/remedies.ts";
import { followEdit } from "../documents/changes.ts";
import type { TextRange } from "../model/model.ts";
import type { Problem } from "../model/run-model.ts";
import { button } from "../widgets/dom.ts";
import type { Controller } from "./controller.ts";

export class QuickFix {
  constructor(
    readonly fix: Fix,
    private readonly problem: Problem,
    private readonly controller: Controller,
  ) {}

  /** Whether the text that it was made for is still there, though it may have moved. */
  get isCurrent(): boolean {
    return this.currentEdits() !== null;
  }

  /** Makes the edits as one undo step. A read-only file is left as it is, and its fork is offered. */
  apply(): void {
    const edits = this.currentEdits();
    if (edits) this.controller.documents.edit(edits);
    else this.controller.say("That fix no longer fits, because the code has changed.");
  }

  /** `goThere` runs first, and gives the editor the focus. */
  createButton(goThere: () => void, tooltip = this.fix.title): HTMLButtonElement {
    const onClick = (): void => {
      goThere();
      this.apply();
    };
    const made = button({ label: this.fix.title, tooltip, onClick });
    made.classList.add("quick-fix");
    return made;
  }

  private currentEdits(): Edit[] | null {
    const { diagnostic, sources } = this.problem;
    const edits: Edit[] = [];
    for (const edit of this.fix.edits) {
      const [before, now] = [sources.get(edit.file), this.controller.documents.get(edit.file)?.text];
      if (before === undefined || now === undefined) return null;
      // A bracket or a quote may have been put right anywhere in its form. Any other edit needs only its neighbours.
      const around =
        diagnostic.kind === "parse" ? paragraphAround(edit, before) : withNeighbours(edit, before);
      const shift = before === now ? 0 : shiftOf(around, before, now);
      if (shift === null) return null;
      const start = edit.start + shift;
      // Several problems can have the same fix, such as one include.
      if (standsAt(now, start, edit.text) && !standsAt(before, edit.start, edit.text)) return null;
      edits.push({ ...edit, start, end: edit.end + shift });
    }
    return edits;
  }
}

export function quickFixesFor(problem: Problem, controller: Controller): QuickFix[] {
  return fixesOf(problem.diagnostic, problem.sources).map((fix) => new QuickFix(fix, problem, controller));
}

/** How far a range of `before` has moved in `now`, or null if its text has changed. */
function shiftOf(range: TextRange, before: string, now: string): number | null {
  const { start, end } = followEdit(range, before, now);
  const isIntact = now.slice(start, end) === before.slice(range.start, range.end);
  // At the end of the file there is no neighbour to show that something was added.
  const hasGrown = range.end === before.length && /^[^\r\n]/.test(now.charAt(end)) && !before.endsWith("\n");
  return isIntact && !hasGrown ? start - range.start : null;
}

function standsAt(text: string, offset: number, piece: string): boolean {
  return text.startsWith(piece, offset) || text.endsWith(piece, offset);
}

function withNeighbours({ start, end }: TextRange, text: string): TextRange {
  return { start: Math.max(0, start - 1), end: Math.min(text.length, end + 1) };
}

/** From the last `(` at the left margin, up to the line before the next. */
function paragraphAround({ start, end }: TextRange, text: string): TextRange {
  const next = text.indexOf("\n(", end);
  return { start: text.lastIndexOf("\n(", start - 1) + 1, end: next < 0 ? text.length : next + 1 };
}
