// How a library function is declared. One entry gives the compiler its arity and its checks, the reference page its row,
// and the runtime its code, so adding a function touches one file.
// Tests: tests/runtime/library.test.ts

import { type Arity, wrongCountMessage } from "../text/words.ts";
import type { Result, TypeName } from "./values.ts";

/** `finite` and `whole` are numbers. An `any` that is choosier than it says checks for itself. */
export type ParamType = Exclude<TypeName, "nil" | "boolean"> | "finite" | "whole" | "any";

export interface Param {
  readonly name: string;
  readonly type: ParamType;
}

export interface Definition {
  /** One line, for the reference and the editor. */
  readonly doc: string;
  /** A program, and its value as `print` shows it inside a list. A test runs every one. */
  readonly example: readonly [source: string, value: string];
  /** The parameters as the reference shows them, where the signature cannot say it. */
  readonly usage?: string;
  /** A rule for the argument count that `least` and `most` cannot say. It returns what is wrong. */
  readonly checkCount?: (given: number) => string | undefined;

  // Each entry has one of the following four.
  /** Takes a moment, whatever its input: it may fail, but it never ends the burst. */
  readonly quick?: Native;
  /** May work through job.ts. */
  readonly run?: Native;
  /** A `fn` in Twig, for a function that calls back. It is compiled into each program that uses it. */
  readonly twig?: string;
  readonly constant?: number;
}

/** Gets arguments that are already checked. Those for a last `name…` parameter come as one array. */
export type Native = (...args: never[]) => Result;

export interface LibraryFunction extends Definition, Arity {
  readonly name: string;
  readonly usage: string;
  readonly params: readonly Param[];
  readonly returns: TypeName | undefined;
}

/**
 * A signature reads `list/slice xs:list start:whole end?:whole → list`.
 * `?` marks an optional parameter and `…` any number of them. With no type, anything goes.
 */
export function define(signature: string, definition: Definition): LibraryFunction {
  const [call, returns] = signature.split(" → ") as [string, TypeName?];
  const [name, ...words] = call.split(" ");
  const params = words.map((word): Param => {
    const [marked, type = "any"] = word.split(":") as [string, ParamType?];
    return { name: marked, type };
  });
  const least = params.filter((param) => !/[?…]$/.test(param.name)).length;
  const most = call.includes("…") ? Infinity : params.length;
  const usage = definition.usage ?? params.map((param) => param.name).join(" ");
  return { ...definition, name, params, least, most, returns, usage: `(${`${name} ${usage}`.trim()})` };
}

export function paramAt({ params }: LibraryFunction, index: number): Param {
  return params[Math.min(index, params.length - 1)];
}

/** What is wrong with calling the entry with that many arguments, if anything. */
export function countProblem(entry: LibraryFunction, given: number): string | undefined {
  if (given < entry.least || given > entry.most) return wrongCountMessage(entry.name, entry, given);
  return entry.checkCount?.(given);
}

/** A helper for the functions written in Twig. No program can name it, so it has no documentation. */
export function definePrivate(signature: string, code: Pick<Definition, "quick" | "run">): LibraryFunction {
  return define(signature, { doc: "", example: ["", ""], ...code });
}
