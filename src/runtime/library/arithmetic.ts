// The five operators, for when they are passed as values or given very many arguments. A plain call is compiled inline.
// Tests: tests/programs/core.cases

import { define } from "../define.ts";
import { chunked } from "../job.ts";
import { fail } from "../machine.ts";
import type { Result } from "../values.ts";

export const ARITHMETIC = [
  define("+ x…:number → number", {
    doc: "The sum. Of no numbers, 0.",
    example: ["(+ 1 2 3)", "6"],
    run: (xs: number[]) => (xs.length === 0 ? 0 : fold(-0, xs, (sum, x) => sum + x)),
  }),
  define("- x:number y…:number → number", {
    doc: "`x` minus the others. Of one number, its negative.",
    example: ["(- 10 1 2)", "7"],
    run: (x: number, ys: number[]) => (ys.length === 0 ? -x : fold(x, ys, (left, y) => left - y)),
  }),
  define("* x…:number → number", {
    doc: "The product. Of no numbers, 1.",
    example: ["(* 2 3 4)", "24"],
    run: (xs: number[]) => fold(1, xs, (product, x) => product * x),
  }),
  define("/ x:number y…:number → number", {
    doc: "`x` divided by the others. Of one number, 1 divided by it. Dividing by zero is an error.",
    example: ["(/ 7 2)", "3.5"],
    run: (x: number, ys: number[]) => (ys.length === 0 ? divide(1, x) : fold(x, ys, divide)),
  }),
  define("% a:number b:number → number", {
    doc: "The remainder of `a` divided by `b`. It has the sign of `b`, so it wraps positions around an edge.",
    example: ["(% -1 10)", "9"],
    quick: (a: number, b: number) => (b === 0 ? divisionByZero("%", a) : modulo(a, b)),
  }),
];

/** The second `%` matters when a tiny remainder is lost in the sum: the result must never be `b` itself. */
function modulo(a: number, b: number): number {
  return a >= 0 === b > 0 ? a % b : ((a % b) + b) % b;
}

function divide(a: number, b: number): number | undefined {
  return b === 0 ? divisionByZero("/", a) : a / b;
}

function divisionByZero(name: string, dividend: number): undefined {
  return fail(
    `\`${name}\` cannot divide ${dividend} by zero`,
    "check the divisor first: `(if (= n 0) 0 (/ total n))`",
  );
}

/** Combines the numbers from the left, until `combine` fails. */
export function fold(
  first: number,
  xs: readonly number[],
  combine: (a: number, b: number) => number | undefined,
): Result {
  let result: number | undefined = first;
  return chunked(
    xs.length,
    (from, to) => {
      for (let index = from; index < to && result !== undefined; index++) result = combine(result, xs[index]);
      return result === undefined;
    },
    () => result,
  );
}
