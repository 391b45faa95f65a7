// Twig's values as JavaScript holds them. nil is null; `undefined` is never a value, and means "the stack is unwinding".
// Tests: tests/programs/core.cases

import { List } from "./data/list.ts";
import type { Rec } from "./data/record.ts";
import { Ref } from "./ref.ts";

export type Value = null | boolean | number | string | List | Rec | Ref | TwigFunction;

/** What any call gives: a value, or undefined when the callee failed or was suspended. See machine.ts. */
export type Result = Value | undefined;

export type TwigFunction = (...args: Value[]) => Result;

export type TypeName = "nil" | "boolean" | "number" | "string" | "list" | "record" | "ref" | "function";

export { Ref };

export function typeOf(value: Value): TypeName {
  if (value === null) return "nil";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "number") return "number";
  if (typeof value === "string") return "string";
  if (typeof value === "function") return "function";
  if (value instanceof List) return "list";
  return value instanceof Ref ? "ref" : "record";
}

export function isTruthy(value: Value): boolean {
  return value !== false && value !== null;
}

export const isFiniteNumber = Number.isFinite as (value: Result) => value is number;
