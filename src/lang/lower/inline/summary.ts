// Measures a `fn` for the inliner, which has to decide about a recursive one before that has been lowered.
// Tests: tests/lang/emit.test.ts

import type { LibraryFunction } from "../../../runtime/define.ts";
import type { Fn, Form } from "../../ast.ts";
import type { Resolution } from "../../resolve.ts";
import { tailsOf } from "../control.ts";

export interface Summary {
  /** How many forms it has, with those of the `fn`s inside it. */
  readonly forms: number;
  /** The function that each call by name leads to. */
  readonly callees: readonly Fn[];
}

const MAX_FORMS = 64;

const summaries = new WeakMap<Fn, Summary | null>();

/** Null for a function that is never inlined: one that is large, is a loop, or does work beside which a call costs nothing. */
export function summarise(fn: Fn, resolution: Resolution): Summary | null {
  if (!summaries.has(fn)) summaries.set(fn, measure(fn, resolution));
  return summaries.get(fn) ?? null;
}

function measure(fn: Fn, { meanings }: Resolution): Summary | null {
  const calleesOf = (form: Form): Fn[] => {
    const meaning =
      form.kind === "call" && form.callee.kind === "name" ? meanings.get(form.callee) : undefined;
    return meaning?.kind === "binding" && meaning.binding.fn ? [meaning.binding.fn] : [];
  };
  let forms = fn.body;
  for (let index = 0; index < forms.length; index++) {
    const form = forms[index];
    const meaning = form.kind === "name" ? meanings.get(form) : undefined;
    if (forms.length > MAX_FORMS || (meaning?.kind === "library" && isSlow(meaning.libraryFunction)))
      return null;
    forms = forms.concat(partsOf(form));
  }
  const isLoop = tailsOf(fn.body.at(-1)).flatMap(calleesOf).includes(fn);
  return isLoop ? null : { forms: forms.length, callees: forms.flatMap(calleesOf) };
}

/** Whether it loops over a callback, or reaches the host. */
function isSlow({ name, twig, returns, hasEffect }: LibraryFunction): boolean {
  return !name.startsWith("ref/") && (twig !== undefined || returns === "nil" || hasEffect === true);
}

function partsOf(form: Form): readonly Form[] {
  switch (form.kind) {
    case "call":
      return [form.callee, ...form.args];
    case "do":
    case "fn":
      return form.body;
    case "let":
      return [form.value];
    case "if":
      return [form.test, form.consequent, ...(form.alternative ? [form.alternative] : [])];
    case "cond":
      return [...form.clauses.flatMap(({ test, body }) => [test].concat(body)), ...form.otherwise];
    case "and":
    case "or":
      return form.operands;
    default:
      return [];
  }
}
