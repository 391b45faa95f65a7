import { test } from "bun:test";
import { expectNoWarning, expectWarning } from "./check.ts";

const REFS = `(let n (ref/new 0)) (let on (ref/new false)) (let xs (ref/new (list 1))) (let s (ref/new (rec/new "x" 1)))
(ref/set n 1) (ref/set on true) (ref/set xs (list 2)) (ref/set s (rec/new "x" 2))
`;

test.each([
  "(+ «n» 1)",
  "(< 1 «n»)",
  "(= «n» 10)",
  "(gfx/circle «n» 0 5)",
  "(len «xs»)",
  "(list/each «xs» print)",
  '(rec/set «s» "x" 1)',
  '(get-in «s» (list "x"))',
  "(gfx/text «n» 0 0)",
  '(fn () (gfx/hud (str "Score " «n»)))',
  '(fn () (print "Score" «n»))',
  "(gfx/fill (list «n» 0 0))",
  '(math/overlap? (rec/new "x" «n») (rec/new))',
  '(json/write (rec/new "best" «n»))',
  '(fn (art) (sprite/draw art 0 0 "frame" «n»))',
  "(if «on» 1 2)",
  "(not «on»)",
  "(and «on» 1)",
  "(let now «s»)\n(print now.x)",
  "(let twice (fn (x) (* x 2)))\n(twice 1) (twice «n»)",
  "(let inner (fn (p) p.x)) (let outer (fn (p) (when true (inner p))))\n(outer «s»)",
  "(let bump (fn (r) (ref/set r (+ «r» 1))))\n(bump n)",
  "(let twice (fn (r) (* «r» 2)))\n(twice n) (twice (ref/new 1))",
  "(let current (fn () «n»))\n(+ (current) 1)",
  "(let best (ref/new 0)) (ref/set best «n»)\n(+ (ref/get best) 1)",
  '(let at (rec/new "x" «n»))\n(+ at.x 1)',
  '(let hero (rec/new "hp" (ref/new 3))) (ref/set hero.hp 2)\n(- «hero.hp» 1)',
  "(list/each (list n) (fn (r) (ref/set r 1) (print (+ «r» 1))))",
  "(let x-of (fn (at) at.x)) (let draw (fn (at) (print (x-of at) (x-of at))))\n(let now «s») (draw now) (draw now)",
  "(let x-of (fn (at) (+ (get at 0) 1)))\n(x-of (list 1 2)) (x-of (list «n» 2))",
  "(+ «(list/head (list (ref/new 1)))» 1)",
])("%s needs ref/get", (source) => {
  expectWarning(REFS + source, "a ref", `(ref/get ${/«(.*)»/.exec(source)[1]})`);
});

test("a field of a ref is read through it", () => {
  expectWarning(`${REFS}(print «s.x»)`, "`s` is a ref", '(rec/get (ref/get s) "x")');
});

test.each([
  "(print n (str n) (= n n) (!= n on) (type-of n))",
  '(let holder (rec/new "count" n)) (print (+ (ref/get holder.count) 1))',
  "(print (list/map (list n on) ref/get) (list/contains? (list n) n))",
  "(let bump (fn (r) (when r (ref/update r (fn (x) (+ x 1)))))) (bump n) (bump nil)",
  "(let bump (fn (r) (when r (ref/set r 1)))) (bump n)",
  "(let clear (fn (r) (when r (ref/set r false)))) (clear on)",
  '(let value (fn (x) (if (= (type-of x) "ref") (ref/get x) x))) (print (+ (value n) (value 1)))',
  '(let ref? (fn (x) (= (type-of x) "ref"))) (let twice (fn (x) (if (ref? x) 0 (* x 2)))) (twice n)',
  "(let log (fn (x) (print x) x)) (log n) (print (+ (log 1) 1))",
  "(let pair (list n 5)) (ref/set (get pair 0) (+ (get pair 1) 1))",
  "(let current (ref/new n)) (ref/set current on) (print (ref/get (ref/get current)))",
  "(let f (fn () (print 1 n on)))",
  '(let r (ref/new false)) (print (= r 1) (if r "a ref counts as true" ""))',
  '(let r (ref/new 1)) (list/each (list 1 r) (fn (x) (print (str "it is " x))))',
  '(let box (fn (x) (rec/new "v" x))) (let a (box n)) (let b (box 1)) (print (+ b.v 1) (= a.v n))',
  '(let foe (rec/new "x" 1 "hp" n)) (math/overlap? foe foe)',
  "(let size (fn (all) (len all))) (let ns (list 1 2)) (print (size (list n)) (size ns) (+ (get ns 0) 1))",
  "(let rest (fn (all) (list/tail all))) (print (rest (list n on)) (list/sum (rest (list 1 2))))",
  "(let f (fn (n) (+ n 1))) (f 2)",
])("%s means the ref itself", (source) => expectNoWarning(REFS + source));
