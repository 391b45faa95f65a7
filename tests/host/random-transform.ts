// Random transforms for the laws about painting: moved, turned, stretched and mirrored, and often by exact quarters.

import fc from "fast-check";
import { Transform } from "../../src/host/paint/transform.ts";

export const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((count) => count / 10);

const angle = fc.oneof(fc.constantFrom(0, Math.PI / 2, Math.PI), tenths(-3, 3));
const factor = fc.constantFrom(1, -1, 0.5, 3);

export const randomTransform = fc
  .tuple(tenths(-20, 60), tenths(-20, 60), factor, angle, factor)
  .map(([x, y, across, radians, down]) =>
    Transform.NONE.translated(x, y).scaled(across, 1).rotated(radians).scaled(1, down),
  );
