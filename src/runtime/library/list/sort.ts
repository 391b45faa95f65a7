// Ordering: the least and greatest item, and a stable merge sort that can stop between any two items, as the engine's cannot.
// Tests: tests/laws/collections.test.ts

import { compareText } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { define, definePrivate } from "../../define.ts";
import { inChunks, type Job, spend, work } from "../../job.ts";
import type { Value } from "../../values.ts";
import { checkOrderable } from "../compare.ts";

export const SORTING = [
  define("list/sort xs:list → list", {
    doc: "The numbers, or the strings, from least to greatest.",
    example: ["(list/sort (list 10 9 1))", "(list 1 9 10)"],
    run: (xs: List) => work(sortBy("list/sort", xs, xs)),
  }),
  define("list/sort-by xs:list key-fn:function → list", {
    doc: "The items, ordered by the number or string that `key-fn` gives for each. Equal ones keep their order.",
    example: ['(list/sort-by (list "ccc" "a" "bb") len)', '(list "a" "bb" "ccc")'],
    twig: byKeys("sort-by"),
  }),
  define("list/min-by xs:list f:function", {
    doc: "The item for which `f` gives the least number or string. The first wins a tie. nil when the list is empty.",
    example: ["(list/min-by (list 3 -1 1) math/abs)", "-1"],
    twig: byKeys("min-by"),
  }),
  define("list/max-by xs:list f:function", {
    doc: "The item for which `f` gives the greatest number or string. The first wins a tie. nil when the list is empty.",
    example: ['(list/max-by (list "a" "bb" "cc") len)', '"bb"'],
    twig: byKeys("max-by"),
  }),
];

/** The Twig for a function that gets each item's key, and then calls its private helper: for `min-by`, that is `min-by-keys`. */
function byKeys(name: string): string {
  return `(fn (xs key-fn)
    (let keys (list))
    (let ${name}-loop (fn (i) (when (< i (len xs)) (add! keys (key-fn (item xs i))) (${name}-loop (+ i 1)))))
    (${name}-loop 0)
    (${name}-keys xs keys))`;
}

export const SORT_HELPERS = [
  definePrivate("sort-by-keys xs:list keys:list", {
    run: (xs: List, keys: List) => work(sortBy("list/sort-by", xs, keys)),
  }),
  definePrivate("min-by-keys xs:list keys:list", {
    run: (xs: List, keys: List) => work(bestBy("list/min-by", xs, keys, isBefore)),
  }),
  definePrivate("max-by-keys xs:list keys:list", {
    run: (xs: List, keys: List) => work(bestBy("list/max-by", xs, keys, (a, b) => isBefore(b, a))),
  }),
];

/** The first item whose key no other key beats, or nil. */
function* bestBy(name: string, xs: List, keys: List, beats: (a: Value, b: Value) => boolean): Job {
  if (xs.length === 0) return null;
  let best = 0;
  // A lone key is compared with itself, which checks its type.
  for (let index = Math.min(1, xs.length - 1); index < xs.length; index++) {
    if (!checkOrderable(name, keys.at(best), keys.at(index))) return undefined;
    if (beats(keys.at(index), keys.at(best))) best = index;
    if (spend(1)) yield;
  }
  return xs.at(best);
}

/** Sorts the indices of `keys`, and then picks the items of `xs` in that order. */
function* sortBy(name: string, xs: List, keyList: List): Job {
  const { length } = xs;
  const keys: Value[] = [];
  let order: number[] = [];
  let spare: number[] = [];
  let isOrderable = true;
  // Each key is checked against the first, and the first against the second, so that an error shows two different keys.
  const second = length === 0 ? null : keyList.at(Math.min(1, length - 1));
  yield* inChunks(length, (from, to) => {
    for (let index = from; index < to && isOrderable; index++) {
      keys.push(keyList.at(index));
      order.push(index);
      spare.push(index);
      isOrderable = checkOrderable(name, keys[0], index === 0 ? second : keys[index]) ?? false;
    }
    return !isOrderable;
  });
  if (!isOrderable) return undefined;

  for (let width = 1; width < length; width *= 2) {
    const pass = new MergePass(keys, order, spare, width);
    while (!pass.advance()) yield;
    [order, spare] = [spare, order];
  }

  const sorted: Value[] = [];
  yield* inChunks(length, (from, to) => {
    for (let index = from; index < to; index++) sorted.push(xs.at(order[index]));
  });
  return List.of(sorted);
}

/** Merges each two sorted stretches of `width` indices in `source` into one in `target`. */
class MergePass {
  private written = 0;
  private left = 0;
  private middle = 0;
  private right = 0;
  private end = 0;

  constructor(
    private readonly keys: readonly Value[],
    private readonly source: readonly number[],
    private readonly target: number[],
    private readonly width: number,
  ) {}

  /** Works until the fuel is gone, and says whether the pass is over. */
  advance(): boolean {
    const { keys, source, target } = this;
    while (this.written < keys.length) {
      if (this.written === this.end) this.startNextPair();
      const takesRight =
        this.left === this.middle ||
        (this.right < this.end && isBefore(keys[source[this.right]], keys[source[this.left]]));
      target[this.written++] = source[takesRight ? this.right++ : this.left++];
      if (spend(1)) return false;
    }
    return true;
  }

  private startNextPair(): void {
    this.left = this.end;
    this.right = this.middle = Math.min(this.left + this.width, this.keys.length);
    this.end = Math.min(this.middle + this.width, this.keys.length);
  }
}

function isBefore(a: Value, b: Value): boolean {
  return typeof a === "string" ? compareText(a, b as string) < 0 : (a as number) < (b as number);
}
