// Calls a library function with arguments that nobody has checked yet, as when it is passed around as a value.
// A direct call has the same checks compiled in (lang/lower/library-call.ts), and comes here only for the wording.
// Tests: tests/runtime/library.test.ts

import { List } from "./data/list.ts";
import { Rec } from "./data/record.ts";
import { libraryNames } from "./data/show.ts";
import { countProblem, type LibraryFunction, paramAt, type ParamType } from "./define.ts";
import { adviceOn, wrongType } from "./errors.ts";
import { chunked } from "./job.ts";
import { allArguments, failWith } from "./machine.ts";
import { Ref, type Result, type TwigFunction, type Value } from "./values.ts";

export function asValue(entry: LibraryFunction): TwigFunction {
  const callee: TwigFunction = (...args) => callChecked(entry, allArguments(args));
  libraryNames.set(callee, entry.name);
  return Object.freeze(callee);
}

/** Takes the array over. */
export function callChecked(entry: LibraryFunction, args: Value[]): Result {
  const problem = countProblem(entry, args.length);
  if (problem)
    return failWith({ message: problem, hints: [`call it as \`${entry.usage}\``], given: args.length });
  if (entry.most === Infinity) return callVariadic(entry, args);
  const misfit = findMisfit(entry, args, 0, args.length);
  return misfit < 0 ? nativeOf(entry)(...args) : reject(entry, args, misfit);
}

function callVariadic(entry: LibraryFunction, args: Value[]): Result {
  let misfit = -1;
  return chunked(
    args.length,
    (from, to) => (misfit = findMisfit(entry, args, from, to)) >= 0,
    () =>
      misfit < 0
        ? nativeOf(entry)(...args.splice(0, entry.params.length - 1), args)
        : reject(entry, args, misfit),
  );
}

function nativeOf(entry: LibraryFunction): (...args: (Value | Value[])[]) => Result {
  return (entry.quick ?? entry.run) as (...args: (Value | Value[])[]) => Result;
}

function reject(entry: LibraryFunction, args: readonly Value[], index: number): undefined {
  const { type } = paramAt(entry, index);
  const value = args[index];
  const isNumberOfSorts = type === "finite" || type === "whole";
  const expected = isNumberOfSorts
    ? typeof value === "number"
      ? `a ${type} number`
      : "a number"
    : `a ${type}`;
  if (isOutOfOrder(entry, args, index))
    return wrongType(entry.name, index, expected, value, [
      `the arguments are in the wrong order: call it as \`${entry.usage}\``,
    ]);
  const usage = entry.most > 1 && entry.most < Infinity ? [`call it as \`${entry.usage}\``] : [];
  return wrongType(entry.name, index, expected, value, [...adviceOn(value, expected), ...usage]);
}

/** Whether all would fit if the misfit changed places with another. A nil is more likely a value that went missing. */
function isOutOfOrder(entry: LibraryFunction, args: readonly Value[], misfit: number): boolean {
  if (args[misfit] === null || args.length > entry.params.length) return false;
  return args.some(
    (other, index) =>
      findMisfit(entry, args.with(index, args[misfit]).with(misfit, other), 0, args.length) < 0,
  );
}

function findMisfit(entry: LibraryFunction, args: readonly Value[], from: number, to: number): number {
  for (let index = from; index < to; index++)
    if (!fits(paramAt(entry, index).type, args[index])) return index;
  return -1;
}

function fits(type: ParamType, value: Value): boolean {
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
