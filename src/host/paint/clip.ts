// The region that painting is confined to: what all the clip rectangles so far have in common.
// Coordinates are the canvas's, after the transform. Knows no DOM. Tests: tests/host/clip.test.ts

import type { Bounds, Transform } from "./transform.ts";

/** A point is in the region when it is inside both the box and the polygon. */
export interface Clip {
  /** It is empty when `right` equals `left`, or `bottom` equals `top`. */
  readonly box: Bounds;
  /** A convex polygon, x, y, x, y…, when any of the rectangles was slanted. */
  readonly polygon: readonly number[] | null;
}

const NOTHING: Clip = { box: { left: 0, top: 0, right: 0, bottom: 0 }, polygon: null };
/** A cut that takes less than this off a polygon is left out, so that endless clips cannot add corners without end. */
const THINNEST_CUT = 1 / 256;

/** What is left of `clip` inside the rectangle. A null clip is the whole plane. */
export function narrowClip(
  clip: Clip | null,
  transform: Transform,
  x: number,
  y: number,
  width: number,
  height: number,
): Clip {
  const around = transform.boxAround(x, y, width, height);
  const box = overlapOf(around, clip?.box ?? around);
  if (transform.isFlat || width === 0 || height === 0 || !(box.left < box.right && box.top < box.bottom))
    return NOTHING;
  if (transform.isAxisAligned) return { box, polygon: clip?.polygon ?? null };

  const corners = transform.mapPoints([x, y, x + width, y, x + width, y + height, x, y + height]);
  let polygon = clip?.polygon ?? null;
  if (!polygon) return { box, polygon: corners };
  for (let at = 0; at < 8; at += 2) polygon = cut(polygon, corners, at);
  return { box, polygon };
}

export function overlapOf(a: Bounds, b: Bounds): Bounds {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.max(left, Math.min(a.right, b.right));
  return { left, top, right, bottom: Math.max(top, Math.min(a.bottom, b.bottom)) };
}

/** One step of the Sutherland–Hodgman algorithm: cuts off what lies beyond the side that starts at `corners[side]`. */
function cut(polygon: readonly number[], corners: readonly number[], side: number): readonly number[] {
  const [x, y] = [corners[side], corners[side + 1]];
  const [dx, dy] = [corners[(side + 2) % 8] - x, corners[(side + 3) % 8] - y];
  const cross = (points: readonly number[], at: number): number =>
    dx * (points[at + 1] - y) - dy * (points[at] - x);
  const inward = Math.sign(cross(corners, (side + 4) % 8)) / Math.sqrt(dx * dx + dy * dy);

  const kept: number[] = [];
  let deepestCut = 0;
  for (let at = 0; at < polygon.length; at += 2) {
    const next = (at + 2) % polygon.length;
    const depth = cross(polygon, at) * inward;
    const nextDepth = cross(polygon, next) * inward;
    deepestCut = Math.max(deepestCut, -depth);
    if (depth >= 0) kept.push(polygon[at], polygon[at + 1]);
    if (depth * nextDepth >= 0) continue;
    const share = depth / (depth - nextDepth);
    kept.push(
      polygon[at] + (polygon[next] - polygon[at]) * share,
      polygon[at + 1] + (polygon[next + 1] - polygon[at + 1]) * share,
    );
  }
  return deepestCut > THINNEST_CUT ? kept : polygon;
}
