// Lists what the program needs of its values: the arguments of library functions, the records before dots, and callees.
// Tests: tests/lang/warnings/types.test.ts

import { type LibraryFunction, type Param, paramAt } from "../../runtime/define.ts";
import { code, ordinal } from "../../text/words.ts";
import type { Call, Form, Name } from "../ast.ts";
import { printTree } from "../printer.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import type { Cell } from "./flow/cell.ts";
import type { Flow, Visit } from "./flow/flow.ts";
import { ANY_TYPE, describeKinds, INDIRECT, isAlways, KIND, kindsAcceptedBy } from "./flow/kinds.ts";

export interface Need extends Visit {
  readonly cell: Cell;
  /** The types that will do. */
  readonly accepted: number;
  /** For the record before a dot, how many of the name's fields lead to it. */
  readonly fieldCount?: number;
  /** For an argument, its call. */
  readonly argument?: { readonly call: Call; readonly fn: LibraryFunction; readonly index: number };
}

export function* listNeeds(flow: Flow): Steps<Need[]> {
  const needs: Need[] = [];
  yield* eachInSteps(flow.calls, ({ form: call, context }) => {
    const fn = flow.libraryFunctionOf(call.callee);
    if (!fn) {
      // callees.ts has the callee that is never a function.
      const cell = flow.cellOf(call.callee);
      if (cell.kinds & KIND.function)
        needs.push({ form: call.callee, context, cell, accepted: KIND.function });
      return;
    }
    for (const [index, form] of call.args.entries()) {
      const accepted = kindsAcceptedBy(parameterFor(fn, index)) & kindsBeside(flow, fn, call, index);
      if (accepted !== ANY_TYPE)
        needs.push({ form, context, cell: flow.cellOf(form), accepted, argument: { call, fn, index } });
    }
  });
  yield* eachInSteps(flow.names, ({ form, context, cells }) => {
    for (let fieldCount = 0; fieldCount < form.fields.length; fieldCount++)
      needs.push({ form, context, cell: cells[fieldCount], accepted: KIND.record, fieldCount });
  });
  return needs;
}

/** As paramAt(), but it tells the names from the values in `option…` and `pairs…`. */
export function parameterFor(fn: LibraryFunction, index: number): Param {
  const param = paramAt(fn, index);
  if (param.name !== "option…" && param.name !== "pairs…") return param;
  return (index - fn.least) % 2 === 0 ? { ...param, type: "string" } : param;
}

/** The types that an argument may have, given the others: a list has a number as its index, and a number compares only with numbers. */
function kindsBeside(flow: Flow, { name }: LibraryFunction, { args }: Call, index: number): number {
  const isSurely = (form: Form, wanted: number): boolean => {
    const { kinds } = flow.cellOf(form);
    return isAlways(kinds, wanted) && !(kinds & INDIRECT);
  };
  if (/^[<>]=?$/.test(name) && isSurely(args[index === 0 ? 1 : index - 1], KIND.number)) return KIND.number;
  if (name !== "get" || index === 0) return ANY_TYPE;
  if (isSurely(args[0], KIND.list | KIND.string)) return KIND.number;
  return isSurely(args[0], KIND.record) ? KIND.string : ANY_TYPE;
}

/** "`len` expects a list as its 1st argument" */
export function describeNeed({ form, accepted, argument, fieldCount }: Need): string {
  if (argument)
    return `${code(argument.fn.name)} expects ${describeKinds(accepted)} as its ${ordinal(argument.index + 1)} argument`;
  if (fieldCount === undefined) return `${describeForm(form)} is called here`;
  return `reading the field ${code((form as Name).fields[fieldCount])} needs a record`;
}

/** How a message names a value: "`hero.pos`", or "this". */
export function describeForm(form: Form, fieldCount?: number): string {
  return form.kind === "name"
    ? code(printTree({ ...form, fields: form.fields.slice(0, fieldCount) }))
    : "this";
}
