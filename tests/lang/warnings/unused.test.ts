import { test } from "bun:test";
import { expectNoWarning, expectWarning } from "./check.ts";

test.each([
  ["(let f (fn (xs) «(push xs 1)» xs))", "(let xs (push xs 1))"],
  ['(let f (fn (r) «(rec/set r "a" 1)» r))', '(let r (rec/set r "a" 1))'],
  ['(let f (fn (r) «(set-in r (list "a") 1)» r))', '(let r (set-in r (list "a") 1))'],
  ["(let f (fn (xs) «(list/filter xs (fn (x) (> x 1)))» xs))", "(let xs (list/filter xs (fn (x) (> x 1))))"],
  ["(let r (ref/new (list))) «(push (ref/get r) 1)» 1", "(ref/set r (push (ref/get r) 1))"],
  ["(let f (fn (xs) (when (len xs) «(push xs 1)») xs))"],
  ["(let xs (list)) «(push xs 1)» (print xs)"],
  ["(let xs (list)) (times 3 (fn (i) «(push xs i)»))"],
  ['(let move (fn (p) (rec/set p "x" 1))) (let f (fn (p) «(move p)» p)) (f (rec/new))', "(let p (move p))"],
  ["(let r (ref/new (list))) (let add (fn () (push (ref/get r) 1))) (let f (fn () «(add)» 1))"],
  ["(let f (fn (n) «(+ n 1)» n))"],
])("%s throws a result away", (source, ...mended) => expectWarning(source, "thrown away", ...mended));

test.each([
  '(test "t" (fn () «(= 1 2)»))',
  '(test "t" (fn () (let a 1) «(< a 2)»))',
  '(test "t" (fn () «(= 1 2)» (assert true)))',
  '(test "t" (fn () «(and (= 1 2) (not false))»))',
  '(test "t" (fn () (when true «(list/empty? (list))»)))',
  '(let check (fn () «(!= 1 2)»)) (test "t" check)',
])("%s only compares", (source) => {
  expectWarning(source, "passes even when", `(assert ${/«(.*)»/.exec(source)[1]})`);
});

test.each([
  "(let f (fn (xs r) (list/map xs print) (ref/set r 1) (ref/update r -) (apply print xs) (math/rand) 1))",
  '(let f (fn (path) (fs/write-text path "a") (input/wheel) (list/pick (list)) 1))',
  "(let f (fn (xs g) (list/map xs g) (list/reduce xs 0 (fn (n x) (print x) n)) 1))",
  "(let log (fn (xs) (print xs) xs)) (let f (fn (xs) (log xs) xs)) (f (list))",
  "(let checked (fn (xs) (assert (len xs)) xs)) (let f (fn (xs) (checked xs) xs)) (f (list))",
  "(let xs (list 1)) (push xs 2) (+ 1 2) (print 3)",
  '(let same (fn (a b) (assert (= a b)) true)) (test "t" (fn () (same 1 1)))',
  '(test "does not fail" (fn () (let xs (list)) (push xs 1) (assert (= xs (list)))))',
])("%s is right", (source) => expectNoWarning(source));
