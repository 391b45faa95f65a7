// Writes a small function into the code that calls it, where the compiler knows which function that is. There are three reasons:
// - It calls nothing. An engine would inline it too, but has a budget in bytes, and the checks make a function ten times as long.
// - It is a closure, or is given one. A closure whose calls are all inlined is never made: see passes/unused-closures.ts.
// - It recurses. One JavaScript call then stands for several, and a deep recursion has fewer stack frames to save and resume.
//   (let twice (fn (x) (* x 2))) … (+ (twice a) 1)  →  if (typeof a !== "number") return reject(…); a * 2 + 1
// Tests: tests/lang/emit.test.ts, tests/runner/trace.test.ts, tests/laws/compiler.test.ts

import { MAX_INLINE_DEPTH } from "../../../runtime/machine.ts";
import type { Call, Fn } from "../../ast.ts";
import { tailsOf } from "../control.ts";
import type { Expression, Routine } from "../ir.ts";
import type { Lowerer } from "../lower.ts";
import { statementsIn } from "../passes/liveness.ts";
import { Storage } from "../storage.ts";
import { inlineBody } from "./prelude.ts";
import { type Summary, summarise } from "./summary.ts";

/** The `fn` that a variable is known to hold. */
export interface Definition {
  readonly fn: Fn;
  readonly title: string;
  /** Where the bindings around the `fn` are kept. */
  readonly storage: Storage;
  /** Its own code, once that is built. */
  routine?: Routine;
}

const MAX_LEAF_WEIGHT = 48;
/** A heavier routine inlines no more, nor does one that has taken in this many forms, so the output grows no faster than the source. */
const MAX_CALLER_WEIGHT = 256;
/** The most forms in a recursive function, with all the copies of itself. */
const MAX_UNROLLED_FORMS = 96;

/** The call's value, or undefined when it is not inlined. Assumes that the callee and the arguments are lowered. */
export function inlineFunction(
  caller: Lowerer,
  call: Call,
  { callee, args, isTail }: { callee: Expression; args: readonly Expression[]; isTail: boolean },
): Expression | undefined {
  const { builder, source } = caller;
  const { unit, origin, routine, inlined } = builder;
  const { depth = 0 } = origin;
  const hasRoom = depth < MAX_INLINE_DEPTH && Math.max(routine.weight, inlined.forms) <= MAX_CALLER_WEIGHT;
  if (!unit.optimise || origin.isTopLevel || origin.library || !hasRoom) return undefined;
  const definition = callee.variable?.facts.definition ?? laterDefinition(caller, call);
  if (definition?.fn.params.length !== args.length) return undefined;
  const { fn, title, storage } = definition;
  const summary = summarise(fn, source.resolution);
  if (!summary) return undefined;

  // The tail calls of an inlined function wait for their results, so a call that must not wait can only take in a leaf.
  const gains = meetsClosure(callee, args) || unrolls(caller, summary);
  if (!isLeaf(definition) && (isTail || !gains)) return undefined;

  inlined.forms += summary.forms;
  // A trace shows the call as if it had been made.
  const calledFrom = builder.site(call.span);
  if (isTail || source.tails?.includes(call)) unit.markInlinedTail(calledFrom);
  const lowerer = caller.of({
    resolution: source.resolution,
    storage: new Storage(unit, { storage, fn }),
    tails: tailsOf(fn.body.at(-1)),
  });
  const inside = { title, owner: title, span: fn.span, arity: args.length, calledFrom, depth: depth + 1 };
  return builder.from(inside, () => inlineBody(lowerer, fn, args));
}

/** A top-level function that is written further down, as one of two that call each other must be. */
function laterDefinition(caller: Lowerer, { callee }: Call): Definition | undefined {
  const meaning = caller.meaningOf(callee);
  if (meaning?.kind !== "binding") return undefined;
  const { fn, name, depth } = meaning.binding;
  return fn && depth === 0 ? { fn, title: name.name, storage: caller.source.storage } : undefined;
}

function isLeaf({ routine }: Definition): boolean {
  return (
    routine?.calls === "nothing" &&
    routine.weight <= MAX_LEAF_WEIGHT &&
    !statementsIn(routine.body).some(({ kind }) => kind === "loop")
  );
}

function meetsClosure(callee: Expression, args: readonly Expression[]): boolean {
  const isClosure = ({ variable }: Expression): boolean =>
    Boolean(variable?.owner && variable.facts.definition?.routine);
  return isClosure(callee) || args.some(isClosure);
}

/** Whether the callee leads straight back to the routine, and there is room for one more level of copies at every such call. */
function unrolls({ builder, source }: Lowerer, callee: Summary): boolean {
  const own = builder.routine.self.facts.definition?.fn;
  const caller = own && summarise(own, source.resolution);
  if (!caller || (!callee.callees.includes(own) && callee !== caller)) return false;
  const branches = Math.max(caller.callees.length, callee.callees.length);
  let copies = 1;
  for (let level = 0; level <= (builder.origin.depth ?? 0); level++) copies = 1 + copies * branches;
  return copies * Math.max(caller.forms, callee.forms) <= MAX_UNROLLED_FORMS;
}
