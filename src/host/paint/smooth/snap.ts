// Moves upright edges to the nearest edges of pixels. An edge inside a pixel is painted half see-through, so two shapes
// that met there would let the background show between them.
// Knows no DOM. Tests: tests/host/snap.test.ts

import type { Bounds } from "../transform.ts";

/** A rectangle of whole pixels. */
export interface PixelRect {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Two sums for one edge may differ by a rounding error. This keeps them together where the edge lies on a pixel's centre. */
const TIE_BREAK = 1e-6;

/** The pixels that a box gets, on a canvas with `across` by `down` pixels to each of the program's units. */
export function snapBox(
  { left, top, right, bottom }: Bounds,
  { across, down }: { across: number; down: number },
): PixelRect {
  return {
    x: snapStart(left * across, right * across),
    y: snapStart(top * down, bottom * down),
    width: snapLength(left * across, right * across),
    height: snapLength(top * down, bottom * down),
  };
}

function snap(position: number): number {
  return Math.floor(position + 0.5 + TIE_BREAK);
}

/** The first pixel of a span. One that covers no pixel's centre gets the pixel that it lies in, and so does not vanish. */
export function snapStart(start: number, end: number): number {
  return snap(start) < snap(end) ? snap(start) : Math.floor((start + end) / 2);
}

/** How many pixels a span gets: at least one, unless it is empty. */
export function snapLength(start: number, end: number): number {
  return start < end ? Math.max(1, snap(end) - snap(start)) : 0;
}

/** Snaps a polygon's upright edges in place. The points are in pixels: x, y, x, y… */
export function snapPolygon(points: number[]): number[] {
  for (const axis of [0, 1]) {
    const edges = new Set<number>();
    for (let at = axis; at < points.length; at += 2)
      if (points[at] === points[(at + 2) % points.length]) edges.add(points[at]);
    if (edges.size === 0) continue;

    // An edge stays where it is if another corner would land on the same line: the part between them would vanish.
    const owners = new Map<number, number>();
    for (let at = axis; at < points.length; at += 2) {
      const line = snap(points[at]);
      owners.set(line, (owners.get(line) ?? points[at]) === points[at] ? points[at] : NaN);
    }
    for (let at = axis; at < points.length; at += 2)
      if (edges.has(points[at]) && owners.get(snap(points[at])) === points[at]) points[at] = snap(points[at]);
  }
  return points;
}
