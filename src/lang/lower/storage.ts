// Decides where each binding is kept. Top-level bindings are globals, and others are locals that closures capture by value.
// A binding that a closure captures before its `let` has run also gets a box, which the `let` fills in.
// Tests: tests/lang/emit.test.ts, tests/programs/core.cases

import type { Fn } from "../ast.ts";
import type { Binding } from "../scope.ts";
import type { Span } from "../span.ts";
import type { Builder } from "./builder.ts";
import { type Expression, js, read, type Variable } from "./ir.ts";
import type { Unit } from "./unit.ts";

export class Storage {
  private readonly variables = new Map<Binding, Variable>();
  private readonly boxes = new Map<Binding, Expression>();

  /** An inlined `fn` has bindings of its own at each call, and finds those around it in another storage. */
  constructor(
    private readonly unit: Unit,
    private readonly inlined?: { readonly fn: Fn; readonly storage: Storage },
  ) {}

  /** The storage that keeps the binding, when it is not this one. */
  private outerFor({ name: { span }, depth }: Binding): Storage | undefined {
    if (!this.inlined) return undefined;
    const { file, start, end } = this.inlined.fn.span;
    const isInside = depth > 0 && span.file === file && span.start >= start && span.end <= end;
    return isInside ? undefined : this.inlined.storage;
  }

  variableOf(binding: Binding, builder: Builder): Variable {
    const outer = this.outerFor(binding);
    if (outer) return outer.variableOf(binding, builder);
    let variable = this.variables.get(binding);
    if (!variable) {
      const { names } = this.unit;
      const isGlobal = binding.depth === 0;
      // Printing a function looks its Twig name up by its JavaScript name, so that must be unique in the whole program.
      const name = isGlobal || binding.fn ? names.global(binding.name.name) : names.local(binding.name.name);
      variable = {
        name,
        owner: isGlobal ? null : builder.routine,
        facts: binding.fn ? { type: "function" } : {},
        declaredAs: binding.name,
      };
      this.variables.set(binding, variable);
    }
    return variable;
  }

  // const later_box = new Ref();   or, at the top level,   let later_box;
  makeBox(binding: Binding, builder: Builder): void {
    const name = `${binding.name.name}-box`;
    if (binding.depth === 0) {
      this.boxes.set(binding, this.unit.declare(this.unit.reserve(name), null));
      return;
    }
    const target = { name: this.unit.names.local(name), owner: builder.routine, facts: {} };
    builder.add({ kind: "assign", target, value: js`new Ref()` });
    this.boxes.set(binding, js`${read(target)}.value`);
  }

  // const $1 = later_box.value; if ($1 === void 0) return tooEarly(site);
  readEarly(binding: Binding, span: Span, builder: Builder): Expression {
    const outer = this.outerFor(binding);
    if (outer) return outer.readEarly(binding, span, builder);
    const value = builder.named(this.boxes.get(binding) as Expression);
    const site = builder.site(span, { subject: binding.name.name });
    builder.add({ kind: "guard", test: js`${value} === void 0`, failure: js`tooEarly(${site})` });
    return value;
  }

  /** Assigns to a binding whose value is not a `fn`. */
  store(binding: Binding, value: Expression, builder: Builder): void {
    const type = builder.typeOf(value);
    if (
      binding.depth > 0 &&
      value.variable?.owner === builder.routine &&
      value.variable.name.startsWith("$")
    ) {
      value.variable.name = this.unit.names.local(binding.name.name);
      value.variable.declaredAs = binding.name;
      this.variables.set(binding, value.variable);
      return;
    }
    const target = this.variableOf(binding, builder);
    // An engine folds a `const` into the code that reads it.
    const isConstant = binding.depth === 0 && value.literal !== undefined && !value.variable;
    if (binding.depth === 0) this.unit.declare(target, isConstant ? value : null);
    if (!isConstant) builder.assign(target, value);
    // Other routines read a global, and they cannot see what a closure of the top level has captured.
    const definition = target.owner || !value.variable?.owner ? value.variable?.facts.definition : undefined;
    target.facts = { type, literal: value.literal, definition };
  }

  /** Gives an argument to a parameter of an inlined function. */
  pass(binding: Binding, value: Expression, builder: Builder): void {
    if (value.variable && !value.variable.name.startsWith("$")) this.variables.set(binding, value.variable);
    else this.store(binding, value, builder);
  }

  /** Copies the binding's value into its box, if it has one. */
  fillBox(binding: Binding, builder: Builder): void {
    const box = this.boxes.get(binding);
    if (box) builder.add({ kind: "effect", value: js`${box} = ${read(this.variableOf(binding, builder))}` });
  }
}
