// Turns resolved forms into routines of simple statements (ir.ts): one routine for each `fn`, and one for the top level.
// Assumes a program without errors. Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import type { LibraryFunction } from "../../runtime/define.ts";
import type { Body, Fn, Form, Let, Name } from "../ast.ts";
import type { Script } from "../includes.ts";
import type { Meaning, Resolution } from "../resolve.ts";
import type { Binding } from "../scope.ts";
import { startOf } from "../span.ts";
import { eachInSteps, finish, type Steps } from "../steps.ts";
import { Builder } from "./builder.ts";
import { lowerCall, lowerTailCall } from "./calls.ts";
import { deliver, type Join, lowerChoice, type Position } from "./control.ts";
import { readField } from "./inline/data.ts";
import type { Definition } from "./inline/functions.ts";
import type { Callback } from "./inline/prelude.ts";
import { type Expression, js, labelled, literal, read, type Routine, typed, type Variable } from "./ir.ts";
import { checkArguments } from "./library-call.ts";
import { preludeFunction } from "./prelude.ts";
import { Storage } from "./storage.ts";
import { lowerTopLevel } from "./top-level.ts";
import type { Unit } from "./unit.ts";

export interface Lowered {
  readonly main: Routine;
  readonly topLevel: readonly (readonly [twigName: string, variable: Variable])[];
}

/** Adds the routines to the unit. It pauses only at the top level, where the routines so far will not change again. */
export function* lower(script: Script, resolution: Resolution, unit: Unit): Steps<Lowered> {
  yield* eachInSteps(resolution.newRecords, (call) => unit.shapes.add(call));
  const storage = new Storage(unit);
  const span = startOf(script.files[0].path);
  const builder = new Builder(unit, unit.reserve("top-level"), {
    title: "",
    owner: null,
    isTopLevel: true,
    arity: 0,
    span,
  });
  // Naming these first lets them keep their own names.
  const topLevel: [string, Variable][] = [];
  yield* eachInSteps(resolution.topLevel, (binding) =>
    topLevel.push([binding.name.name, storage.variableOf(binding, builder)]),
  );
  const body = script.statements.map(({ form }) => form);
  const namesForms = (unit.optimise || unit.probes !== null) && resolution.libraryNames.has("gfx/on-frame");
  // The last form is no tail call, so that a trace always reaches down to the top level.
  deliver(
    builder,
    yield* lowerTopLevel(new Lowerer(builder, { resolution, storage }), body, { namesForms }),
    "return",
  );
  return { main: yield* builder.finish(), topLevel };
}

/** The source that is being lowered: the user's program, or one use of a library function that is written in Twig. */
export interface Source {
  readonly resolution: Resolution;
  readonly storage: Storage;
  /** The parameter that stands for a callback which is inlined. See inline/prelude.ts. */
  readonly callback?: Callback;
  /** In an inlined function, the forms in tail position. */
  readonly tails?: readonly Form[];
}

/** Each stack frame of a function has room for its longest argument list, so a list longer than this weighs double. */
const MAX_CHEAP_ARGUMENTS = 8;

export class Lowerer {
  /** The values of forms that are lowered already. See top-level.ts. */
  readonly ready = new Map<Form, Expression>();

  constructor(
    readonly builder: Builder,
    readonly source: Source,
  ) {}

  /** A lowerer that puts another source into the same routine. */
  of(source: Source): Lowerer {
    return new Lowerer(this.builder, source);
  }

  body(body: Body, position: Position): void {
    this.form(this.allButLast(body), position);
  }

  /** Lowers a body up to its last form, and returns that. */
  private allButLast(body: Body): Form | null {
    for (const form of body) this.makeBoxFor(form);
    for (const form of body.slice(0, -1)) this.form(form, "discard");
    return body.at(-1) ?? null;
  }

  makeBoxFor(form: Form): void {
    if (form.kind === "let" && this.bindingOf(form.name).isReadEarly)
      this.source.storage.makeBox(this.bindingOf(form.name), this.builder);
  }

  form(form: Form | null, position: Position): void {
    const { builder } = this;
    const { probes } = builder.unit;
    if (form && probes?.wants(form, builder)) {
      const isTail = position === "return" && !["literal", "name", "let", "fn"].includes(form.kind);
      if (isTail) return probes.beforeTail(form, builder, () => this.form(form, position));
      return deliver(
        builder,
        probes.around(form, builder, () => this.value(form)),
        position,
      );
    }
    if (form?.kind === "do") return this.body(form.body, position);
    if (form?.kind === "if" || form?.kind === "cond" || form?.kind === "and" || form?.kind === "or")
      return lowerChoice(this, form, position);
    if (form?.kind === "call" && position === "return") return lowerTailCall(this, form);
    deliver(this.builder, this.value(form), position);
  }

