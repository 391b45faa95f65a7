// Inlines a small top-level function that calls nothing:
//   (let twice (fn (x) (* x 2))) … (+ (twice a) 1)  →  if (typeof a !== "number") return reject(…); a * 2 + 1
// An engine would do so itself, but it has a budget in bytes, and the checks make a function ten times as long.
// Tests: tests/lang/emit.test.ts, tests/runner/trace.test.ts, tests/laws/compiler.test.ts

import type { Call } from "../../ast.ts";
import { tailsOf } from "../control.ts";
import { inlineBody } from "./prelude.ts";
import type { Expression, Routine } from "../ir.ts";
import { statementsIn } from "../passes/liveness.ts";
import type { Lowerer } from "../lower.ts";
import { Storage } from "../storage.ts";

const MAX_CALLEE_WEIGHT = 48;
/** A heavier routine inlines no more, so that the output grows no faster than the source. */
const MAX_CALLER_WEIGHT = 256;

/** Whether the routine is worth inlining. Assumes that it makes no closure. */
export function isSmall({ weight, calls, body }: Routine): boolean {
  const hasLoop = statementsIn(body).some(({ kind }) => kind === "loop");
  return weight <= MAX_CALLEE_WEIGHT && calls === "nothing" && !hasLoop;
}

/** The call's value, or undefined when it cannot be inlined. */
export function inlineSmall(caller: Lowerer, call: Call, isTail: boolean): Expression | undefined {
  const { builder, source } = caller;
  const { unit, origin, routine } = builder;
  const meaning = caller.meaningOf(call.callee);
  if (meaning?.kind !== "binding" || meaning.isEarly) return undefined;
  const { fn, name } = meaning.binding;
  if (!fn || !unit.smallFunctions.has(fn) || origin.isTopLevel || routine.weight > MAX_CALLER_WEIGHT)
    return undefined;

  const args = caller.values(call.args);
  // A trace shows the call as if it had been made.
  const calledFrom = builder.site(call.span);
  if (isTail || source.tails?.includes(call)) unit.markInlinedTail(calledFrom);
  const callee = caller.of({
    resolution: source.resolution,
    storage: new Storage(unit, source.storage),
    tails: tailsOf(fn.body.at(-1)),
  });
  const inlined = { title: name.name, owner: name.name, span: fn.span, arity: args.length, calledFrom };
  return builder.from(inlined, () => inlineBody(callee, fn, args));
}
