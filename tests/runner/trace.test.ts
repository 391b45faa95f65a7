// The calls that a runtime error lists.

import { expect, test } from "bun:test";
import { runTwig } from "../support/run-twig.ts";

/** The error's line, and then its trace. It must be the same at any burst. */
function traceOf(lines, options) {
  const [first, ...others] = [1, 7, 2000].map((burst) => {
    const [{ span, notes }] = runTwig(lines.join("\n"), { ...options, burst }).diagnostics;
    const trace = notes.filter(({ kind }) => kind === "trace");
    return [
      span.line,
      ...trace.map((note) => (note.span ? `${note.message} @${note.span.line}` : note.message)),
    ];
  });
  expect(others).toEqual([first, first]);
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

test("a tail call to a fn leaves no line", () => {
  expect(traceOf([FAIL, "(let pass (fn (f) (f 1)))", "(pass fail)"])).toEqual([
    1,
    "in `fail`",
    "called from the top level @3",
  ]);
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
  "a callback's tail call leaves no line: %s",
  (start) => {
    const loud = '(let loud (fn (x) (print x) (+ x "a")))';
    expect(traceOf([loud, start, "(fn (x) (loud x)))"])).toEqual([
      1,
      "in `loud`",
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
