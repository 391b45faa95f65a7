// Guesses how much memory a ref log keeps alive. It looks at a sample of each large list or record, so it takes little time
// whatever their size. It cannot see inside a closure. Tests: tests/replay/checkpoints.test.ts

import { List, Tuple } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { Ref, type RefLog } from "../../runtime/ref.ts";
import type { Value } from "../../runtime/values.ts";

// Sizes in V8, in bytes.
const SLOT = 4;
const BOXED_NUMBER = 12;
const CONTAINER = 48;
const CLOSURE = 64;

/** How many values one estimate looks at, at the most. */
const SAMPLE_SIZE = 400;
const MAX_PARTS_SAMPLED = 12;

/** The bytes of the log's old values that the refs' present values do not share. */
export function unsharedBytes({ refs, values }: RefLog): number {
  return sumBySample(
    refs.length,
    SAMPLE_SIZE,
    (index, size) => 2 * SLOT + bytesOf(values[index], refs[index].value, size),
  );
}

/** The bytes of the log's values, if nothing shares them. */
export function wholeBytes({ values }: RefLog): number {
  return sumBySample(
    values.length,
    SAMPLE_SIZE,
    (index, size) => 2 * SLOT + bytesOf(values[index], undefined, size),
  );
}

function bytesOf(value: Value | undefined, sharer: Value | undefined, sampleSize: number): number {
  if (value === sharer) return 0;
  if (typeof value === "number") return Number.isInteger(value) ? 0 : BOXED_NUMBER;
  if (typeof value === "string") return value.length;
  if (typeof value === "function") return CLOSURE;
  if (value instanceof Ref) {
    const shared = sharer instanceof Ref ? sharer.value : undefined;
    return CONTAINER + sumBySample(1, sampleSize, (_, size) => bytesOf(value.value, shared, size));
  }
  if (value instanceof List) {
    const other = sharer instanceof List ? sharer : null;
    const slot = !(value instanceof Tuple) && other?.items === value.items ? 0 : SLOT;
    const bytesAt = (index: number, size: number): number =>
      slot + bytesOf(value.at(index), other && index < other.length ? other.at(index) : undefined, size);
    return CONTAINER + sumBySample(value.length, sampleSize, bytesAt);
  }
  if (!(value instanceof Rec)) return 0;
  const bytesAt = (slot: number, size: number): number =>
    SLOT +
    bytesOf(value.valueAt(slot), sharer instanceof Rec ? sharer.get(value.keyAt(slot)) : undefined, size);
  return CONTAINER + sumBySample(value.slots, sampleSize, bytesAt, { isVaried: true });
}

/**
 * Adds up `count` parts from a few that are evenly spaced, and shares the rest of the sample between them.
 * The fields of a record are varied, and one may hold nearly everything, so all of a small record is looked at.
 */
function sumBySample(
  count: number,
  sampleSize: number,
  bytesAt: (index: number, sampleSize: number) => number,
  { isVaried = false } = {},
): number {
  if (sampleSize < 1) return count * (SLOT + BOXED_NUMBER);
  const taken = Math.min(count, isVaried || count <= 32 ? 32 : MAX_PARTS_SAMPLED);
  let sum = 0;
  for (let part = 0; part < taken; part++)
    sum += bytesAt(Math.floor((part * count) / taken), (sampleSize - 1) / taken);
  return taken === 0 ? 0 : (sum * count) / taken;
}
