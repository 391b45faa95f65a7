import { describe, expect, test } from "bun:test";
import { HELPER_FILES } from "../../../src/lang/errors/include-errors.ts";
import { applyEdits } from "../../../src/lang/fixes/fix.ts";
import { SYSTEM } from "../../bench/slips/slips.ts";
import { firstFix, problemsIn } from "./mend.ts";

const NAMES = "(let n 1) (let xs (list 1)) (let f (fn (a b) a))\n";
const MATH = '(include "/system/games/lib/math.tw")';

const MENDED = {
  "calls, operators and commas": [
    ['print("x")', '(print "x")'],
    ['print("x", n + 1)', '(print "x" (+ n 1))'],
    ['(print("x"))', '(print "x")'],
    ["(print (+ 1 len(xs)))", "(print (+ 1 (len xs)))"],
    ["(print (and n >(n 1)))", "(print (and n (> n 1)))"],
    ["(cond (>(n 1) 2))", "(cond ((> n 1) 2))"],
    ["(print (1 + 2 * n))", "(print (+ 1 (* 2 n)))"],
    ["(print (n == 1))", "(print (= n 1))"],
    ["(if (n && n) 1 2)", "(if (and n n) 1 2)"],
    ["(if n > 0 1 2)", "(if (> n 0) 1 2)"],
    ['(print "a" + n)', '(print (str "a" n))'],
    ["(print n+1)", "(print (+ n 1))"],
    ["(print 1+n)", "(print (+ 1 n))"],
    ["(print (list 1, 2,3, n,n))", "(print (list 1 2 3 n n))"],
    ["(print 1,000)", "(print 1000)"],
  ],
  "other Lisps": [
    ["(define (g a) (* a 2))", "(let g (fn (a) (* a 2)))"],
    ["(def x 1)", "(let x 1)"],
    ["(defn g [a, b]\n  ; why\n  (+ a b))", "(let g (fn (a b)\n  ; why\n  (+ a b)))"],
    ["(print (lambda (x) x))", "(print (fn (x) x))"],
    ["(let ((x 1) (y 2)) (+ x y))", "(do (let x 1) (let y 2) (+ x y))"],
    ["(let [x 1 y 2] (+ x y))", "(do (let x 1) (let y 2) (+ x y))"],
    ["(cond (= n 1) 1 :else 2)", "(cond ((= n 1) 1) (else 2))"],
    ["(unless n (print 1))", "(when (not n) (print 1))"],
    ["(dotimes (i 3) (print i))", "(times 3 (fn (i) (print i)))"],
    ["(for i in xs (print i))", "(list/each xs (fn (i) (print i)))"],
    ["(map (fn (x) x) xs)", "(list/map xs (fn (x) x))"],
    ["(list/map xs #(% % 2))", "(list/map xs (fn (it) (% it 2)))"],
    ["(print '(1 2))", "(print (list 1 2))"],
    ["(print {:x 1 :y 2})", '(print (rec/new "x" 1 "y" 2))'],
    ["(print (car xs))", "(print (list/head xs))"],
    ["(print (:x xs))", '(print (rec/get xs "x"))'],
    ["(print #t)", "(print true)"],
    [
      "(let m 1) (set! m 2) (+= m m)",
      "(let m (ref/new 1)) (ref/set m 2) (ref/set m (+ (ref/get m) (ref/get m)))",
    ],
    ["(let m (ref/new 1)) (set! m 2)", "(let m (ref/new 1)) (ref/set m 2)"],
    ["(let m 1) m++", "(let m (ref/new 1)) (ref/set m (+ (ref/get m) 1))"],
  ],
  "JavaScript and Python": [
    ["let x = 5", "(let x 5)"],
    ["x = n + 1", "(let x (+ n 1))"],
    ["const x = {a: null, b: [1, 2]};", '(let x (rec/new "a" nil "b" (list 1 2)))'],
    ["var y = n > 1 ? Math.floor(n / 2) : xs.length;", "(let y (if (> n 1) (math/floor (/ n 2)) (len xs)))"],
    ["const g = (a, b) => !a || b;", "(let g (fn (a b) (or (not a) b)))"],
    ["function g(a) {\n  const b = a * 2;\n  return b + 1;\n}", "(let g (fn (a) (let b (* a 2)) (+ b 1)))"],
    ["def g(a, b):\n    return a + b", "(let g (fn (a b) (+ a b)))"],
    ['console.log("x: " + n)', '(print (str "x: " n))'],
    ["(print [1, 2, 3])", "(print (list 1 2 3))"],
    ["(print [(f 1 2) 2])", "(print (list (f 1 2) 2))"],
    ["(print xs[0])", "(print (get xs 0))"],
    ["(print 'some text')", '(print "some text")'],
    ["(print `n is ${n}`)", '(print (str "n is " n))'],
    ["// it's (a comment", "; it's (a comment"],
    ["/* a\n * b */ (print 1)", "; a\n ; b\n (print 1)"],
    ["# hello", "; hello"],
    ["(let g (fn (x) (return x)))", "(let g (fn (x) x))"],
    ['(print (rec/new "k" 1).k)', '(print (rec/get (rec/new "k" 1) "k"))'],
    ["(print (Math.floor 1.5))", "(print (math/floor 1.5))"],
    ["(background 20)", "(gfx/clear 20 20 20)"],
    ["(fill 20)", "(gfx/fill 20 20 20)"],
    ['(print (rec/new a: 1 "b": 2))', '(print (rec/new "a" 1 "b" 2))'],
    ["(print mouseX)", "(print (input/mouse-x))"],
  ],
  "near misses": [
    ["(let x = n + 1)", "(let x (+ n 1))"],
    ["(let g (x) (* x 2))", "(let g (fn (x) (* x 2)))"],
    ["(let g fn (x) x)", "(let g (fn (x) x))"],
    ["(let a 1 b 2)", "(let a 1) (let b 2)"],
    ["(if true 1 else 2)", "(if true 1 2)"],
    ["(print (1 2 3))", "(print (list 1 2 3))"],
    ["(print (math/pi))", "(print math/pi)"],
    ["(print “hi”)", '(print "hi")'],
    ["(gfx/fill tomato)", '(gfx/fill "tomato")'],
    ["(print (rec/new health 1))", '(print (rec/new "health" 1))'],
    ["(input/key-down? ArrowLeft)", '(input/key-down? "ArrowLeft")'],
    [
      "(let m 1) (ref/set m (+ m (ref/get m)))",
      "(let m (ref/new 1)) (ref/set m (+ (ref/get m) (ref/get m)))",
    ],
    ["(print 12px)", "(print 12)"],
    ['(print "C:\\games")', '(print "C:\\\\games")'],
    ["(gfx/fill #ff8800)", '(gfx/fill "#ff8800")'],
  ],
  names: [
    ["(let speed 1) (print speed sped sped)", "(let speed 1) (print speed speed speed)"],
    ["(let sped 1) (print speed speed)", "(let speed 1) (print speed speed)"],
    ["(let g (fm (x) x))", "(let g (fn (x) x))"],
    ["(lte x 1) (print x)", "(let x 1) (print x)"],
    ['(let ball (rec/new "x" 1)) (print bal.x)', '(let ball (rec/new "x" 1)) (print ball.x)'],
    ['(let s (rec/new "left" 1)) (print s.left left)', '(let s (rec/new "left" 1)) (print s.left s.left)'],
    ["(print (rf/new 1))", "(print (ref/new 1))"],
    ["(print (lst/set xs 0 1))", "(print (list/set xs 0 1))"],
    ["(let g (fn () size)) (set size 1)", "(let g (fn () size)) (let size 1)"],
    ['(include "math")', MATH],
  ],
};

