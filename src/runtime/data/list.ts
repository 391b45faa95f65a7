// The immutable list: a window (start, length) on a plain array, with an overlay of edits once it is long.
// Reading is an array read, `tail` and `slice` move the window, and no edit costs more than a short copy or a trie path.
// Compiled code reads its fields (lang/lower/inline/data.ts). Tests: tests/laws/collections.test.ts

import { spend } from "../job.ts";
import type { Value } from "../values.ts";
import { Overlay } from "./overlay.ts";

/** Up to this length, copying the array is as quick as copying a path of the overlay, and keeps reads direct. */
const SHORT = 128;
/** Longer lists keep their overlay, because flattening one would hold the thread. */
const MAX_LENGTH_TO_FLATTEN = 1 << 20;

export class List {
  // `declare` keeps these out of the emitted class: a field that starts as undefined stays slower in V8 for good.
  /** Shared between lists. Items are only ever added at its end, which no existing window can see. */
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
    if (this.length > SHORT) return this.edit(-1, value, -1, this.length + 1);
    const items = [value];
    this.appendTo(items, 0, this.length);
    return List.of(items);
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
