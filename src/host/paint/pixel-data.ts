// Work on arrays of pixels, each 0xAABBGGRR: turning a sprite into one, and fading one towards a colour.
// Knows no DOM. Tests: tests/host/pixel-data.test.ts

import type { PixelBlock, Sprite } from "../../runtime/drawing/pen.ts";

export function pixelsOf({ rows, width, colours, isMirrored }: Sprite): PixelBlock {
  const pixels = new Int32Array(width * rows.length);
  for (const [index, row] of rows.entries()) {
    for (let at = 0, column = 0; at < row.length; column++) {
      const point = row.codePointAt(at) ?? 0;
      pixels[index * width + (isMirrored ? width - 1 - column : column)] = colours.get(point) ?? 0;
      at += point > 0xffff ? 2 : 1;
    }
  }
  return { width, height: rows.length, pixels };
}

/**
 * Blends a colour, 0xRRGGBB, over opaque pixels. With a small alpha, plain rounding would stop short of the colour for
 * good, however often it was done. So a channel that differs from the colour always moves by at least 1.
 */
export function fadePixels(pixels: Int32Array, colour: number, alpha: number): void {
  if (alpha === 0) return;
  const [red, green, blue] = [16, 8, 0].map((shift) => fadeTable((colour >> shift) & 255, alpha));
  for (let at = 0; at < pixels.length; at++) {
    const pixel = pixels[at];
    pixels[at] =
      red[pixel & 255] | (green[(pixel >> 8) & 255] << 8) | (blue[(pixel >> 16) & 255] << 16) | (255 << 24);
  }
}

/** What each value of a channel becomes. */
function fadeTable(target: number, alpha: number): Uint8Array {
  const table = new Uint8Array(256);
  for (let value = 0; value < 256; value++)
    table[value] = value + (Math.round((target - value) * alpha) || Math.sign(target - value));
  return table;
}
