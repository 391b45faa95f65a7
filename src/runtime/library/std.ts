// The library's core: printing, the functions that work on any collection, and control.
// Tests: tests/programs/core.cases

import { LIMITS } from "../../text/limits.ts";
import { shorten } from "../../text/words.ts";
import { buildText } from "../data/build-text.ts";
import { characterAt, withPoints } from "../data/code-points.ts";
import { List } from "../data/list.ts";
import { Rec } from "../data/record.ts";
import { preview, showAtom, showPieces } from "../data/show.ts";
import { define } from "../define.ts";
import { adviceOn, listTooLong, wrongType } from "../errors.ts";
import {
  CHUNK,
  chunked,
  costOf,
  inChunks,
  type Job,
  lazyText,
  paced,
  spend,
  andThen,
  withSite,
  work,
} from "../job.ts";
import { callWith, fail } from "../machine.ts";
import { isTruthy, type Result, type TwigFunction, type Value } from "../values.ts";
import { running } from "../world.ts";

/** A line costs the host about as much as this many calls. */
const PRINT_FUEL = 50;
const LONGEST_MESSAGE = 2000;
const A_COLLECTION = "a list, a string or a record";

export const OUTPUT = [
  define("print x… → nil", {
    doc: "Prints the values on one line, with spaces between. A string shows bare.",
    example: ['(print "score:" 3)', "nil"],
    run: (values: Value[]) =>
      withText(values, " ", (text) => {
        running.world.host.print(text);
        return paced(PRINT_FUEL + costOf(text), null);
      }),
  }),
  define("str x… → string", {
    doc: "Joins the values, as `print` shows them, into one string.",
    example: ['(str "level " 2 "!")', '"level 2!"'],
    run: (values: Value[]) => withText(values, "", lazyText),
  }),
];

/** Calls `use` with the values as `str` shows them. */
export function withText(values: Value[], separator: string, use: (text: string) => Result): Result {
  const joined = joinAtoms(values, separator);
  if (joined !== undefined) return use(joined);
  return work(
    andThen(buildText(showPieces(List.of(values), separator)), (text) =>
      text === undefined ? text : use(text),
    ),
  );
}

/** The usual case, a few strings and numbers, needs no job: `+` on strings takes constant time. */
function joinAtoms(values: readonly Value[], separator: string): string | undefined {
  if (values.length > 32) return undefined;
  let text = "";
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (typeof value === "object") return undefined;
    if (index > 0) text += separator;
    text += typeof value === "string" ? value : showAtom(value);
    if (text.length > LIMITS.stringLength) return undefined;
  }
  return text;
}

export const COLLECTIONS = [
  define("list x… → list", {
    doc: "A list of the values.",
    example: ['(list 1 "two" nil)', '(list 1 "two" nil)'],
    quick: List.of,
  }),
  define("len xs:list|string|record → number", {
    doc: "How many items a list has, characters a string, or keys a record.",
    example: ['(len "twig")', "4"],
    run: (xs: Value) => {
      if (xs instanceof List) return xs.length;
      if (typeof xs === "string")
        return running.world.hasWideCharacters ? withPoints(xs, (points) => points.length) : xs.length;
      return xs instanceof Rec ? xs.size : wrongType("len", 0, A_COLLECTION, xs);
    },
  }),
  define("get xs:list|string|record i:number|string", {
    doc: "The item or character at an index, counted from 0, or a record's value for a key. nil when there is none.",
    example: ['(get (list "a" "b") 1)', '"b"'],
    // The usual cases come first, in a function short enough for an engine to inline.
    run: (xs: Value, index: Value) => {
      if (typeof index === "number" && index >>> 0 === index) {
        if (xs instanceof List) return index < xs.length ? xs.at(index) : null;
        if (typeof xs === "string" && !running.world.hasWideCharacters)
          return index < xs.length ? xs[index] : null;
      }
      return getAny(xs, index);
    },
  }),
  define("push xs:list x → list", {
    doc: "A new list with `x` added at the end.",
    example: ["(push (list 1 2) 3)", "(list 1 2 3)"],
    quick: (xs: List, x: Value) => (xs.length < LIMITS.listLength ? xs.push(x) : listTooLong()),
  }),
];

