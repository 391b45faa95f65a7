// Warns of an argument that is written out, and that the library will refuse: a key's name, a colour, an option or a tune.
// It asks the runtime's own checkers, which the library's table names. Tests: tests/lang/warnings/literals.test.ts

import { expectedFor, fits } from "../../runtime/checked-call.ts";
import { type LibraryFunction, paramAt } from "../../runtime/define.ts";
import { wrongType } from "../../runtime/errors.ts";
import { LIBRARY } from "../../runtime/library.ts";
import { type Failure, machine, takeUnwound } from "../../runtime/machine.ts";
import { readOptions } from "../../runtime/options.ts";
import type { Value } from "../../runtime/values.ts";
import { quote } from "../../text/literals.ts";
import { GAME_LOOP } from "../../vfs/path.ts";
import type { Call, Form, Literal, Name } from "../ast.ts";
import { type Diagnostic, hint, warning, withFixes } from "../diagnostics.ts";
import { changeTo } from "../fixes/fix.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { ConstantReader, MAX_FORMS } from "./constants.ts";
import { type Context, type Flow, TOP_LEVEL, type Visit } from "./flow/flow.ts";
import { Origins } from "./origins.ts";

export function* checkLiterals(flow: Flow, found: Diagnostic[]): Steps {
  const checker = new LiteralChecker(flow, found);
  yield* eachInSteps(flow.calls, ({ form: call, context }) => {
    if (context.isInTest) return;
    const fn = flow.libraryFunctionOf(call.callee);
    if (!fn) return checker.checkKeyForLoop(call, context);
    checker.checkArguments(fn, call.args, context);
    if (fn.params[0]?.type === "list" && fn.params[1]?.type === "function") checker.noteCallback(call);
    if (fn.options) checker.checkOptions(fn, call);
  });
}

class LiteralChecker {
  private readonly origins: Origins;
  /** For the first parameter of a callback, the items that it visits, where they are written out. */
  private readonly itemsOf = new Map<Name | undefined, readonly Form[]>();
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
      for (const source of this.origins
        .of({ form, context }, question)
        .flatMap((origin) => this.formsAt(origin)))
        this.check(
          source,
          question,
          (value) => fits(type, value) && check(value as never, fn.name, index, args.length),
        );
    }
  }

  /** The bundled game loop takes the names of keys too, in each parameter that is called `key`: `(pressed? input "Space")`. */
  checkKeyForLoop({ callee, args }: Call, context: Context): void {
    const fn = this.flow.bindingOf(callee)?.fn;
    const index = fn?.span.file === GAME_LOOP ? fn.params.findIndex(({ name }) => name === "key") : -1;
    if (index >= 0)
      this.checkArguments(LIBRARY.get("input/key-down?") as LibraryFunction, [args[index]], context);
  }

  // (list/any? (list "z" "Space") input/key-down?)
  noteCallback({ args: [list, callback] }: Call): void {
    const written = this.flow.valueOf(list);
    if (written.kind !== "call" || this.flow.libraryCallIn(written) !== "list") return;
    const items = written.args.slice(0, MAX_FORMS);
    const fn = this.flow.libraryFunctionOf(callback);
    if (fn?.checks) for (const item of items) this.checkArguments(fn, [item], TOP_LEVEL);
    else if (callback.kind === "fn" && callback.params.length > 0)
      this.itemsOf.set(callback.params[0], items);
  }

  /** The forms to check for an origin. A name behind a condition may turn its code off, as in `(when (!= tint "none") …)`. */
  private formsAt({ form, context }: Visit): readonly Form[] {
    if (context.isInTest) return [];
    if (!context.isConditional) return this.itemsOf.get(this.flow.bindingOf(form)?.name) ?? [form];
    if (form.kind !== "name") return [form];
    const value = new ConstantReader(this.flow).read(form);
    return typeof value === "string" && this.flow.strings.get(value) === 1 ? [form] : [];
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
