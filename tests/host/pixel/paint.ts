// Paints commands with the PixelPen, and shows the result as text.

import { PixelPen } from "../../../src/host/paint/pixel/pixel-pen.ts";
import { Drawing, DrawingReader } from "../../../src/runtime/drawing.ts";

/** Gives the picture, and how many batches it took. */
export function paint(width, height, draw, pen = new PixelPen()) {
  const drawing = new Drawing();
  drawing.size(width, height, "pixel");
  draw(drawing);
  let batches = 1;
  for (const reader = new DrawingReader(drawing); !pen.paintBatch(reader);) batches++;
  return { ...pen.picture, batches };
}

/** Black is `.`, white is `#`, and any other colour is `?`. */
export function rowsOf({ width, height, pixels }) {
  const text = [...pixels].map((pixel) => (pixel === -1 ? "#" : pixel === 255 << 24 ? "." : "?")).join("");
  return Array.from({ length: height }, (_, row) => text.slice(row * width, (row + 1) * width));
}

export const channelsOf = (pixel) => [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
