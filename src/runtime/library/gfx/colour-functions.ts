// The `gfx/` functions that work out a colour, and draw nothing.
// Tests: tests/runtime/colour.test.ts

import { List } from "../../data/list.ts";
import { define } from "../../define.ts";
import type { Value } from "../../values.ts";
import { checkColour, clamp, type Colour, colourOfHsb, notAColour, readColour } from "./colour.ts";

export const COLOUR_FUNCTIONS = [
  define("gfx/channels colour:string|list → list", {
    doc: "The colour as `(list r g b a)`, with `a` from 0 to 1.",
    example: ['(gfx/channels "#f80")', "(list 255 136 0 1)"],
    checks: { colour: checkColour },
    quick: (value: Value) => {
      const colour = readColour(value);
      if (!colour) return notAColour("gfx/channels", 0, value);
      return listOf(colour);
    },
  }),
  define("gfx/hsb hue:finite saturation:finite brightness:finite a?:finite → list", {
    doc: "A colour as `(list r g b a)`. The hue is in degrees and wraps. Saturation and brightness are from 0 to 100.",
    example: ["(gfx/hsb 120 100 100)", "(list 0 255 0 1)"],
    quick: (hue: number, saturation: number, brightness: number, a: number = 1) =>
      listOf(colourOfHsb(hue, saturation, brightness, a)),
  }),
  define("gfx/mix a:string|list b:string|list t:number → list", {
    doc: "The colour that lies the fraction `t` of the way from `a` to `b`, as `(list r g b a)`. `t` is clamped to 0–1.",
    example: ['(gfx/mix "black" "red" 0.5)', "(list 127.5 0 0 1)"],
    checks: { a: checkColour, b: checkColour },
    quick: (a: Value, b: Value, t: number) => {
      const from = readColour(a);
      const to = readColour(b);
      if (!from) return notAColour("gfx/mix", 0, a);
      if (!to) return notAColour("gfx/mix", 1, b);
      const share = clamp(t, 1);
      return List.of([
        from.red + (to.red - from.red) * share,
        from.green + (to.green - from.green) * share,
        from.blue + (to.blue - from.blue) * share,
        from.alpha + (to.alpha - from.alpha) * share,
      ]);
    },
  }),
];

function listOf({ red, green, blue, alpha }: Colour): List {
  return List.of([red, green, blue, alpha]);
}
