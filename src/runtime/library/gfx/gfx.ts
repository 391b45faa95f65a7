// The `gfx/` functions for the canvas, its colour, text and frames. No library function paints: each call is checked, and
// queued in the run's Drawing for the host to paint. Tests: tests/runtime/gfx.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { shorten } from "../../../text/words.ts";
import { countPoints, slices } from "../../data/code-points.ts";
import { define } from "../../define.ts";
import { ALIGNMENTS, CANVAS_MODES } from "../../drawing/pen.ts";
import { oneOf, wrongType } from "../../errors.ts";
import { costOf, type Job, paced, spend, withSite, work } from "../../job.ts";
import { fail, NO_SITE, type StackFrame } from "../../machine.ts";
import { isFiniteNumber, type Result, type TwigFunction, type Value } from "../../values.ts";
import { running } from "../../world.ts";
import { withText } from "../std.ts";
import { checkColour, clamp, colourOf, notAColour, readColour } from "./colour.ts";
import { drawn, pen } from "./queue.ts";

const DEFAULT_TEXT_SIZE = 16;
const PIXEL_TEXT_SIZE = 10;
const MAX_CALLERS_KEPT = 10;
const MAX_HUD_LENGTH = 10_000;

export const GFX = [
  define("gfx/size w:finite h:finite mode?:string → nil", {
    doc: 'Gives the canvas a size, at first 640 by 480. With the mode `"pixel"` it has exactly those pixels, and hard edges. A new size or mode makes it black.',
    example: ["(gfx/size 320 200)", "nil"],
    checks: { mode: oneOf.bind(null, CANVAS_MODES) },
    quick: resize,
  }),
  define("gfx/width → number", {
    doc: "The width of the canvas.",
    example: ["(gfx/width)", "640"],
    quick: () => running.world.width,
  }),
  define("gfx/height → number", {
    doc: "The height of the canvas.",
    example: ["(gfx/height)", "480"],
    quick: () => running.world.height,
  }),
  define("gfx/clear colour:string|list|number g?:finite b?:finite a?:finite → nil", {
    doc: 'Covers the canvas with a colour: a name such as `"gold"`, hex such as `"#f80"`, a `(list r g b)`, or those three numbers alone, each from 0 to 255. An alpha `a` below 1 lets the old picture through.',
    usage: "colour a?",
    example: ["(gfx/clear 10 20 40)", "nil"],
    checks: { colour: checkFirstOfColour },
    quick: (r: Value, g?: number, b?: number, a?: number) => useColour("clear", r, g, b, a),
  }),
  define("gfx/fill colour:string|list|number g?:finite b?:finite a?:finite → nil", {
    doc: "Sets the colour of all that follows. It takes the same arguments as `gfx/clear`. Each frame starts with white.",
    usage: "colour a?",
    example: ["(gfx/fill (list 255 200 0))", "nil"],
    checks: { colour: checkFirstOfColour },
    quick: (r: Value, g?: number, b?: number, a?: number) => useColour("fill", r, g, b, a),
  }),
  define("gfx/stroke width:finite → nil", {
    doc: "Makes later shapes outlines of this width. 0 fills them again.",
    example: ["(gfx/stroke 2)", "nil"],
    quick: (width: number) => {
      pen().stroke(Math.max(0, width));
      return drawn();
    },
  }),
  define("gfx/text value x:finite y:finite size?:finite → nil", {
    doc: "Draws the value as `str` shows it, with its top at `y`. The size is 16 unless told otherwise. In pixel mode it is 10, and rounds to a multiple of 10.",
    example: ['(gfx/text "GAME OVER" 20 20 32)', "nil"],
    run: (value: Value, x: number, y: number, size?: number) =>
      withText([value], "", (text) => {
        pen().text(text, x, y, textSize(size));
        return paced(costOf(text), drawn());
      }),
  }),
  define("gfx/text-width value size?:finite → number", {
    doc: "How wide `gfx/text` draws the value: 0.6 × `size` for each character of its longest line.",
    example: ['(gfx/text-width "score" 10)', "30"],
    run: (value: Value, size?: number) =>
      withText([value], "", (text) => work(textWidth(text, textSize(size)))),
  }),
  define("gfx/text-align side:string → nil", {
    doc: 'Says which part of later text stands at its `x`: `"left"`, `"center"` or `"right"`.',
    example: ['(gfx/text-align "center")', "nil"],
    checks: { side: oneOf.bind(null, ALIGNMENTS) },
    quick: (side: string) => {
      const alignment = oneOf(ALIGNMENTS, side, "gfx/text-align", 0);
      if (!alignment) return undefined;
      pen().align(alignment);
      return drawn();
    },
  }),
  define("gfx/hud value → nil", {
    doc: "Shows the value below the picture. The hud is text and not pixels, so a screen reader or a test can read it.",
    example: ['(gfx/hud "SCORE: 0")', "nil"],
    run: (value: Value) =>
      withText([value], "", (text) => {
        running.world.hud = shorten(text, MAX_HUD_LENGTH);
        return paced(costOf(text), null);
      }),
  }),
  define("gfx/on-frame f:function → nil", {
    doc: "Calls `(f t)` in every frame from now on, with the milliseconds since the first frame. It replaces any earlier `f`.",
    example: ["(gfx/on-frame (fn (t) (gfx/circle (/ t 10) 240 20)))", "nil"],
    run: (callee: TwigFunction) =>
      withSite((site, caller) => {
        running.world.onFrame = {
          callee,
          site,
          callers: sitesBelow(caller),
          usage: "`gfx/on-frame` calls its function with the time: write `(fn (t) …)`",
        };
        return null;
      }),
  }),
];

function resize(w: number, h: number, modeName: string = "smooth"): Result {
  const mode = oneOf(CANVAS_MODES, modeName, "gfx/size", 2);
  if (!mode) return undefined;
  const [width, height] = [Math.round(w), Math.round(h)];
  const limit = mode === "pixel" ? LIMITS.pixelCanvasSide : LIMITS.canvasSide;
  if (Math.min(width, height) < 1 || Math.max(width, height) > limit) {
    const where = mode === "pixel" ? " in pixel mode" : "";
    return fail(
      `\`gfx/size\` got ${w} by ${h}, but each side must be from 1 to the limit of ${limit}${where}`,
    );
  }
  if (width === running.world.width && height === running.world.height && mode === running.world.canvasMode)
    return null;
  Object.assign(running.world, { width, height, canvasMode: mode });
  pen().size(width, height, mode);
  return drawn();
}

/** Of three or four arguments, the first is a number and not a colour. */
function checkFirstOfColour(value: Value, name: string, index: number, given: number): unknown {
  return given > 2 || checkColour(value, name, index);
}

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

/** The pixel font has one size, and is enlarged only by whole factors. */
function textSize(given: number | undefined): number {
  if (running.world.canvasMode === "smooth") return given ?? DEFAULT_TEXT_SIZE;
  return Math.max(1, Math.round((given ?? 0) / PIXEL_TEXT_SIZE)) * PIXEL_TEXT_SIZE;
}

function sitesBelow(top: StackFrame): number[] {
  const sites: number[] = [];
  for (let below = top.next; below !== null && sites.length < MAX_CALLERS_KEPT; below = below.next)
    sites.push(below.site);
  return sites.filter((site) => site > NO_SITE);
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