describe.each(Object.keys(MENDED))("%s", (group) => {
  test.each(MENDED[group])("%j becomes %j", (source, mended) => {
    expect(firstFix(NAMES + source)).toBe(NAMES + mended);
    expect(problemsIn(NAMES + mended).filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

test.each([
  ["; Mine.\n\n; Four.\n(print (half 8))", `; Mine.\n\n${MATH}\n\n; Four.\n(print (half 8))`],
  ["; Mine.\r\n(print (half 8))", `; Mine.\r\n${MATH}\r\n\r\n(print (half 8))`],
  ['(include "a.tw")\n(print (half 8))', `${MATH}\n(include "a.tw")\n(print (half 8))`],
])("a bundled helper's name brings its include: %j", (source, mended) => {
  expect(firstFix(source, { "a.tw": "" })).toBe(mended);
  expect(problemsIn(source, { "a.tw": "" })[0].notes[0].message).toContain(MATH);
});

test("every bundled helper file is looked in", () => {
  const names = Object.keys(SYSTEM).filter((path) => /^\/system\/games\/lib\/.*\.tw$/.test(path));
  expect(HELPER_FILES.toSorted()).toEqual(names.toSorted());
});

test("a fix in an included file edits that file", () => {
  const [{ fixes }] = problemsIn('(include "a.tw")', { "a.tw": "(prnt 1)" });
  expect(fixes).toEqual([
    { title: "Change to `print`", edits: [{ file: "/workspace/a.tw", start: 1, end: 5, text: "print" }] },
  ]);
});

test.each([
  ["has the wrong count", "(gfx/cirle 1 2)"],
  ["leaves a form with no value", "(let a"],
  ["would not end the function", "(let g (fn (x) (when x (return 1)) 2))"],
  ["loses a comment", "(def ; why\n  x 1)"],
])("no fix is offered that %s", (_, source) => {
  const texts = problemsIn(source)[0].fixes.map(({ edits }) => applyEdits(source, edits));
  expect(texts.filter((text) => !source.includes(";") || !text.includes(";"))).toEqual([]);
});

test("of two near names, the one that the call fits is offered", () => {
  const source = "(let stop (fn (a) a)) (let step (fn (a b) a)) (stup 1 2)";
  expect(problemsIn(source)[0].fixes.map(({ title }) => title)).toEqual(["Change to `step`"]);
});

test.each(["(print (apply +(list 1 2)))", "(let g (fn (h) (apply +(h 1))))", "(let n 1)(print(+ n(* n 2)))"])(
  "%j is tightly written, and right",
  (source) => expect(problemsIn(source)).toEqual([]),
);

test("a program with more errors than are listed still gets fixes", () => {
  const rows = "(print true, 1)\n".repeat(250);
  expect(firstFix(rows)).toBe(rows.replace(",", ""));
}, 60_000);

test("a `let` that has lost a letter is the only error, though its name is used above it", () => {
  const source = "(let f (fn () (print size)))\n(let size 1)";
  const slipped = source.replace("(let size", "(lt size");
  expect(problemsIn(slipped)).toHaveLength(1);
  expect(firstFix(slipped)).toBe(source);
});

test("a function outside its brackets is underlined itself, and not the long form around it", () => {
  expect(problemsIn("(let n\n  math/abs(1))")).toMatchObject([{ span: { line: 2, column: 3 } }]);
});
