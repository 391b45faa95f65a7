import { expect, test } from "bun:test";
import { advice, messages } from "./diagnose.ts";

test.each([
  "(let a (fn () (b))) (let b (fn () (a)))",
  "(fn (s) (let s (+ s 1)) (let s (* s 2)) s)",
  "(let len (fn (a b) a)) (len 1 2)",
  "(fn (f) (f 1) (f 1 2))",
  "(let define 1) (let null 2) (print define null)",
])("every name of %s has a meaning", (source) => expect(messages(source)).toEqual([]));

test("a name that is unknown in many places is reported once", () => {
  expect(advice("(print oops)\n(print oops oops)")).toContain("2 more times");
});

test("unknown names are independent, also on one line", () => {
  expect(messages("(fn () aaa) (fn () bbb) (lem (ccc))")).toHaveLength(4);
});

test("errors that touch are both reported", () => {
  expect(messages("(len)(len)")).toHaveLength(2);
});

test.each(["oops oops", "(define define 1)", "(lett lett 1)", "oops (let oops)"])(
  "no name excuses itself in %s",
  (source) => expect(messages(source)).toEqual([expect.stringContaining("is not defined")]),
);

test("a word with a bad character in it has only the parse error", () => {
  for (const source of ["(print x²)", "a#b", "(print a&b)"])
    expect(messages(source)).toEqual([expect.stringContaining("has no meaning")]);
});

test("a name used outside its body says where it is visible", () => {
  expect(advice("(when true (let a 1))\n(print a)")).toContain("only inside its own body");
});

test("an attempt to assign offers a ref and a new name, and in a block also the outer body", () => {
  expect(advice("(let s 0) (fn () (let s (+ s 1)))")).toMatch(/new name.*ref[^\n]*$/);
  expect(advice("(let s 0) (when true (let s (+ s 1)))")).toContain("(let s (if test (step s) s))");
  expect(advice('(include "a.tw") (let s (+ s 1))', { "a.tw": "(let s 0)" })).toContain("the outer `s`");
});

test("a doubled parameter does not make the calls wrong too", () => {
  expect(messages("(let f (fn (a a) a)) (f 1)")).toEqual(["1:15 two parameters are named `a`"]);
});
