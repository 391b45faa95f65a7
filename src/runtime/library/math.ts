// `math/` and `bit/`. A result of NaN or infinity is an error at once, so that it is reported at its cause.
// Tests: tests/programs/library.cases

import type { Rec } from "../data/record.ts";
import { define } from "../define.ts";
import { wrongType } from "../errors.ts";
import { fail } from "../machine.ts";
import { noise } from "../noise.ts";
import type { Result } from "../values.ts";
import { running } from "../world.ts";
import { fold } from "./arithmetic.ts";
import { overlap, readBox } from "./game/box.ts";

const { abs, floor, ceil, sqrt, exp, log, sin, cos } = Math;
/** The engine's functions that compiled code calls directly. It checks their results itself. */
export const MATHS = Object.freeze({ abs, floor, ceil, sqrt, exp, log, sin, cos });

/** Fails unless the result is finite. It takes a result rather than a function to call, so that engines can inline each caller. */
function real(result: number, name: string, a: number, b?: number, c?: number): number | undefined {
  return Number.isFinite(result) ? result : notReal(name, [a, b, c]);
}

function notReal(name: string, args: readonly (number | undefined)[]): undefined {
  return fail(`\`(math/${name} ${args.join(" ").trim()})\` has no real number as its result`);
}

/** `math/min` or `math/max`. Only the final result has to be finite. */
function extreme(
  name: string,
  x: number,
  ys: readonly number[],
  pick: (a: number, b: number) => number,
): Result {
  let left = ys.length;
  if (left === 0) return real(x, name, x);
  return fold(x, ys, (best, y) => (--left > 0 ? pick(best, y) : real(pick(best, y), name, best, y)));
}

