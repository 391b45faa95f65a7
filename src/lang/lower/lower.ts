// Turns resolved forms into routines of simple statements (ir.ts): one routine for each `fn`, and one for the top level.
// Exports lower(). Assumes a program without errors. Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import type { LibraryEntry } from "../../runtime/define.ts";
import { LIBRARY } from "../../runtime/library.ts";
import { MOST_DIRECT_ARGUMENTS } from "../../runtime/machine.ts";
import { code } from "../../text/words.ts";
import type { Body, Call, Fn, Form, Let, Name } from "../ast.ts";
import { infixHint } from "../errors/form-errors.ts";
import type { Script } from "../includes.ts";
import type { Meaning, Resolution } from "../resolve.ts";
import type { Binding } from "../scope.ts";
import { Builder, type Outcome } from "./builder.ts";
import { deliver, type Forms, type Join, lowerChoice, type Position } from "./control.ts";
import { readField } from "./inline-data.ts";
import { type Expression, js, literal, read, type Routine, typed, type Variable } from "./ir.ts";
import { callNative, checkArguments } from "./library-call.ts";
import { preludeFunction } from "./prelude.ts";
import { Storage } from "./storage.ts";
import { Unit } from "./unit.ts";

export interface Lowered {
  readonly unit: Unit;
  readonly main: Routine;
  readonly topLevel: readonly (readonly [twigName: string, variable: Variable])[];
}

export function lower(script: Script, resolution: Resolution): Lowered {
  const unit = new Unit();
  const storage = new Storage(unit);
  const span = { file: script.files[0].path, start: 0, end: 0, line: 1, column: 1 };
  const builder = new Builder(unit, unit.reserve("top-level"), {
    title: "",
    owner: null,
    isLibrary: false,
    span,
  });
  // Naming these first lets them keep their own names.
  const topLevel = resolution.topLevel.map(
    (binding) => [binding.name.name, storage.variableOf(binding, builder)] as const,
  );
  const body = script.steps.map((step) => step.form);
  // The last form is no tail call, so that a trace always reaches down to the top level.
  const value = new Lowerer(builder, storage, resolution).value({ kind: "do", span, body });
  deliver(builder, value, "return");
  return { unit, main: builder.finish(), topLevel };
}

class Lowerer implements Forms {
  constructor(
    readonly builder: Builder,
    private readonly storage: Storage,
    private readonly resolution: Resolution,
  ) {}

  body(body: Body, position: Position): void {
    this.form(this.allButLast(body), position);
  }

  /** Lowers a body up to its last form, and returns that. */
  private allButLast(body: Body): Form | null {
    for (const form of body) {
      if (form.kind === "let" && this.bindingOf(form.name).isReadEarly)
        this.storage.makeBox(this.bindingOf(form.name), this.builder);
    }
    for (const form of body.slice(0, -1)) this.form(form, "discard");
    return body.at(-1) ?? null;
  }

  form(form: Form | null, position: Position): void {
    if (form?.kind === "do") return this.body(form.body, position);
    if (form?.kind === "if" || form?.kind === "cond" || form?.kind === "and" || form?.kind === "or")
      return lowerChoice(this, form, position);
    if (form?.kind === "call" && position === "return") return this.tailCall(form);
    deliver(this.builder, this.value(form), position);
  }

  value(form: Form | null): Expression {
    this.builder.routine.weight++;
    switch (form?.kind) {
      case "literal":
        return { ...literal(form.value), span: form.span };
      case "name":
        return this.name(form);
      case "call":
        return this.builder.settle(this.call(form));
      case "let":
        return this.let(form);
      case "fn":
        return this.closure(form, this.builder.anonymous(), "");
      case "do":
        return this.value(this.allButLast(form.body));
      case "if":
      case "cond":
      case "and":
      case "or":
        return this.joined(form);
      default:
        return literal(null);
    }
  }

  // (f (if t a b))  →  let $1; if (t) $1 = a; else $1 = b; f($1)
  private joined(form: Form): Expression {
    const join: Join = { target: this.builder.temporary(), types: new Set() };
    this.builder.add({ kind: "declare", target: join.target });
    this.form(form, join);
    if (join.types.size === 1) join.target.facts = { type: [...join.types][0] };
    return read(join.target);
  }

  private let({ name, value }: Let): Expression {
    const { builder, storage } = this;
    const binding = this.bindingOf(name);
    if (binding.fn) this.closure(binding.fn, storage.variableOf(binding, builder), name.name);
    else storage.store(binding, this.value(value), builder);
    storage.fillBox(binding, builder);
    return read(storage.variableOf(binding, builder));
  }

  private name(name: Name): Expression {
    const { span, fields } = name;
    let value: Expression = { ...this.root(name), span, label: name.name };
    let subject = name.name;
    for (const key of fields) {
      this.builder.routine.weight++;
      value = readField(this.builder, value, key, this.builder.site(span, { subject }));
      subject = `${subject.slice(-80)}.${key}`;
    }
    return value;
  }

  private root(name: Name): Expression {
    const { builder, storage } = this;
    const meaning = this.resolution.meanings.get(name) as Meaning;
    if (meaning.kind === "library") return this.libraryValue(meaning.entry);
    const { binding, isEarly } = meaning;
    if (!isEarly) return read(storage.variableOf(binding, builder));
    return typed(binding.fn ? "function" : undefined, storage.readEarly(binding, name.span, builder));
  }

