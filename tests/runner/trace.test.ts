// The calls that a runtime error lists.

import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";

const WAYS = [{ burst: 1 }, { burst: 7 }, {}, { burst: 3, optimise: false }];

/** The error's line, and then its trace. It must be the same at any burst, optimised or not. */
function traceOf(lines, options) {
  const [first, ...others] = WAYS.map((way) => {
    const { diagnostics } = runTwig(lines.join("\n"), { ...options, ...way });
    const { span, notes } = diagnostics.find(({ severity }) => severity === "error");
    const trace = notes.filter(({ kind }) => kind === "trace");
    return [
      span.line,
      ...trace.map((note) => (note.span ? `${note.message} @${note.span.line}` : note.message)),
    ];
  });
  for (const other of others) expect(other).toEqual(first);
  return first;
}

const FAIL = '(let fail (fn (x) (+ x "a")))';

test("an error at the top level has no trace", () => {
  expect(traceOf(["1", "(list/map (list 1) len)"])).toEqual([2]);
});

test("callers come from the inside out, and the library's own calls are left out", () => {
  expect(
    traceOf([FAIL, "(let all (fn (xs) (list/map xs", "(fn (x) (- (fail x))))))", "(all (list 1))"]),
  ).toEqual([
    1,
    "in `fail`",
    "called from a `fn` @3",
    "called from `all` @2",
    "called from the top level @4",
  ]);
});

test("tail calls have their lines", () => {
  const lines = [
    "(let dot (fn (at) (gfx/circle at.x at.y 9)))",
    "(let draw (fn ()",
    "  (gfx/clear 0 0 0)",
    "  (dot 100)))",
    "(gfx/on-frame (fn (t) (draw)))",
  ];
  expect(traceOf(lines, { maxFrames: 1 })).toEqual([
    1,
    "in `dot`",
    "called from `draw` @4",
    "called from a `fn` @5",
    "called from the top level @5",
  ]);
});

test("a function's tail call to itself is a loop, and has no line", () => {
  const lines = [
    "(let spin (fn (n) (if (= n 0) n.x (spin (- n 1)))))",
    "(let start (fn () (spin 50)))",
    "(start)",
  ];
  expect(traceOf(lines)).toEqual([1, "in `spin`", "called from `start` @2", "called from the top level @3"]);
});

test("a loop through two functions is counted, and keeps the tail call that started it", () => {
  const lines = [
    '(let a (fn (n) (if (= n 0) (error "end") (b n))))',
    "(let b (fn (n) (a (- n 1))))",
    "(let start (fn () (a 5000)))",
    "(start)",
  ];
  expect(traceOf(lines)).toEqual([
    1,
    "in `a`",
    "called from `b` @2",
    "called from `a` @1",
    "called from `start` @3",
    "… 9,998 more tail calls left out",
    "called from the top level @4",
  ]);
});

test("a chain of tail calls keeps its latest eight places", () => {
  const chain = Array.from({ length: 11 }, (_, index) => `(let f${index + 1} (fn (x) (f${index} x)))`);
  expect(traceOf(["(let f0 (fn (x) x.y))", ...chain, "(f11 1)"]).slice(-3)).toEqual([
    "called from `f8` @9",
    "… 3 more tail calls left out",
    "called from the top level @13",
  ]);
});

test("tail calls that have returned leave nothing", () => {
  const lines = [
    "(let a (fn (n) (if (= n 0) 0 (b n))))",
    "(let b (fn (n) (a (- n 1))))",
    "(let both (fn () (a 3000) (error 1)))",
    "(both)",
  ];
  expect(traceOf(lines)).toEqual([3, "in `both`", "called from the top level @4"]);
});

test("small functions that are written into their callers are listed as if they had been called", () => {
  const lines = [
    FAIL,
    "(let pass (fn (x) (if x (fail x) 0)))",
    "(let negate (fn (x) (- (pass x))))",
    "(let outer (fn (x) (list (negate x))))",
    "(outer 1)",
  ];
  expect(traceOf(lines)).toEqual([
    1,
    "in `fail`",
    "called from `pass` @2",
    "called from `negate` @3",
    "called from `outer` @4",
    "called from the top level @5",
  ]);
});

test("a callback has its line, though its library function has no loop", () => {
  expect(traceOf([FAIL, "(ref/update (ref/new 1)", "(fn (x) (- (fail x))))"])).toEqual([
    1,
    "in `fail`",
    "called from a `fn` @3",
    "called from the top level @2",
  ]);
});

test.each(["(list/map (list 1)", "(ref/update (ref/new 1)"])(
  "a callback's tail call has its line: %s",
  (start) => {
    const loud = '(let loud (fn (x) (print x) (+ x "a")))';
    expect(traceOf([loud, start, "(fn (x) (loud x)))"])).toEqual([
      1,
      "in `loud`",
      "called from a `fn` @3",
      "called from the top level @2",
    ]);
  },
);

test("a library function that fails in a later burst still points at its call", () => {
  expect(traceOf(["(let sort (fn (xs)", "(list/sort xs)))", "(sort (push (list/range 9000) nil))"])).toEqual([
    2,
    "in `sort`",
    "called from the top level @3",
  ]);
});

test("repeats are folded, in mutual recursion too", () => {
  const lines = [
    '(let a (fn (n) (if (= n 0) (error "end") (- (b n)))))',
    "(let b (fn (n) (- (a (- n 1)))))",
    "(a 1500)",
  ];
  expect(traceOf(lines)).toEqual([
    1,
    "in `a`",
    "called from `b`, 1,500 times @2",
    "called from `a`, 1,500 times @1",
    "called from the top level @3",
  ]);
});

test("a long trace keeps both its ends", () => {
  const chain = Array.from({ length: 50 }, (_, index) => `(let f${index + 1} (fn () (- (f${index}))))`);
  const trace = traceOf(['(let f0 (fn () (error "end")))', ...chain, "(f50)"]);
  expect(trace.slice(0, 3)).toEqual([1, "in `f0`", "called from `f1` @2"]);
  expect(trace.slice(-3)).toEqual([
    "… 31 more places",
    "called from `f50` @51",
    "called from the top level @52",
  ]);
});

test("an error in a frame leads back to where the callback was handed over", () => {
  expect(traceOf([FAIL, "(gfx/on-frame fail)"], { maxFrames: 1 })).toEqual([
    1,
    "in `fail`",
    "called from the top level @2",
  ]);
});
