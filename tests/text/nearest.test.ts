import { expect, test } from "bun:test";
import { nearest } from "../../src/text/nearest.ts";

const NAMES = ["x", "length", "ball-speed", "over?", "cat", "cut"];

test.each([
  ["lenght", "length"],
  ["lngth", "length"],
  ["ballSpeed", "ball-speed"],
  ["over", "over?"],
  ["X", "x"],
  ["cot", "cat"],
])("%s is taken for %s", (typed, meant) => expect(nearest(typed, NAMES)).toBe(meant));

test.each(["y", "width", "length", ""])("%j is no misspelling", (typed) => {
  expect(nearest(typed, NAMES)).toBeUndefined();
});
