// What every editing command takes and gives: a text and a selection. Also the change that leads from one text to another.
// Tests: tests/studio/editor/history.test.ts

import { sharedHead, sharedTail } from "../../../text/shared-ends.ts";
import type { TextRange } from "../../model/model.ts";

/** Lines end in LF alone, as in a textarea. */
export interface Draft extends TextRange {
  readonly text: string;
  /** The closers that the editor added itself, each as its distance from the end, which typing before it leaves alone. */
  readonly partners?: readonly number[];
  /** Where the indentation that Enter has just added ends. */
  readonly indentEnd?: number;
}

/** Gives null when it has nothing to do. */
export type Command = (draft: Draft) => Draft | null;

export interface Change {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
}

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

/** One change that makes `after` of `before`. Typing an `a` in `aa` could be any of three, and the caret says which. */
export function changeBetween(before: string, { text: after, end: caret }: Draft): Change {
  let tail = sharedTail(before, after, after.length - caret);
  let start = sharedHead(before, after, Math.min(before.length, after.length) - tail);
  // Two emoji can share their first or their second half.
  if (splitsPair(after, start) || splitsPair(before, start)) start--;
  if (splitsPair(after, after.length - tail)) tail--;
  return {
    start,
    removed: before.slice(start, before.length - tail),
    inserted: after.slice(start, after.length - tail),
  };
}

function splitsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
