// One file as it is being edited: its text, its selection, and its undo history, which keeps changes and not copies.
// The text has the file's own line ends, so the compiler's spans count into it. Tests: tests/studio/documents/document.test.ts

import type { TextRange } from "../model/model.ts";
import { applyChange, type Change, mapRange } from "./changes.ts";

/** Puts `text` in place of the range. */
export interface TextEdit extends TextRange {
  readonly text: string;
}

export interface EditOptions {
  /** The selection after the edit. Without it, the selection stays on its text. */
  readonly selection?: TextRange;
  /** Edits with the same gesture, such as "typing", make one undo step until the selection moves between two. */
  readonly gesture?: string;
  readonly group?: Group;
}

/** Joins the steps that one edit made in several documents. Each of those steps keeps it. */
export interface Group {
  readonly docs: readonly Document[];
  /** If the edit is part of something larger, such as a move of files, this undoes or redoes the whole of that. */
  readonly travel?: (direction: Direction) => boolean;
}

export type Direction = "undo" | "redo";

interface Step extends Pick<EditOptions, "group"> {
  /** In the order that they were made. */
  readonly changes: Change[];
  readonly selectionBefore: TextRange;
  selectionAfter: TextRange;
}

const MAX_STEPS = 2_000;

export class Document {
  selection: TextRange = { start: 0, end: 0 };
  private readonly steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  private gesture: string | undefined;

  constructor(
    public path: string,
    public text: string,
  ) {}

  /** The edits may come in any order. They all count into the present text, and must not overlap. */
  edit(edits: readonly TextEdit[], { selection, gesture, group }: EditOptions = {}): void {
    // Applied from the last to the first, no change moves another's offsets.
    const changes = edits
      .map(({ start, end, text }) => ({ start, removed: this.text.slice(start, end), inserted: text }))
      .filter(({ removed, inserted }) => removed !== inserted)
      .toSorted((a, b) => a.start - b.start)
      .toReversed();
    const selectionBefore = this.selection;
    const step = this.openStep(gesture);
    this.text = changes.reduce(applyChange, this.text);
    this.selection = selection ?? changes.reduce(mapRange, selectionBefore);
    if (step && step.group === group) {
      step.changes.push(...changes);
      step.selectionAfter = this.selection;
    } else if (changes.length > 0 || group) {
      this.steps.undo.push({ changes, selectionBefore, selectionAfter: this.selection, group });
      if (this.steps.undo.length > MAX_STEPS) this.steps.undo.shift();
      this.steps.redo = [];
      this.gesture = gesture;
    }
  }

  /** Makes the next edit a step of its own. */
  endGesture(): void {
    this.gesture = undefined;
  }

  /** The group of the step that would be undone or redone next, if it has one. */
  nextGroup(direction: Direction): Group | undefined {
    return this.steps[direction].at(-1)?.group;
  }

  /** The group of the last step, if an edit with this gesture would continue that step. */
  openGroup(gesture: string | undefined): Group | undefined {
    return this.openStep(gesture)?.group;
  }

  /** Undoes or redoes one step, and says whether there was one. */
  travel(direction: Direction): boolean {
    const step = this.steps[direction].pop();
    this.endGesture();
    if (!step) return false;
    const isUndo = direction === "undo";
    this.steps[isUndo ? "redo" : "undo"].push(step);
    this.text = (isUndo ? step.changes.map(invert).toReversed() : step.changes).reduce(
      applyChange,
      this.text,
    );
    this.selection = isUndo ? step.selectionBefore : step.selectionAfter;
    return true;
  }

  /** The last step, if an edit with this gesture would continue it. */
  private openStep(gesture: string | undefined): Step | undefined {
    const last = this.steps.undo.at(-1);
    const { start, end } = this.selection;
    const isInPlace = last?.selectionAfter.start === start && last.selectionAfter.end === end;
    return gesture !== undefined && gesture === this.gesture && isInPlace ? last : undefined;
  }
}

function invert({ start, removed, inserted }: Change): Change {
  return { start, removed: inserted, inserted: removed };
}
