// How a library function is declared. One definition gives the compiler its arity and its checks, the reference page its row,
// and the runtime its code, so adding a function touches one file.
// Tests: tests/runtime/library.test.ts

import { type Arity, code, count, wrongCountMessage } from "../text/words.ts";
import type { Result, TypeName } from "./values.ts";

/** Options are read without a pause, so their number needs a bound. */
const MAX_OPTIONS = 100;

/** `finite` and `whole` are numbers. A function that takes several types, but not all, gets `any` and checks the argument itself. */
export type ParamType = Exclude<TypeName, "nil" | "boolean"> | "finite" | "whole" | "any";

export interface Param {
  readonly name: string;
  readonly type: ParamType;
  /** The types that an `any` is limited to. The compiler warns of others. */
  readonly oneOf?: readonly TypeName[];
}

/** The types that an option may have. */
export type OptionType = "any" | "finite" | "whole" | "string" | "list" | "record";

/**
 * Fails, as the function `caller` would, if the value will not do as its argument `index` of `given`. It may be a job.
 * The compiler calls it outside any run, so it must not use `world`.
 */
export type Check = (value: never, caller: string, index: number, given: number) => unknown;

export interface Definition {
  /** One line, for the reference and the editor. */
  readonly doc: string;
  /** A program, and its value as `print` shows it inside a list. A test runs every one. */
  readonly example: readonly [source: string, value: string];
  /** The parameters as the reference shows them, when that differs from the signature. */
  readonly usage?: string;
  /** A further rule for the number of arguments, such as "in pairs". It returns the error message, if any. */
  readonly checkCount?: (given: number) => string | undefined;
  /** By parameter, what the function asks beyond a type. The compiler runs these on arguments that are written out. */
  readonly checks?: Readonly<Record<string, Check>>;
  /** The table that the function gives to readOptions(). */
  readonly options?: Readonly<Record<string, OptionType>>;
  /** Says that a call is of use even when its result is thrown away. One that returns nil need not say so. */
  readonly hasEffect?: true;

  // Each definition has exactly one of the next four fields.
  /** JavaScript that takes constant time. It may fail, but it never ends the burst. */
  readonly quick?: Native;
  /** JavaScript whose work grows with its input. It pays fuel through job.ts, and may end the burst. */
  readonly run?: Native;
  /** A `fn` in Twig, for a function that calls back. It is compiled into each program that uses it. */
  readonly twig?: string;
  readonly constant?: number;
}

/** A library function's JavaScript. Its arguments are already checked. Those for a last `name…` parameter come as one array. */
export type Native = (...args: never[]) => Result;

export interface LibraryFunction extends Definition, Arity {
  readonly name: string;
  readonly usage: string;
  readonly params: readonly Param[];
  readonly returns: TypeName | undefined;
}

/**
 * A signature reads `list/slice xs:list start:whole end?:whole → list`.
 * `?` marks an optional parameter and `…` any number of them. With no type, anything goes, and `xs:list|string` allows either.
 * A last parameter called `option…` takes pairs of a name and a value, which options.ts reads.
 */
export function define(signature: string, definition: Definition): LibraryFunction {
  const [call, returns] = signature.split(" → ") as [string, TypeName?];
  const [name, ...words] = call.split(" ");
  const params = words.map((word): Param => {
    const [marked, type = "any"] = word.split(":") as [string, ParamType?];
    if (!type.includes("|")) return { name: marked, type };
    return { name: marked, type: "any", oneOf: type.split("|") as TypeName[] };
  });
  const least = params.filter((param) => !/[?…]$/.test(param.name)).length;
  const most = call.includes("…") ? Infinity : params.length;
  const usage = definition.usage ?? params.map((param) => param.name).join(" ");
  return { ...definition, name, params, least, most, returns, usage: `(${`${name} ${usage}`.trim()})` };
}

export function paramAt({ params }: LibraryFunction, index: number): Param {
  return params[Math.min(index, params.length - 1)];
}

/** What is wrong with calling the function with that many arguments, if anything. */
export function countProblem(fn: LibraryFunction, given: number): string | undefined {
  if (given < fn.least || given > fn.most) return wrongCountMessage(fn.name, fn, given);
  if (fn.params.at(-1)?.name === "option…") return optionCountProblem(fn.name, given - fn.least);
  return fn.checkCount?.(given);
}

/** `given` counts the arguments after the required ones. */
function optionCountProblem(name: string, given: number): string | undefined {
  if (given > 2 * MAX_OPTIONS) return `${code(name)} takes at most ${MAX_OPTIONS} options`;
  if (given % 2 === 0) return undefined;
  return `${code(name)} takes options in pairs of a name and a value, but got ${count(given, "argument")} for them: one is missing or extra`;
}

/** A helper for the functions written in Twig. No program can name it, so it has no documentation. */
export function definePrivate(signature: string, body: Pick<Definition, "quick" | "run">): LibraryFunction {
  return define(signature, { doc: "", example: ["", ""], ...body });
}
