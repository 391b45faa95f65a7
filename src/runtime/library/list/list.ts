// `list/`: taking lists apart, putting them together, and searching them. Those that call back are in callbacks.ts.
// Tests: tests/programs/library.cases

import { LIMITS } from "../../../text/limits.ts";
import { count, ordinal } from "../../../text/words.ts";
import { Comparison } from "../../data/equal.ts";
import { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { listTooLong, wrongType } from "../../errors.ts";
import { CHUNK, chunked, inChunks, type Job, paced, spend, andThen, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result, Value } from "../../values.ts";
import { running } from "../../world.ts";
import { unique } from "./unique.ts";

export const LIST = [
  define("list/cons x xs:list → list", {
    doc: "A new list with `x` added at the front.",
    example: ["(list/cons 0 (list 1 2))", "(list 0 1 2)"],
    quick: (x: Value, xs: List) => (xs.length < LIMITS.listLength ? xs.cons(x) : listTooLong()),
  }),
  define("list/head xs:list", {
    doc: "The first item, or nil.",
    example: ["(list/head (list 1 2))", "1"],
    quick: (xs: List) => (xs.length === 0 ? null : xs.at(0)),
  }),
  define("list/last xs:list", {
    doc: "The last item, or nil.",
    example: ["(list/last (list 1 2))", "2"],
    quick: (xs: List) => (xs.length === 0 ? null : xs.at(xs.length - 1)),
  }),
  define("list/tail xs:list → list", {
    doc: "All but the first item. An empty list stays empty.",
    example: ["(list/tail (list 1 2 3))", "(list 2 3)"],
    quick: (xs: List) => (xs.length === 0 ? xs : xs.slice(1, xs.length)),
  }),
  define("list/empty? xs:list → boolean", {
    doc: "Whether the list has no items.",
    example: ["(list/empty? (list))", "true"],
    quick: (xs: List) => xs.length === 0,
  }),
  define("list/slice xs:list start:whole end?:whole → list", {
    doc: "The items from `start` up to, but not with, `end`. Below 0, either one is measured back from the end.",
    example: ["(list/slice (list 1 2 3 4) 1 -1)", "(list 2 3)"],
    quick: (xs: List, start: number, end?: number) => xs.slice(...sliceBounds(xs.length, start, end)),
  }),
  define("list/contains? xs:list x → boolean", {
    doc: "Whether some item equals `x`.",
    example: ["(list/contains? (list 1 2) 2)", "true"],
    run: (xs: List, x: Value) => search(xs, x, (index) => index >= 0),
  }),
  define("list/index-of xs:list x", {
    doc: "The index of the first item that equals `x`, or nil.",
    example: ['(list/index-of (list "a" "b") "b")', "1"],
    run: (xs: List, x: Value) => search(xs, x, (index) => (index < 0 ? null : index)),
  }),
  define("list/set xs:list i:whole x → list", {
    doc: "A new list with `x` at index `i`, which must be there.",
    example: ["(list/set (list 1 2 3) 0 9)", "(list 9 2 3)"],
    quick: (xs: List, index: number, x: Value) =>
      index >= 0 && index < xs.length ? xs.with(index, x) : noSuchIndex("list/set", xs, index),
  }),
  define("list/remove-at xs:list i:whole → list", {
    doc: "A new list without the item at index `i`, which must be there.",
    example: ["(list/remove-at (list 1 2 3) 1)", "(list 1 3)"],
    run: (xs: List, index: number) => {
      if (index < 0 || index >= xs.length) return noSuchIndex("list/remove-at", xs, index);
      return tabulate(xs.length - 1, (at) => xs.at(at < index ? at : at + 1));
    },
  }),
  define("list/concat xs…:list → list", {
    doc: "The items of all the lists, in one.",
    example: ["(list/concat (list 1) (list 2 3))", "(list 1 2 3)"],
    run: (lists: List[]) => {
      const length = lists.length > CHUNK ? Infinity : lists.reduce((sum, xs) => sum + xs.length, 0);
      if (length > CHUNK) return work(concatenate(lists));
      const items: Value[] = [];
      for (const xs of lists) xs.appendTo(items, 0, xs.length);
      return paced(lists.length + length, List.of(items));
    },
  }),
  define("list/reverse xs:list → list", {
    doc: "The items in the opposite order.",
    example: ["(list/reverse (list 1 2 3))", "(list 3 2 1)"],
    run: (xs: List) =>
      xs.length > CHUNK
        ? tabulate(xs.length, (index) => xs.at(xs.length - 1 - index))
        : paced(xs.length, List.of(xs.toArray().toReversed())),
  }),
  define("list/range start:finite end?:finite step?:finite → list", {
    doc: "The numbers from `start` up to, but not with, `end`. With one argument, from 0 up to that.",
    usage: "start? end step?",
    example: ["(list/range 2 10 3)", "(list 2 5 8)"],
    run: (first: number, second?: number, step: number = 1) => {
      const start = second === undefined ? 0 : first;
      const end = second ?? first;
      if (step === 0) return fail("`list/range` cannot count in steps of zero");
      let length = Math.max(0, Math.ceil((end - start) / step));
      // Rounding in the division may let the last item reach the end.
      if (length > 0 && (start + (length - 1) * step - end) * Math.sign(step) >= 0) length--;
      return tabulate(length, (index) => start + index * step);
    },
  }),
  define("list/repeat x n:whole → list", {
    doc: "A list of `x`, `n` times.",
    example: ['(list/repeat "." 3)', '(list "." "." ".")'],
    run: (x: Value, n: number) =>
      n < 0 ? wrongType("list/repeat", 1, "a count of 0 or more", n) : tabulate(n, () => x),
  }),
  define("list/shuffle xs:list → list", {
    doc: "The items in a random order.",
    example: ["(list/sort (list/shuffle (list 1 2 3)))", "(list 1 2 3)"],
    run: (xs: List) => {
      // The inside-out Fisher–Yates shuffle, with one random number for each item. A seed must keep giving the same order.
      const items: Value[] = [];
      const place = (from: number, to: number): void => {
        for (let index = from; index < to; index++) {
          const other = Math.floor(running.world.host.random() * (index + 1));
          items.push(other === index ? null : items[other]);
          items[other] = xs.at(index);
        }
      };
      return chunked(xs.length, place, () => List.of(items));
    },
  }),
  define("list/pick xs:list", {
    doc: "An item at random, or nil when the list is empty.",
    example: ['(list/pick (list "a" "a"))', '"a"'],
    quick: (xs: List) =>
      xs.length === 0 ? null : xs.at(Math.floor(running.world.host.random() * xs.length)),
  }),
  define("list/sum xs:list → number", {
    doc: "The sum of the numbers. Of an empty list, 0.",
    example: ["(list/sum (list 1 2 3))", "6"],
    run: (xs: List) => {
      let total = 0;
      let index = 0;
      const add = (_: number, to: number): boolean => {
        for (; index < to; index++) {
          const x = xs.at(index);
          if (typeof x !== "number") return true;
          total += x;
        }
        return false;
      };
      return chunked(xs.length, add, () => (index === xs.length ? total : cannotSum(xs.at(index), index)));
    },
  }),
  define("list/zip a:list b:list → list", {
    doc: "A list of pairs: the first items of both, then the second, for as long as the shorter list.",
    example: ['(list/zip (list 1 2 3) (list "a" "b"))', '(list (list 1 "a") (list 2 "b"))'],
    run: (a: List, b: List) =>
      tabulate(Math.min(a.length, b.length), (index) => List.of([a.at(index), b.at(index)])),
  }),
  define("list/all-pairs xs:list → list", {
    doc: "Each two items once, as a pair, in order.",
    example: ["(list/all-pairs (list 1 2 3))", "(list (list 1 2) (list 1 3) (list 2 3))"],
    run: (xs: List) => {
      let first = 0;
      let second = 0;
      return tabulate((xs.length * (xs.length - 1)) / 2, () => {
        if (++second === xs.length) second = ++first + 1;
        return List.of([xs.at(first), xs.at(second)]);
      });
    },
  }),
  define("list/unique xs:list → list", {
    doc: "The items without those that equal an earlier one.",
    example: ["(list/unique (list 3 1 3 2 1))", "(list 3 1 2)"],
    run: (xs: List) => work(unique(xs)),
  }),
];

function cannotSum(item: Value, index: number): undefined {
  return fail(
    `\`list/sum\` expects a list of numbers, but its ${ordinal(index + 1)} item is ${describe(item)}`,
  );
}

export function sliceBounds(length: number, start: number, end = length): [from: number, to: number] {
  const from = start < 0 ? Math.max(0, length + start) : Math.min(start, length);
  const to = end < 0 ? length + end : Math.min(end, length);
  return [from, Math.max(from, to)];
}

function noSuchIndex(name: string, { length }: List, index: number): undefined {
  const advice = length === 0 ? "add items with `push`" : `its indices run from 0 to ${length - 1}`;
  return fail(`\`${name}\` got the index ${index}, but the list has ${count(length, "item")}`, advice);
}

/** Builds a list of that length from a function of the index. */
function tabulate(length: number, itemAt: (index: number) => Value): Result {
  if (length > LIMITS.listLength) return listTooLong();
  const items: Value[] = [];
  const fill = (from: number, to: number): void => {
    for (let index = from; index < to; index++) items.push(itemAt(index));
  };
  return chunked(length, fill, () => List.of(items));
}

function* concatenate(lists: readonly List[]): Job {
  const items: Value[] = [];
  for (const xs of lists) {
    if (items.length + xs.length > LIMITS.listLength) return listTooLong();
    if (xs.length > CHUNK) yield* inChunks(xs.length, (from, to) => xs.appendTo(items, from, to));
    else xs.appendTo(items, 0, xs.length);
    if (spend(1 + Math.min(xs.length, CHUNK))) yield;
  }
  return List.of(items);
}

/** Calls `use` with the index of `x`, or with -1. */
function search(xs: List, x: Value, use: (index: number) => Value): Result {
  const isSimple = typeof x === "string" ? x.length < 64 : typeof x !== "object";
  if (!isSimple || xs.length > CHUNK) return work(andThen(searchByContent(xs, x), use));
  let index = 0;
  while (index < xs.length && xs.at(index) !== x) index++;
  return paced(index, use(index < xs.length ? index : -1));
}

function* searchByContent(xs: List, x: Value): Job<number> {
  const comparison = new Comparison();
  for (let index = 0; index < xs.length; index++) {
    if (comparison.start(x, xs.at(index)) ?? (yield* comparison.finish())) return index;
    if (spend(1)) yield;
  }
  return -1;
}
