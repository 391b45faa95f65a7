// `gfx/`: drawing. Nothing is painted here: each call is checked and queued in the run's Drawing for the host to paint.
// Tests: tests/runtime/gfx.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { ordinal, shorten } from "../../../text/words.ts";
import { countPoints, slices } from "../../data/code-points.ts";
import type { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongType } from "../../errors.ts";
import { chunked, costOf, type Job, paced, spend, withSite, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result, TwigFunction, Value } from "../../values.ts";
import { world } from "../../world.ts";
import { withText } from "../std.ts";
import { COLOUR_FUNCTIONS } from "../gfx/colour-functions.ts";
import { clamp, colourOf, isFiniteNumber, notAColour, readColour } from "../gfx/colour.ts";
import { drawn, isNumbers, pen } from "./queue.ts";

const DEFAULT_TEXT_SIZE = 16;
const MAX_HUD_LENGTH = 10_000;

export const GFX = [
  define("gfx/size w:finite h:finite → nil", {
    doc: "Gives the canvas a size, at first 640 by 480. A new size makes it black.",
    example: ["(gfx/size 320 200)", "nil"],
    quick: (w: number, h: number) => {
      const [width, height] = [Math.round(w), Math.round(h)];
      if (Math.min(width, height) < 1 || Math.max(width, height) > LIMITS.canvasSide) {
        return fail(
          `\`gfx/size\` got ${w} by ${h}, but each side must be from 1 to the limit of ${LIMITS.canvasSide}`,
        );
      }
      if (width === world.width && height === world.height) return null;
      world.width = width;
      world.height = height;
      pen().size(width, height, "smooth");
      return drawn();
    },
  }),
  define("gfx/width → number", {
    doc: "The width of the canvas.",
    example: ["(gfx/width)", "640"],
    quick: () => world.width,
  }),
  define("gfx/height → number", {
    doc: "The height of the canvas.",
    example: ["(gfx/height)", "480"],
    quick: () => world.height,
  }),
  define("gfx/clear colour g?:finite b?:finite a?:finite → nil", {
    doc: 'Covers the canvas with a colour: a name such as `"gold"`, hex such as `"#f80"`, a `(list r g b)`, or those three numbers alone, each from 0 to 255. An alpha `a` below 1 lets the old picture through.',
    usage: "colour a?",
    example: ["(gfx/clear 10 20 40)", "nil"],
    quick: (r: Value, g?: number, b?: number, a?: number) => useColour("clear", r, g, b, a),
  }),
  define("gfx/fill colour g?:finite b?:finite a?:finite → nil", {
    doc: "Sets the colour of all that follows, as `gfx/clear` takes it. Each frame starts with white.",
    usage: "colour a?",
    example: ["(gfx/fill (list 255 200 0))", "nil"],
    quick: (r: Value, g?: number, b?: number, a?: number) => useColour("fill", r, g, b, a),
  }),
  ...COLOUR_FUNCTIONS,
  define("gfx/stroke width:finite → nil", {
    doc: "Makes later shapes outlines of this width. 0 fills them again.",
    example: ["(gfx/stroke 2)", "nil"],
    quick: (width: number) => {
      pen().stroke(Math.max(0, width));
      return drawn();
    },
  }),
  define("gfx/rect x:finite y:finite w:finite h:finite → nil", {
    doc: "Draws a rectangle from its top left corner.",
    example: ["(gfx/rect 20 20 100 60)", "nil"],
    quick: (x: number, y: number, w: number, h: number) => {
      pen().rect(x, y, w, h);
      return drawn();
    },
  }),
  define("gfx/circle x:finite y:finite radius:finite → nil", {
    doc: "Draws a circle around its centre.",
    example: ["(gfx/circle 320 240 50)", "nil"],
    quick: (x: number, y: number, radius: number) => {
      pen().circle(x, y, radius);
      return drawn();
    },
  }),
  define("gfx/line x1:finite y1:finite x2:finite y2:finite width?:finite → nil", {
    doc: "Draws a line, 1 wide unless told otherwise.",
    example: ["(gfx/line 0 0 640 480 3)", "nil"],
    quick: (x1: number, y1: number, x2: number, y2: number, width: number = 1) => {
      pen().line(x1, y1, x2, y2, width);
      return drawn();
    },
  }),
  define("gfx/polygon points:list → nil", {
    doc: "Draws the shape through the points, each a `(list x y)`.",
    example: ["(gfx/polygon (list (list 0 90) (list 50 0) (list 100 90)))", "nil"],
    run: polygon,
  }),
  define("gfx/text value x:finite y:finite size?:finite → nil", {
    doc: "Draws the value as `str` shows it, with its top at `y`. The size is 16 unless told otherwise.",
    example: ['(gfx/text "GAME OVER" 20 20 32)', "nil"],
    run: (value: Value, x: number, y: number, size: number = DEFAULT_TEXT_SIZE) =>
      withText([value], "", (text) => {
        pen().text(text, x, y, size);
        return paced(costOf(text), drawn());
      }),
  }),
  define("gfx/text-width value size?:finite → number", {
    doc: "How wide `gfx/text` draws the value: 0.6 × `size` for each character of its longest line.",
    example: ['(gfx/text-width "score" 10)', "30"],
    run: (value: Value, size: number = DEFAULT_TEXT_SIZE) =>
      withText([value], "", (text) => work(textWidth(text, size))),
  }),
  define("gfx/text-align side:string → nil", {
    doc: 'Says which part of later text stands at its `x`: `"left"`, `"center"` or `"right"`.',
    example: ['(gfx/text-align "center")', "nil"],
    quick: (side: string) => {
      if (side !== "left" && side !== "center" && side !== "right")
        return wrongType("gfx/text-align", 0, '"left", "center" or "right"', side);
      pen().align(side);
      return drawn();
    },
  }),
  define("gfx/hud value → nil", {
    doc: "Shows the value below the picture. That is text and not pixels, so a screen reader or a test gets it too.",
    example: ['(gfx/hud "SCORE: 0")', "nil"],
    run: (value: Value) =>
      withText([value], "", (text) => {
        world.hud = shorten(text, MAX_HUD_LENGTH);
        return paced(costOf(text), null);
      }),
  }),
  define("gfx/on-frame f:function → nil", {
    doc: "Has `(f t)` called for every frame, with the milliseconds since the first. It replaces any earlier `f`.",
    example: ["(gfx/on-frame (fn (t) (gfx/circle (/ t 10) 240 20)))", "nil"],
    run: (callee: TwigFunction) =>
      withSite((site) => {
        world.onFrame = {
          callee,
          site,
          usage: "`gfx/on-frame` calls its function with the time: write `(fn (t) …)`",
        };
        return null;
      }),
  }),
];

