// The `list/` functions that call back. They are written in Twig, so a callback may recurse, fail or be suspended like any call.
// Tests: tests/programs/library.cases

import { LIMITS } from "../../../text/limits.ts";
import { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { define, definePrivate } from "../../define.ts";
import { listTooLong } from "../../errors.ts";
import { chunked } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Value } from "../../values.ts";

/** A longer array would take a noticeable time to copy, so the result grows as it is filled. */
const MAX_ROOM = 1 << 16;

export const LIST_CALLBACKS = [
  define("list/map xs:list f:function → list", {
    doc: "A list of `(f x)` for each item.",
    example: ["(list/map (list 1 2 3) (fn (x) (* x x)))", "(list 1 4 9)"],
    twig: `(fn (xs f)
      (let out (room-for xs))
      (let map-loop (fn (i) (cond ((< i (len xs)) (add! out (f (item xs i))) (map-loop (+ i 1))) (else out))))
      (map-loop 0))`,
  }),
  define("list/map-indexed xs:list f:function → list", {
    doc: "A list of `(f x i)` for each item and its index.",
    example: ["(list/map-indexed (list 5 5 5) *)", "(list 0 5 10)"],
    twig: `(fn (xs f)
      (let out (room-for xs))
      (let map-indexed-loop (fn (i) (cond ((< i (len xs)) (add! out (f (item xs i) i)) (map-indexed-loop (+ i 1))) (else out))))
      (map-indexed-loop 0))`,
  }),
  define("list/flat-map xs:list f:function → list", {
    doc: "The items of the lists that `f` returns, in one list.",
    example: ["(list/flat-map (list 1 2) (fn (x) (list x x)))", "(list 1 1 2 2)"],
    twig: `(fn (xs f)
      (let out (list))
      (let flat-map-loop (fn (i) (cond ((< i (len xs)) (add-all! out (f (item xs i))) (flat-map-loop (+ i 1))) (else out))))
      (flat-map-loop 0))`,
  }),
  define("list/filter xs:list f:function → list", {
    doc: "The items for which `f` holds.",
    example: ["(list/filter (list 1 2 3) (fn (x) (> x 1)))", "(list 2 3)"],
    twig: `(fn (xs f)
      (let out (list))
      (let filter-loop (fn (i)
        (cond ((< i (len xs)) (let x (item xs i)) (when (f x) (add! out x)) (filter-loop (+ i 1)))
              (else out))))
      (filter-loop 0))`,
  }),
  define("list/reduce xs:list init f:function", {
    doc: "Starts with `init`, and calls `(f result x)` with each item to get the next result.",
    example: ["(list/reduce (list 1 2 3) 0 +)", "6"],
    twig: `(fn (xs init f)
      (let reduce-loop (fn (i result) (if (< i (len xs)) (reduce-loop (+ i 1) (f result (item xs i))) result)))
      (reduce-loop 0 init))`,
  }),
  define("list/each xs:list f:function → nil", {
    doc: "Calls `(f x)` with each item.",
    example: ["(list/each (list 1 2) print)", "nil"],
    twig: `(fn (xs f)
      (let each-loop (fn (i) (when (< i (len xs)) (f (item xs i)) (each-loop (+ i 1)))))
      (each-loop 0))`,
  }),
  define("list/each-indexed xs:list f:function → nil", {
    doc: "Calls `(f x i)` with each item and its index.",
    example: ['(list/each-indexed (list "a" "b") print)', "nil"],
    twig: `(fn (xs f)
      (let each-indexed-loop (fn (i) (when (< i (len xs)) (f (item xs i) i) (each-indexed-loop (+ i 1)))))
      (each-indexed-loop 0))`,
  }),
  define("list/find xs:list f:function", {
    doc: "The first item for which `f` holds, or nil.",
    example: ["(list/find (list 1 2 3) (fn (x) (> x 1)))", "2"],
    twig: `(fn (xs f)
      (let find-loop (fn (i) (when (< i (len xs)) (let x (item xs i)) (if (f x) x (find-loop (+ i 1))))))
      (find-loop 0))`,
  }),
  define("list/find-index xs:list f:function", {
    doc: "The index of the first item for which `f` holds, or nil.",
    example: ["(list/find-index (list 5 6 7) (fn (x) (> x 5)))", "1"],
    twig: `(fn (xs f)
      (let find-index-loop (fn (i) (when (< i (len xs)) (if (f (item xs i)) i (find-index-loop (+ i 1))))))
      (find-index-loop 0))`,
  }),
  define("list/count xs:list f:function → number", {
    doc: "How many items `f` holds for.",
    example: ["(list/count (list 1 nil nil) nil?)", "2"],
    twig: `(fn (xs f)
      (let count-loop (fn (i n) (if (< i (len xs)) (count-loop (+ i 1) (if (f (item xs i)) (+ n 1) n)) n)))
      (count-loop 0 0))`,
  }),
  define("list/any? xs:list f:function → boolean", {
    doc: "Whether `f` holds for some item.",
    example: ["(list/any? (list 1 nil) nil?)", "true"],
    twig: `(fn (xs f)
      (let any-loop (fn (i) (cond ((>= i (len xs)) false) ((f (item xs i)) true) (else (any-loop (+ i 1))))))
      (any-loop 0))`,
  }),
  define("list/all? xs:list f:function → boolean", {
    doc: "Whether `f` holds for every item.",
    example: ["(list/all? (list 1 2) (fn (x) (> x 1)))", "false"],
    twig: `(fn (xs f)
      (let all-loop (fn (i) (cond ((>= i (len xs)) true) ((f (item xs i)) (all-loop (+ i 1))) (else false))))
      (all-loop 0))`,
  }),
];

/** Private helpers for the functions above. Those with `!` change a list in place, which is safe until a program sees that list. */
export const LIST_HELPERS = [
  definePrivate("item xs:list i:number", { quick: (xs: List, index: number) => xs.at(index) }),
  // An empty list whose array need not grow. The array starts as a copy of `xs`, since V8 is slower to read one that has had holes.
  definePrivate("room-for xs:list → list", {
    quick: (xs: List) => new List(xs.overlay || xs.length > MAX_ROOM ? [] : xs.toArray(), 0, 0, null),
  }),
  definePrivate("add! out:list x", { quick: (out: List, x: Value) => (out.items[out.length++] = x) }),
  definePrivate("add-all! out:list xs", {
    run: (out: List, xs: Value) => {
      if (!(xs instanceof List)) {
        return fail(
          `\`list/flat-map\` expects its function to return a list, but got ${describe(xs)}`,
          "if each item gives just one result, use `list/map`",
        );
      }
      if (out.length + xs.length > LIMITS.listLength) return listTooLong();
      return chunked(
        xs.length,
        (from, to) => xs.appendTo(out.items, from, to),
        () => (out.length = out.items.length),
      );
    },
  }),
];
