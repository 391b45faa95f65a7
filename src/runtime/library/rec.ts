// `rec/`: records with any keys. A call whose keys are written out is compiled inline (lang/lower/inline/data.ts).
// Tests: tests/programs/library.cases

import { LIMITS } from "../../text/limits.ts";
import { quote } from "../../text/literals.ts";
import { count, shorten } from "../../text/words.ts";
import { List } from "../data/list.ts";
import { emptyRecord, MAX_KEYS_IN_SHAPE, type Rec } from "../data/record.ts";
import { define, definePrivate } from "../define.ts";
import { adviceOnKey, listTooLong, wrongType } from "../errors.ts";
import { chunked, costOf, type Job, paced, spend, work } from "../job.ts";
import { fail } from "../machine.ts";
import type { Result, Value } from "../values.ts";
import { lookUp } from "./std.ts";

/** Setting a key of a large record costs about as much as this many calls. */
const SET_FUEL = 16;

export const REC = [
  define("rec/new pairs… → record", {
    doc: "A record of the keys, which are strings, and their values. The last of a repeated key wins.",
    usage: "k v…",
    example: ['(rec/new "x" 1 "y" 2)', '(rec/new "x" 1 "y" 2)'],
    checkCount: (given) => unpaired("rec/new", given),
    run: (pairs: Value[]) => work(withPairs("rec/new", emptyRecord(), pairs, 0)),
  }),
  define("rec/get r:record k:string default?", {
    doc: "The value for the key. When there is none, `default` or nil.",
    example: ['(rec/get (rec/new "x" 1) "y" 0)', "0"],
    quick: (record: Rec, key: string, fallback: Value = null) => lookUp(record, key, fallback),
  }),
  define("rec/set r:record k:string v pairs… → record", {
    doc: "A new record with the keys set to the values.",
    usage: "r k v…",
    example: ['(rec/set (rec/new "x" 1) "x" 5 "y" 2)', '(rec/new "x" 5 "y" 2)'],
    checkCount: (given) => unpaired("rec/set", given - 1),
    run: (record: Rec, key: string, value: Value, pairs: Value[]) => {
      const changed = record.with(key, value);
      return pairs.length === 0
        ? paced(SET_FUEL + costOf(key), changed)
        : work(withPairs("rec/set", changed, pairs, 3));
    },
  }),
  define("rec/has? r:record k:string → boolean", {
    doc: "Whether the record has the key.",
    example: ['(rec/has? (rec/new "x" nil) "x")', "true"],
    quick: (record: Rec, key: string) => {
      spend(costOf(key));
      return record.get(key) !== undefined;
    },
  }),
  define("rec/update r:record k:string f:function → record", {
    doc: "A new record with `f` applied to the value of the key, which must be there.",
    example: ['(rec/update (rec/new "lives" 3) "lives" (fn (n) (- n 1)))', '(rec/new "lives" 2)'],
    twig: "(fn (r k f) (rec/set r k (f (value-to-update r k))))",
  }),
  define("rec/remove r:record k:string → record", {
    doc: "A new record without the key.",
    example: ['(rec/remove (rec/new "x" 1 "y" 2) "x")', '(rec/new "y" 2)'],
    run: (record: Rec, key: string) => {
      const smaller = record.without(key);
      const isMostlyGaps = smaller.slots > 2 * smaller.size + MAX_KEYS_IN_SHAPE;
      return isMostlyGaps ? work(merge(emptyRecord(), smaller)) : paced(SET_FUEL + costOf(key), smaller);
    },
  }),
  define("rec/keys r:record → list", {
    doc: "The keys, in the order they were added.",
    example: ['(rec/keys (rec/new "x" 1 "y" 2))', '(list "x" "y")'],
    run: (record: Rec) => collect(record, (slot) => record.keyAt(slot)),
  }),
  define("rec/values r:record → list", {
    doc: "The values, in the order of their keys.",
    example: ['(rec/values (rec/new "x" 1 "y" 2))', "(list 1 2)"],
    run: (record: Rec) => collect(record, (_, value) => value),
  }),
  define("rec/entries r:record → list", {
    doc: "A `(list key value)` for each key, in order.",
    example: ['(rec/entries (rec/new "x" 1 "y" 2))', '(list (list "x" 1) (list "y" 2))'],
    run: (record: Rec) => collect(record, (slot, value) => List.of([record.keyAt(slot), value])),
  }),
  define("rec/merge a:record b:record → record", {
    doc: "A record with the keys of both. Where both have a key, `b` wins.",
    example: ['(rec/merge (rec/new "x" 1 "y" 2) (rec/new "y" 9))', '(rec/new "x" 1 "y" 9)'],
    run: (a: Rec, b: Rec) => work(merge(a, b)),
  }),
];

export const REC_HELPERS = [
  definePrivate("value-to-update r:record k:string", {
    quick: (record: Rec, key: string) => {
      const value = record.get(key);
      if (value !== undefined) return value;
      return fail(
        `\`rec/update\` found no key ${quote(shorten(key, 60))} in the record`,
        ...adviceOnKey(record, key),
      );
    },
  }),
];

function unpaired(name: string, given: number): string | undefined {
  return given % 2 === 0
    ? undefined
    : `\`${name}\` takes keys and values in pairs, but got ${count(given, "argument")} for them: one is missing or extra`;
}

/** `position` is how many arguments came before the pairs. */
function* withPairs(name: string, start: Rec, pairs: readonly Value[], position: number): Job {
  let record = start;
  for (let index = 0; index < pairs.length; index += 2) {
    const key = pairs[index];
    if (typeof key !== "string") return wrongType(name, position + index, "a string", key);
    record = record.with(key, pairs[index + 1]);
    if (spend(SET_FUEL + costOf(key))) yield;
  }
  return record;
}

function* merge(start: Rec, other: Rec): Job {
  let record = start;
  for (let slot = 0; slot < other.slots; slot++) {
    const value = other.valueAt(slot);
    if (value !== undefined) record = record.with(other.keyAt(slot), value);
    if (spend(SET_FUEL + costOf(other.keyAt(slot)))) yield;
  }
  return record;
}

function collect(record: Rec, pick: (slot: number, value: Value) => Value): Result {
  const items: Value[] = [];
  const gather = (from: number, to: number): void => {
    for (let slot = from; slot < to; slot++) {
      const value = record.valueAt(slot);
      if (value !== undefined) items.push(pick(slot, value));
    }
  };
  return record.size > LIMITS.listLength
    ? listTooLong()
    : chunked(record.slots, gather, () => List.of(items));
}
