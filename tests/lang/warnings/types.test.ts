import { expect, test } from "bun:test";
import { diagnose } from "../diagnose.ts";
import { expectNoWarning, expectWarning } from "./check.ts";

test.each([
  ['(+ 1 «"2"»)', "`+` expects a number as its 2nd argument", "2"],
  ["(let n 1) (str/upper «n»)", "`n` is a number", "(str n)"],
  ['(let s "ab") (list/reverse «s»)', "expects a list", "(str/chars s)"],
  ["(+ «gfx/width» 1)", "is a function", "(gfx/width)"],
  ["(let xs (list)) (print «xs.length»)", "`xs` is a list", "(len xs)"],
  ['(< «"a"» 1)', "`<` expects a number"],
  ['(get (list 1) «"0"»)', "`get` expects a number", "0"],
  ["(let call (fn (f) (f 1))) (call -) (call «5»)", "`call` needs a function here"],
  ["(len «5»)", "a string, a list or a record"],
  ["(gfx/rect 0 0 1 «nil»)", "this is nil"],
  ["(rec/new «1» 2)", "expects a string"],
  ["(let dot (fn (at) (gfx/circle at.x at.y 9))) (dot «100»)", "`dot` needs a record here"],
  ['(let half (fn (n) (/ n 2))) (let f (fn (m) (half m))) (f 1) (f «"a"»)', "`f` needs a number here"],
  ['(let name (fn () "a")) (math/abs «(name)»)', "this is a string"],
  ['(let p (rec/new "name" "a")) (math/abs «p.name»)', "`p.name` is a string"],
  ['(list/each (list "a") (fn (s) (print (- «s»))))', "`s` is a string"],
])("%s has a wrong type", (...row) => expectWarning(...row));

test("swapped arguments get one warning, and are swapped back", () => {
  const found = diagnose("(let xs (list 1)) (print (list/map math/abs xs))");
  expect(found.map(({ fixes }) => fixes[0].edits.map(({ text }) => text))).toEqual([["xs", "math/abs"]]);
});

test("a binding is followed through an include", () => {
  const found = diagnose('(include "lib.tw") (half title)', {
    "lib.tw": '(let title "a") (let half (fn (n) (/ n 2)))',
  });
  expect(found).toMatchObject([
    { span: { file: "/workspace/main.tw" }, notes: [{ span: { file: "/workspace/lib.tw" } }] },
  ]);
});

test.each([
  '(let size (fn (x) (if (= (type-of x) "number") x (len x)))) (size 1)',
  '(let count (fn (xs) (len xs))) (let size (fn (kind x) (if (= kind "n") x (count x)))) (size "n" 1)',
  '(let small? (fn (x text?) (if text? (< x "m") (< x 5)))) (small? 1 false)',
  "(let f (fn (x) (when x (+ x 1)))) (f nil) (f false)",
  "(let f (fn (x) (+ (or x 0) 1))) (f nil)",
  "(let target (ref/new nil)) (let f (fn () (let t (ref/get target)) t.x))",
  "(let limit nil) (when limit (print (+ limit 1)))",
  '(let x 1) (let f (fn () (let x "a") (str/upper x))) (+ x 1)',
  "(let f (fn (x) (let x (str x)) (str/upper x))) (f 1)",
  '(when false (+ 1 "a")) (or true (len 1))',
  '(test "fails" (fn () (+ 1 "a")))',
  '(let pair (list "a" 1)) (+ (get pair 1) 1)',
  '(let r (ref/new "a")) (ref/set r 1) (+ (ref/get r) 1)',
  '(let r (rec/new "a" "")) (let s (rec/set r (str "a") 1)) (+ s.a 1)',
  '(let path (list "a")) (let s (set-in (rec/new "a" "") path 1)) (+ s.a 1)',
  '(let path (list "a")) (let s (update-in (rec/new "a" "") path len)) (+ s.a 1)',
  '(let path (list "a")) (let s (set-in (rec/new "a" 1) path (fn () 2))) (s.a)',
  '(let name (fn (s) (rec/set s "id" "a"))) (let next (fn (s) (+ s.id 1))) (let both (fn (s) (list (name s) (next s))))',
])("%s is right", (source) => expectNoWarning(source));