  private libraryValue(entry: LibraryEntry): Expression {
    const { unit } = this.builder;
    return unit.once(`value ${entry.name}`, () => {
      if (entry.constant !== undefined) return unit.constant(entry.name, literal(entry.constant));
      if (entry.twig) return this.prelude(entry);
      return unit.constant(`${entry.name}-fn`, typed("function", js`__rt.library[${literal(entry.name)}]`));
    });
  }

  /** Compiles a library function that is written in Twig. It checks its own arguments, as it may be passed as a value. */
  private prelude(entry: LibraryEntry): Expression {
    const { unit } = this.builder;
    const { fn, resolution } = preludeFunction(entry);
    const self = unit.reserve(entry.name);
    unit.names.inNewFamily(() => {
      const builder = new Builder(unit, self, {
        title: entry.name,
        owner: entry.name,
        isLibrary: true,
        span: fn.span,
      });
      new Lowerer(builder, new Storage(unit), resolution).function(fn, entry);
    });
    return typed("function", read(self));
  }

  // (fn (x) (+ x n))  →  const $1 = adder$make(n);   or, at the top level, just the function's name
  private closure(fn: Fn, self: Variable, title: string): Expression {
    const { builder: outer, storage, resolution } = this;
    const { isLibrary, owner } = outer.origin;
    const origin = { title, owner: isLibrary ? owner : title, isLibrary, span: fn.span };
    const build = (): Routine =>
      new Lowerer(new Builder(outer.unit, self, origin, outer), storage, resolution).function(fn);
    if (self.owner === null) outer.unit.names.inNewFamily(build);
    else {
      const { captures, isLarge } = build();
      const captured = isLarge ? [js`[${captures.map(read)}]`] : captures.map(read);
      outer.add({
        kind: "assign",
        target: self,
        value: { ...js`${self.name}$make(${captured})`, span: fn.span },
      });
    }
    return typed("function", read(self));
  }

  private function({ params, body }: Fn, checked?: LibraryEntry): Routine {
    const { builder, storage } = this;
    const { routine } = builder;
    for (const name of params) routine.params.push(storage.variableOf(this.bindingOf(name), builder));
    builder.conditionally(() => {
      if (checked) checkArguments(builder, checked, routine.params.map(read), routine.site);
      this.body(body, "return");
    });
    return builder.finish();
  }

  private call(call: Call): Outcome {
    const outcome = this.callWithoutSpan(call);
    const { span } = call;
    if ("call" in outcome) return { ...outcome, call: { ...outcome.call, span } };
    return outcome.span ? outcome : { ...outcome, span };
  }

  private callWithoutSpan(call: Call): Outcome {
    const { builder } = this;
    const meaning = this.meaningOf(call.callee);
    if (meaning?.kind === "library" && !meaning.entry.twig) {
      const args = this.values(call.args);
      return callNative(builder, meaning.entry, args, builder.site(call.span));
    }
    const value = this.value(call.callee);
    const args = this.values(call.args);
    const callee = builder.named(value);
    const isFunction = builder.typeOf(callee) === "function";
    const site = builder.site(call.span, isFunction ? {} : describeCallee(call));
    if (!isFunction) {
      builder.add({
        kind: "guard",
        test: js`typeof ${callee} !== "function"`,
        failure: js`notCallable(${site}, ${callee})`,
      });
      builder.prove(callee, "function");
    }
    builder.noteCall("functions");
    const text =
      args.length > MOST_DIRECT_ARGUMENTS ? js`callWith(${callee}, [${args}])` : js`${callee}(${args})`;
    if (meaning?.kind === "library")
      return { call: typed(meaning.entry.returns, text), site, callee: "unknown" };
    return { call: text, site, callee: meaning?.binding.fn ? "function" : "unknown" };
  }

  private tailCall(call: Call): void {
    const { builder, storage } = this;
    const meaning = this.meaningOf(call.callee);
    const isDirect = meaning?.kind === "binding" && meaning.binding.fn !== null && !meaning.isEarly;
    if (isDirect && storage.variableOf(meaning.binding, builder) === builder.routine.self) {
      return builder.add({ kind: "loop", args: this.values(call.args) });
    }
    const outcome = this.call(call);
    if (!("call" in outcome)) builder.add({ kind: "return", value: outcome });
    else if (outcome.callee === "function") builder.add({ kind: "return", value: outcome.call });
    else builder.add({ kind: "tail", value: outcome.call, site: outcome.site });
  }

  private values(forms: readonly Form[]): Expression[] {
    return forms.map((form) => this.value(form));
  }

  private meaningOf(form: Form): Meaning | undefined {
    return form.kind === "name" && form.fields.length === 0 ? this.resolution.meanings.get(form) : undefined;
  }

  private bindingOf(name: Name): Binding {
    return this.resolution.bindings.get(name) as Binding;
  }
}

/** What to say if the callee is not a function. */
function describeCallee({ callee, tree }: Call): { subject?: string; hint?: string } {
  if (callee.kind !== "name")
    return {
      hint:
        infixHint(tree) ?? "there may be one pair of brackets too many. To run forms in turn, use `(do …)`",
    };
  const subject = [callee.name, ...callee.fields].join(".");
  const hides = LIBRARY.has(subject)
    ? `your ${code(subject)} hides the library function of that name: rename yours`
    : undefined;
  return { subject, hint: hides ?? infixHint(tree) };
}
