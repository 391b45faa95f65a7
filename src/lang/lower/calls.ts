// Lowers calls. What is known of the callee decides how much is checked, and whether there is a call at all.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { LIBRARY } from "../../runtime/library.ts";
import { MAX_DIRECT_ARGUMENTS } from "../../runtime/machine.ts";
import { code } from "../../text/words.ts";
import type { Call } from "../ast.ts";
import { infixHint } from "../errors/form-errors.ts";
import { assertedComparison, lowerAssert } from "./assert.ts";
import type { Builder, Outcome } from "./builder.ts";
import { inlineFunction } from "./inline/functions.ts";
import { inlineCallback, inlinePrelude } from "./inline/prelude.ts";
import { type Expression, js, typed } from "./ir.ts";
import { callNative } from "./library-call.ts";
import type { Lowerer } from "./lower.ts";

export function lowerCall(lowerer: Lowerer, call: Call, { isTail = false } = {}): Outcome {
  const outcome = outcomeOf(lowerer, call, { isTail });
  const { span } = call;
  if (!("call" in outcome)) return outcome.span ? outcome : { ...outcome, span };
  if (lowerer.source.tails?.includes(call)) lowerer.builder.unit.markInlinedTail(outcome.site);
  return { ...outcome, call: { ...outcome.call, span } };
}

// (f x), last in f itself  →  x = …; continue;
// (g x), to anything else  →  $result = g(x); return $result === void 0 ? blame(site) : $result;
export function lowerTailCall(lowerer: Lowerer, call: Call): void {
  const { builder, source } = lowerer;
  const meaning = lowerer.meaningOf(call.callee);
  const isDirect = meaning?.kind === "binding" && meaning.binding.fn !== null && !meaning.isEarly;
  if (isDirect && source.storage.variableOf(meaning.binding, builder) === builder.routine.self) {
    const args = lowerer.values(call.args).map((arg) => typed(builder.typeOf(arg), arg));
    return builder.add({ kind: "loop", args });
  }
  const outcome = lowerCall(lowerer, call, { isTail: true });
  if (!("call" in outcome)) builder.add({ kind: "return", value: outcome });
  // A trace has no line for the library's own call of its loop.
  else if (isDirect && builder.origin.library) builder.add({ kind: "return", value: outcome.call });
  else builder.add({ kind: "tail", value: outcome.call, site: builder.unit.tailSite(call, outcome.site) });
}

function outcomeOf(lowerer: Lowerer, call: Call, { isTail }: { isTail: boolean }): Outcome {
  const { builder, source } = lowerer;
  const meaning = lowerer.meaningOf(call.callee);
  if (meaning?.kind === "library") {
    const { libraryFunction } = meaning;
    const comparison = assertedComparison(lowerer, call);
    if (comparison) return lowerAssert(lowerer, call, comparison);
    if (!libraryFunction.twig) return callNative(builder, libraryFunction, lowerer.values(call.args), call);
    if (builder.unit.optimise) return inlinePrelude(lowerer, libraryFunction, call);
    // It is no tail call, so that a trace has a line for it, as it has in the optimised output.
    return builder.settle(callValue(builder, call, lowerer.value(call.callee), lowerer.values(call.args)));
  }
  if (meaning && meaning.binding === source.callback?.binding) {
    const args = lowerer.values(call.args);
    const inlined = inlineCallback(lowerer, source.callback, args, call);
    return "outcome" in inlined ? inlined.outcome : callValue(builder, call, inlined.callee, args);
  }
  const [callee, args] = [lowerer.value(call.callee), lowerer.values(call.args)];
  return inlineFunction(lowerer, call, { callee, args, isTail }) ?? callValue(builder, call, callee, args);
}

// (f x)  →  if (typeof f !== "function") return notCallable(site, f); f(x)
function callValue(builder: Builder, call: Call, value: Expression, args: readonly Expression[]): Outcome {
  const callee = builder.named(value);
  const isFunction = builder.typeOf(callee) === "function";
  const site = builder.site(call.span, isFunction ? {} : describeCallee(call));
  if (!isFunction) {
    builder.add({
      kind: "guard",
      test: js`typeof ${callee} !== "function"`,
      failure: js`notCallable(${site}, ${callee})`,
    });
    builder.prove(callee, "function");
  }
  builder.noteCall("functions");
  const first = { parts: callee.variable?.firstArguments ?? [] };
  const text =
    args.length > MAX_DIRECT_ARGUMENTS ? js`callWith(${callee}, [${args}])` : js`${callee}(${first}${args})`;
  return { call: { ...text, callsFunction: true }, site, callee: "unknown" };
}

/** What to say if the callee is not a function. */
function describeCallee({ callee, tree }: Call): { subject?: string; hint?: string } {
  if (callee.kind !== "name")
    return {
      hint:
        infixHint(tree) ?? "there may be one pair of brackets too many. To run forms in turn, use `(do …)`",
    };
  const subject = [callee.name, ...callee.fields].join(".");
  const hides = LIBRARY.has(subject)
    ? `your ${code(subject)} hides the library function of that name: rename yours`
    : undefined;
  return { subject, hint: hides ?? infixHint(tree) };
}
