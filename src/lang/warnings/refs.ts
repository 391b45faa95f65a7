// Warns of a ref that is used where its value was meant. The warning stands where `ref/get` is missing, which may be
// far from the place that would fail. Tests: tests/lang/warnings/refs.test.ts

import type { LibraryFunction } from "../../runtime/define.ts";
import { code } from "../../text/words.ts";
import type { Call, Form, Name } from "../ast.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { readThroughRef } from "../fixes/fix.ts";
import type { Binding } from "../scope.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { type Cell, listed, type Part } from "./flow/cell.ts";
import { type Context, type Flow, type NameVisit, TOP_LEVEL, type Visit } from "./flow/flow.ts";
import {
  ANY_TYPE,
  BLAMED,
  INDIRECT,
  isAlways,
  isNever,
  KIND,
  MAYBE_FALSE,
  UNKNOWN,
  USE,
} from "./flow/kinds.ts";
import { describeForm, type Need } from "./needs.ts";

/** The functions that read the numbers or strings inside a list or record, and the parts that they read. */
const READS_INSIDE = /^(gfx|sound|tiles|math)\/|^(list\/sum|list\/sort|str\/join)$/;
const PARTS_READ: readonly Part[] = ["items", ".x", ".y", ".width", ".height"];
const AS_ANY_VALUE = USE.asValue | USE.likelyAsValue | USE.asResult;
/** The search for where a parameter's ref comes from gives up at this many parameters and calls. */
const MAX_FOLLOWED = 50;

interface Suspect {
  readonly name: Name;
  readonly fieldCount: number;
  readonly cell: Cell;
}

export function* checkRefs(flow: Flow, needs: readonly Need[], found: Diagnostic[]): Steps {
  yield* eachInSteps(needs, ({ cell, accepted, context }) => {
    if (!(accepted & KIND.ref)) markUse(cell, USE.asValue, context);
  });
  yield* eachInSteps(flow.tests, ({ form, context }) => markUse(flow.cellOf(form), USE.asTest, context));
  yield* eachInSteps(flow.calls, (visit) => markArguments(flow, visit));
  yield* eachInSteps(flow.keys.uses, ({ record, value }) => {
    if (record.family.isSaved) markUse(value, USE.asValue, TOP_LEVEL);
  });
  // When several places all pass a ref, the function is meant to take one, and the slip is inside it.
  yield* eachInSteps(flow.parameters, ([binding]) => {
    const cell = flow.cellOf(binding);
    if (isAlways(cell.kinds, KIND.ref) && hasSeveralSources(flow, binding)) cell.addUses(USE.asRef);
    // The lists that a helper is given share one cell for their items, so a list of refs would seem to be used as the others are.
    const items = cell.kinds & KIND.list ? cell.family.parts.get("items") : undefined;
    const isMixed = items && items.kinds & KIND.ref && !isAlways(items.kinds, KIND.ref);
    if (isMixed && !needsItemsAsValues(cell) && hasSeveralSources(flow, binding)) items.addUses(USE.asRef);
  });

  const suspects: Suspect[] = [];
  yield* eachInSteps(flow.names, (visit) => {
    for (const [fieldCount, cell] of visit.cells.entries())
      if (isMisused(cell, visit) && !isGuard(flow, visit.form, cell))
        suspects.push({ name: visit.form, fieldCount, cell });
  });
  // A ref that is passed on is a suspect at each step. Only the first step gets the warning.
  yield* eachInSteps(suspects, ({ cell }) => {
    for (const target of listed(cell.targets)) target.addKinds(BLAMED);
  });
  const culprits = suspects.filter(({ cell }) => !(cell.kinds & BLAMED));
  yield* eachInSteps(culprits, (culprit) => {
    culprit.cell.addKinds(BLAMED);
    found.push(refAsValue(culprit));
  });
}

/** Whether the function itself reads an item of its parameter, and uses that in a way that fails for a ref. */
function needsItemsAsValues({ targets }: Cell): boolean {
  return listed(targets).some(({ readers }) => listed(readers).some(({ uses }) => uses & USE.asValue));
}

/** One name that is handed on from call to call, through `let`s and parameters, is a single source. */
function hasSeveralSources(flow: Flow, parameter: Binding): boolean {
  const sources = new Set<Form>();
  const bindings = new Set([parameter]);
  for (const binding of bindings) {
    const own = flow.parameters.get(binding);
    const calls = (own && flow.callsOf.get(own.fn)) ?? [];
    if (bindings.size + calls.length > MAX_FOLLOWED) return true;
    for (const { form: call } of calls) {
      const arg = call.args[own?.index ?? 0];
      const value = flow.valueOf(arg);
      const source = value.kind === "name" ? value : arg;
      const outer = flow.bindingOf(source);
      if (outer && flow.parameters.has(outer)) bindings.add(outer);
      else sources.add(source);
    }
  }
  return sources.size > 1;
}

