// What a plot or a search keeps of a watch's value in one frame.
// Tests: tests/replay/why.test.ts

import type { Value } from "../../runtime/values.ts";

/** A number stays as it is. Any other value is whether it counts as true, and an error is false. */
export type Sample = number | boolean;

export function isTrue(sample: Sample | undefined): boolean {
  return sample !== false && sample !== undefined;
}

export function toSample(value: Value): Sample {
  return typeof value === "number" ? value : value !== false && value !== null;
}
