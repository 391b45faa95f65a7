import { expect, test } from "bun:test";
import { changeBetween, followEdit } from "../../../src/studio/documents/changes.ts";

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

test("a change ends at the caret, and never splits an emoji", () => {
  expect(changeBetween("aa", "aaa", 1)).toEqual({ start: 0, removed: "", inserted: "a" });
  expect(changeBetween("🌱", "🌲", 2)).toEqual({ start: 0, removed: "🌱", inserted: "🌲" });
});
