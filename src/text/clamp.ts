// Keeps a number in a range.
// Tests: tests/art/tune/strokes.test.ts

/** If the range is empty, as for the last index of an empty list, the result is `least`. */
export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(value, most));
}
