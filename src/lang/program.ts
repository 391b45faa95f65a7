// What the compiler hands to the runner: JavaScript, and the tables that lead from it back to the Twig source.
// All of it but `sources` and `run` is plain JSON. Tests: tests/lang/compiler.test.ts

import type { RunFunction } from "../runtime/runtime.ts";
import type { SiteFacts } from "../runtime/world.ts";
import type { Form } from "./ast.ts";
import type { Span } from "./span.ts";

/** A place where compiled code can fail or be suspended. The code knows it by its number. */
export interface Site extends SiteFacts {
  readonly span: Span;
  /** The Twig function that holds it: its name, "" when it has none, and null at the top level. */
  readonly owner: string | null;
  /** For a site inside a library function that is written in Twig, that function's name. */
  readonly library?: string;
  /** For a site inside an inlined function, which has no stack frame, the site of the call that was inlined. */
  readonly calledFrom?: number;
  /** Whether it is a tail call that inlining has made something else, so that unwinding does not note it as one. */
  readonly isInlinedTail?: boolean;
}

/** A form or a function that a probed build reports on. */
export interface Point {
  /** A `fn` is the form that makes a function, and a `function` is a call of it. */
  readonly kind: Form["kind"] | "function";
  readonly span: Span;
  /** The point of the function that holds it. Null at the top level. */
  readonly owner: number | null;
  /** The name that it reads, binds, calls or has. "" if there is none. */
  readonly name: string;
  readonly params: readonly { readonly name: string; readonly span: Span }[];
}

export interface Program {
  /** The path of the file that was compiled. */
  readonly entry: string;
  /** The declaration of `__run(__rt)`. */
  readonly js: string;
  /** In an exported game: `__run` itself, in place of `js`. */
  readonly run?: RunFunction;
  /** Whether its code names `gfx/on-frame`. */
  readonly usesFrames: boolean;
  /** Sites n and -n are at index n - 1. */
  readonly sites: readonly Site[];
  /** Pairs of a JavaScript function's name and its Twig name, for printing functions. */
  readonly functionNames: readonly (readonly [string, string])[];
  /** Only a probed build has these. */
  readonly points?: readonly Point[];
  /** The text of the entry and of every file it includes, by path. */
  readonly sources: ReadonlyMap<string, string>;
}
