// Carries text and offsets between a file as it is stored, as it was compiled, and as a textarea shows it.
// A textarea turns every line end into LF.
// Tests: tests/studio/editor/offsets.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import type { TextRange } from "../model/model.ts";

export function toShown(stored: string): string {
  return stored.replace(/\r\n?/g, "\n");
}

/** Gives edited text the kind of line end that the file had before. With as many lines as before, each keeps its own. */
export function toStored(shown: string, before: string): string {
  if (!before.includes("\r")) return shown;
  const ends = before.match(/\r\n?|\n/g) ?? [];
  const lines = shown.split("\n");
  const kept =
    lines.length === ends.length + 1 ? lines.map((line, index) => line + (ends[index] ?? "")).join("") : "";
  // A CR and an LF around a line that is now empty would read as one line end.
  return toShown(kept) === shown ? kept : lines.join(ends[0]);
}

export function shownOffset(stored: string, offset: number): number {
  return toShown(stored.slice(0, offset)).length;
}

/** Where a range of `before` stands in `after`. All that lies between their common ends counts as one edit. */
export function followEdit({ start, end }: TextRange, before: string, after: string): TextRange {
  const head = sharedHead(before, after);
  const tail = sharedTail(before, after, Math.min(before.length, after.length) - head);

  const follow = (offset: number): number =>
    offset >= before.length - tail
      ? offset + after.length - before.length
      : Math.min(offset, after.length - tail);
  const newStart = start < head ? start : follow(start);
  return { start: newStart, end: Math.max(newStart, end <= head ? end : follow(end)) };
}
