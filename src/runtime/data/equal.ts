// Compares values by content. It keeps its own stack, so data may be of any depth, and it can pause anywhere.
// Tests: tests/laws/collections.test.ts

import { costOf, type Job, paced, spend, work } from "../job.ts";
import type { Result, Value } from "../values.ts";
import { List } from "./list.ts";
import { Rec } from "./record.ts";
import { slotsOf } from "./show.ts";

export function equal(a: Value, b: Value): Result {
  if (typeof a === "string") return paced(costOf(a), a === b);
  if (typeof a !== "object" || a === b) return a === b;
  const comparison = new Comparison();
  return comparison.start(a, b) ?? work(comparison.finish());
}

/** Two lists, or two records, of one size, and how far along them the comparison is. */
interface Pair {
  readonly a: List | Rec;
  readonly b: List | Rec;
  next: number;
  readonly outer: Pair | null;
}

/** Most comparisons are small, so `start` tries without a generator, and only those that outlast the fuel need `finish`. */
export class Comparison {
  private pair: Pair | null = null;

  /** The answer, or undefined when the fuel ran out first. */
  start(a: Value, b: Value): boolean | undefined {
    this.pair = null;
    return this.enter(a, b) && this.advance();
  }

  *finish(): Job<boolean> {
    for (;;) {
      yield;
      const answer = this.advance();
      if (answer !== undefined) return answer;
    }
  }

  private advance(): boolean | undefined {
    while (this.pair !== null) {
      const { a, b } = this.pair;
      const slot = this.pair.next++;
      if (slot === slotsOf(a)) this.pair = this.pair.outer;
      else if (a instanceof List) {
        if (!this.enter(a.at(slot), (b as List).at(slot))) return false;
      } else {
        const value = a.valueAt(slot);
        if (value !== undefined && !this.enter(value, (b as Rec).get(a.keyAt(slot)))) return false;
        spend(costOf(a.keyAt(slot)));
      }
      if (spend(1)) return undefined;
    }
    return true;
  }

  /** False when the values differ in type, size or as atoms. Two containers that might be equal are pushed on the stack. */
  private enter(a: Value, b: Value | undefined): boolean {
    if (typeof a === "string") spend(costOf(a));
    if (a === b) return true;
    const areAlike =
      (a instanceof List && b instanceof List && a.length === b.length) ||
      (a instanceof Rec && b instanceof Rec && a.size === b.size);
    if (areAlike) this.pair = { a, b, next: 0, outer: this.pair };
    return areAlike;
  }
}
