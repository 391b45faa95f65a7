import { expect, test } from "bun:test";
import { advice, diagnose, messages } from "../diagnose.ts";

test("a missing ) is placed before the first line that is indented no further, comments aside", () => {
  const source = "(let f (fn (x)\n  (print (+ x 1)\n; a note\n  (print x)))";
  expect(messages(source)).toEqual(["2:3 this `(` is never closed: a `)` is missing"]);
  expect(advice(source)).toContain("at the end of line 2, before line 4");
});

test("several missing at one place are counted", () => {
  expect(advice("(print (+ 1 (* 2 3")).toContain("3 more `)` probably belong at the end of line 1");
});

test("a doubled ( before let is the one to remove", () => {
  expect(advice("((let a\n  1)")).toContain("remove this one");
});

test.each([
  ["ends a body early", "(let f (fn (x)\n  (print 1))\n  (print 2)))", "line 2 has a `)` too many"],
  ["follows the parameters", "(let f (fn (x))\n  (print 1)\n  (print 2)))", "line 1 has a `)` too many"],
  ["has lost its (", "(let f fn (x)\n  (print 2)))", "missing on line 1, before `fn`"],
  ["ends a call with no (", "print 1)", "missing on line 1, before `print`"],
])("an extra ) that %s is traced to its line", (_, source, hint) => {
  expect(advice(source)).toContain(hint);
});

test("a missing ) that a later extra one makes up for is found by the indentation", () => {
  expect(advice("(let a (+ 1 2)\n(print a))")).toContain("a `)` is missing before line 2");
});

test("each damaged form has one error, its names stay usable, and other errors still show", () => {
  const found = diagnose("(let a (+ 1 2)\n(let b (+ 1 2)\n(print a b oops)");
  expect(found.map(({ kind, span }) => `${kind} ${span.line}`)).toEqual(["parse 1", "parse 2", "compile 3"]);
});

test("code whose brackets match is never judged by its layout", () => {
  expect(messages("(print\n1\n(+ 1\n2))\n    (print 3)")).toEqual([]);
});
