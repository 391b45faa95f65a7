// The `gfx/` functions that work out a colour, and draw nothing.
// Tests: tests/runtime/colour.test.ts

import { List } from "../../data/list.ts";
import { define } from "../../define.ts";
import type { Value } from "../../values.ts";
import { clamp, notAColour, readColour } from "./colour.ts";

export const COLOUR_FUNCTIONS = [
  define("gfx/channels colour → list", {
    doc: "The colour as `(list r g b a)`, with `a` from 0 to 1.",
    example: ['(gfx/channels "#f80")', "(list 255 136 0 1)"],
    quick: (value: Value) => {
      const colour = readColour(value);
      if (!colour) return notAColour("gfx/channels", 0, value);
      return List.of([colour.red, colour.green, colour.blue, colour.alpha]);
    },
  }),
  define("gfx/hsb hue:finite saturation:finite brightness:finite a?:finite → list", {
    doc: "A colour as `(list r g b a)`. The hue is in degrees and wraps. Saturation and brightness are from 0 to 100.",
    example: ["(gfx/hsb 120 100 100)", "(list 0 255 0 1)"],
    quick: hsb,
  }),
  define("gfx/mix a b t:number → list", {
    doc: "The colour that lies the fraction `t` of the way from `a` to `b`, as `(list r g b a)`. `t` is clamped to 0–1.",
    example: ['(gfx/mix "black" "red" 0.5)', "(list 127.5 0 0 1)"],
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

function hsb(hue: number, saturation: number, brightness: number, alpha: number = 1): List {
  const wrapped = hue >= 0 && hue < 360 ? hue : ((hue % 360) + 360) % 360;
  const brightest = (clamp(brightness, 100) * 255) / 100;
  const range = (brightest * clamp(saturation, 100)) / 100;
  return List.of([
    channelOf(Math.min(wrapped, 360 - wrapped), brightest, range),
    channelOf(Math.abs(wrapped - 120), brightest, range),
    channelOf(Math.abs(wrapped - 240), brightest, range),
    clamp(alpha, 1),
  ]);
}

/** A channel is at its brightest within 60° of its own hue, and falls by `range` over the next 60°. */
function channelOf(degreesAway: number, brightest: number, range: number): number {
  return (brightest - (range * clamp(degreesAway - 60, 60)) / 60 + 0.5) | 0;
}
