// The sealed `__rt`: all that compiled code can reach. It names nothing else, not even a JavaScript global.
// machine.ts explains how calls stop and resume. Tests: tests/lang/no-way-out.test.ts

import { asValue, callChecked } from "./checked-call.ts";
import { equal } from "./data/equal.ts";
import { List } from "./data/list.ts";
import { Rec, shapeOf, SmallRec } from "./data/record.ts";
import type { LibraryFunction } from "./define.ts";
import { factsAt, notCallable, tooEarly, wrongCount } from "./errors.ts";
import { KeyCache } from "./key-cache.ts";
import { LIBRARY, PRIVATE } from "./library.ts";
import { MATHS } from "./library/math.ts";
import { again, allArguments, blame, callWith, type StackFrame, machine, save } from "./machine.ts";
import { Ref, type Result, type TwigFunction, type Value } from "./values.ts";

/** What `__run` hands back. */
export interface Loaded {
  /** Runs the program's top-level forms. */
  readonly main: TwigFunction;
  /** The entry file's top-level names, and their values now: undefined until a name's `let` has run. */
  bindings(): [name: string, value: Result][];
}

const ENTRIES = [...LIBRARY.values(), ...PRIVATE.values()];
const entries = table((entry) => entry);

export const RUNTIME = Object.freeze({
  /** The library's own code, for a call whose arguments are checked. */
  natives: table((entry) => entry.quick ?? entry.run),
  /** The library as values, which check their arguments themselves. */
  library: table(asValue),
  callLibrary: (name: string, args: Value[]): Result => callChecked(entries[name], args),
  /** A compiled check has failed. The library function fails the same way, and has the words for it. */
  reject: (site: number, ...args: Value[]): Result =>
    callChecked(entries[factsAt(site).subject ?? ""], args) ?? blame(site),

  machine,
  save,
  again,
  blame,
  callWith,
  allArguments,
  /** The first frame of a large routine: the array for its variables, and the label 0. */
  enter: (known: Result[], size: number): Pick<StackFrame, "a" | "b"> => {
    const locals = known.slice();
    while (locals.length < size) locals.push(null);
    return { a: locals, b: 0 };
  },
  wrongCount,
  notCallable,
  tooEarly,

  List,
  Rec,
  SmallRec,
  shapeOf,
  KeyCache,
  Ref,
  equal,
  maths: MATHS,
  isFinite: Number.isFinite,
  isWhole: Number.isInteger,
});

export type Runtime = typeof RUNTIME;

/** A table by library name. It has no prototype, so no name can find anything else in it. */
function table<Item>(make: (entry: LibraryFunction) => Item): Readonly<Record<string, Item>> {
  const items = Object.fromEntries(ENTRIES.map((entry) => [entry.name, make(entry)]));
  return Object.freeze(Object.setPrototypeOf(items, null) as typeof items);
}

/** The emitter never writes these. Hiding them is a second fence, should it ever have a bug. */
const SHADOWED = ["window", "document", "globalThis", "self", "Function"];
let loads = 0;

export function load(js: string): Loaded {
  // Given text that it has seen before, V8 reuses code that is not specialised to this run, and is slower.
  const body = `"use strict"; // run ${++loads}\n${js}\nreturn __run;`;
  // oxlint-disable-next-line no-new-func, no-implied-eval -- Running the compiler's output is this function's whole job.
  const wrapper = new Function(...SHADOWED, body) as () => (runtime: Runtime) => Loaded;
  return wrapper()(RUNTIME);
}
