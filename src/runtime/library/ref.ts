// `ref/`: the one kind of value that changes. A plain call to the first three is compiled inline.
// Tests: tests/programs/core.cases

import { define } from "../define.ts";
import { Ref, type Value } from "../values.ts";

export const REF = [
  define("ref/new x → ref", {
    doc: "A new ref that holds `x`.",
    example: ["(ref/new 0)", "<ref>"],
    quick: (x: Value) => new Ref(x),
  }),
  define("ref/get r:ref", {
    doc: "What the ref holds now.",
    example: ["(ref/get (ref/new 3))", "3"],
    quick: (ref: Ref) => ref.value,
  }),
  define("ref/set r:ref x", {
    doc: "Makes the ref hold `x`, and returns `x`.",
    example: ["(ref/set (ref/new 3) 4)", "4"],
    hasEffect: true,
    quick: (ref: Ref, x: Value) => ref.set(x),
  }),
  define("ref/update r:ref f:function", {
    doc: "Makes the ref hold `f` of what it holds, and returns that.",
    example: ["(ref/update (ref/new 3) (fn (n) (+ n 1)))", "4"],
    hasEffect: true,
    twig: "(fn (r f) (ref/set r (f (ref/get r))))",
  }),
];
