// Cuts text into lines: the jobs behind `str/lines` and `str/wrap`.
// Tests: tests/laws/strings.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { SLICE, widthAt } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { listTooLong } from "../../errors.ts";
import { costOf, type Job, spend } from "../../job.ts";
import type { Value } from "../../values.ts";

/** The lines between each LF, CRLF or CR. A final line end adds none. */
export function* lines(text: string): Job<List | undefined> {
  const found: Value[] = [];
  let start = 0;
  for (let from = 0; from < text.length && found.length <= LIMITS.listLength; from += SLICE) {
    const slice = text.slice(from, from + SLICE);
    for (const { index } of slice.matchAll(/[\r\n]/g)) {
      const end = from + index;
      if (end < start) continue;
      found.push(text.slice(start, end));
      start = end + (text.startsWith("\r\n", end) ? 2 : 1);
      if (spend(4)) yield;
    }
    if (spend(costOf(slice))) yield;
  }
  if (start < text.length) found.push(text.slice(start));
  return found.length > LIMITS.listLength ? listTooLong() : List.of(found);
}

/** The text's lines, each broken into pieces of at most `width` characters. Assumes that `width` is 1 or more. */
export function* wrap(text: string, width: number): Job {
  const paragraphs = yield* lines(text);
  if (!paragraphs) return undefined;
  const wrapped: Value[] = [];
  for (let index = 0; index < paragraphs.length; index++) {
    yield* wrapLine(paragraphs.at(index) as string, width, wrapped);
    if (wrapped.length > LIMITS.listLength) return listTooLong();
    if (spend(4)) yield;
  }
  return List.of(wrapped);
}

/** Adds the pieces of one line to `wrapped`. Offsets are in UTF-16 units, and lengths in characters. */
function* wrapLine(line: string, width: number, wrapped: Value[]): Job<void> {
  let start = 0;
  let length = 0;
  // The last row of spaces, and how much of a word has come after it.
  let gapStart = -1;
  let gapEnd = -1;
  let wordLength = 0;
  for (let at = 0; at < line.length && wrapped.length <= LIMITS.listLength; at += widthAt(line, at)) {
    if (spend(1)) yield;
    length++;
    wordLength++;
    if (line[at] === " ") {
      if (gapEnd !== at) gapStart = at;
      gapEnd = at + 1;
      wordLength = 0;
    } else if (length > width) {
      const hasGap = gapStart >= start;
      const end = hasGap ? gapStart : at;
      if (end > start) wrapped.push(line.slice(start, end));
      [start, length] = hasGap ? [gapEnd, wordLength] : [at, 1];
    }
  }
  // Only spaces can have made the last piece too long.
  wrapped.push(line.slice(start, length > width ? gapStart : line.length));
}
