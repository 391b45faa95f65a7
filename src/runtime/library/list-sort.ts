// Sorting: a stable merge sort that can stop between any two items, which the engine's own sort cannot.
// Tests: tests/laws/collections.test.ts

import { compareText } from "../data/code-points.ts";
import { List } from "../data/list.ts";
import { define, definePrivate } from "../define.ts";
import { inChunks, type Job, spend, work } from "../job.ts";
import type { Value } from "../values.ts";
import { checkOrderable } from "./compare.ts";

export const SORTING = [
  define("list/sort xs:list → list", {
    doc: "The numbers, or the strings, from least to greatest.",
    example: ["(list/sort (list 10 9 1))", "(list 1 9 10)"],
    run: (xs: List) => work(sortBy("list/sort", xs, xs)),
  }),
  define("list/sort-by xs:list key-fn:function → list", {
    doc: "The items, ordered by the number or string that `key-fn` gives for each. Equal ones keep their order.",
    example: ['(list/sort-by (list "ccc" "a" "bb") len)', '(list "a" "bb" "ccc")'],
    twig: `(fn (xs key-fn)
      (let keys (list))
      (let sort-by-loop (fn (i) (when (< i (len xs)) (add! keys (key-fn (item xs i))) (sort-by-loop (+ i 1)))))
      (sort-by-loop 0)
      (sort-by-keys xs keys))`,
  }),
];

export const SORT_HELPERS = [
  definePrivate("sort-by-keys xs:list keys:list", {
    run: (xs: List, keys: List) => work(sortBy("list/sort-by", xs, keys)),
  }),
];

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
