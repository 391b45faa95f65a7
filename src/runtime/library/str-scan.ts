// Scans text of any length a slice at a time: the jobs behind `str/split`, `str/replace` and their kin.
// Exports one job for each. Assumes that what is searched for is not empty. Tests: tests/laws/strings.test.ts

import { LIMITS } from "../../text/limits.ts";
import { buildText } from "../data/build-text.ts";
import { SLICE, slices } from "../data/code-points.ts";
import { List } from "../data/list.ts";
import { listTooLong } from "../errors.ts";
import { CHUNK, costOf, type Job, spend } from "../job.ts";
import type { Value } from "../values.ts";

const NOT_YET = -1;

/** The offset of each match, with a NOT_YET after every slice searched, so that the caller gets its chance to yield. */
function* matches(text: string, part: string): Generator<number, void> {
  const reach = Math.max(SLICE, part.length);
  for (let from = 0; from < text.length;) {
    const window = text.slice(from, from + reach + part.length - 1);
    let next = 0;
    for (let found = window.indexOf(part); found >= 0; found = window.indexOf(part, next)) {
      yield from + found;
      next = found + part.length;
    }
    from += Math.max(reach, next);
    spend(costOf(window));
    yield NOT_YET;
  }
}

export function* contains(text: string, part: string): Job {
  if (part === "") return true;
  for (const offset of matches(text, part)) {
    if (offset !== NOT_YET) return true;
    if (spend(1)) yield;
  }
  return false;
}

export function* split(text: string, separator: string): Job {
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

export function* characters(text: string): Job {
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
