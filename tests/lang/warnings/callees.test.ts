import { test } from "bun:test";
import { expectNoWarning, expectWarning } from "./check.ts";

test.each([
  ["(let x 1) (print «(x + 1)»)", "(+ x 1)"],
  ["(let f (fn (x) «(x + 1)»))", "(+ x 1)"],
  ["(let f (fn (ball) «(ball.x * 2)»))", "(* ball.x 2)"],
  ["(let f (fn (a b) (if «(a < b)» a b)))", "(< a b)"],
  ["(let f (fn (a b) «(a and b)»))", "(and a b)"],
  ["(let f (fn (a b) «(a + b * 2)»))", "(+ a (* b 2))"],
  ["(let f (fn (xs) «((len xs) - 1)»))", "(- (len xs) 1)"],
  ["(let x 1) (print «(x + 1 2)»)", "(+ x 1 2)"],
  ["(let x 1) (print «(x -)»)", "(- x)"],
  ['(let saved (json/read "{}")) (print «(saved.best + 1)»)', "(+ saved.best 1)"],
  ['(let path (list "n")) (let x (get-in (rec/new "n" 1) path)) (print «(x - 1)»)', "(- x 1)"],
])("%s has its operator second", (source, mended) => expectWarning(source, "called as a function", mended));

test.each([
  ["(let x 1) (print «(x)»)", "`x` is a number", "x"],
  ["(let xs (list 1)) (print «(xs 0)»)", "`xs` is a list", "(get xs 0)"],
  ["(let r (ref/new 1)) (print «(r)»)", "`r` is a ref", "(ref/get r)"],
  ["(let x 1) (print «(x 2 3)»)", "not a function", "(list x 2 3)"],
  ["(when true «((print 1) (print 2))»)", "is nil", "(do (print 1) (print 2))"],
  ["(let f (fn (g) «(g)»)) (f 1) (f 2)", "`g` is a number", "g"],
])("%s calls no function", (source, words, mended) => expectWarning(source, words, mended));

test.each([
  "(let xs (list 1)) (print (apply + xs))",
  "(let fold (fn (f xs) (list/reduce xs 0 f))) (print (fold + (list 1)))",
  "(let use (fn (fold xs) (fold + xs))) (use apply (list 1))",
  "(let use (fn (fold xs) (fold + xs) (fold math/max xs)))",
  "(let use (fn (fold xs) (list/map xs fold) (fold + xs)))",
  '(let ops (rec/new "fold" apply)) (let use (fn (o xs) (o.fold + xs)))',
  '(let ops (list (rec/new "call" (fn (g x) (g x))))) (let path (list 0 "call")) (let f (get-in ops path)) (f - 1)',
  "(let use (fn (zip-with a b) (zip-with + a b)))",
  "(let pick (fn () apply)) (print ((pick) + (list 1)))",
  "(list/each (list apply) (fn (f) (print (f * (list 2)))))",
  "(apply (fn (f xs) (f + xs)) (list apply (list 1)))",
  "(let run (fn (on-done) (when on-done (on-done)))) (run nil)",
  '(let force (fn (x) (if (= (type-of x) "function") (x) x))) (force 1)',
  "(let force (fn (x lazy?) (if lazy? (x) x))) (print (+ 1 (force 1 false)))",
])("%s is right", (source) => expectNoWarning(source));

test("a test of a value's type excuses an operator after it only in a program that looks for functions", () => {
  const data = '(let v (json/read "1"))';
  expectWarning(`${data} (when (= (type-of v) "number") (print «(v + 1)»))`, "is called", "(+ v 1)");
  expectNoWarning(`${data} (when (= (type-of v) "function") (print (v + 1)))`);
});
