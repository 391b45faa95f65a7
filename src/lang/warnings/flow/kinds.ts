// What the compiler can know of a value, as bits: the types that it may have, and the ways in which it is used.
// Tests: tests/lang/warnings/types.test.ts

import type { Param } from "../../../runtime/define.ts";
import type { TypeName } from "../../../runtime/values.ts";
import { listed } from "../../../text/words.ts";

export const KIND = {
  nil: 1,
  boolean: 2,
  number: 4,
  string: 8,
  list: 16,
  record: 32,
  ref: 64,
  function: 128,
} as const satisfies Record<TypeName, number>;

export const ANY_TYPE = 255;
/** The types that a failed test can have. */
export const MAYBE_FALSE = KIND.nil | KIND.boolean;

/** It may be of any type, and hold anything, as what `json/read` gives. */
export const UNKNOWN = 1 << 8;
/** It is a list or record that may hold anything. */
export const UNKNOWN_INSIDE = 1 << 9;
/** It may be a string that is not written out in the program. */
export const COMPUTED_TEXT = 1 << 10;
/** It came through a parameter or out of a container, so the code may be meant for other values too. */
export const INDIRECT = 1 << 11;
/** It comes from a place that has a warning already. */
export const BLAMED = 1 << 12;

/** Uses travel against the flow of values: from where a value is needed, back to where it came from. */
export const USE = {
  asRef: 1,
  asFunction: 2,
  /** In a way that fails for a ref. */
  asValue: 4,
  /** In a way that is of little use for a ref: shown, compared with a value, or stored among values. */
  likelyAsValue: 8,
  /** As a value, by a caller of the function that returns it. */
  asResult: 16,
  asTest: 32,
} as const;

export function kindsAcceptedBy({ type, oneOf }: Param): number {
  if (type === "any") return oneOf?.reduce((kinds, name) => kinds | KIND[name], 0) ?? ANY_TYPE;
  return type === "finite" || type === "whole" ? KIND.number : KIND[type];
}

/** Whether the value's types are known, and none is accepted. Code that no value reaches has no types. */
export function isNever(kinds: number, accepted: number): boolean {
  return (kinds & ANY_TYPE) !== 0 && (kinds & (accepted | UNKNOWN)) === 0;
}

/** Whether the value has one of these types, unless it is nil. */
export function isAlways(kinds: number, wanted: number): boolean {
  return (kinds & wanted) !== 0 && isNever(kinds, ANY_TYPE & ~wanted & ~KIND.nil);
}

/** "a list or a string". It names nil only when there is nothing else. */
export function describeKinds(kinds: number): string {
  const names = Object.entries(KIND).filter(([name, bit]) => name !== "nil" && kinds & bit);
  const phrases = names.map(([name]) => `a ${name}`);
  return listed(phrases, "or") || "nil";
}