export const MATH = [
  define("math/abs x:number → number", {
    doc: "`x` without its sign.",
    example: ["(math/abs -3)", "3"],
    quick: (x: number) => real(Math.abs(x), "abs", x),
  }),
  define("math/floor x:number → number", {
    doc: "Rounds down.",
    example: ["(math/floor 2.7)", "2"],
    quick: (x: number) => real(Math.floor(x), "floor", x),
  }),
  define("math/ceil x:number → number", {
    doc: "Rounds up.",
    example: ["(math/ceil 2.1)", "3"],
    quick: (x: number) => real(Math.ceil(x), "ceil", x),
  }),
  define("math/round x:number → number", {
    doc: "Rounds to the nearest whole number, and halves away from zero.",
    example: ["(math/round -2.5)", "-3"],
    quick: (x: number) => real(x < 0 ? -Math.round(-x) : Math.round(x), "round", x),
  }),
  define("math/sign x:number → number", {
    doc: "-1, 0 or 1.",
    example: ["(math/sign -8)", "-1"],
    quick: (x: number) => real(Math.sign(x), "sign", x),
  }),
  define("math/sqrt x:number → number", {
    doc: "The square root.",
    example: ["(math/sqrt 9)", "3"],
    quick: (x: number) => real(Math.sqrt(x), "sqrt", x),
  }),
  define("math/exp x:number → number", {
    doc: "e to the power of `x`.",
    example: ["(math/exp 0)", "1"],
    quick: (x: number) => real(Math.exp(x), "exp", x),
  }),
  define("math/log x:number → number", {
    doc: "The natural logarithm.",
    example: ["(math/log 1)", "0"],
    quick: (x: number) => real(Math.log(x), "log", x),
  }),
  define("math/sin radians:number → number", {
    doc: "The sine.",
    example: ["(math/sin (/ math/pi 2))", "1"],
    quick: (x: number) => real(Math.sin(x), "sin", x),
  }),
  define("math/cos radians:number → number", {
    doc: "The cosine.",
    example: ["(math/cos math/pi)", "-1"],
    quick: (x: number) => real(Math.cos(x), "cos", x),
  }),
  define("math/tan radians:number → number", {
    doc: "The tangent.",
    example: ["(math/tan 0)", "0"],
    quick: (x: number) => real(Math.tan(x), "tan", x),
  }),
  define("math/asin x:number → number", {
    doc: "The angle whose sine is `x`, in radians from -π/2 to π/2.",
    example: ["(math/asin 0)", "0"],
    quick: (x: number) => real(Math.asin(x), "asin", x),
  }),
  define("math/acos x:number → number", {
    doc: "The angle whose cosine is `x`, in radians from 0 to π.",
    example: ["(math/acos 1)", "0"],
    quick: (x: number) => real(Math.acos(x), "acos", x),
  }),
  define("math/atan x:number → number", {
    doc: "The angle whose tangent is `x`, in radians from -π/2 to π/2.",
    example: ["(math/atan 0)", "0"],
    quick: (x: number) => real(Math.atan(x), "atan", x),
  }),
  define("math/atan2 y:number x:number → number", {
    doc: "The angle from the x axis to the point, in radians from -π to π.",
    example: ["(= (math/atan2 0 -1) math/pi)", "true"],
    // Adding 0 turns -0 into 0. Twig shows and compares them alike, so they must give one angle.
    quick: (y: number, x: number) => real(Math.atan2(y + 0, x + 0), "atan2", y, x),
  }),
  define("math/radians degrees:number → number", {
    doc: "The angle in radians.",
    example: ["(= (math/radians 180) math/pi)", "true"],
    quick: (degrees: number) => real((degrees * Math.PI) / 180, "radians", degrees),
  }),
  define("math/pow a:number b:number → number", {
    doc: "`a` to the power of `b`.",
    example: ["(math/pow 2 10)", "1024"],
    quick: (a: number, b: number) => real(a ** b, "pow", a, b),
  }),
  define("math/min x:number y…:number → number", {
    doc: "The smallest.",
    example: ["(math/min 3 1 2)", "1"],
    run: (x: number, ys: number[]) => extreme("min", x, ys, Math.min),
  }),
  define("math/max x:number y…:number → number", {
    doc: "The largest.",
    example: ["(math/max 3 1 2)", "3"],
    run: (x: number, ys: number[]) => extreme("max", x, ys, Math.max),
  }),
  define("math/clamp x:number lo:number hi:number → number", {
    doc: "`x`, but no less than `lo` and no more than `hi`.",
    example: ["(math/clamp 15 0 10)", "10"],
    quick: (x: number, lo: number, hi: number) => real(Math.min(Math.max(x, lo), hi), "clamp", x, lo, hi),
  }),
  define("math/lerp a:number b:number t:number → number", {
    doc: "The number that lies the fraction `t` of the way from `a` to `b`.",
    example: ["(math/lerp 10 20 0.25)", "12.5"],
    quick: (a: number, b: number, t: number) => real(a + (b - a) * t, "lerp", a, b, t),
  }),
  define("math/remap x:number a:number b:number c:number d:number → number", {
    doc: "The number that lies between `c` and `d` as `x` lies between `a` and `b`. It is not clamped.",
    example: ["(math/remap 15 0 10 100 200)", "250"],
    quick: (x: number, a: number, b: number, c: number, d: number) => {
      if (a === b) return fail(`\`math/remap\` cannot map from the empty range of ${a} to ${b}`);
      const result = c + (d - c) * ((x - a) / (b - a));
      return Number.isFinite(result) ? result : notReal("remap", [x, a, b, c, d]);
    },
  }),
  define("math/toward x:number target:number step:number → number", {
    doc: "`x`, moved by `step` toward `target`, but never past it.",
    example: ["(math/toward 9 10 3)", "10"],
    quick: (x: number, target: number, step: number) =>
      step < 0
        ? wrongType("math/toward", 2, "a step of 0 or more", step)
        : real(Math.min(Math.max(target, x - step), x + step), "toward", x, target, step),
  }),
  define("math/dist x1:number y1:number x2:number y2:number → number", {
    doc: "The distance between two points.",
    example: ["(math/dist 1 1 4 5)", "5"],
    quick: (x1: number, y1: number, x2: number, y2: number) => {
      // Engines round Math.hypot differently, so it is kept for squares that overflow.
      const squared = (x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1);
      const result = squared < Infinity ? Math.sqrt(squared) : Math.hypot(x2 - x1, y2 - y1);
      return Number.isFinite(result) ? result : notReal("dist", [x1, y1, x2, y2]);
    },
  }),
  define("math/overlap? a:record b:record → boolean", {
    doc: "Whether two boxes overlap. Sharing an edge is no overlap. A box is any record with `x`, `y`, and a `width` and `height` above 0.",
    example: [
      '(math/overlap? (rec/new "x" 0 "y" 0 "width" 8 "height" 8) (rec/new "x" 8 "y" 0 "width" 8 "height" 8))',
      "false",
    ],
    quick: (a: Rec, b: Rec) => {
      const first = readBox("math/overlap?", a);
      const second = first && readBox("math/overlap?", b);
      return first && second && overlap(first, second);
    },
  }),
  define("math/pi → number", {
    doc: "π, half a turn in radians. It is a number, so it takes no brackets.",
    example: ["math/pi", "3.141592653589793"],
    constant: Math.PI,
  }),
  define("math/rand lo?:finite hi?:finite → number", {
    doc: "A random number from `lo` up to `hi`. With one argument, from 0 up to that. With none, from 0 up to, but never, 1.",
    example: ["(<= 5 (math/rand 5 6) 6)", "true"],
    hasEffect: true,
    quick: (first: number = 1, hi?: number) =>
      hi === undefined
        ? running.world.host.random() * first
        : real(first + running.world.host.random() * (hi - first), "rand", first, hi),
  }),
  define("math/rand-int lo:finite hi?:finite → number", {
    doc: "A random whole number from `lo` to `hi` - 1. With one argument, from 0.",
    usage: "lo? hi",
    example: ["(<= 0 (math/rand-int 6) 5)", "true"],
    hasEffect: true,
    quick: (first: number, hi?: number) =>
      hi === undefined
        ? Math.floor(running.world.host.random() * first)
        : real(first + Math.floor(running.world.host.random() * (hi - first)), "rand-int", first, hi),
  }),
  define("math/noise x:finite y?:finite z?:finite → number", {
    doc: "Smooth noise from 0 to 1, with features about 1 apart. The run's seed sets it, and it uses up no random numbers.",
    example: ["(= (math/noise 1.5 2) (math/noise 1.5 2))", "true"],
    quick: (x: number, y: number = 0, z: number = 0) => noise(running.world.host.seed, x, y, z),
  }),
];

export const BIT = [
  define("bit/and a:finite b:finite → number", {
    doc: "The bits that are set in both. All of `bit/` works on 32-bit signed numbers.",
    example: ["(bit/and 12 10)", "8"],
    quick: (a: number, b: number) => a & b,
  }),
  define("bit/or a:finite b:finite → number", {
    doc: "The bits that are set in either.",
    example: ["(bit/or 12 10)", "14"],
    quick: (a: number, b: number) => a | b,
  }),
  define("bit/xor a:finite b:finite → number", {
    doc: "The bits that are set in just one.",
    example: ["(bit/xor 12 10)", "6"],
    quick: (a: number, b: number) => a ^ b,
  }),
  define("bit/shl a:finite n:finite → number", {
    doc: "Shifts left by `n` bits.",
    example: ["(bit/shl 1 4)", "16"],
    quick: (a: number, n: number) => a << n,
  }),
  define("bit/shr a:finite n:finite → number", {
    doc: "Shifts right by `n` bits, and keeps the sign.",
    example: ["(bit/shr -8 1)", "-4"],
    quick: (a: number, n: number) => a >> n,
  }),
];
