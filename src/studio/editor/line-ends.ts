// Converts text and offsets between a file as it is stored and as a textarea shows it, where every line end is LF.
// Tests: tests/studio/editor/line-ends.test.ts

import type { TextRange } from "../model/model.ts";

export function toShown(stored: string): string {
  return stored.replace(/\r\n?/g, "\n");
}

/** Gives edited text the kind of line end that the file had before. If the number of lines is unchanged, each line keeps its own. */
export function toStored(shown: string, before: string): string {
  if (!before.includes("\r")) return shown;
  const ends = before.match(/\r\n?|\n/g) ?? [];
  const lines = shown.split("\n");
  const kept =
    lines.length === ends.length + 1 ? lines.map((line, index) => line + (ends[index] ?? "")).join("") : "";
  // A CR and an LF around a line that is now empty would read as one line end.
  return toShown(kept) === shown ? kept : lines.join(ends[0]);
}

export function shownRange(stored: string, { start, end }: TextRange): TextRange {
  return { start: toShown(stored.slice(0, start)).length, end: toShown(stored.slice(0, end)).length };
}

export function storedRange(stored: string, { start, end }: TextRange): TextRange {
  for (let at = stored.indexOf("\r\n"); at >= 0 && at < end; at = stored.indexOf("\r\n", at + 2)) {
    if (at < start) start++;
    end++;
  }
  return { start, end };
}
