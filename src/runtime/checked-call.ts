// Calls a library function with arguments that nobody has checked yet, as when it is passed around as a value.
// A direct call has the same checks compiled in (lang/lower/library-call.ts), and comes here only for the error message.
// Tests: tests/runtime/library.test.ts

import { List } from "./data/list.ts";
import { Rec } from "./data/record.ts";
import { libraryNames } from "./data/show.ts";
import { countProblem, type LibraryFunction, paramAt, type ParamType } from "./define.ts";
import { adviceOn, wrongType } from "./errors.ts";
import { chunked } from "./job.ts";
import { allArguments, failWith } from "./machine.ts";
import { Ref, type Result, type TwigFunction, type Value } from "./values.ts";

/** Wraps a library function as a Twig value that checks its own arguments. */
export function asValue(fn: LibraryFunction): TwigFunction {
  const callee: TwigFunction = (...args) => callChecked(fn, allArguments(args));
  libraryNames.set(callee, fn.name);
  return Object.freeze(callee);
}

/** Checks the arguments and makes the call. It may change or keep `args`, so the caller must not use that array again. */
export function callChecked(fn: LibraryFunction, args: Value[]): Result {
  const problem = countProblem(fn, args.length);
  if (problem)
    return failWith({ message: problem, hints: [`call it as \`${fn.usage}\``], given: args.length });
  if (fn.most === Infinity) return callVariadic(fn, args);
  const wrongIndex = findWrongArgument(fn, args, 0, args.length);
  return wrongIndex < 0 ? nativeOf(fn)(...args) : reject(fn, args, wrongIndex);
}

function callVariadic(fn: LibraryFunction, args: Value[]): Result {
  let wrongIndex = -1;
  return chunked(
    args.length,
    (from, to) => (wrongIndex = findWrongArgument(fn, args, from, to)) >= 0,
    () =>
      wrongIndex < 0
        ? nativeOf(fn)(...args.splice(0, fn.params.length - 1), args)
        : reject(fn, args, wrongIndex),
  );
}

function nativeOf(fn: LibraryFunction): (...args: (Value | Value[])[]) => Result {
  return (fn.quick ?? fn.run) as (...args: (Value | Value[])[]) => Result;
}

function reject(fn: LibraryFunction, args: readonly Value[], index: number): undefined {
  const { type } = paramAt(fn, index);
  const value = args[index];
  const expected = expectedFor(type, value);
  if (isOutOfOrder(fn, args, index))
    return wrongType(fn.name, index, expected, value, [
      `the arguments are in the wrong order: call it as \`${fn.usage}\``,
    ]);
  const usage = fn.most > 1 && fn.most < Infinity ? [`call it as \`${fn.usage}\``] : [];
  return wrongType(fn.name, index, expected, value, [...adviceOn(value, expected), ...usage]);
}

/** What to ask for in place of a value that does not fit the type: "a list", or "a whole number". */
export function expectedFor(type: ParamType, value: Value): string {
  if (type !== "finite" && type !== "whole") return `a ${type}`;
  return typeof value === "number" ? `a ${type} number` : "a number";
}

/** Whether swapping the wrong argument with another would make the call valid. A nil is not blamed on order: it is usually a missing value. */
function isOutOfOrder(fn: LibraryFunction, args: readonly Value[], wrongIndex: number): boolean {
  if (args[wrongIndex] === null || args.length > fn.params.length) return false;
  return args.some(
    (other, index) =>
      findWrongArgument(fn, args.with(index, args[wrongIndex]).with(wrongIndex, other), 0, args.length) < 0,
  );
}

/** The index of the first argument in from…to that has the wrong type, or -1. */
function findWrongArgument(fn: LibraryFunction, args: readonly Value[], from: number, to: number): number {
  for (let index = from; index < to; index++) if (!fits(paramAt(fn, index).type, args[index])) return index;
  return -1;
}

export function fits(type: ParamType, value: Value): boolean {
  switch (type) {
    case "any":
      return true;
    case "number":
      return typeof value === "number";
    case "finite":
      return Number.isFinite(value);
    case "whole":
      return Number.isInteger(value);
    case "string":
      return typeof value === "string";
    case "function":
      return typeof value === "function";
    case "list":
      return value instanceof List;
    case "record":
      return value instanceof Rec;
    case "ref":
      return value instanceof Ref;
  }
}
