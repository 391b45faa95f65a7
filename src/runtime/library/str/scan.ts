// Scans text of any length a slice at a time: the jobs behind `str/split`, `str/replace` and their kin.
// `split` and `replace` assume that what they look for is not empty. Tests: tests/laws/strings.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { buildText } from "../../data/build-text.ts";
import { SLICE, slices } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { listTooLong } from "../../errors.ts";
import { CHARACTERS_PER_FUEL, CHUNK, type Job, spend } from "../../job.ts";
import type { Value } from "../../values.ts";

const NOT_YET = -1;
/** An engine's search can take the text's length times the needle's, so it is given only this much of a longer needle. */
const MAX_NEEDLE_LENGTH = 64;

/** Whether the engine can be left to search in one go. */
export function isQuickSearch(text: string, part: string): boolean {
  return text.length <= SLICE && part.length <= MAX_NEEDLE_LENGTH;
}

/** The offset of each match, and a NOT_YET for each search that finds none, so that the caller gets its chance to yield. */
function* matches(text: string, part: string): Generator<number, void> {
  const head = part.slice(0, MAX_NEEDLE_LENGTH);
  for (let from = 0; from + part.length <= text.length;) {
    const window = text.slice(from, from + SLICE + head.length - 1);
    const found = window.indexOf(head);
    const passed = found < 0 ? window.length - head.length + 1 : found + 1;
    const isMatch = found >= 0 && text.slice(from + found, from + found + part.length) === part;
    spend(Math.ceil((found < 0 ? passed : found + part.length) / CHARACTERS_PER_FUEL));
    yield isMatch ? from + found : NOT_YET;
    from += isMatch ? found + part.length : passed;
  }
}

/** The UTF-16 offset of the first match, or -1. */
export function* firstMatch(text: string, part: string): Job<number> {
  if (part === "") return 0;
  for (const offset of matches(text, part)) {
    if (offset !== NOT_YET) return offset;
    if (spend(1)) yield;
  }
  return -1;
}

export function* split(text: string, separator: string): Job<List | undefined> {
  const parts: Value[] = [];
  let from = 0;
  for (const offset of matches(text, separator)) {
    if (offset !== NOT_YET) {
      if (parts.push(text.slice(from, offset)) >= LIMITS.listLength) return listTooLong();
      from = offset + separator.length;
    }
    if (spend(4)) yield;
  }
  parts.push(text.slice(from));
  return List.of(parts);
}

export function replace(text: string, old: string, replacement: string): Job {
  function* pieces(): Generator<string, void> {
    let from = 0;
    for (const offset of matches(text, old)) {
      if (offset === NOT_YET) yield "";
      else {
        yield* slices(text.slice(from, offset));
        yield* slices(replacement);
        yield "";
        from = offset + old.length;
      }
    }
    yield* slices(text.slice(from));
  }
  return buildText(pieces());
}

export function* characters(text: string): Job<List | undefined> {
  const items: Value[] = [];
  for (const slice of slices(text)) {
    for (const character of slice) items.push(character);
    if (items.length > LIMITS.listLength) return listTooLong();
    if (spend(slice.length)) yield;
  }
  return List.of(items);
}

export function* trim(text: string): Job<string> {
  let from = 0;
  let to = text.length;
  while (to - from > SLICE && text.slice(from, from + SLICE).trim() === "") {
    from += SLICE;
    if (spend(CHUNK)) yield;
  }
  while (to - from > SLICE && text.slice(to - SLICE, to).trim() === "") {
    to -= SLICE;
    if (spend(CHUNK)) yield;
  }
  spend(CHUNK);
  return text.slice(from, to).trim();
}
