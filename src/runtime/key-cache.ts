// An inline cache. Each place in a program that names a key has one, with the last record shape seen there and the key's slot in it.
// Compiled code tests `shape` and reads `slot` itself, and calls these methods when that misses.
// Tests: tests/programs/library.cases

import { Rec, type Shape, slotOf, SmallRec } from "./data/record.ts";
import { missingField, notARecord } from "./errors.ts";
import { spend } from "./job.ts";
import type { Result, Value } from "./values.ts";

export class KeyCache {
  /** It starts as a shape that no record has, so the first use misses. */
  shape: Shape = [];
  slot = 0;

  constructor(private readonly key: string) {}

  /** `r.key` */
  field(site: number, record: Value): Result {
    if (record instanceof SmallRec && this.remember(record)) return record.valueAt(this.slot);
    return this.search(site, record);
  }

  private search(site: number, record: Value): Result {
    if (!(record instanceof Rec)) return notARecord(site, record, this.key);
    const value = this.lookUp(record);
    return value === undefined ? missingField(site, record, this.key) : value;
  }

  /** `(rec/get r "key" fallback)` */
  get(record: Rec, fallback: Value): Value {
    const value = this.lookUp(record);
    return value === undefined ? fallback : value;
  }

  /** `(rec/set r "key" value)` */
  set(record: Rec, value: Value): Rec {
    this.remember(record);
    return record.with(this.key, value);
  }

  private lookUp(record: Rec): Value | undefined {
    return this.remember(record) ? record.valueAt(this.slot) : record.get(this.key);
  }

  /** Caches the record's shape and the key's slot. False when the record is a dictionary or lacks the key. */
  remember(record: Rec): boolean {
    if (!(record instanceof SmallRec)) {
      // The compiler prices a field as one step, and a dictionary takes many.
      spend(1);
      return false;
    }
    // Records of several kinds often meet at one place, and keep the key that tells them apart in the same slot.
    const { shape } = record;
    const slot =
      this.slot < shape.length && shape[this.slot] === this.key ? this.slot : slotOf(shape, this.key);
    if (slot < 0) return false;
    this.shape = shape;
    this.slot = slot;
    return true;
  }
}
