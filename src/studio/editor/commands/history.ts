// One file's undo and redo. The browser's own is lost whenever a script changes a textarea, and knows nothing of files.
// It keeps changes, not copies of the text. Tests: tests/studio/editor/history.test.ts

import type { TextRange } from "../../model/model.ts";
import type { Change, Draft } from "./draft.ts";

interface Step {
  /** In the order that they were made. */
  readonly changes: Change[];
  readonly before: TextRange;
  after: TextRange;
}

export interface Edit {
  readonly change: Change;
  /** The selections on either side of the change. */
  readonly before: TextRange;
  readonly after: TextRange;
  /** Edits of one run, such as "typing", make one step for as long as each starts where the last one ended. */
  readonly run?: string;
}

const MAX_STEPS = 2_000;

export class History {
  private readonly done: Step[] = [];
  private undone: Step[] = [];
  private run: string | undefined;

  record({ change, before, after, run }: Edit): void {
    const last = this.done.at(-1);
    const continues =
      run !== undefined &&
      run === this.run &&
      last?.after.start === before.start &&
      last.after.end === before.end;
    const isEmpty = change.removed === change.inserted;
    if (continues) {
      last.changes.push(change);
      last.after = rangeOf(after);
    }
    if (isEmpty) return;
    if (!continues) this.done.push({ changes: [change], before: rangeOf(before), after: rangeOf(after) });
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone = [];
    this.run = run;
  }

  /** Makes the next edit a step of its own. */
  endRun(): void {
    this.run = undefined;
  }

  undo(text: string): Draft | null {
    const step = this.move(this.done, this.undone);
    const undoOne = (later: string, { start, removed, inserted }: Change): string =>
      applyChange(later, { start, removed: inserted, inserted: removed });
    return step && { text: step.changes.reduceRight(undoOne, text), ...step.before };
  }

  redo(text: string): Draft | null {
    const step = this.move(this.undone, this.done);
    return step && { text: step.changes.reduce(applyChange, text), ...step.after };
  }

  private move(from: Step[], to: Step[]): Step | null {
    const step = from.pop();
    if (step) to.push(step);
    this.endRun();
    return step ?? null;
  }
}

function applyChange(text: string, { start, removed, inserted }: Change): string {
  return text.slice(0, start) + inserted + text.slice(start + removed.length);
}

/** A draft is a range too, and keeping it would keep its whole text. */
function rangeOf({ start, end }: TextRange): TextRange {
  return { start, end };
}
