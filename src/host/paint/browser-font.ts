// Draws the characters that pixel mode's font lacks in the browser's own font, with every pixel either on or off.
// Tests: e2e/running/pixel-mode.spec.ts

import type { PixelBlock } from "../../runtime/drawing/pen.ts";
import { CELL } from "./pixel/font.ts";
import { WHITE } from "./pixel/raster.ts";
import { CHARACTER_WIDTH, FONT_FAMILIES, type TextRun } from "./text-layout.ts";

/** Larger text is drawn at this size and enlarged. */
const LARGEST_SIZE = 4 * CELL.height;
/** A pixel is on when its alpha is above this. It is below a half, because strokes are thinner than a pixel. */
const THRESHOLD = 80;
/** A program can write new text without end, so past this the cache is emptied. */
const MAX_KEPT_PIXELS = 1_000_000;

const kept = new Map<string, PixelBlock>();
let keptPixels = 0;

export function drawInBrowserFont(run: TextRun, size: number): PixelBlock {
  const height = Math.min(size, LARGEST_SIZE);
  const key = `${height} ${run.text}`;
  let picture = kept.get(key);
  if (picture) return picture;
  if (keptPixels > MAX_KEPT_PIXELS) {
    kept.clear();
    keptPixels = 0;
  }
  kept.set(key, (picture = draw(run, height)));
  keptPixels += picture.pixels.length;
  return picture;
}

function draw({ text, cells }: TextRun, height: number): PixelBlock {
  const width = Math.round(cells * height * CHARACTER_WIDTH);
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  context.font = `${height}px ${FONT_FAMILIES}`;
  context.fillText(text, 0, 0.8 * height, width);
  const pixels = new Int32Array(context.getImageData(0, 0, width, height).data.buffer);
  return { width, height, pixels: pixels.map((pixel) => (pixel >>> 24 > THRESHOLD ? WHITE : 0)) };
}
