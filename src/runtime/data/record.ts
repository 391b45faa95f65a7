// The immutable record. A small one is a shared Shape (its keys) and an array of values, so a place in the code that has
// seen the shape before reads a field in one step. With many keys it becomes a Dictionary, where every operation is logarithmic.
// Tests: tests/laws/collections.test.ts

import type { Value } from "../values.ts";
import { findSlot, type KeyIndex, NO_KEYS, withSlot } from "./key-index.ts";
import { List } from "./list.ts";

export const MAX_KEYS_IN_SHAPE = 32;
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

export function emptyRecord(): Rec {
  return new SmallRec(NO_SHAPE, []);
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
  declare readonly values: Value[];

  constructor(shape: Shape, values: Value[]) {
    this.shape = shape;
    this.values = values;
  }

  get size(): number {
    return this.values.length;
  }

  get slots(): number {
    return this.values.length;
  }

  keyAt(slot: number): string {
    return this.shape[slot];
  }

  valueAt(slot: number): Value {
    return this.values[slot];
  }

  get(key: string): Value | undefined {
    const slot = this.shape.indexOf(key);
    return slot < 0 ? undefined : this.values[slot];
  }

  with(key: string, value: Value): Rec {
    const slot = this.shape.indexOf(key);
    if (slot < 0 && this.size === MAX_KEYS_IN_SHAPE) return Dictionary.from(this).with(key, value);
    const values = this.values.slice();
    values[slot < 0 ? values.length : slot] = value;
    return new SmallRec(slot < 0 ? addKey(this.shape, key) : this.shape, values);
  }

  without(key: string): Rec {
    const slot = this.shape.indexOf(key);
    return slot < 0
      ? this
      : new SmallRec(shapeOf(this.shape.toSpliced(slot, 1)), this.values.toSpliced(slot, 1));
  }
}

// With `extends`, each new record would pay for a call of `super`.
Object.setPrototypeOf(SmallRec.prototype, Rec.prototype);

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

  static from({ shape, values }: SmallRec): Dictionary {
    const index = shape.reduce(withSlot, NO_KEYS);
    return new Dictionary(index, List.of([...shape]), List.of([...values]), values.length);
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
