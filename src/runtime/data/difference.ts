// Finds the first place where two values differ, in the order that they print. Like equal.ts, it keeps its own stack and can pause.
// Tests: tests/runtime/failed-comparison.test.ts

import { costOf, type Job, spend } from "../job.ts";
import type { Value } from "../values.ts";
import { List } from "./list.ts";
import { Rec } from "./record.ts";

export type Step = string | number;

/** What each side has at one place. Undefined means that it has no such key or index. */
type Sides = readonly [left: Value | undefined, right: Value | undefined];

export interface Difference {
  /** The keys and indices that lead there, as `get-in` takes them. */
  readonly path: readonly Step[];
  readonly sides: Sides;
}

/** Null when the values are equal. */
export function* firstDifference(left: Value, right: Value): Job<Difference | null> {
  const open: Iterator<[Step, Sides], void>[] = [];
  const path: Step[] = [];
  let sides: Sides = [left, right];
  for (;;) {
    const [a, b] = sides;
    if (spend(typeof a === "string" ? 1 + costOf(a) : 1)) yield;
    if (a !== b) {
      if (a instanceof List && b instanceof List) open.push(itemsOf(a, b));
      else if (a instanceof Rec && b instanceof Rec) open.push(fieldsOf(a, b));
      else return { path: path.slice(0, open.length), sides };
    }
    const next = open.at(-1)?.next();
    if (!next) return null;
    if (next.done) {
      open.pop();
      sides = [undefined, undefined];
    } else [path[open.length - 1], sides] = next.value;
  }
}

function* itemsOf(a: List, b: List): Generator<[Step, Sides], void> {
  for (let index = 0; index < Math.max(a.length, b.length); index++)
    yield [index, [index < a.length ? a.at(index) : undefined, index < b.length ? b.at(index) : undefined]];
}

/** The keys of `a`, and then those that only `b` has. A slot with nothing to compare is yielded too, so that it costs fuel. */
function* fieldsOf(a: Rec, b: Rec): Generator<[Step, Sides], void> {
  for (const record of [a, b]) {
    for (let slot = 0; slot < record.slots; slot++) {
      const key = record.valueAt(slot) === undefined ? undefined : record.keyAt(slot);
      spend(costOf(key ?? ""));
      const isNew = key !== undefined && (record === a || a.get(key) === undefined);
      yield isNew ? [key, [a.get(key), b.get(key)]] : [slot, [undefined, undefined]];
    }
  }
}
