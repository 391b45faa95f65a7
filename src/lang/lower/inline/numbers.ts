// Inlines arithmetic and comparison. An engine learns types place by place,
// so a shared `%` that has once seen a fraction would be much slower for every caller.
// Assumes that arguments fit their signature. Tests: tests/laws/compiler.test.ts

import { MATHS } from "../../../runtime/library/math.ts";
import type { Outcome } from "../builder.ts";
import { chain, type Expression, js, literal, operator, typed } from "../ir.ts";
import type { Inline, LibraryCall } from "../library-call.ts";

/** Comparing with a string this short takes no time, however long the other is. */
const MAX_SHORT_STRING = 64;

/** A sine takes as long as many additions. */
const MATHS_WEIGHT = 8;

export const INLINE_NUMBERS: Readonly<Record<string, Inline>> = {
  // (+ a b c)  →  a + b + c
  "+": ({ args }) => (args.length === 0 ? literal(0) : number(chain(args, "+"))),
  "*": ({ args }) => (args.length === 0 ? literal(1) : number(chain(args, "*"))),
  "-": ({ args }) => number(args.length === 1 ? operator`-${args[0]}` : chain(args, "-")),

  // (/ a b)  →  if (b === 0) return reject(…); a / b
  "/": (call) => {
    const args = withoutZero(call, call.args.length === 1 ? 0 : 1);
    return number(chain(args.length === 1 ? [literal(1), ...args] : args, "/"));
  },

  // (% a 10)  →  a >= 0 ? a % 10 : (a % 10 + 10) % 10
  "%": (call) => {
    const [a, b] = withoutZero(call, 1).map((arg) => call.builder.simple(arg));
    const signsAgree = Number(b.literal) > 0 ? js`${a} >= 0` : js`(${a} >= 0 ? ${b} > 0 : ${b} < 0)`;
    return number(operator`${signsAgree} ? ${a} % ${b} : (${a} % ${b} + ${b}) % ${b}`);
  },

  "<": (call) => order(call, "<"),
  ">": (call) => order(call, ">"),
  "<=": (call) => order(call, "<="),
  ">=": (call) => order(call, ">="),
  "=": (call) => (call.args.length === 2 ? equality(call) : undefined),
  "!=": (call) => call.builder.isFalsy(call.builder.settle(equality(call))),
  not: ({ builder, args }) => builder.isFalsy(args[0]),
  "nil?": ({ args }) => typed("boolean", operator`${args[0]} === null`),

  "math/min": (call) => extreme(call, "<"),
  "math/max": (call) => extreme(call, ">"),
  ...Object.fromEntries(Object.keys(MATHS).map((name) => [`math/${name}`, maths(name)])),

  // (bit/xor a b)  →  a ^ b
  "bit/and": ({ args }) => number(chain(args, "&")),
  "bit/or": ({ args }) => number(chain(args, "|")),
  "bit/xor": ({ args }) => number(chain(args, "^")),
  "bit/shl": ({ args }) => number(chain(args, "<<")),
  "bit/shr": ({ args }) => number(chain(args, ">>")),
};

// (math/sqrt x)  →  const $1 = maths.sqrt(x); if (!isFinite($1)) return reject(…);
function maths(name: string): Inline {
  return ({ builder, args, rejectIf }) => {
    const x = builder.simple(args[0]);
    const result = builder.hold(number(js`maths.${name}(${x})`));
    builder.routine.weight += MATHS_WEIGHT;
    rejectIf(js`!isFinite(${result})`, [x]);
    return result;
  };
}

function number(expression: Expression): Expression {
  return typed("number", expression);
}

/** The arguments, with a check that none from `first` on is zero. */
function withoutZero({ builder, args, rejectIf }: LibraryCall, first: number): readonly Expression[] {
  if (args.slice(first).every((arg) => arg.literal)) return args;
  const simple = args.map((arg) => builder.simple(arg));
  const tests = simple.slice(first).flatMap((arg) => (arg.literal ? [] : [js`${arg} === 0`]));
  rejectIf(chain(tests, "||"), simple);
  return simple;
}

// (< a 2)  →  if (typeof a !== "number") return reject(…); a < 2
// (< a b)  →  typeof a === "number" && typeof b === "number" ? a < b : less(a, b)
function order({ builder, args: given, rejectIf, orNative }: LibraryCall, sign: string): Outcome {
  const isNumber = (arg: Expression): boolean => builder.typeOf(arg) === "number";
  const args = given.length === 2 && given.every(isNumber) ? given : given.map((arg) => builder.simple(arg));
  const pairs = args.slice(1).map((arg, index) => operator`${args[index]} ${sign} ${arg}`);
  const comparison = typed("boolean", chain(pairs, "&&"));
  const unsure = args.filter((arg) => !isNumber(arg));
  if (unsure.length === args.length)
    return orNative(
      chain(
        unsure.map((arg) => js`typeof ${arg} === "number"`),
        "&&",
      ),
      comparison,
      args,
    );
  if (unsure.length > 0)
    rejectIf(
      chain(
        unsure.map((arg) => js`typeof ${arg} !== "number"`),
        "||",
      ),
      args,
    );
  for (const arg of unsure) builder.prove(arg, "number");
  return comparison;
}

// (= a 0)  →  a === 0
// (= a b)  →  typeof a === "number" ? a === b : equal(a, b)
function equality({ builder, args, site }: LibraryCall): Outcome {
  const isAtom = (arg: Expression): boolean =>
    typeof arg.literal === "string"
      ? arg.literal.length <= MAX_SHORT_STRING
      : /^(nil|boolean|number|ref|function)$/.test(builder.typeOf(arg) ?? "");
  if (args.some(isAtom)) return typed("boolean", operator`${args[0]} === ${args[1]}`);
  const [a, b] = args.map((arg) => builder.simple(arg));
  return {
    call: typed("boolean", operator`typeof ${a} === "number" ? ${a} === ${b} : equal(${a}, ${b})`),
    site,
    callee: "unknown",
  };
}

// (math/min a b)  →  isFinite(a - b) ? (a < b ? a : b) : math_min(a, [b])
function extreme({ builder, args, orNative }: LibraryCall, sign: string): Outcome | undefined {
  if (args.length !== 2) return undefined;
  const [a, b] = args.map((arg) => builder.simple(arg));
  return orNative(js`isFinite(${operator`${a} - ${b}`})`, js`(${a} ${sign} ${b} ? ${a} : ${b})`, [a, b]);
}