  value(form: Form | null): Expression {
    const ready = form && this.ready.get(form);
    if (ready) return ready;
    const { probes } = this.builder.unit;
    // A literal among arguments shows its own value.
    if (form && form.kind !== "literal" && probes?.wants(form, this.builder))
      return probes.around(form, this.builder, () => this.value(form));
    this.builder.routine.weight++;
    switch (form?.kind) {
      case "literal":
        return { ...literal(form.value), span: form.span };
      case "name":
        return this.name(form);
      case "call":
        return this.builder.settle(lowerCall(this, form));
      case "let":
        return this.let(form);
      case "fn":
        return this.anonymous(form);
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
    const { builder } = this;
    const { storage } = this.source;
    const binding = this.bindingOf(name);
    if (binding.fn) {
      const self = storage.variableOf(binding, builder);
      if (builder.unit.optimise && self.owner && !binding.needsClosure) self.firstArguments = [];
      const { fn } = binding;
      const make = (): Expression => this.closure(fn, self, name.name);
      if (builder.unit.probes?.wants(fn, builder)) builder.unit.probes.around(fn, builder, make);
      else make();
    } else storage.store(binding, this.value(value), builder);
    storage.fillBox(binding, builder);
    return read(storage.variableOf(binding, builder));
  }

  private name(name: Name): Expression {
    const { span, fields } = name;
    let value = labelled(this.root(name), name);
    let subject = name.name;
    for (const key of fields) {
      this.builder.routine.weight++;
      const site = this.builder.site(span, { subject });
      value = readField(this.builder, value, { name: key, span }, site);
      subject = `${subject.slice(-80)}.${key}`;
    }
    return value;
  }

  private root(name: Name): Expression {
    const { builder } = this;
    const { storage } = this.source;
    const meaning = this.source.resolution.meanings.get(name) as Meaning;
    if (meaning.kind === "library") return this.libraryValue(meaning.libraryFunction);
    const { binding, isEarly } = meaning;
    if (!isEarly) return read(storage.variableOf(binding, builder));
    return typed(binding.fn ? "function" : undefined, storage.readEarly(binding, name.span, builder));
  }

  private libraryValue(libraryFunction: LibraryFunction): Expression {
    const { unit } = this.builder;
    return unit.once(`value ${libraryFunction.name}`, () => {
      if (libraryFunction.constant !== undefined)
        return unit.constant(libraryFunction.name, literal(libraryFunction.constant));
      if (libraryFunction.twig) return this.prelude(libraryFunction);
      return unit.constant(
        `${libraryFunction.name}-fn`,
        typed("function", js`__rt.library[${literal(libraryFunction.name)}]`),
      );
    });
  }

  /** Compiles a library function that is written in Twig. It checks its own arguments, as it may be passed as a value. */
  private prelude(libraryFunction: LibraryFunction): Expression {
    const { unit } = this.builder;
    const { fn, resolution } = preludeFunction(libraryFunction);
    const self = unit.reserve(libraryFunction.name);
    unit.names.inNewFamily(() => {
      const builder = new Builder(unit, self, {
        title: libraryFunction.name,
        owner: libraryFunction.name,
        library: libraryFunction.name,
        arity: fn.params.length,
        span: fn.span,
      });
      new Lowerer(builder, { resolution, storage: new Storage(unit) }).function(fn, libraryFunction);
    });
    return typed("function", read(self));
  }

  private anonymous(fn: Fn): Expression {
    const { unit, routine, origin } = this.builder;
    const owner = origin.isTopLevel ? null : routine;
    return this.closure(fn, { name: unit.names.global("fn"), owner, facts: { type: "function" } }, "");
  }

  // (fn (x) (+ x n))  →  const $1 = adder$make(n);   or, at the top level, just the function's name
  private closure(fn: Fn, self: Variable, title: string): Expression {
    const outer = this.builder;
    const { library, depth } = outer.origin;
    const origin = { title, owner: library ?? title, library, depth, span: fn.span, arity: fn.params.length };
    const definition: Definition = { fn, title, storage: this.source.storage };
    if (!library) self.facts = { ...self.facts, definition };
    const build = (): Routine =>
      new Lowerer(new Builder(outer.unit, self, origin, outer), this.source).function(fn);
    definition.routine = self.owner === null ? outer.unit.names.inNewFamily(build) : build();
    const { captures, isLarge } = definition.routine;
    // Building it may have lifted it to the top level.
    if (self.owner !== null) {
      const captured = isLarge ? [js`[${captures.map(read)}]`] : captures.map(read);
      outer.add({
        kind: "assign",
        target: self,
        value: { ...js`${self.name}$make(${captured})`, span: fn.span },
      });
    }
    return typed("function", read(self));
  }

  private function(fn: Fn, checked?: LibraryFunction): Routine {
    const { builder } = this;
    const { storage } = this.source;
    const { routine } = builder;
    for (const name of fn.params) routine.params.push(storage.variableOf(this.bindingOf(name), builder));
    builder.conditionally(() => {
      if (checked) checkArguments(builder, checked, routine.params.map(read), routine.site);
      const lowerBody = (): void => this.body(fn.body, "return");
      if (builder.unit.probes) builder.unit.probes.inFunction(fn, builder, lowerBody);
      else lowerBody();
    });
    return finish(builder.finish());
  }

  values(forms: readonly Form[]): Expression[] {
    if (forms.length > MAX_CHEAP_ARGUMENTS) this.builder.routine.weight += forms.length;
    return forms.map((form) => this.value(form));
  }

  meaningOf(form: Form): Meaning | undefined {
    return form.kind === "name" && form.fields.length === 0
      ? this.source.resolution.meanings.get(form)
      : undefined;
  }

  bindingOf(name: Name): Binding {
    return this.source.resolution.bindings.get(name) as Binding;
  }
}
