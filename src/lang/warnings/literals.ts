// Warns of an argument that is written out, and that the library will refuse: a key's name, a colour, an option or a tune.
// It asks the runtime's own checkers, which the library's table names. Tests: tests/lang/warnings/literals.test.ts

import { expectedFor, fits } from "../../runtime/checked-call.ts";
import { List } from "../../runtime/data/list.ts";
import { emptyRecord } from "../../runtime/data/record.ts";
import { type LibraryFunction, paramAt } from "../../runtime/define.ts";
import { wrongType } from "../../runtime/errors.ts";
import { type Failure, machine, takeUnwound } from "../../runtime/machine.ts";
import { readOptions } from "../../runtime/options.ts";
import type { Value } from "../../runtime/values.ts";
import { quote } from "../../text/literals.ts";
import type { Call, Form, Literal } from "../ast.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { changeTo } from "../fixes/fix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { type Context, type Flow, TOP_LEVEL } from "./flow/flow.ts";
import { Origins } from "./origins.ts";

/** A check cannot pause, so a constant of more forms or characters than this is left to the run. */
const MAX_FORMS = 250;
const MAX_CHARACTERS = 10_000;

export function* checkLiterals(flow: Flow, found: Diagnostic[]): Steps {
  const checker = new LiteralChecker(flow, found);
  yield* eachInSteps(flow.calls, (visit) => {
    const fn = flow.libraryFunctionOf(visit.form.callee);
    if (!fn || visit.context.isInTest) return;
    checker.checkArguments(fn, visit.form.args, visit.context);
    if (fn.params[0]?.type === "list" && fn.params[1]?.type === "function") checker.checkItems(visit.form);
    if (fn.options) checker.checkOptions(fn, visit.form);
  });
}

class LiteralChecker {
  private readonly origins: Origins;
  /** The constants that each question has been asked of. One that has a name may be used in many places. */
  private readonly checked = new Map<string, Set<Form>>();
  private readonly warned = new Set<Form>();

  constructor(
    private readonly flow: Flow,
    private readonly found: Diagnostic[],
  ) {
    this.origins = new Origins(flow);
  }

  checkArguments(fn: LibraryFunction, args: readonly Form[], context: Context): void {
    for (const [index, form] of args.entries()) {
      const { name, type } = paramAt(fn, index);
      if (type === "whole" && form.kind === "literal" && typeof form.value === "number")
        this.check(
          form,
          name,
          (value) => fits(type, value) || wrongType(fn.name, index, expectedFor(type, value), value),
        );
      const check = fn.checks?.[name.replace(/[?…]$/, "")];
      if (!check) continue;
      const question = `${fn.name} ${index} of ${args.length}`;
      for (const origin of this.origins.of({ form, context }, question)) {
        // A name behind a condition may be a setting that turns the code off, as in `(when (!= tint "none") …)`.
        if (
          origin.context.isInTest ||
          (origin.form.kind === "name" && origin.context.isConditional && this.isCompared(origin.form))
        )
          continue;
        this.check(
          origin.form,
          question,
          (value) => fits(type, value) && check(value as never, fn.name, index, args.length),
        );
      }
    }
  }

  // (list/any? (list "z" "Space") input/key-down?)
  checkItems({ args: [list, callback] }: Call): void {
    const fn = this.flow.libraryFunctionOf(callback);
    const items = this.flow.valueOf(list);
    if (!fn?.checks || items.kind !== "call" || this.flow.libraryCallIn(items) !== "list") return;
    for (const item of items.args.slice(0, MAX_FORMS)) this.checkArguments(fn, [item], TOP_LEVEL);
  }

  checkOptions({ name, least, options = {} }: LibraryFunction, { args }: Call): void {
    for (let index = least; index < args.length; index += 2) {
      const setting = new ConstantReader(this.flow).read(args[index + 1]) ?? null;
      this.check(
        args[index],
        `${name} at ${args[index].span.start}`,
        (option) => typeof option === "string" && readOptions(name, options, [option, setting]),
      );
    }
  }

  /** Whether the name's string is written out a second time, as it is when the program compares with it. */
  private isCompared(form: Form): boolean {
    const value = new ConstantReader(this.flow).read(form);
    return typeof value !== "string" || (this.flow.strings.get(value) ?? 0) > 1;
  }

  private check(use: Form, question: string, check: (value: Value) => unknown): void {
    const form = this.flow.valueOf(use);
    const checked = this.checked.get(question) ?? new Set();
    if (checked.has(form)) return;
    this.checked.set(question, checked.add(form));
    const reader = new ConstantReader(this.flow);
    const value = reader.read(form);
    // A value of a wrong type has its warning from types.ts.
    const failure =
      value === undefined || value === null || typeof value === "boolean"
        ? null
        : failureOf(() => check(value));
    if (failure) this.report(failure, use, reader.strings);
  }

  /** The warning stands at the misspelt string, if the failure names one. */
  private report({ message, hints }: Failure, use: Form, strings: readonly Literal[]): void {
    const remedy = hints
      .map((each) => (typeof each === "string" ? undefined : each.remedy))
      .find((each) => each?.kind === "respell");
    const wordsOf = ({ value }: Literal): string[] => [String(value), ...String(value).split(/[\s|]/)];
    const literal = remedy && strings.find((each) => wordsOf(each).includes(remedy.wrong));
    const place = literal ?? use;
    if (this.warned.has(place)) return;
    this.warned.add(place);
    const notes = hints.map((each) => hint(typeof each === "string" ? each : each.text));
    const mend = literal && changeTo(quote(respell(String(literal.value), remedy)), literal.span);
    this.found.push(withFixes(warning(place.span, message, ...notes), mend));
  }
}

/** Replaces the whole text, or a word of it. */
function respell(text: string, { wrong, right }: { wrong: string; right: string }): string {
  return text === wrong ? right : text.replace(/[^\s|]+/g, (word) => (word === wrong ? right : word));
}

/** Runs one of the runtime's checkers, which may be a job, between the bursts of any program. */
function failureOf(check: () => unknown): Failure | null {
  const { fuel } = machine;
  const outcome = check();
  if (outcome instanceof Object && Symbol.iterator in outcome && "next" in outcome)
    Array.from(outcome as Iterable<unknown>);
  machine.fuel = fuel;
  return takeUnwound().failure;
}

/** Works out the value of a literal, or of a `list` or `rec/new` of constants, through any names that are bound to them. */
class ConstantReader {
  readonly strings: Literal[] = [];
  private formsLeft = MAX_FORMS;

  constructor(private readonly flow: Flow) {}

  /** Undefined when the form is not a constant. A record leaves out the fields that are not. */
  read(form: Form): Value | undefined {
    if ((this.formsLeft -= form.kind === "call" ? form.args.length : Number(form.kind === "name")) < 0)
      return undefined;
    if (form.kind === "literal") {
      if (typeof form.value !== "string") return form.value;
      this.strings.push(form);
      return form.value.length > MAX_CHARACTERS ? undefined : form.value;
    }
    const bound = this.flow.valueOf(form);
    if (bound !== form) return this.read(bound);
    const maker = this.flow.libraryCallIn(form);
    if (form.kind !== "call" || (maker !== "list" && maker !== "rec/new")) return undefined;
    const values = form.args.map((arg) => this.read(arg));
    if (maker === "list") return values.includes(undefined) ? undefined : List.of(values as Value[]);
    let record = emptyRecord();
    for (let index = 1; index < values.length; index += 2) {
      const [key, value] = [values[index - 1], values[index]];
      if (typeof key === "string" && value !== undefined) record = record.with(key, value);
    }
    return record;
  }
}
