// Writes a sprite frame, a sheet of all the frames, or a whole map as a PNG. A map can have millions of pixels, so it is drawn
// and packed a band at a time, which host/png.ts cannot do. Tests: tests/convert/editing.test.ts

import { Zlib } from "fflate";
import type { Artwork } from "../../art/paint/artwork.ts";
import { cellAt, type Grid, makeGrid } from "../../art/paint/grid.ts";
import { render } from "../../art/paint/render.ts";
import type { Steps } from "../../lang/steps.ts";
import { joinBytes } from "../../text/bytes.ts";
import { MAX_PICTURE_SIDE, plainPng, RGBA } from "../pictures/png-chunks.ts";

const PIXELS_PER_BAND = 50_000;
const BYTES_PER_PIXEL = 4;

/** All the frames in reading order, so that Split into frames gives them back. */
export function sheetOf(artwork: Artwork): Grid {
  const { width, height, frames, blank } = artwork;
  const columns = columnsFor(artwork);
  const size = { width: columns * width, height: Math.ceil(frames.length / columns) * height };
  return makeGrid(size, (x, y) => {
    const frame = frames.at(Math.floor(y / height) * columns + Math.floor(x / width));
    return (frame && cellAt(frame.grid, x % width, y % height)) ?? blank;
  });
}

/** The most that can be imported again. It prefers full rows, since a gap would come back as a blank frame. */
function columnsFor({ width, height, frames: { length } }: Artwork): number {
  const most = Math.max(1, Math.min(length, Math.floor(MAX_PICTURE_SIDE / width)));
  for (let columns = most; columns > 0 && (length / columns) * height <= MAX_PICTURE_SIDE; columns--)
    if (length % columns === 0) return columns;
  return most;
}

/** Draws the grid with the artwork's palette or legend. */
export function* encodeGrid(artwork: Artwork, grid: Grid): Steps<Uint8Array<ArrayBuffer>> {
  const scale = Math.ceil(artwork.tileSize);
  const [width, height] = [grid.width * scale, grid.height * scale];
  const rowsPerBand = Math.ceil(PIXELS_PER_BAND / (width * scale));
  const packed: Uint8Array[] = [];
  const stream = new Zlib((piece) => packed.push(piece));
  for (let y = 0; y < grid.height; y += rowsPerBand) {
    const area = { x: 0, y, width: grid.width, height: Math.min(rowsPerBand, grid.height - y) };
    const { pixels } = render([{ artwork, grid }], area, scale);
    for (let start = 0; start < pixels.length; start += width) {
      // Each row starts with the number of its filter, and 0 is none.
      const row = new Uint8Array(1 + width * BYTES_PER_PIXEL);
      row.set(new Uint8Array(pixels.buffer, start * BYTES_PER_PIXEL, width * BYTES_PER_PIXEL), 1);
      stream.push(row);
      yield;
    }
  }
  stream.push(new Uint8Array(), true);
  return plainPng({ width, height, depth: 8, colourType: RGBA }, joinBytes(packed));
}