/** In `(when r (ref/set r false))`, the parameter `r` is tested because a caller may pass nil. */
function isGuard(flow: Flow, name: Name, { uses }: Cell): boolean {
  const binding = flow.bindingOf(name);
  if (!binding || !flow.parameters.has(binding) || uses & AS_ANY_VALUE) return false;
  return (flow.cellOf(binding).uses & USE.asRef) !== 0;
}

/** Code behind a test of the type may be meant for other values. */
function markUse(cell: Cell, use: number, { isConditional }: Context): void {
  if (cell.kinds & KIND.ref && !(isConditional && cell.family.isTypeTested)) cell.addUses(use);
}

function markArguments(flow: Flow, { form: call, context }: Visit<Call>): void {
  const fn = flow.libraryFunctionOf(call.callee);
  if (!fn) return;
  for (const [index, arg] of call.args.entries()) {
    const cell = flow.cellOf(arg);
    if (cell.kinds & KIND.ref) markUse(cell, useOfArgument(flow, fn, call, index, context), context);
    if (!(cell.kinds & (KIND.list | KIND.record)) || !READS_INSIDE.test(fn.name)) continue;
    for (const part of PARTS_READ.flatMap((name) => cell.family.parts.get(name) ?? []))
      markUse(part, USE.asValue, context);
  }
}

/** How the functions that take any value use a ref. It is 0 where a ref may well be meant. */
function useOfArgument(
  flow: Flow,
  fn: LibraryFunction,
  { args }: Call,
  index: number,
  context: Context,
): number {
  switch (fn.name) {
    case "not":
    case "nil?":
    case "assert":
      return index === 0 ? USE.asTest : 0;
    case "get-in":
    case "gfx/text":
    case "gfx/text-width":
    case "gfx/hud":
      return USE.asValue;
    case "str":
    case "print":
      return isShownAsValue(flow, fn.name, args, index, context) ? USE.likelyAsValue : 0;
    case "=":
    case "!=": {
      const other = args[index === 0 ? 1 : 0];
      const kinds = other ? flow.cellOf(other).kinds : 0;
      if (!isNever(kinds, KIND.ref)) return isAlways(kinds, KIND.ref) ? USE.asRef : 0;
      return isNever(kinds, ~KIND.nil & ANY_TYPE) ? USE.asTest : USE.likelyAsValue;
    }
    case "list/contains?":
    case "list/index-of":
      return isNever(flow.cellOf(args[0]).part("items").kinds, KIND.ref) ? USE.likelyAsValue : 0;
    default:
      return fn.options && index >= fn.least ? USE.likelyAsValue : 0;
  }
}

/** A ref may be printed on purpose: from the top level, from a test, among other values, or by a function that prints anything. */
function isShownAsValue(
  flow: Flow,
  name: string,
  args: readonly Form[],
  index: number,
  { owner, isInTest }: Context,
): boolean {
  const before = args[index - 1];
  const hasLabel = before?.kind === "literal" && typeof before.value === "string";
  if (isInTest) return false;
  if (name === "str") return hasLabel || owner !== null;
  return owner !== null && (hasLabel || args.length === 1) && !(flow.cellOf(args[index]).kinds & INDIRECT);
}

function isMisused(cell: Cell, { context }: NameVisit): boolean {
  if (!isAlways(cell.kinds, KIND.ref) || cell.uses & USE.asRef) return false;
  if (context.isConditional && cell.family.isTypeTested) return false;
  if (cell.uses & USE.asValue) return true;
  // The other uses do not fail, so they may be meant, and most likely are where the ref never changes.
  if (!cell.family.isChanged) return false;
  if (cell.uses & AS_ANY_VALUE) return true;
  // Testing a ref makes sense if it may be absent. Otherwise the test was meant for what it holds, if that can be false.
  if (!(cell.uses & USE.asTest) || cell.kinds & KIND.nil) return false;
  return (cell.part("content").kinds & (MAYBE_FALSE | UNKNOWN)) !== 0;
}

function refAsValue({ name, fieldCount, cell }: Suspect): Diagnostic {
  const subject = [name.name, ...name.fields.slice(0, fieldCount)].join(".");
  const problem =
    cell.uses & AS_ANY_VALUE ? "and is used as if it were the value in it" : "so a test of it always holds";
  const diagnostic = warning(
    name.span,
    `${describeForm(name, fieldCount)} is a ref, ${problem}`,
    hint(`take the value out with ${code(`(ref/get ${subject})`)}`),
  );
  return withFixes(diagnostic, readThroughRef(name.span, subject, name.fields.slice(fieldCount)));
}
