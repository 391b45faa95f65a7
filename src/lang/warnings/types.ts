// Warns of a value that is never of the type that its place needs.
// Tests: tests/lang/warnings/types.test.ts

import { paramAt } from "../../runtime/define.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, note, warning, withFixes } from "../diagnostics.ts";
import { fix, type Fix, insertAfter, insertBefore, replace, wrapIn } from "../fixes/fix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import type { Cell } from "./flow/cell.ts";
import type { Flow } from "./flow/flow.ts";
import {
  ANY_TYPE,
  BLAMED,
  describeKinds,
  INDIRECT,
  isAlways,
  isNever,
  KIND,
  kindsAcceptedBy,
  MAYBE_FALSE,
} from "./flow/kinds.ts";
import { describeForm, describeNeed, type Need } from "./needs.ts";
import { type Origin, Origins } from "./origins.ts";

export function* checkTypes(
  flow: Flow,
  needs: readonly Need[],
  sources: ReadonlyMap<string, string>,
  found: Diagnostic[],
): Steps {
  const origins = new Origins(flow);
  yield* eachInSteps(needs, (need) => {
    if (!(need.cell.kinds & ANY_TYPE & ~need.accepted) || need.cell.kinds & BLAMED) return;
    for (const origin of origins.of(need, need.accepted)) {
      const cell = origin === need ? need.cell : flow.cellOf(origin.form);
      if (!isSurelyWrong(cell, need.accepted, origin)) continue;
      const swap = origin === need ? swapArguments(flow, need, sources) : undefined;
      found.push(
        withFixes(wrongType(need, origin, cell.kinds), swap ?? convert(flow, need, origin, cell.kinds)),
      );
      // The other of two swapped arguments needs no warning of its own.
      if (swap) for (const arg of need.argument?.call.args ?? []) flow.cellOf(arg).kinds |= BLAMED;
      cell.kinds |= BLAMED;
    }
  });
}

/** A test may fail on purpose, and code behind a condition may be meant for values that this program never gives it. */
function isSurelyWrong({ kinds, family }: Cell, accepted: number, { form, context }: Origin): boolean {
  if (!isNever(kinds, accepted) || kinds & BLAMED || context.isInTest) return false;
  if (form.kind === "literal") return true;
  const isAbsent = !(kinds & ANY_TYPE & ~MAYBE_FALSE);
  if (!context.isConditional) return !(isAbsent && kinds & INDIRECT);
  return !isAbsent && !(kinds & INDIRECT) && !family.isTypeTested;
}

function wrongType(need: Need, { form, fieldCount, call }: Origin, kinds: number): Diagnostic {
  const actual = `${describeForm(form, fieldCount)} is ${describeKinds(kinds)}`;
  if (call) {
    const message = `${describeForm(call.callee)} needs ${describeKinds(need.accepted)} here, but ${actual}`;
    return warning(form.span, message, note(describeNeed(need), need.form.span));
  }
  const usage = need.argument ? [hint(`call it as ${code(need.argument.fn.usage)}`)] : [];
  return warning(form.span, `${describeNeed(need)}, but ${actual}`, ...usage);
}

// (list/map f xs)  →  (list/map xs f)
function swapArguments(
  flow: Flow,
  { argument, cell, form }: Need,
  sources: ReadonlyMap<string, string>,
): Fix | undefined {
  if (!argument || argument.call.args.length > argument.fn.params.length) return undefined;
  const acceptedAt = (index: number): number => kindsAcceptedBy(paramAt(argument.fn, index));
  const other = argument.call.args.find(
    (arg, index) =>
      arg !== form &&
      isAlways(cell.kinds, acceptedAt(index)) &&
      isAlways(flow.cellOf(arg).kinds, acceptedAt(argument.index)),
  );
  if (!other) return undefined;
  const [first, second] = [form, other].map(
    ({ span }) => sources.get(span.file)?.slice(span.start, span.end) ?? "",
  );
  return fix("Swap the arguments", replace(form.span, second), replace(other.span, first));
}

/** A fix that turns the value into one of the type that is needed. */
function convert(
  flow: Flow,
  { accepted, argument }: Need,
  { form, fieldCount }: Origin,
  kinds: number,
): Fix | undefined {
  const { span } = form;
  if (form.kind === "name" && fieldCount !== undefined) {
    const isLength = fieldCount === form.fields.length - 1 && /^(length|size)$/.test(form.fields[fieldCount]);
    if (!isLength || !isAlways(kinds, KIND.list | KIND.string)) return undefined;
    const field = { ...span, start: span.end - form.fields[fieldCount].length - 1 };
    return fix("Use `len`", insertBefore(span, "(len "), replace(field, ")"));
  }
  if (isAlways(kinds, KIND.ref)) return wrapIn("ref/get", span);
  const takesNothing =
    flow.bindingOf(form)?.fn?.params.length === 0 || flow.libraryFunctionOf(form)?.least === 0;
  if (takesNothing) return fix("Call it", insertBefore(span, "("), insertAfter(span, ")"));
  if (!isAlways(kinds, KIND.string))
    return accepted === KIND.string && isAlways(kinds, KIND.number) ? wrapIn("str", span) : undefined;
  if (accepted === KIND.list) return wrapIn("str/chars", span);
  if (form.kind === "literal" && accepted === KIND.number && /^-?\d+(\.\d+)?$/.test(String(form.value)))
    return fix("Remove the quotes", replace(span, String(form.value)));
  return argument?.fn.name === "+"
    ? fix("Join with `str`", replace(argument.call.callee.span, "str"))
    : undefined;
}
