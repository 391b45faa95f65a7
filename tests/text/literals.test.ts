import { expect, test } from "bun:test";
import { quote, readNumber } from "../../src/text/literals.ts";

test("every spelling of a number is read", () => {
  const texts = ["12", "-1", "+1", "1.5", ".5", "1.", "1e3", "2.5E-3", "0xFF", "-0x10", "007", "1e999"];
  expect(texts.map(readNumber)).toEqual([12, -1, 1, 1.5, 0.5, 1, 1000, 0.0025, 255, -16, 7, Infinity]);
});

test.each(["", " 1", ".", "-", "1e", "0b1", "1_000", "Infinity", "NaN", "١"])("%j is no number", (text) => {
  expect(readNumber(text)).toBeNull();
});

test("a quoted string escapes quotes, backslashes and control characters, and nothing else", () => {
  expect(quote('"\\\n\t\r\u001bé🌱')).toBe('"\\"\\\\\\n\\t\\r\\u{1B}é🌱"');
});
