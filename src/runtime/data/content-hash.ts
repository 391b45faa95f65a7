// Hashes a value by its content, so that equal values have equal hashes. A value may be huge, so only a bounded part of it is read.
// No result of a program depends on a hash. Tests: tests/laws/collections.test.ts

import { spend } from "../job.ts";
import type { Ref, TwigFunction, Value } from "../values.ts";
import { List } from "./list.ts";
import { Rec } from "./record.ts";

/** About how many parts of a value are read. A container shares its allowance out among its items. */
const ALLOWANCE = 8192;
const MIN_CHARACTERS_READ = 64;

const float = new Float64Array(1);
const floatBits = new Int32Array(float.buffer);

/** Refs and functions are equal only to themselves, so each gets a number of its own. */
const identities = new WeakMap<Ref | TwigFunction, number>();
let identitiesGiven = 0;

/** A signed 32-bit number. It spends fuel for what it reads. */
export function contentHash(value: Value, allowance = ALLOWANCE): number {
  spend(1);
  if (typeof value === "string") return hashText(value, allowance);
  if (value instanceof List) return hashList(value, allowance);
  if (value instanceof Rec) return hashRecord(value, allowance);
  if (value === null || typeof value === "boolean") return value ? 1 : 0;
  if (typeof value !== "number") {
    if (!identities.has(value)) identities.set(value, ++identitiesGiven);
    return mix(0, identities.get(value) ?? 0);
  }
  // Adding 0 turns -0 into 0, which it equals.
  float[0] = value + 0;
  return mix(mix(0, floatBits[0]), floatBits[1]);
}

function hashText(text: string, allowance: number): number {
  const stride = Math.ceil(text.length / (allowance + MIN_CHARACTERS_READ));
  let hash = text.length;
  for (let at = text.length - 1; at >= 0; at -= stride) hash = mix(hash, text.charCodeAt(at));
  spend(Math.min(text.length, allowance) >> 2);
  return hash;
}

function hashList(list: List, allowance: number): number {
  if (allowance < 1) return list.length;
  const stride = Math.ceil(list.length / allowance);
  let hash = list.length;
  for (let index = list.length - 1; index >= 0; index -= stride)
    hash = mix(hash, contentHash(list.at(index), allowance / (list.length + 1)));
  return hash;
}

/** Equal records may have their keys in any order, so the fields' hashes are added up, and either all are read or none. */
function hashRecord(record: Rec, allowance: number): number {
  let hash = record.size;
  for (let slot = 0; slot < record.slots && record.size <= allowance; slot++) {
    const value = record.valueAt(slot);
    if (value !== undefined)
      hash =
        (hash + mix(hashText(record.keyAt(slot), 0), contentHash(value, allowance / (record.size + 1)))) | 0;
  }
  return hash;
}

/** Folds a 32-bit number into a hash. */
function mix(hash: number, part: number): number {
  const product = Math.imul(Math.imul(hash, 31) ^ part ^ (part >>> 16), 0x9e3779b1);
  return product ^ (product >>> 15);
}
