import { expect, test } from "bun:test";
import { followEdit, shownOffset, toShown, toStored } from "../../../src/studio/editor/offsets.ts";

test.each(["\n", "\r\n", "\r"])("a file keeps its %j line ends through an edit", (end) => {
  const stored = `a${end}b${end}`;
  expect(toShown(stored)).toBe("a\nb\n");
  expect(toStored("a\nb\nc\n", stored)).toBe(`${stored}c${end}`);
  expect(shownOffset(stored, stored.indexOf("b"))).toBe(2);
});

test.each([
  ["(print oops)", "oops"],
  ["; note\n(print oops)", "oops"],
  ["(print oops) ; note", "oops"],
  ["(print ooXps)", "ooXps"],
  ["(oops)", "oops"],
  ["", ""],
])("a span follows its text into %j", (after, selected) => {
  const { start, end } = followEdit({ start: 7, end: 11 }, "(print oops)", after);
  expect(after.slice(start, end)).toBe(selected);
  expect(end).toBeLessThanOrEqual(after.length);
});