function getAny(xs: Value, index: Value): Result {
  // A loop that calls only `get` looks at its fuel seldom, so a huge key has to end the burst here.
  if (xs instanceof Rec)
    return typeof index === "string"
      ? paced(0, lookUp(xs, index, null))
      : wrongType("get", 1, "a string", index);
  if (typeof xs !== "string" && !(xs instanceof List))
    return wrongType("get", 0, A_COLLECTION, xs, [...adviceOn(xs, A_COLLECTION), "call it as `(get xs i)`"]);
  if (typeof index !== "number" || !Number.isInteger(index))
    return wrongType("get", 1, "a whole number", index);
  return index >= 0 && index < xs.length && typeof xs === "string" ? wideCharacterAt(xs, index) : null;
}

export function lookUp(record: Rec, key: string, fallback: Value): Value {
  spend(costOf(key));
  const value = record.get(key);
  return value === undefined ? fallback : value;
}

/** Kept out of `get`, where a closure would slow down every call. */
function wideCharacterAt(text: string, index: number): Result {
  return withPoints(text, (points) => characterAt(text, points, index));
}

export const CONTROL = [
  define("times n:whole f:function → nil", {
    doc: "Calls `f` with 0, 1 and so on up to `n` - 1.",
    example: ["(times 3 (fn (i) (print i)))", "nil"],
    twig: `(fn (n f)
      (let times-loop (fn (i) (when (< i n) (f i) (times-loop (+ i 1)))))
      (times-loop 0))`,
  }),
  define("apply f:function xs:list", {
    doc: "Calls `f` with the items of `xs` as its arguments.",
    example: ["(apply + (list 1 2 3))", "6"],
    // `apply` can be applied to itself, so it spends fuel like any function that calls, and waits when there is none.
    hasEffect: true,
    run: (callee: TwigFunction, xs: List) =>
      xs.length > CHUNK || spend(4 + xs.length)
        ? work(applyLater(callee, xs))
        : callWith(callee, xs.toArray()),
  }),
  define("error message", {
    doc: "Stops the program with a runtime error.",
    example: ['(if (> 2 1) "fine" (error "maths is broken"))', '"fine"'],
    hasEffect: true,
    quick: (message: Value) => fail(messageOf(message) || "the program called `error`"),
  }),
  define("assert test message? → nil", {
    doc: "Stops the program with a runtime error unless `test` holds.",
    example: ['(assert (= 2 (+ 1 1)) "one and one make two")', "nil"],
    quick: (test: Value, message?: Value) => {
      if (isTruthy(test)) return null;
      return fail(
        message === undefined ? "an assertion failed" : `an assertion failed: ${messageOf(message)}`,
      );
    },
  }),
  define("test name:string f:function → nil", {
    doc: "Registers `(fn () …)` as a test, which passes unless it meets an error. An ordinary run never calls it.",
    example: ['(test "adds" (fn () (assert (= 3 (+ 1 2)))))', "nil"],
    run: (name: string, callee: TwigFunction) =>
      withSite((site) => {
        running.world.tests.push({
          name,
          callee,
          site,
          usage: "a test is called with no arguments: write `(fn () …)`",
        });
        return null;
      }),
  }),
  define("and x…", {
    doc: "The first value that is false or nil, or else the last. Written as a form, it evaluates no further than that.",
    example: ["(list/reduce (list 1 2 3) true and)", "3"],
    run: (values: Value[]) => firstOrLast(values, false, true),
  }),
  define("or x…", {
    doc: "The first value that is neither false nor nil, or else the last. Written as a form, it evaluates no further than that.",
    example: ["(apply or (list nil 5))", "5"],
    run: (values: Value[]) => firstOrLast(values, true, null),
  }),
];

function* applyLater(callee: TwigFunction, xs: List): Job {
  yield;
  const args: Value[] = [];
  yield* inChunks(xs.length, (from, to) => xs.appendTo(args, from, to));
  return callWith(callee, args);
}

function messageOf(message: Value): string {
  return typeof message === "string" ? shorten(message, LONGEST_MESSAGE) : preview(message, LONGEST_MESSAGE);
}

function firstOrLast(values: readonly Value[], decidingTruth: boolean, whenEmpty: Value): Result {
  let value = whenEmpty;
  return chunked(
    values.length,
    (from, to) => values.slice(from, to).some((next) => isTruthy((value = next)) === decidingTruth),
    () => value,
  );
}
