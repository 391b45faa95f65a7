import { expect, test } from "bun:test";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { infixFix } from "../../../src/lang/fixes/infix.ts";
import { parse } from "../../../src/lang/parser.ts";

test.each([
  ["(x + 1)", "(+ x 1)"],
  ["(a + b c)", "(+ a b c)"],
  ["(a + b + c)", "(+ a b c)"],
  ["(a * b + c * (f d))", "(+ (* a b) (* c (f d)))"],
  ["(a - b + c - d)", "(- (+ (- a b) c) d)"],
  ["(a % b % c)", "(% (% a b) c)"],
  ["(a == 1 and b < 2 or c)", "(or (and (= a 1) (< b 2)) c)"],
  ['("n: " + n)', '(str "n: " n)'],
  ["(a + ; why\n  b)", "(+ a ; why\n  b)"],
])("%j becomes %j", (source, mended) => {
  expect(applyEdits(source, infixFix(parse(source, "/a.tw").trees[0]).edits)).toBe(mended);
});
