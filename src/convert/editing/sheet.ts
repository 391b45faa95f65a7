// Lays a sprite's frames out as one picture, which `--frame` or Split into frames cuts back into the same frames.
// Tests: tests/convert/editing.test.ts

import type { Artwork } from "../../art/paint/artwork.ts";
import { renderFrame } from "../../art/paint/render.ts";
import { areaInSheet, blankPicture, type Picture } from "../pictures/picture.ts";
import { MAX_PICTURE_SIDE } from "../pictures/png-chunks.ts";

export function renderSheet(sprite: Artwork): Picture {
  const { width, height, frames } = sprite;
  const columns = columnsFor(sprite);
  const sheet = blankPicture(columns * width, Math.ceil(frames.length / columns) * height);
  for (const frame of frames.keys()) {
    const { x, y } = areaInSheet({ width, height, margin: 0, spacing: 0 }, columns, frame);
    const { pixels } = renderFrame(sprite, frame);
    for (let row = 0; row < height; row++)
      sheet.pixels.set(pixels.subarray(row * width, (row + 1) * width), (y + row) * sheet.width + x);
  }
  return sheet;
}

/** The most that can be imported again. It prefers full rows, since a gap would come back as a blank frame. */
function columnsFor({ width, height, frames: { length } }: Artwork): number {
  const most = Math.max(1, Math.min(length, Math.floor(MAX_PICTURE_SIDE / width)));
  for (let columns = most; columns > 0 && (length / columns) * height <= MAX_PICTURE_SIDE; columns--)
    if (length % columns === 0) return columns;
  return most;
}
