import { expect, test } from "bun:test";
import { shownRange, storedRange, toShown, toStored } from "../../../src/studio/editor/line-ends.ts";

test.each(["\n", "\r\n", "\r"])("a file keeps its %j line ends through an edit", (end) => {
  const stored = `a${end}b${end}`;
  expect(toShown(stored)).toBe("a\nb\n");
  expect(toStored("a\nb\nc\n", stored)).toBe(`${stored}c${end}`);
  const secondLine = { start: stored.indexOf("b"), end: stored.length };
  expect(shownRange(stored, secondLine)).toEqual({ start: 2, end: 4 });
  expect(storedRange(stored, { start: 2, end: 4 })).toEqual(secondLine);
  expect(storedRange(stored, { start: 1, end: 1 })).toEqual({ start: 1, end: 1 });
});
