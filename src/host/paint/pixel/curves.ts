// Turns the curves whose strokes have no exact outline, Béziers and ellipses, into short straight lines. Only the parts
// in sight are cut finely, so a huge curve costs no more than a small one. Tests: tests/host/pixel/laws.test.ts

import type { Bounds } from "../transform.ts";
import { FULL_TURN } from "./outline.ts";
import { MITRE_LIMIT, type Point } from "./shapes.ts";

/** How far the lines may stray from the curve, in pixels. */
const TOLERANCE = 1 / 256;
/** These two limits are reached only by coordinates so large that they have lost their precision. */
const MAX_POINTS = 10_000;
const SHORTEST_STEP = 2 ** -40;

export interface Curve {
  /** `t` runs from 0 to 1. */
  pointAt(t: number): Point;
  /** The second derivative is nowhere longer than this. */
  readonly bend: number;
}

export function bezier([x0, y0, x1, y1, x2, y2, x3, y3]: readonly number[]): Curve {
  return {
    pointAt: (t) => ({ x: cubic(t, x0, x1, x2, x3), y: cubic(t, y0, y1, y2, y3) }),
    bend:
      6 *
      Math.max(
        Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
        Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
      ),
  };
}

/** De Casteljau's algorithm, which keeps a level or upright curve exactly so. */
function cubic(t: number, a: number, b: number, c: number, d: number): number {
  const middle = mix(b, c, t);
  return mix(mix(mix(a, b, t), middle, t), mix(middle, mix(c, d, t), t), t);
}

function mix(from: number, to: number, t: number): number {
  return from + (to - from) * t;
}

export function ellipse(x: number, y: number, radiusX: number, radiusY: number): Curve {
  return {
    pointAt: (t) => ({
      x: x + radiusX * Math.cos((t % 1) * FULL_TURN),
      y: y + radiusY * Math.sin((t % 1) * FULL_TURN),
    }),
    bend: Math.max(radiusX, radiusY) * FULL_TURN ** 2,
  };
}

/** Points along the curve, x, y, x, y…, for a stroke of this width. `view` is what can be seen, enlarged `zoom` times. */
export function flatten(curve: Curve, width: number, view: Bounds, zoom: number): number[] {
  const tolerance = Math.max(TOLERANCE / zoom, width * 1e-6);
  const bend = Math.min(curve.bend, Number.MAX_VALUE);
  const first = curve.pointAt(0);
  const points = [first.x, first.y];
  const addPart = (from: number, to: number, start: Point, end: Point): void => {
    const stray = (bend * (to - from) * (to - from)) / 8;
    const isFineEnough = stray <= tolerance || to - from <= SHORTEST_STEP || points.length >= 2 * MAX_POINTS;
    if (isFineEnough || !isNear(view, start, end, stray + (width / 2) * MITRE_LIMIT)) {
      points.push(end.x, end.y);
      return;
    }
    const half = (from + to) / 2;
    const middle = curve.pointAt(half);
    addPart(from, half, start, middle);
    addPart(half, to, middle, end);
  };
  addPart(0, 1, first, curve.pointAt(1));
  return points;
}

/** Whether the box around two points comes within `margin` of the view. */
function isNear(view: Bounds, a: Point, b: Point, margin: number): boolean {
  return (
    Math.max(a.x, b.x) + margin > view.left &&
    Math.min(a.x, b.x) - margin < view.right &&
    Math.max(a.y, b.y) + margin > view.top &&
    Math.min(a.y, b.y) - margin < view.bottom
  );
}
