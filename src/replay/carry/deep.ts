// Recursion over data of any depth, which can pause. A generator yields the generator of a recursive call, in place of
// making the call, and gets its result back. Tests: tests/replay/carry.test.ts

import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import type { Value } from "../../runtime/values.ts";
import type { Job } from "../replaying.ts";

/** A bare `yield` only offers a pause. */
export type Deep<Result> = Generator<Deep<unknown> | undefined, Result, unknown>;

const CALLS_PER_STEP = 500;
const ITEMS_PER_PAUSE = 64;

/** Use it as `yield* call(recursive(…))`. */
export function* call<Result>(callee: Deep<Result>): Deep<Result> {
  return (yield callee) as Result;
}

export function* runDeep<Result>(root: Deep<Result>): Job<Result> {
  const stack: Deep<unknown>[] = [root];
  let result: unknown;
  for (let calls = 1; stack.length > 0; calls++) {
    const step = stack[stack.length - 1].next(result);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else if (step.value) stack.push(step.value);
    if (calls % CALLS_PER_STEP === 0) yield;
  }
  return result as Result;
}

/** For a loop over many items that may make no call. */
export function isTimeToPause(index: number): boolean {
  return index % ITEMS_PER_PAUSE === ITEMS_PER_PAUSE - 1;
}

function isContainer(value: Value | undefined): value is List | Rec {
  return value instanceof List || value instanceof Rec;
}

export function* fieldsOf(record: Rec): Generator<[string, Value]> {
  for (let slot = 0; slot < record.slots; slot++) {
    const value = record.valueAt(slot);
    if (value !== undefined) yield [record.keyAt(slot), value];
  }
}

type AreAlike = (a: Value | undefined, b: Value | undefined) => boolean;

/** Compares lists and records by content, and all other values with `areAlike`. */
export function* areEqual(a: Value | undefined, b: Value | undefined, areAlike: AreAlike): Deep<boolean> {
  if (a === b || !isContainer(a)) return areAlike(a, b) || a === b;
  let index = 0;
  for (const [own, other] of pairsOf(a, b) ?? [[true, false]]) {
    const isEqual = isContainer(own) ? yield* call(areEqual(own, other, areAlike)) : areAlike(own, other);
    if (!isEqual) return false;
    if (isTimeToPause(index++)) yield;
  }
  return true;
}

type Pair = [Value, Value | undefined];

/** The parts of two containers side by side. Null if they differ in kind or size. */
function pairsOf(a: List | Rec, b: Value | undefined): Iterable<Pair> | null {
  if (a instanceof List) return b instanceof List && a.length === b.length ? itemPairs(a, b) : null;
  return b instanceof Rec && a.size === b.size ? fieldPairs(a, b) : null;
}

function* itemPairs(a: List, b: List): Generator<Pair> {
  for (let index = 0; index < a.length; index++) yield [a.at(index), b.at(index)];
}

function* fieldPairs(a: Rec, b: Rec): Generator<Pair> {
  for (const [key, value] of fieldsOf(a)) yield [value, b.get(key)];
}
