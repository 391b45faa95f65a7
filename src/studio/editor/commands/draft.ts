// A draft is a text and a selection: what every editing command takes and returns.
// Tests: tests/studio/editor/typing.test.ts

import type { TextRange } from "../../model/model.ts";

/** Lines end in LF alone, as in a textarea. */
export interface Draft extends TextRange {
  readonly text: string;
  /** Where the editor added a closing bracket or quote. Each counts from the end of the text, so typing before it does not move it. */
  readonly partners?: readonly number[];
  /** Where the indentation that Enter has just added ends. */
  readonly indentEnd?: number;
}

/** Returns the edited draft, or null when the command has nothing to do. */
export type Command = (draft: Draft) => Draft | null;

/** Puts `inserted` in place of a range, with the caret after it. */
export function replace(draft: Draft, inserted: string, { start, end }: TextRange = draft): Draft {
  const caret = start + inserted.length;
  return {
    text: draft.text.slice(0, start) + inserted + draft.text.slice(end),
    start: caret,
    end: caret,
    partners: partnersFrom(draft, end),
  };
}

/** The draft's partners that are at or after `offset`. */
export function partnersFrom({ text, partners = [] }: Draft, offset: number): number[] {
  return partners.filter((distance) => text.length - distance >= offset);
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf("\n", offset);
  return end < 0 ? text.length : end;
}
