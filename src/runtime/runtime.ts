// The sealed `__rt`: all that compiled code can reach. That code names nothing else, not even a JavaScript global.
// machine.ts explains how calls stop and resume. Tests: tests/lang/no-way-out.test.ts

import { asValue, callChecked } from "./checked-call.ts";
import { equal } from "./data/equal.ts";
import { List, Tuple } from "./data/list.ts";
import { Rec, shapeOf, SmallRec, TinyRec } from "./data/record.ts";
import type { LibraryFunction } from "./define.ts";
import { factsAt, notCallable, tooEarly, wrongCount } from "./errors.ts";
import { failedComparison } from "./failed-comparison.ts";
import { KeyCache } from "./key-cache.ts";
import { LIBRARY, PRIVATE } from "./library.ts";
import { MATHS } from "./library/math.ts";
import { again, allArguments, blame, callWith, countAs, type StackFrame, machine, save } from "./machine.ts";
import { PROBE } from "./probe.ts";
import { startForm } from "./ref.ts";
import { Ref, type Result, type TwigFunction, type Value } from "./values.ts";

/** What `__run` hands back. */
export interface Loaded {
  /** Runs the program's top-level forms. */
  readonly main: TwigFunction;
  /** The entry file's top-level names, and their values now: undefined until a name's `let` has run. */
  bindings(): [name: string, value: Result][];
}

const ALL_FUNCTIONS = [...LIBRARY.values(), ...PRIVATE.values()];
const functions = table((fn) => fn);

export const RUNTIME = Object.freeze({
  /** The library's own code, for a call whose arguments are checked. */
  natives: table((fn) => fn.quick ?? fn.run),
  /** The library as values, which check their arguments themselves. */
  library: table(asValue),
  callLibrary: (name: string, args: Value[]): Result => callChecked(functions[name], args),
  /** Called when a compiled check fails. It repeats the call with run-time checks, which fail with the right message. */
  reject: (site: number, ...args: Value[]): Result =>
    callChecked(functions[factsAt(site).subject ?? ""], args) ?? blame(site),

  machine,
  save,
  countAs,
  again,
  blame,
  callWith,
  allArguments,
  /** Starts a large routine, which keeps its variables in an array: makes a stack frame with that array and the label 0. */
  enter: (known: Result[], size: number): Pick<StackFrame, "a" | "b"> => {
    const locals = known.slice();
    while (locals.length < size) locals.push(null);
    return { a: locals, b: 0 };
  },
  wrongCount,
  notCallable,
  tooEarly,
  failedComparison,

  List,
  Tuple,
  Rec,
  SmallRec,
  TinyRec,
  shapeOf,
  KeyCache,
  Ref,
  startForm,
  probe: PROBE,
  equal,
  maths: MATHS,
  isFinite: Number.isFinite,
  isWhole: Number.isInteger,
});

export type Runtime = typeof RUNTIME;

/** A table by library name. It has no prototype, so no name can find anything else in it. */
function table<Item>(make: (fn: LibraryFunction) => Item): Readonly<Record<string, Item>> {
  const items = Object.fromEntries(ALL_FUNCTIONS.map((fn) => [fn.name, make(fn)]));
  return Object.freeze(Object.setPrototypeOf(items, null) as typeof items);
}

/** The emitter never writes these. They are hidden as well, in case it ever has a bug. */
const SHADOWED = ["window", "document", "globalThis", "self", "Function"];

/** The compiler's `__run`. */
export type RunFunction = (runtime: Runtime) => Loaded;

/** A JavaScript expression whose value is the program's RunFunction. */
export function isolated(js: string): string {
  // The brackets tell an engine that the function is about to be called, so that it reads the text once and not twice.
  return `(function (${SHADOWED.join()}) {"use strict"; return (${js}\n);})()`;
}

/** An exported game brings its code as a function, so that it needs no `eval`. */
export function load(code: string | RunFunction): Loaded {
  if (typeof code === "function") return code(RUNTIME);
  // V8 caches no text that has a tagged template in it. Its cache would hold every version of a program long after an edit,
  // and would give a second run code that is not specialised to it, and is slower.
  // oxlint-disable-next-line no-new-func, no-implied-eval -- Running the compiler's output is this function's whole job.
  const wrapper = new Function(`String.raw\`\`; return ${isolated(code)};`) as () => RunFunction;
  return wrapper()(RUNTIME);
}
