// Chooses the characters that stand for a sprite's colours or a map's tiles, and spells rows with them.
// Assumes that the value 0 is an empty place. Tests: tests/convert/convert.test.ts

import type { Steps } from "../lang/steps.ts";
import { refuseAsTooLarge } from "./unconvertible.ts";

const EMPTY = ".";
const TYPEABLE =
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789#@$%&*+=?!~^<>/|:-_,'`[]{}();";
/** Letters that run from left to right, and never join with their neighbours. */
const LETTER = /(?=\p{L})[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Han}]/u;
const VALUES_PER_STEP = 20_000;

/** Distinct characters that need no escape, those on a keyboard first. */
export function firstCharacters(amount: number): string[] {
  const characters = [...TYPEABLE].slice(0, amount);
  for (let point = "À".charCodeAt(0); characters.length < amount; point++) {
    if (point > 0x10ffff) refuseAsTooLarge();
    const character = String.fromCodePoint(point);
    if (LETTER.test(character) && character.normalize("NFKC") === character) characters.push(character);
  }
  return characters;
}

/** Gives each value but 0 a character. The commonest come first, which keeps the text short. */
export function* assignCharacters(grids: readonly Int32Array[]): Steps<Map<number, string>> {
  const counts = new Map<number, number>();
  for (const grid of grids) {
    for (let at = 0; at < grid.length; at++) {
      if (at % VALUES_PER_STEP === 0) yield;
      if (grid[at] !== 0) counts.set(grid[at], (counts.get(grid[at]) ?? 0) + 1);
    }
  }
  const characters = firstCharacters(counts.size);
  return new Map(
    [...counts].toSorted((a, b) => b[1] - a[1]).map(([value], index) => [value, characters[index]]),
  );
}

export function* rowsOf(
  grid: Int32Array,
  width: number,
  characters: ReadonlyMap<number, string>,
): Steps<string[]> {
  const rows: string[] = [];
  for (let start = 0; start < grid.length; start += width) {
    rows.push(
      Array.from(grid.subarray(start, start + width), (value) => characters.get(value) ?? EMPTY).join(""),
    );
    yield;
  }
  return rows;
}
