import { expect, test } from "bun:test";
import { count, listed, ordinal, shorten, wrongCountMessage } from "../../src/text/words.ts";

test("amounts, lists and positions read as English", () => {
  expect([count(1, "item"), count(2e6, "item")]).toEqual(["1 item", "2,000,000 items"]);
  expect([listed(["a"], "or"), listed(["a", "b", "c"], "or")]).toEqual(["a", "a, b or c"]);
  expect([1, 2, 3, 4, 11, 22, 113].map(ordinal).join(" ")).toBe("1st 2nd 3rd 4th 11th 22nd 113th");
});

test("shortening never splits a character", () => {
  expect([shorten("ab", 2), shorten("a🌱", 2)]).toEqual(["ab", "a…"]);
});

test.each([
  [0, 0, 1, "no arguments, but got 1"],
  [1, 1, 0, "1 argument, but got none"],
  [1, 2, 3, "1 or 2 arguments, but got 3"],
  [1, 3, 4, "1 to 3 arguments, but got 4"],
  [2, Infinity, 1, "at least 2 arguments, but got 1"],
])("a count outside %d to %d is worded for %d", (least, most, given, words) => {
  expect(wrongCountMessage("f", { least, most }, given)).toBe(`\`f\` takes ${words}`);
});
