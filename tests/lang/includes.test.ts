import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";
import { advice, messages } from "./diagnose.ts";

test("a file runs once, where it is first included, and its includes' names are seen too", () => {
  const files = {
    "lib/a.tw": '(include "../base.one.tw") (print "a")',
    "base.one.tw": '(let n 1) (print "base")',
  };
  const source = '(print "main") (include "lib/a.tw") (include "/workspace/lib/a.tw") (print n)';
  expect(runTwig(source, { files }).output).toEqual(["main", "base", "a", "1"]);
});

test("a cycle lists its chain", () => {
  expect(messages('(include "a.tw")', { "a.tw": '(include "main.tw")' })).toEqual([
    "1:1 these includes go round in a cycle: main.tw → a.tw → main.tw",
  ]);
});

test("a missing file is the only error, whatever names it would have brought", () => {
  expect(advice('(include "a") (print n)', { "a.tw": "(let n 1)" })).toContain('did you mean "a.tw"?');
});

test("a name that is read above its include says so", () => {
  expect(advice('(print n) (include "a.tw")', { "a.tw": "(let n 1)" })).toContain("move the `include`");
});

test("two includes may bind one name while it is not used", () => {
  const files = { "a.tw": "(let n 1)", "b.tw": "(let n 2)" };
  expect(messages('(include "a.tw") (include "b.tw")', files)).toEqual([]);
});
