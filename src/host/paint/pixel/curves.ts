// Turns the curves whose strokes have no exact outline, Béziers and ellipses, into short straight lines. Only the parts
// in sight are cut finely, so a huge curve costs no more than a small one. Tests: tests/host/pixel/laws.test.ts

import type { Bounds } from "../transform.ts";
import { FULL_TURN } from "./outline.ts";
import { MITRE_LIMIT } from "./shapes.ts";

/** How far the lines may stray from the curve, in pixels. */
const TOLERANCE = 1 / 1024;
/** These two are reached only by sizes that leave a number no precision. */
const MAX_POINTS = 10_000;
const SHORTEST_STEP = 2 ** -40;

type Point = readonly [x: number, y: number];

export interface Curve {
  /** `t` runs from 0 to 1. */
  pointAt(t: number): Point;
  /** The second derivative is nowhere longer than this. */
  readonly bend: number;
}

export function bezier([x0, y0, x1, y1, x2, y2, x3, y3]: readonly number[]): Curve {
  // De Casteljau's algorithm, which keeps a straight, upright curve exactly so.
  const along = (t: number, a: number, b: number, c: number, d: number): number => {
    const mix = (from: number, to: number): number => from + (to - from) * t;
    return mix(mix(mix(a, b), mix(b, c)), mix(mix(b, c), mix(c, d)));
  };
  return {
    pointAt: (t) => [along(t, x0, x1, x2, x3), along(t, y0, y1, y2, y3)],
    bend:
      6 *
      Math.max(
        Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
        Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
      ),
  };
}

export function ellipse(x: number, y: number, radiusX: number, radiusY: number): Curve {
  return {
    pointAt: (t) => [
      x + radiusX * Math.cos((t % 1) * FULL_TURN),
      y + radiusY * Math.sin((t % 1) * FULL_TURN),
    ],
    bend: Math.max(radiusX, radiusY) * FULL_TURN ** 2,
  };
}

/** Points along the curve, x, y, x, y…, for a stroke of this width. `view` is what can be seen, enlarged `zoom` times. */
export function flatten(curve: Curve, width: number, view: Bounds, zoom: number): number[] {
  const tolerance = Math.max(TOLERANCE / zoom, width * 1e-6);
  const points = [...curve.pointAt(0)];
  const addUpTo = (from: number, to: number, end: Point): void => {
    const [[x1, y1], [x2, y2]] = [points.slice(-2), end];
    const stray = (Math.min(curve.bend, Number.MAX_VALUE) * (to - from) ** 2) / 8;
    const margin = stray + (width / 2) * MITRE_LIMIT;
    const isInSight =
      Math.max(x1, x2) + margin > view.left &&
      Math.min(x1, x2) - margin < view.right &&
      Math.max(y1, y2) + margin > view.top &&
      Math.min(y1, y2) - margin < view.bottom;
    if (isInSight && stray > tolerance && to - from > SHORTEST_STEP && points.length < 2 * MAX_POINTS) {
      const middle = (from + to) / 2;
      addUpTo(from, middle, curve.pointAt(middle));
      addUpTo(middle, to, end);
    } else points.push(x2, y2);
  };
  addUpTo(0, 1, curve.pointAt(1));
  return points;
}
