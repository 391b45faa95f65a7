// Warns of a result that is thrown away, as that of a `push` in the middle of a body, and of a test that only compares.
// Tests: tests/lang/warnings/unused.test.ts

import type { LibraryFunction } from "../../runtime/define.ts";
import { code } from "../../text/words.ts";
import type { Call, Fn, Form } from "../ast.ts";
import { type Diagnostic, hint, MAX_DIAGNOSTICS, warning, withFixes } from "../diagnostics.ts";
import { type Fix, wrapIn } from "../fixes/fix.ts";
import type { SourceFile } from "../includes.ts";
import { printTree } from "../printer.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { type Context, type Flow, TOP_LEVEL } from "./flow/flow.ts";
import { isAlways, KIND, kindsAcceptedBy } from "./flow/kinds.ts";
import { describeForm } from "./needs.ts";

/** These call a function for what it does, and ignore what it returns. */
const IGNORE_RESULTS = new Set(["times", "list/each", "list/each-indexed", "gfx/on-frame"]);
const COLLECTION = KIND.list | KIND.record;
const NEVER_CHANGE =
  "lists and records never change: name the new one with `let`, return it, or put it in a ref";
const ONLY_THE_LAST =
  "only the last form of a body gives its value: name this one with `let`, or put it in a ref";

export function* checkUnused(flow: Flow, files: readonly SourceFile[], found: Diagnostic[]): Steps {
  const checker = new UnusedChecker(flow, found);
  yield* checker.findEffects();
  const fileBodies = files.map(({ body }) => ({ body, context: TOP_LEVEL }));
  for (const { body, context } of [...fileBodies, ...flow.bodies])
    yield* eachInSteps(body.slice(0, -1), (form) => checker.checkDropped(form, context, true));
  yield* eachInSteps(flow.calls, ({ form, context }) => {
    const name = flow.libraryCallIn(form) ?? "";
    if (name !== "test" && !IGNORE_RESULTS.has(name)) return;
    const callback = form.args[form.args.length - 1];
    const fn = callback.kind === "fn" ? callback : name === "test" && flow.bindingOf(callback)?.fn;
    if (!fn) return;
    const last = fn.body[fn.body.length - 1];
    if (name === "test") checker.checkEndOfTest(last);
    else checker.checkDropped(last, { ...context, owner: fn }, false);
  });
}

class UnusedChecker {
  private readonly withEffects = new Set<Fn | null>();

  constructor(
    private readonly flow: Flow,
    private readonly found: Diagnostic[],
  ) {}

  /** Finds the functions that may do more than return a value. */
  *findEffects(): Steps {
    const callers = new Map<Fn, (Fn | null)[]>();
    yield* eachInSteps(this.flow.calls, ({ form, context: { owner } }) => {
      const called = this.functionsCalledBy(form);
      if (!called) this.withEffects.add(owner);
      for (const fn of called ?? []) if (!callers.get(fn)?.push(owner)) callers.set(fn, [owner]);
    });
    yield* eachInSteps(this.withEffects, (fn) => {
      for (const caller of (fn && callers.get(fn)) ?? []) this.withEffects.add(caller);
    });
  }

  /** The program's functions that the call runs. Undefined if it may have an effect of its own. */
  private functionsCalledBy({ callee, args }: Call): Fn[] | undefined {
    const libraryFunction = this.flow.libraryFunctionOf(callee);
    if (libraryFunction && !isPure(libraryFunction)) return undefined;
    const callees = libraryFunction
      ? args.filter((_, index) => libraryFunction.params[index]?.type === "function")
      : [callee];
    const called: Fn[] = [];
    for (const form of callees) {
      const fn = form.kind === "fn" ? form : this.flow.bindingOf(form)?.fn;
      const passed = this.flow.libraryFunctionOf(form);
      if (fn) called.push(fn);
      else if (!passed || !isPure(passed) || passed.params.some(({ type }) => type === "function"))
        return undefined;
    }
    return called;
  }

  private isPureCall(call: Call): boolean {
    return this.functionsCalledBy(call)?.every((fn) => !this.withEffects.has(fn)) ?? false;
  }

  /** `isStatement` says that the form stands in the middle of a body, where a `let` could keep its value. */
  checkDropped(dropped: Form, context: Context, isStatement: boolean): void {
    // Each fix looks through a whole body, so none is worked out for a warning that would not be shown.
    if (this.found.length > MAX_DIAGNOSTICS) return;
    for (const call of lastCallsOf(dropped).filter((each) => this.isPureCall(each))) {
      const isAlone = isStatement && call === dropped;
      // A test may make a call only to see that it does not fail.
      if (context.isInTest) this.checkEndOfTest(call);
      else if (this.isLostUpdate(call, context)) {
        const rebind = isAlone ? this.rebind(call, context) : undefined;
        this.found.push(withFixes(lost(call, NEVER_CHANGE), rebind, this.storeInRef(call)));
      } else if (isAlone && context.owner && this.computesFromName(call))
        this.found.push(lost(call, ONLY_THE_LAST));
    }
  }

