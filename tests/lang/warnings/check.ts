// Says what the compiler warns of, in shapes that are short to compare.

import { expect } from "bun:test";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { diagnose, messages } from "../diagnose.ts";

/**
 * The source must get one warning, at the place between « and », with these words in its message.
 * With `mended`, the first fix must give that text in that place, and leave no warning.
 */
export function expectWarning(marked, words, mended) {
  const [before, place, after] = marked.split(/[«»]/);
  const source = before + place + after;
  const found = diagnose(source);
  expect(found.map(({ severity, span, message }) => [severity, span.start, span.end, message])).toEqual([
    ["warning", before.length, before.length + place.length, expect.stringContaining(words)],
  ]);
  if (mended === undefined) return;
  expect(applyEdits(source, found[0].fixes[0]?.edits ?? [])).toBe(before + mended + after);
  expectNoWarning(before + mended + after);
}

export function expectNoWarning(source, files = {}) {
  expect(messages(source, files)).toEqual([]);
}
