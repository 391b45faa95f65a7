import { expect, test } from "bun:test";
import { runTwig } from "../../support/run-twig.ts";

const lines = (source) => runTwig(source).report().split("\n");

test("a diagnostic shows its place, its line with carets, and its hint", () => {
  expect(lines("(let length 1)\r\n\r\n(print (+ lenght 1))\r\n")).toEqual([
    "main.tw:3:11: compile error: `lenght` is not defined",
    "  3 | (print (+ lenght 1))",
    "    |           ^^^^^^",
    "  hint: did you mean `length`?",
  ]);
});

test("carets stand under their text after tabs, wide characters and accents", () => {
  expect(lines('\t(print "🌱e\u0301" oops)')[2]).toBe(`    | \t${" ".repeat(13)}^^^^`);
});

test("a long line is cut on both sides", () => {
  const [, excerpt, carets] = lines(`(list ${"1 ".repeat(500)}oops${" 1".repeat(500)})`);
  expect(excerpt).toMatch(/^ {2}1 \| ….{200}…$/);
  expect(carets.indexOf("^")).toBe(excerpt.indexOf("oops"));
});

test("a program's text cannot steer the terminal", () => {
  expect(lines('(error "\u001b[2J")').join("")).toMatch(/^\P{Cc}*\ufffd\[2J\P{Cc}*$/u);
});
