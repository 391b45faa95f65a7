// Warns of a call of something that is no function, as in `(x + 1)`.
// Tests: tests/lang/warnings/callees.test.ts

import type { Call } from "../ast.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { infixHint } from "../errors/form-errors.ts";
import { fix, type Fix, insertBefore, replace, unwrap } from "../fixes/fix.ts";
import { infixFix, isChain, isInfixOperator } from "../fixes/infix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { type Cell, listed } from "./flow/cell.ts";
import type { Flow, Visit } from "./flow/flow.ts";
import {
  ANY_TYPE,
  BLAMED,
  describeKinds,
  INDIRECT,
  isAlways,
  isNever,
  KIND,
  MAYBE_FALSE,
  USE,
} from "./flow/kinds.ts";
import { describeForm } from "./needs.ts";

export function* checkCallees(flow: Flow, found: Diagnostic[]): Steps {
  const calls = flow.calls.filter(({ form }) => !flow.libraryFunctionOf(form.callee));
  yield* eachInSteps(calls, ({ form }) => {
    if (!hasOperatorSecond(flow, form)) flow.cellOf(form.callee).addUses(USE.asFunction);
  });
  const functionFields = new Set<string | undefined>();
  yield* eachInSteps(flow.keys.uses, ({ key, value }) => {
    if (value.kinds & KIND.function || value.uses & USE.asFunction) functionFields.add(key);
  });

  yield* eachInSteps(calls, (visit) => {
    const { form: call } = visit;
    const { callee } = call;
    const cell = flow.cellOf(callee);
    if (cell.kinds & KIND.function) return;
    if (!hasOperatorSecond(flow, call)) {
      if (isSurelyNoFunction(cell, visit)) found.push(notAFunction(call, cell.kinds));
    } else if (isNever(cell.kinds, KIND.function | KIND.nil) && !cell.family.isTypeTested)
      found.push(infix(call));
    else if (isChain(call.tree.items)) {
      const isCalledElsewhere = listed(cell.sources).some(({ uses }) => uses & USE.asFunction);
      const isFunctionField = callee.kind === "name" && functionFields.has(callee.fields.at(-1));
      const isGuarded =
        visit.context.isConditional && cell.family.isTypeTested && flow.strings.has("function");
      if (!isCalledElsewhere && !isFunctionField && !isGuarded) found.push(infix(call));
    }
  });
}

function hasOperatorSecond(flow: Flow, { tree, args }: Call): boolean {
  return isInfixOperator(tree.items[1]) && flow.libraryFunctionOf(args[0]) !== undefined;
}

/** A callback that this program never passes is called only behind a condition, as in `(when on-done (on-done))`. */
function isSurelyNoFunction({ kinds, family }: Cell, { form, context }: Visit<Call>): boolean {
  if (!isNever(kinds, KIND.function) || kinds & BLAMED || context.isInTest) return false;
  if (!context.isConditional) return (kinds & ANY_TYPE) !== KIND.nil || !(kinds & INDIRECT);
  if (form.callee.kind === "call" && !(kinds & INDIRECT)) return true;
  if (form.args.length === 0 && kinds & INDIRECT) return false;
  return (kinds & ANY_TYPE & ~MAYBE_FALSE) !== 0 && !family.isTypeTested;
}

function infix({ span, callee, args, tree }: Call): Diagnostic {
  const message = `${describeForm(callee)} is called as a function, with ${describeForm(args[0])} as its argument`;
  const advice = infixHint(tree) ?? "the operator comes first";
  // (x -)  →  (- x)
  const operatorLast = fix(
    "Put the operator first",
    insertBefore(callee.span, `${args[0].kind === "name" ? args[0].name : ""} `),
    replace({ ...args[0].span, start: callee.span.end }, ""),
  );
  return withFixes(warning(span, message, hint(advice)), infixFix(tree) ?? operatorLast);
}

function notAFunction(call: Call, kinds: number): Diagnostic {
  const { span, callee, args } = call;
  const message = `${describeForm(callee)} is ${describeKinds(kinds)}, which is not a function`;
  const report = (advice: string, mend?: Fix): Diagnostic =>
    withFixes(warning(span, message, hint(advice)), mend);
  if (isAlways(kinds, KIND.ref))
    return report(
      "read a ref with `(ref/get r)`, and change it with `(ref/set r x)`",
      args.length === 0 ? fix("Read it with `ref/get`", insertBefore(callee.span, "ref/get ")) : undefined,
    );
  if (args.length === 0)
    return report("brackets always mean a call: for the value alone, leave them out", unwrap(span));
  if (args.length === 1 && isAlways(kinds, KIND.list | KIND.record | KIND.string))
    return report(
      "to read an item, use `(get xs i)`",
      fix("Read it with `get`", insertBefore(callee.span, "get ")),
    );
  if (callee.kind === "call")
    return report("to run forms in turn, use `(do …)`", fix("Add `do`", insertBefore(callee.span, "do ")));
  return report(
    "brackets always mean a call: for a list of values, write `(list …)`",
    fix("Add `list`", insertBefore(callee.span, "list ")),
  );
}
