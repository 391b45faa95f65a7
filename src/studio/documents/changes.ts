// Changes to a text: finding one, applying one, and keeping a range on its text through one.
// Offsets are in UTF-16 units. Tests: tests/studio/documents/changes.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import type { TextRange } from "../model/model.ts";

export interface Change {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
}

export function applyChange(text: string, { start, removed, inserted }: Change): string {
  return text.slice(0, start) + inserted + text.slice(start + removed.length);
}

/** One change that turns `before` into `after`. Typing an `a` in `aa` could be any of three, and the caret says which. */
export function changeBetween(before: string, after: string, caret: number): Change {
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

/** Where a range is after a change. An end that was inside the removed text stays inside the inserted text. */
export function mapRange({ start, end }: TextRange, { start: at, removed, inserted }: Change): TextRange {
  const map = (offset: number): number =>
    offset >= at + removed.length
      ? offset + inserted.length - removed.length
      : Math.min(offset, at + inserted.length);
  return { start: map(start), end: Math.max(map(start), end <= at ? end : map(end)) };
}

/** Where a range of `before` is in `after`. All that lies between their common ends counts as one change. */
export function followEdit(range: TextRange, before: string, after: string): TextRange {
  const caret = sharedHead(before, after) + Math.max(0, after.length - before.length);
  return mapRange(range, changeBetween(before, after, caret));
}

function splitsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
