// The immutable list: a window (start, length) on a plain array, with an overlay of edits once it is long.
// Reading is an array read, `tail` and `slice` move the window, and no edit costs more than a short copy or a trie path.
// A Tuple is a very short list with no array. Compiled code reads the fields of both (lang/lower/inline/data.ts). Tests: tests/laws/collections.test.ts

import { spend } from "../job.ts";
import type { Value } from "../values.ts";
import { Overlay } from "./overlay.ts";

/** Up to this length, copying the array is as quick as copying a path of the overlay, and keeps reads direct. */
const SHORT = 128;
/** Longer lists keep their overlay, because flattening one would hold the thread. */
const MAX_LENGTH_TO_FLATTEN = 1 << 20;
const MIN_LENGTH_FOR_ROOM = 16;

export class List {
  // `declare` keeps these out of the emitted class: a field that starts as undefined stays slower in V8 for good.
  /** Shared between lists. Items are only ever added at its end, or in empty places at its start, which no window can see. */
  declare items: Value[];
  /** The position of item 0. With an overlay, positions may lie outside `items`. */
  declare start: number;
  declare length: number;
  declare overlay: Overlay | null;

  constructor(items: Value[], start: number, length: number, overlay: Overlay | null) {
    this.items = items;
    this.start = start;
    this.length = length;
    this.overlay = overlay;
  }

  /** Makes a list that owns the array: nobody else may use the array afterwards. */
  static of(this: void, items: Value[]): List {
    return new List(items, 0, items.length, null);
  }

  /** Assumes 0 ≤ index < length. */
  at(index: number): Value {
    const edited = this.overlay?.get(this.start + index);
    return edited === undefined ? this.items[this.start + index] : edited;
  }

  /** Assumes 0 ≤ index < length. */
  with(index: number, value: Value): List {
    if (this.length > SHORT) return this.edit(index, value, 0, this.length);
    const items = this.toArray();
    items[index] = value;
    return List.of(items);
  }

  push(value: Value): List {
    const { items, start, length } = this;
    // A list used as a queue leaves dead items at the start of its array. Once they are the majority, growing it would leak memory.
    const canGrow = this.overlay === null && start + length === items.length && start <= length + SHORT;
    if (canGrow) {
      items.push(value);
      return new List(items, start, length + 1, null);
    }
    if (length > SHORT) return this.edit(length, value, 0, length + 1);
    const copy = this.toArray();
    copy.push(value);
    return List.of(copy);
  }

  cons(value: Value): List {
    const { items, start, length } = this;
    const hasRoom =
      this.overlay === null && start > 0 && (items[start - 1] as Value | undefined) === undefined;
    if (!hasRoom) return length > SHORT ? this.edit(-1, value, -1, length + 1) : this.copyAfter(value);
    items[start - 1] = value;
    // Only one list can take an array's last free place, so the copy is paid for by all the places before it.
    const isFull = start === 1 && length <= MAX_LENGTH_TO_FLATTEN;
    return isFull ? this.copyAfter(value) : new List(items, start - 1, length + 1, null);
  }

  /** Copies the items to a new array, behind `first`. A list that has grown this far gets room for as many again in front. */
  private copyAfter(first: Value): List {
    const { length } = this;
    const room = length < MIN_LENGTH_FOR_ROOM ? 0 : length;
    if (length > SHORT) spend(length);
    const items = new Array<Value>(room + 1 + length);
    items[room] = first;
    for (let index = 0; index < length; index++) items[room + 1 + index] = this.at(index);
    return new List(items, room, length + 1, null);
  }

  /** Assumes 0 ≤ from ≤ to ≤ length. */
  slice(from: number, to: number): List {
    return new List(this.items, this.start + from, to - from, this.overlay);
  }

  toArray(): Value[] {
    if (this.overlay === null) return this.items.slice(this.start, this.start + this.length);
    const items: Value[] = [];
    this.appendTo(items, 0, this.length);
    return items;
  }

  appendTo(target: Value[], from: number, to: number): void {
    for (let index = from; index < to; index++) target.push(this.at(index));
  }

  /** Writes at `index`, and gives the window of `length` items from `from`. Both count from this list's item 0. */
  private edit(index: number, value: Value, from: number, length: number): List {
    if (this.overlay && this.overlay.family.edits > this.length && this.length <= MAX_LENGTH_TO_FLATTEN) {
      this.flatten(this.overlay);
    }
    const position = this.start + index;
    const overlay = (this.overlay ?? Overlay.near(position)).with(position, value);
    return new List(this.items, this.start + from, length, overlay);
  }

  /**
   * Copies the items into a fresh array, which frees the overlay and the items outside the window.
   * It happens once in `length` edits, counted over all versions of the list, so the cost of an edit stays constant on average.
   */
  private flatten({ family }: Overlay): void {
    family.edits = 0;
    spend(this.length);
    this.items = this.toArray();
    this.start = 0;
    this.overlay = null;
  }
}

export const MAX_TUPLE_LENGTH = 4;

/**
 * A short list that a program wrote out, such as a point, a colour or a node of a tree. Its items are in fields, which makes it
 * one allocation in place of three. It has no `items` or `overlay`, and a field past its end holds undefined.
 */
export class Tuple {
  declare readonly length: number;
  declare readonly item0?: Value;
  declare readonly item1?: Value;
  declare readonly item2?: Value;
  declare readonly item3?: Value;

  constructor(length: number, item0?: Value, item1?: Value, item2?: Value, item3?: Value) {
    this.length = length;
    this.item0 = item0;
    this.item1 = item1;
    this.item2 = item2;
    this.item3 = item3;
  }

  at(index: number): Value {
    return (
      index < 2 ? (index === 0 ? this.item0 : this.item1) : index === 2 ? this.item2 : this.item3
    ) as Value;
  }

  slice(from: number, to: number): List {
    return List.of(this.toArray().slice(from, to));
  }

  toArray(): Value[] {
    return [this.item0, this.item1, this.item2, this.item3].slice(0, this.length) as Value[];
  }
}

// With `extends`, each new tuple would pay for a call of `super`.
Object.setPrototypeOf(Tuple.prototype, List.prototype);
// This first one tells V8 that the fields may hold anything. Fields that began with numbers would be laid out again later.
// oxlint-disable-next-line no-new -- Making it is the whole point.
new Tuple(0);
