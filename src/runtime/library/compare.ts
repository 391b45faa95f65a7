// Comparing values, and asking what they are. The compiler inlines the usual cases (lang/lower/inline/numbers.ts).
// Tests: tests/programs/core.cases

import { code } from "../../text/words.ts";
import { compareText } from "../data/code-points.ts";
import { Comparison } from "../data/equal.ts";
import { List } from "../data/list.ts";
import { Rec } from "../data/record.ts";
import { describe } from "../data/show.ts";
import { define, type LibraryFunction } from "../define.ts";
import { adviceOn, converterFor, withConversion } from "../errors.ts";
import { type Job, paced, spend, andThen, work } from "../job.ts";
import { fail } from "../machine.ts";
import { isTruthy, typeOf, type Value } from "../values.ts";

export const COMPARE = [
  define("= a b… → boolean", {
    doc: "Whether all are equal: lists and records by content, refs and functions by identity.",
    example: ["(= (list 1 2) (list 1 2))", "true"],
    run: (first: Value, others: Value[]) => work(allEqual(first, others)),
  }),
  define("!= a b → boolean", {
    doc: "Whether the two differ.",
    example: ['(!= 1 "1")', "true"],
    run: (a: Value, b: Value) => work(andThen(allEqual(a, [b]), (same) => !same)),
  }),
  ordering("<", "less than", "(< 1 2 3)", (a, b) => a < b),
  ordering(">", "greater than", '(> "b" "a")', (a, b) => a > b),
  ordering("<=", "at most", "(<= 0 5 5)", (a, b) => a <= b),
  ordering(">=", "at least", "(>= 2 2)", (a, b) => a >= b),
  define("not x → boolean", {
    doc: "true for false and nil, and false for everything else.",
    example: ["(not 0)", "false"],
    quick: (x: Value) => !isTruthy(x),
  }),
  define("nil? x → boolean", {
    doc: "Whether `x` is nil.",
    example: ["(nil? (get (list) 0))", "true"],
    quick: (x: Value) => x === null,
  }),
  define("type-of x → string", {
    doc: "The name of the value's type: nil, boolean, number, string, list, record, ref or function.",
    example: ["(type-of (list))", '"list"'],
    quick: typeOf,
  }),
];

function* allEqual(first: Value, others: readonly Value[]): Job<boolean> {
  const comparison = new Comparison();
  for (const other of others) {
    if (!(comparison.start(first, other) ?? (yield* comparison.finish()))) return false;
    if (spend(1)) yield;
  }
  return true;
}

/** Defines one of `<`, `>`, `<=` and `>=`. */
function ordering(
  name: string,
  words: string,
  example: string,
  holds: (a: number, b: number) => boolean,
): LibraryFunction {
  const pairHolds = (a: Value, b: Value): boolean | undefined => {
    if (!checkOrderable(name, a, b)) return undefined;
    return typeof a === "string" ? holds(compareText(a, b as string), 0) : holds(a as number, b as number);
  };
  // It carries on past a pair that is out of order, so that a wrong type is an error wherever it stands.
  function* chainHolds(first: Value, second: Value, others: readonly Value[]): Job {
    let all = pairHolds(first, second);
    for (let index = 0; index < others.length && all !== undefined; index++) {
      all = pairHolds(index === 0 ? second : others[index - 1], others[index]) && all;
      if (all !== undefined && spend(1)) yield;
    }
    return all;
  }
  return define(`${name} a:number|string b:number|string c…:number|string → boolean`, {
    doc: `Whether each is ${words} the next. All are numbers, or all are strings, which compare by code point.`,
    example: [example, "true"],
    run: (a: Value, b: Value, others: Value[]) =>
      others.length === 0 ? paced(1, pairHolds(a, b)) : work(chainHolds(a, b, others)),
  });
}

/** Checks that two values can be put in order: two numbers, or two strings. Otherwise it fails. */
export function checkOrderable(name: string, a: Value, b: Value): true | undefined {
  if (typeof a === typeof b && (typeof a === "number" || typeof a === "string")) return true;
  const odd = typeof a === "number" || (typeof a === "string" && typeof b !== "number") ? b : a;
  const message = `${code(name)} compares numbers with numbers or strings with strings, but got ${describe(a)} and ${describe(b)}`;
  if (!(odd instanceof List || odd instanceof Rec))
    return fail(
      message,
      ...withConversion(adviceOn(odd, "a number"), name, odd === a ? 0 : 1, converterFor(odd, "a number")),
    );
  return name === "list/sort"
    ? fail(message, "say what to order them by, with `(list/sort-by xs key-fn)`")
    : fail(message);
}
