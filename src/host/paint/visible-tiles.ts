// Finds the tiles of a map that can be seen, without visiting the rest of it.
// Knows no DOM. Tests: tests/host/visible-tiles.test.ts

import { widthAt } from "../../runtime/data/code-points.ts";
import type { Sprite, TileGrid } from "../../runtime/drawing/pen.ts";
import type { Bounds, Transform } from "./transform.ts";

/** The arguments of `Pen.sprite`. */
export interface PlacedTile {
  readonly sprite: Sprite;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** How many characters may be read between two yields. */
const SCAN_STEP = 5000;
/** Starting a row takes as long as reading this many characters. */
const ROW_EFFORT = 20;
const SURROGATE = /[\ud800-\udfff]/;

/**
 * Yields, in the order to paint them, the tiles that may touch `area`, a part of the canvas. The map's top left corner is
 * at x, y before the transform. It yields null now and then, so that the caller can pause among empty cells.
 */
export function* visibleTiles(
  grid: TileGrid,
  x: number,
  y: number,
  transform: Transform,
  area: Bounds,
): Generator<PlacedTile | null> {
  if (transform.isFlat || area.left === area.right || area.top === area.bottom) return;
  const { size, reach, legend } = grid;
  const firstReaching = (position: number): number => Math.max(0, Math.floor((position - reach) / size) + 1);
  const view = transform.viewOf(area);
  const endRow = Math.min(grid.rows, (view.bottom - y) / size);
  let effort = 0;

  for (let row = firstReaching(view.top - y); row < endRow; row++) {
    const top = y + row * size;
    const { left, right } = transform.viewAlong(top, top + reach, area);
    const first = firstReaching(left - x);
    const end = Math.min(grid.columns, (right - x) / size);
    const text = grid.rowAt(row);
    // A character past U+FFFF takes two units, so a row that has any must be read from its start.
    let column = SURROGATE.test(text) ? 0 : first;
    for (let at = column; column < end && at < text.length; at += widthAt(text, at), column++) {
      const tiles = column < first ? undefined : legend.get(text.codePointAt(at) ?? 0);
      if (tiles) {
        for (const tile of tiles)
          yield { sprite: tile.sprite, x: x + column * size, y: top + tile.top, scale: tile.scale };
      }
      if (++effort % SCAN_STEP === 0) yield null;
    }
    if (row % (SCAN_STEP / ROW_EFFORT) === 0) yield null;
  }
}
