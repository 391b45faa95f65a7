// Lowers the top level of a program, and pauses after each form. Inside a very long form, such as a level's map, it lowers
// the parts first and pauses after each of those too. A `fn` is always lowered in one step.
// Tests: tests/lang/compiler.test.ts, tests/lang/size.test.ts

import type { Body, Form } from "../ast.ts";
import { eachInSteps, LONG_FORM, type Steps } from "../steps.ts";
import { assertedComparison } from "./assert.ts";
import { type Expression, js, literal } from "./ir.ts";
import type { Lowerer } from "./lower.ts";

/** Gives the value of the last form. */
export function* lowerTopLevel(lowerer: Lowerer, body: Body, { namesForms = false } = {}): Steps<Expression> {
  const begin = (form: Form): Form => (namesForms ? nameForm(lowerer, form) : form);
  lowerer.builder.routine.weight++;
  yield* eachInSteps(body, (form) => lowerer.makeBoxFor(form));
  for (const form of body.slice(0, -1)) {
    begin(form);
    if (isLong(lowerer, form)) yield* valueInSteps(lowerer, form);
    else lowerer.form(form, "discard");
    yield;
  }
  return body.length > 0 ? yield* valueInSteps(lowerer, begin(body[body.length - 1])) : lowerer.value(null);
}

// (let game (ref/new 0))  →  startForm("game"); …   so that Continue can tell which form made each ref
function nameForm({ builder }: Lowerer, form: Form): Form {
  const value = form.kind === "let" ? form.value : form;
  if (value.kind === "literal" || value.kind === "name" || value.kind === "fn") return form;
  const head = form.kind === "call" && form.callee.kind === "name" ? form.callee.name : form.kind;
  const name = form.kind === "let" ? form.name.name : `(${head} …)`;
  builder.add({ kind: "effect", value: js`startForm(${literal(name)})` });
  return form;
}

// (list (list 1 0) (list 0 1) …)  →  const $1 = new List([1, 0], …); const $2 = …; new List([$1, $2, …], …)
function* valueInSteps(lowerer: Lowerer, form: Form): Steps<Expression> {
  if (!isLong(lowerer, form)) return lowerer.value(form);
  if (form.kind === "do") return yield* lowerTopLevel(lowerer, form.body);
  for (const part of partsOf(lowerer, form)) {
    // With a statement for each part, the later phases can pause between them too.
    lowerer.ready.set(part, lowerer.builder.simple(yield* valueInSteps(lowerer, part)));
    yield;
  }
  return lowerer.value(form);
}

/** Probes must come in the order of the source, so a probed form is lowered in one step. */
function isLong({ builder }: Lowerer, { span }: Form): boolean {
  return !builder.unit.probes && span.end - span.start >= LONG_FORM;
}

/** The parts that are always evaluated, in order, before the form itself does anything. */
function partsOf(lowerer: Lowerer, form: Form): readonly Form[] {
  if (form.kind === "let") return form.value.kind === "fn" ? [] : [form.value];
  if (form.kind !== "call") return [];
  const comparison = assertedComparison(lowerer, form);
  if (comparison) return comparison.args;
  const meaning = lowerer.meaningOf(form.callee);
  // A library function's callback is written into its loop, and has no value of its own.
  if (meaning?.kind === "library") return meaning.libraryFunction.twig ? form.args.slice(0, -1) : form.args;
  return meaning ? form.args : [form.callee, ...form.args];
}
