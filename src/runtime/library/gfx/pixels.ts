// `gfx/pixels`: asks a function for the colour of each pixel in a block, and queues the block as one picture.
// Its loop is written in Twig, so the compiler can put the function's code inside it. Tests: tests/runtime/pixels.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { commas } from "../../../text/words.ts";
import { describe } from "../../data/show.ts";
import { define, definePrivate } from "../../define.ts";
import { spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import { Ref, type Result, type Value } from "../../values.ts";
import { running } from "../../world.ts";
import { adviceOnColour, colourOf, colourOfHsb, pixelOf, readColour } from "./colour.ts";
import { drawn, pen } from "./queue.ts";

/** A larger block is cut into bands of whole rows, so that the host can stop between them. */
const MAX_PIXELS_IN_BAND = 1024 * 1024;

/**
 * The pixels so far. It is a kind of Ref only so that the Twig code below can hold it: no program ever sees one.
 * Compiled code calls its methods (lang/lower/inline/pixels.ts).
 */
class Block extends Ref {
  declare readonly width: number;
  declare readonly pixels: Int32Array<ArrayBuffer>;
  declare count: number;

  constructor(width: number, height: number) {
    super(null);
    this.width = width;
    this.pixels = pen().allocatePixels(width * height);
    this.count = 0;
  }

  add(pixel: number): null {
    this.pixels[this.count++] = pixel;
    return null;
  }

  addRgb(red: number, green: number, blue: number, alpha = 1): null {
    return this.add(pixelOf(colourOf(red, green, blue, alpha)));
  }

  addHsb(hue: number, saturation: number, brightness: number, alpha = 1): null {
    return this.add(pixelOf(colourOfHsb(hue, saturation, brightness, alpha)));
  }
}

export const PIXELS = [
  define("gfx/pixels x:finite y:finite w:whole h:whole f:function → nil", {
    doc: "Draws a block of `w` by `h` pixels from its top left corner. `(f column row)` gives each one's colour, or nil for none, in reading order.",
    example: ["(gfx/pixels 0 0 360 100 (fn (column row) (gfx/hsb column row 100)))", "nil"],
    twig: `(fn (x y w h f)
      (let block (new-block w h))
      (let columns-loop (fn (column row) (when (< column w) (add-pixel! block (f column row)) (columns-loop (+ column 1) row))))
      (let rows-loop (fn (row) (when (< row h) (columns-loop 0 row) (rows-loop (+ row 1)))))
      (rows-loop 0)
      (draw-block block x y))`,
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
  if (running.world.frameTime !== null && pen().pixelCount + width * height > LIMITS.pixelsPerFrame)
    return fail(
      `this frame draws more than the limit of ${commas(LIMITS.pixelsPerFrame)} pixels with \`gfx/pixels\``,
    );
  spend((width * height) >> 10);
  return new Block(width, height);
}

function addPixel(block: Block, value: Value): Result {
  if (value === null) return block.add(0);
  const colour = readColour(value);
  if (colour) return block.add(pixelOf(colour));
  return notAPixel(value, block.count % block.width, Math.floor(block.count / block.width));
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
