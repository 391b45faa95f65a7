// Fills a polygon a little at a time. A canvas fills a path in one go, which for a million points takes seconds.
// It follows the canvas's non-zero rule, without smoothing the edges. Knows no DOM.
// Tests: tests/host/scanlines.test.ts

import type { Extent } from "../../surface.ts";
import { Transform } from "../transform.ts";

/** Pixels of one row, from `start` up to but not including `end`. */
export interface Span {
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

/** How many edges, crossings or pixels may be visited between two yields. */
const SCAN_STEP = 5000;

/** Yields the spans inside the polygon, and null now and then so that the caller can pause. */
export function* scanPolygon(
  points: readonly number[],
  extent: Extent,
  transform = Transform.NONE,
): Generator<Span | null> {
  const { scale } = extent;
  const columns = Math.round(extent.width * scale);
  const rows = Math.round(extent.height * scale);
  let visited = 0;

  // Where an edge crosses the middle of a row, it adds 1 to that pixel if it runs down, and -1 if it runs up.
  const crossings = new Int32Array(columns * rows);
  for (let at = 0; at < points.length; at += 2) {
    const next = (at + 2) % points.length;
    const x = transform.xOf(points[at], points[at + 1]) * scale;
    const y = transform.yOf(points[at], points[at + 1]) * scale;
    const nextX = transform.xOf(points[next], points[next + 1]) * scale;
    const nextY = transform.yOf(points[next], points[next + 1]) * scale;
    const slope = (nextX - x) / (nextY - y);
    const endRow = Math.min(rows, Math.round(Math.max(y, nextY)));
    for (let row = Math.max(0, Math.round(Math.min(y, nextY))); row < endRow; row++, visited++) {
      const column = Math.max(0, Math.round(x + (row + 0.5 - y) * slope));
      if (column < columns) crossings[row * columns + column] += nextY > y ? 1 : -1;
    }
    if (++visited < SCAN_STEP) continue;
    visited = 0;
    yield null;
  }

  // A pixel is inside when the crossings from the row's start up to it do not add up to 0.
  for (let row = 0; row < rows; row++) {
    let winding = 0;
    let start = 0;
    for (let column = 0; column < columns; column++) {
      const crossing = crossings[row * columns + column];
      if (crossing === 0) continue;
      if (winding === 0) start = column;
      winding += crossing;
      if (winding === 0) yield { row, start, end: column };
    }
    yield winding === 0 ? null : { row, start, end: columns };
  }
}