/** Takes `colour`, `colour a`, `r g b` or `r g b a`. */
function useColour(command: "clear" | "fill", first: Value, second?: number, b?: number, a = 1): Result {
  let colour;
  if (second === undefined || b === undefined) {
    colour = readColour(first);
    if (!colour) return notAColour(`gfx/${command}`, 0, first);
    a = second ?? 1;
  } else {
    if (!isFiniteNumber(first)) return wrongType(`gfx/${command}`, 0, "a finite number", first);
    colour = colourOf(first, second, b, 1);
  }
  const alpha = colour.alpha * clamp(a, 1);
  if (command === "fill") pen().fill(colour.red, colour.green, colour.blue, alpha);
  else pen().clear(colour.red, colour.green, colour.blue, alpha);
  return drawn();
}

function polygon(points: List): Result {
  const numbers: number[] = [];
  const gather = (from: number, to: number): boolean => {
    for (let index = from; index < to; index++) {
      const point = points.at(index);
      if (!isNumbers(point, 2, 2)) return true;
      numbers.push(point.at(0) as number, point.at(1) as number);
    }
    return false;
  };
  return chunked(points.length, gather, () => {
    const good = numbers.length / 2;
    if (good < points.length) {
      return fail(
        `\`gfx/polygon\` expects each point to be a \`(list x y)\` of finite numbers, but the ${ordinal(good + 1)} is ${describe(points.at(good))}`,
      );
    }
    pen().polygon(numbers);
    return drawn();
  });
}

function* textWidth(text: string, size: number): Job {
  let longest = 0;
  let current = 0;
  for (const slice of slices(text)) {
    for (const [index, line] of slice.split("\n").entries()) {
      current = (index === 0 ? current : 0) + countPoints(line);
      longest = Math.max(longest, current);
    }
    if (spend(slice.length)) yield;
  }
  return (longest * size * 6) / 10;
}
