// Inlines a library function that takes a callback, and inlines a `fn` that is passed to it into its loop:
//   (list/each xs (fn (x) (print x)))  →  a loop of its own:  for (;;) { …; const x = xs.items[i]; print([x]); i = i + 1; }
// One shared `list/map` would meet every callback in the program, so an engine could inline none of them.
// Assumes that such a function names its callback once, to call it.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { countProblem, type LibraryFunction } from "../../../runtime/define.ts";
import type { Call, Fn, Form } from "../../ast.ts";
import type { Binding } from "../../scope.ts";
import type { Origin, Outcome } from "../builder.ts";
import { tailsOf } from "../control.ts";
import { type Expression, js, typed } from "../ir.ts";
import { callNative, checkArguments } from "../library-call.ts";
import type { Lowerer, Source } from "../lower.ts";
import { preludeFunction } from "../prelude.ts";
import { Storage } from "../storage.ts";

/** A last argument whose evaluation can wait, because it has no effect: a `fn`, or the name of a library function. */
export interface Callback {
  /** The parameter that it is passed as. */
  readonly binding: Binding;
  readonly form: Form;
  /** Where it was written. */
  readonly source: Source;
  readonly origin: Origin;
}

export function inlinePrelude(caller: Lowerer, libraryFunction: LibraryFunction, call: Call): Expression {
  const { builder, source } = caller;
  const { unit, origin } = builder;
  const { fn, resolution } = preludeFunction(libraryFunction);
  const form = call.args[call.args.length - 1];
  const canWait = form.kind === "fn" || nativeNamedBy(caller, form) !== undefined;

  const given = caller.values(canWait ? call.args.slice(0, -1) : call.args);
  // The checks need only the callback's type.
  if (canWait)
    given.push(unit.once("callback", () => unit.constant("callback", typed("function", js`() => null`))));
  const args = checkArguments(
    builder,
    libraryFunction,
    given,
    builder.site(call.span, { subject: libraryFunction.name }),
  );

  const binding = resolution.bindings.get(fn.params[fn.params.length - 1]) as Binding;
  const callback = canWait ? { binding, form, source, origin } : undefined;
  const library = caller.of({ resolution, storage: new Storage(unit), callback });
  const inlined = { ...origin, isTopLevel: false, library: libraryFunction.name, inlinedAt: call.span };
  const result = builder.from(inlined, () => inlineBody(library, fn, args));
  return libraryFunction.returns ? typed(libraryFunction.returns, result) : result;
}

/** The callback's own code in place of a call to it, or its value when it takes some other number of arguments. */
export function inlineCallback(
  library: Lowerer,
  callback: Callback,
  args: readonly Expression[],
  call: Call,
): { outcome: Outcome } | { callee: Expression } {
  const { builder } = library;
  const { form, source, origin } = callback;
  const tails = form.kind === "fn" ? tailsOf(form.body.at(-1)) : [];
  const writer = library.of({ ...source, tails });
  const native = nativeNamedBy(writer, form);
  if (native && !countProblem(native, args.length))
    return { outcome: callNative(builder, native, args, call) };
  // A trace shows the callback as a function of its own. Outside a loop the library's call has no stack frame, so sites record it.
  const calledFrom = builder.origin.inlinedAt ? builder.site(call.span) : undefined;
  const own = { ...origin, isTopLevel: false, owner: "", calledFrom };
  return builder.from(own, () =>
    form.kind === "fn" && form.params.length === args.length
      ? { outcome: inlineBody(writer, form, args) }
      : { callee: writer.value(form) },
  );
}

export function inlineBody(
  lowerer: Lowerer,
  { params, body, span }: Fn,
  args: readonly Expression[],
): Expression {
  params.forEach((name, index) =>
    lowerer.source.storage.pass(lowerer.bindingOf(name), args[index], lowerer.builder),
  );
  return lowerer.value({ kind: "do", span, body });
}

function nativeNamedBy(lowerer: Lowerer, form: Form): LibraryFunction | undefined {
  const meaning = lowerer.meaningOf(form);
  return meaning?.kind === "library" && (meaning.libraryFunction.quick ?? meaning.libraryFunction.run)
    ? meaning.libraryFunction
    : undefined;
}