  checkEndOfTest(last: Form): void {
    const isLogic = last.kind === "and" || last.kind === "or";
    if (isLogic && last.operands.length > 0 && last.operands.every((form) => this.isComparison(form)))
      this.found.push(unasserted(last));
    else for (const call of lastCallsOf(last)) if (this.isComparison(call)) this.found.push(unasserted(call));
  }

  private isComparison(form: Form): boolean {
    if (form.kind !== "call") return false;
    const libraryFunction = this.flow.libraryFunctionOf(form.callee);
    if (libraryFunction && libraryFunction.params.every(({ type }) => type !== "function"))
      return libraryFunction.returns === "boolean";
    return this.isPureCall(form) && isAlways(this.flow.cellOf(form).kinds, KIND.boolean);
  }

  private computesFromName(call: Call): boolean {
    return this.flow.libraryCallIn(call) !== undefined && call.args.some(({ kind }) => kind === "name");
  }

  /** Whether the call makes a changed copy of a list or record. */
  private isLostUpdate(call: Call, { owner }: Context): boolean {
    const fn = this.flow.libraryFunctionOf(call.callee);
    const subject = this.subjectOf(call);
    const isCopy = fn
      ? subject && (fn.returns === "list" || fn.returns === "record" || /^(set|update)-in$/.test(fn.name))
      : isAlways(this.flow.cellOf(call).kinds, COLLECTION);
    if (!isCopy) return false;
    // At the top level it may stand as an example, unless the program goes on to use what it copies.
    return (
      owner !== null ||
      (!!subject && (this.flow.libraryCallIn(subject) === "ref/get" || this.isUsedAfter(subject, call)))
    );
  }

  private isUsedAfter(name: Form, call: Call): boolean {
    const lastUse = this.flow.bindingOf(name, 0)?.uses.at(-1);
    return lastUse !== undefined && lastUse.span.start >= call.span.end;
  }

  /** The argument that the call makes a changed copy of. */
  private subjectOf(call: Call): Form | undefined {
    const params = this.flow.libraryFunctionOf(call.callee)?.params;
    const declared = params?.findIndex((param) => isAlways(kindsAcceptedBy(param), COLLECTION));
    if (declared !== undefined) return declared < 0 ? undefined : call.args[declared];
    return call.args.find((arg) => isAlways(this.flow.cellOf(arg).kinds, COLLECTION));
  }

  // (push xs 1)  →  (let xs (push xs 1)), in the body of the function that binds xs
  private rebind(call: Call, { owner }: Context): Fix | undefined {
    const subject = this.subjectOf(call);
    const name = subject && this.flow.bindingOf(subject)?.name;
    if (!name || !owner?.body.includes(call) || !this.isUsedAfter(subject, call)) return undefined;
    const isOwn =
      owner.params.includes(name) || owner.body.some((form) => form.kind === "let" && form.name === name);
    return isOwn ? keepResult(`let ${name.name}`, call) : undefined;
  }

  // (push (ref/get xs) 1)  →  (ref/set xs (push (ref/get xs) 1))
  private storeInRef(call: Call): Fix | undefined {
    const subject = this.subjectOf(call);
    const source = subject && this.flow.valueOf(subject);
    if (source?.kind !== "call" || this.flow.libraryCallIn(source) !== "ref/get") return undefined;
    const [ref] = source.args;
    return ref.kind === "name" ? keepResult(`ref/set ${printTree(ref)}`, call) : undefined;
  }
}

function keepResult(start: string, { span }: Call): Fix {
  return { ...wrapIn(start, span), title: `Keep the result with ${code(start)}` };
}

function isPure({ returns, hasEffect }: LibraryFunction): boolean {
  return returns !== "nil" && !hasEffect;
}

/** The calls whose result may be the form's own value. */
function lastCallsOf(form: Form | null | undefined): Call[] {
  switch (form?.kind) {
    case "call":
      return [form];
    case "do":
      return lastCallsOf(form.body.at(-1));
    case "if":
      return [form.consequent, form.alternative].flatMap(lastCallsOf);
    case "cond":
      return [...form.clauses.map(({ body }) => body), form.otherwise].flatMap((body) =>
        lastCallsOf(body.at(-1)),
      );
    default:
      return [];
  }
}

function lost({ span, callee }: Call, advice: string): Diagnostic {
  return warning(
    span,
    `the result of ${describeForm(callee)} is thrown away, so this changes nothing`,
    hint(advice),
  );
}

function unasserted({ span }: Form): Diagnostic {
  const diagnostic = warning(
    span,
    "the test passes even when this is false",
    hint("a test fails only on an error: write `(assert …)` around it"),
  );
  return withFixes(diagnostic, wrapIn("assert", span));
}
