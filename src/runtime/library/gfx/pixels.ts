// `gfx/pixels`: asks a function for the colour of each pixel in a block, and queues the block as one picture.
// Its loop is written in Twig, so the compiler can put the function's code inside it. Tests: tests/runtime/pixels.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { commas } from "../../../text/words.ts";
import { describe } from "../../data/show.ts";
import { define, definePrivate } from "../../define.ts";
import { spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import { Ref, type Result, type Value } from "../../values.ts";
import { world } from "../../world.ts";
import { adviceOnColour, pixelOf, readColour } from "./colour.ts";
import { drawn, pen } from "./queue.ts";

/** A larger block is cut into bands of whole rows, so that the host can stop between them. */
const MAX_PIXELS_IN_BAND = 1024 * 1024;

/** The pixels so far. It is a kind of Ref only so that the Twig code below can hold it. No program ever sees one. */
class Block extends Ref {
  declare readonly width: number;
  declare readonly pixels: Int32Array<ArrayBuffer>;
  declare count: number;

  constructor(width: number, height: number) {
    super(null);
    this.width = width;
    this.pixels = new Int32Array(width * height);
    this.count = 0;
  }
}

export const PIXELS = [
  define("gfx/pixels x:finite y:finite w:whole h:whole f:function → nil", {
    doc: "Draws a block of `w` by `h` pixels from its top left corner. `(f column row)` gives each one's colour, or nil for none, in reading order.",
    example: ["(gfx/pixels 0 0 360 100 (fn (column row) (gfx/hsb column row 100)))", "nil"],
    twig: `(fn (x y w h f)
      (let block (new-block w h))
      (let pixels-loop (fn (column row)
        (cond ((>= row h) (draw-block block x y))
              ((< column w) (add-pixel! block (f column row)) (pixels-loop (+ column 1) row))
              (else (pixels-loop 0 (+ row 1))))))
      (pixels-loop 0 0))`,
  }),
];

export const PIXEL_HELPERS = [
  definePrivate("new-block w h", { quick: newBlock }),
  definePrivate("add-pixel! block colour", { quick: addPixel }),
  definePrivate("draw-block block x y", { quick: drawBlock }),
];

function newBlock(width: number, height: number): Result {
  if (Math.min(width, height) < 0 || Math.max(width, height) > LIMITS.canvasSide)
    return fail(
      `\`gfx/pixels\` got ${width} by ${height}, but each side must be from 0 to the limit of ${commas(LIMITS.canvasSide)}`,
    );
  if (world.frameTime !== null && pen().pixelCount + width * height > LIMITS.pixelsPerFrame)
    return fail(
      `this frame draws more than the limit of ${commas(LIMITS.pixelsPerFrame)} pixels with \`gfx/pixels\``,
    );
  spend((width * height) >> 10);
  return new Block(width, height);
}

function addPixel(block: Block, value: Value): Result {
  const index = block.count++;
  if (value === null) return null;
  const colour = readColour(value);
  if (!colour) return notAPixel(value, index % block.width, Math.floor(index / block.width));
  block.pixels[index] = pixelOf(colour);
  return null;
}

function notAPixel(value: Value, column: number, row: number): undefined {
  return fail(
    `\`gfx/pixels\` expects its function to return a colour or nil, but for column ${column} of row ${row} it returned ${describe(value)}`,
    ...adviceOnColour(value),
  );
}

function drawBlock({ width, pixels }: Block, x: number, y: number): Result {
  const bandLength = Math.floor(MAX_PIXELS_IN_BAND / width) * width;
  for (let start = 0; start < pixels.length; start += bandLength) {
    const band = pixels.subarray(start, start + bandLength);
    pen().pixels({ width, height: band.length / width, pixels: band }, x, y + start / width);
  }
  return drawn();
}
