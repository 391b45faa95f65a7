// The edits that cut a sprite, which was drawn or imported as a sheet, into sprite frames.
// Tests: tests/convert/editing.test.ts

import type { Edit } from "../../art/edits.ts";
import type { Artwork } from "../../art/paint/artwork.ts";
import { addFrame, resize } from "../../art/paint/frames.ts";
import { crop } from "../../art/paint/grid.ts";
import { areaInSheet, measureSheet, type SheetLayout } from "../pictures/picture.ts";

/** Cuts each frame in reading order. Assumes that at least one picture of the layout fits. */
export function splitIntoFrames(artwork: Artwork, layout: SheetLayout): Edit[] {
  const { columns, rows } = measureSheet(artwork, layout);
  const [first, ...others] = Array.from({ length: columns * rows }, (_, index) =>
    areaInSheet(layout, columns, index),
  );
  const insertions = artwork.frames.flatMap(({ grid }, frame) => {
    const edits = others.flatMap((area) => addFrame(artwork, frame, crop(grid, area, artwork.blank)));
    // They all insert at one place, so as one edit they keep their order.
    return edits.length === 0 ? [] : { ...edits[0], text: edits.map(({ text }) => text).join("") };
  });
  return [...resize(artwork, first), ...insertions];
}
