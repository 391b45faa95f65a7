// The immutable record. A small one is a shared Shape (its keys) and its values in that order, so a place in the code that has
// seen the shape before reads a field in one step. With many keys it becomes a Dictionary, where every operation is logarithmic.
// Tests: tests/laws/collections.test.ts

import type { Value } from "../values.ts";
import { findSlot, type KeyIndex, NO_KEYS, withSlot } from "./key-index.ts";
import { List } from "./list.ts";

export const MAX_KEYS_IN_SHAPE = 32;
export const MAX_TINY_KEYS = 4;
const MAX_SHAPES_KEPT = 10_000;

/** Keys in order. Records share shapes for speed only: two with equal keys may well have different ones. */
export type Shape = readonly string[];

const NO_SHAPE: Shape = [];
/** For each shape and added key, the shape that results. A program can make keys without end, so this is emptied now and then. */
const transitions = new Map<Shape, Map<string, Shape>>();
let shapesKept = 0;

function addKey(shape: Shape, key: string): Shape {
  const known = transitions.get(shape)?.get(key);
  if (known) return known;
  if (++shapesKept % MAX_SHAPES_KEPT === 0) transitions.clear();
  const grown = [...shape, key];
  transitions.set(shape, (transitions.get(shape) ?? new Map<string, Shape>()).set(key, grown));
  return grown;
}

/** Assumes that no key repeats. */
export function shapeOf(keys: readonly string[]): Shape {
  return keys.reduce(addKey, NO_SHAPE);
}

/** The key's slot, or -1. On so few keys a loop is quicker than `indexOf`. */
export function slotOf(shape: Shape, key: string): number {
  for (let slot = 0; slot < shape.length; slot++) if (shape[slot] === key) return slot;
  return -1;
}

/** Makes a record that owns the array. The number of keys decides its class, and compiled code counts on that. */
export function newRecord(shape: Shape, values: Value[]): SmallRec {
  if (shape.length > MAX_TINY_KEYS) return new SmallRec(shape, values);
  // TypeScript cannot see what a TinyRec inherits.
  return new TinyRec(shape, ...values) as unknown as SmallRec;
}

/** Keys and their values are in numbered slots, in the order they were added. A slot whose key was removed may stay, with no value. */
export abstract class Rec {
  abstract get size(): number;
  abstract get slots(): number;
  abstract keyAt(slot: number): string;
  abstract valueAt(slot: number): Value | undefined;
  abstract get(key: string): Value | undefined;
  abstract with(key: string, value: Value): Rec;
  abstract without(key: string): Rec;
}

/** Compiled code makes these and reads their fields (lang/lower/inline/data.ts). */
export class SmallRec implements Rec {
  declare readonly shape: Shape;
  declare private readonly values: Value[];

  constructor(shape: Shape, values: Value[]) {
    this.shape = shape;
    this.values = values;
  }

  get size(): number {
    return this.shape.length;
  }

  get slots(): number {
    return this.shape.length;
  }

  keyAt(slot: number): string {
    return this.shape[slot];
  }

  valueAt(slot: number): Value {
    return this.values[slot];
  }

  toArray(): Value[] {
    return this.values.slice();
  }

  copy(): SmallRec {
    return new SmallRec(this.shape, this.values.slice());
  }

  /** Changes the record in place, so it is only for a copy that no program has seen yet. */
  put(slot: number, value: Value): void {
    this.values[slot] = value;
  }

  get(key: string): Value | undefined {
    const slot = slotOf(this.shape, key);
    return slot < 0 ? undefined : this.valueAt(slot);
  }

  with(key: string, value: Value): Rec {
    const slot = slotOf(this.shape, key);
    if (slot >= 0) {
      const copy = this.copy();
      copy.put(slot, value);
      return copy;
    }
    if (this.size === MAX_KEYS_IN_SHAPE) return Dictionary.from(this).with(key, value);
    const values = this.toArray();
    values.push(value);
    return newRecord(addKey(this.shape, key), values);
  }

  without(key: string): Rec {
    const slot = slotOf(this.shape, key);
    return slot < 0
      ? this
      : newRecord(shapeOf(this.shape.toSpliced(slot, 1)), this.toArray().toSpliced(slot, 1));
  }
}

/**
 * A SmallRec of up to four keys, with its values in fields: one allocation in place of three. The fields past its last key hold
 * undefined. A larger record gains nothing from this, since an array holds fractions without boxing them.
 */
export class TinyRec {
  declare readonly shape: Shape;
  declare value0?: Value;
  declare value1?: Value;
  declare value2?: Value;
  declare value3?: Value;

  constructor(shape: Shape, value0?: Value, value1?: Value, value2?: Value, value3?: Value) {
    this.shape = shape;
    this.value0 = value0;
    this.value1 = value1;
    this.value2 = value2;
    this.value3 = value3;
  }

  valueAt(slot: number): Value | undefined {
    return slot === 0 ? this.value0 : slot === 1 ? this.value1 : slot === 2 ? this.value2 : this.value3;
  }

  toArray(): unknown[] {
    return this.shape.map((_, slot) => this.valueAt(slot));
  }

  copy(): TinyRec {
    return new TinyRec(this.shape, this.value0, this.value1, this.value2, this.value3);
  }

  put(slot: number, value: Value): void {
    if (slot === 0) this.value0 = value;
    else if (slot === 1) this.value1 = value;
    else if (slot === 2) this.value2 = value;
    else this.value3 = value;
  }
}

// With `extends`, each new record would pay for a call of `super`.
Object.setPrototypeOf(SmallRec.prototype, Rec.prototype);
Object.setPrototypeOf(TinyRec.prototype, SmallRec.prototype);

/** As the first TinyRec, it also tells V8 that the fields may hold anything. One that began with numbers would box each afresh. */
const EMPTY = newRecord(NO_SHAPE, []);

export function emptyRecord(): Rec {
  return EMPTY;
}

/** Marks the slot of a removed key. No program can get hold of this list. */
const REMOVED = List.of([]);

class Dictionary extends Rec {
  private constructor(
    private readonly index: KeyIndex,
    private readonly keys: List,
    private readonly values: List,
    readonly size: number,
  ) {
    super();
  }

  static from(record: SmallRec): Dictionary {
    const { shape } = record;
    const index = shape.reduce(withSlot, NO_KEYS);
    return new Dictionary(index, List.of([...shape]), List.of(record.toArray()), shape.length);
  }

  get slots(): number {
    return this.keys.length;
  }

  keyAt(slot: number): string {
    return this.keys.at(slot) as string;
  }

  valueAt(slot: number): Value | undefined {
    const value = slot < 0 ? REMOVED : this.values.at(slot);
    return value === REMOVED ? undefined : value;
  }

  get(key: string): Value | undefined {
    return this.valueAt(findSlot(this.index, key));
  }

  with(key: string, value: Value): Rec {
    const { index, keys, values, size } = this;
    const slot = findSlot(index, key);
    if (this.valueAt(slot) !== undefined) return new Dictionary(index, keys, values.with(slot, value), size);
    return new Dictionary(withSlot(index, key, keys.length), keys.push(key), values.push(value), size + 1);
  }

  without(key: string): Rec {
    const slot = findSlot(this.index, key);
    if (this.valueAt(slot) === undefined) return this;
    return new Dictionary(this.index, this.keys, this.values.with(slot, REMOVED), this.size - 1);
  }
}
