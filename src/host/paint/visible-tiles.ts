// Finds the tiles of a map that can be seen, without visiting the rest of it.
// Knows no DOM. Tests: tests/host/visible-tiles.test.ts

import type { Sprite, TileGrid } from "../../runtime/drawing/pen.ts";
import type { Bounds, Transform } from "./transform.ts";

/** The arguments of `Pen.sprite`. */
export interface PlacedTile {
  readonly sprite: Sprite;
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** How many cells may be read between two yields. */
const SCAN_STEP = 5000;
/** Starting a row takes as long as reading this many cells. */
const ROW_EFFORT = 20;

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
  const { size, reach, legend, cells } = grid;
  const firstReaching = (position: number): number => Math.max(0, Math.floor((position - reach) / size) + 1);
  const view = transform.viewOf(area);
  const endRow = Math.min(cells.rows, (view.bottom - y) / size);
  let cellsRead = 0;
  let rowsRead = 0;

  for (let row = firstReaching(view.top - y); row < endRow; row++) {
    const top = y + row * size;
    const { left, right } = transform.viewAlong(top, top + reach, area);
    const endColumn = Math.min(cells.columns, (right - x) / size);
    for (let column = firstReaching(left - x); column < endColumn; column++) {
      const tiles = legend.get(cells.charAt(column, row));
      if (tiles) {
        for (const tile of tiles)
          yield { sprite: tile.sprite, x: x + column * size, y: top + tile.top, scale: tile.scale };
      }
      if (++cellsRead % SCAN_STEP === 0) yield null;
    }
    if (++rowsRead % (SCAN_STEP / ROW_EFFORT) === 0) yield null;
  }
}
