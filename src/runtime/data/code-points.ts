// Strings count and index by code point, and JavaScript's by UTF-16 unit. This bridges the two in constant time:
// a long string with wide characters gets an index of every 32nd code point, built once and kept in a small cache.
// Tests: tests/laws/strings.test.ts

import { CHARACTERS_PER_FUEL, CHUNK, costOf, inChunks, type Job, spend, andThen, work } from "../job.ts";
import type { Result } from "../values.ts";
import { running } from "../world.ts";

/** A string's length in code points, and an index for finding them. */
export interface Points {
  readonly length: number;
  /** The offset of every 32nd code point, or null when each is one unit. */
  readonly marks: readonly number[] | null;
}

const STRIDE = 32;
/** How many UTF-16 units of text are handled between two looks at the fuel. */
export const SLICE = CHUNK * CHARACTERS_PER_FUEL;
const MAX_UNITS_CACHED = 1 << 27;
/** Added to the size of each cached string, so that the cache also holds a bounded number of short strings. */
const UNITS_PER_STRING = MAX_UNITS_CACHED / 4096;

/** An object rather than a Map: engines intern property keys, so finding a long string again takes no comparison. */
let cache = Object.create(null) as Record<string, Points | undefined>;
let unitsCached = 0;

/** Calls `use` with the text's index, after building it if need be. */
export function withPoints(text: string, use: (points: Points) => Result): Result {
  const known = knownPoints(text);
  return known ? use(known) : work(andThen(pointsOf(text), use));
}

function knownPoints(text: string): Points | undefined {
  if (!running.world.hasWideCharacters) return { length: text.length, marks: null };
  return text.length <= STRIDE ? { length: countPoints(text), marks: [0] } : cache[text];
}

export function* pointsOf(text: string): Job<Points> {
  const known = knownPoints(text);
  if (known) return known;
  const marks: number[] = [];
  let length = 0;
  let offset = 0;
  yield* inChunks(text.length, (_, to) => {
    for (; offset < to; offset += widthAt(text, offset)) if (length++ % STRIDE === 0) marks.push(offset);
  });
  unitsCached += text.length + UNITS_PER_STRING;
  if (unitsCached > MAX_UNITS_CACHED) {
    cache = Object.create(null) as typeof cache;
    unitsCached = text.length;
  }
  return (cache[text] = { length, marks: length === text.length ? null : marks });
}

/** The UTF-16 offset of a code point. Assumes 0 ≤ index ≤ length. */
export function offsetOf(text: string, { length, marks }: Points, index: number): number {
  if (marks === null) return index;
  if (index === length) return text.length;
  let offset = marks[Math.floor(index / STRIDE)];
  for (let left = index % STRIDE; left > 0; left--) offset += widthAt(text, offset);
  return offset;
}

/** The character at an index, or nil when there is none. */
export function characterAt(text: string, points: Points, index: number): string | null {
  if (index < 0 || index >= points.length) return null;
  const offset = offsetOf(text, points, index);
  return text.slice(offset, offset + widthAt(text, offset));
}

/** The number of code points. It cannot pause, so the text must be short. */
export function countPoints(text: string): number {
  if (!running.world.hasWideCharacters) return text.length;
  let length = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) length++;
  return length;
}

/** How many UTF-16 units the character at that offset takes. */
export function widthAt(text: string, offset: number): number {
  return (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
}

export function isCharacter(text: string): boolean {
  return text.length === widthAt(text, 0);
}

/** The text in pieces that are quick to work on, with no character cut in half. */
export function* slices(text: string): Generator<string, void> {
  for (let from = 0, to = 0; from < text.length; from = to) {
    to = from + SLICE - 1 + widthAt(text, from + SLICE - 1);
    yield text.slice(from, to);
  }
}

/** Compares by code point, and gives a negative number, zero or a positive one. JavaScript's own `<` puts an emoji before U+FF21. */
export function compareText(a: string, b: string): number {
  spend(costOf(a.length < b.length ? a : b));
  if (!running.world.hasWideCharacters) return a < b ? -1 : a === b ? 0 : 1;
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at + SLICE < shared && a.slice(at, at + SLICE) === b.slice(at, at + SLICE)) at += SLICE;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) - (b.codePointAt(at) ?? -1);
}
