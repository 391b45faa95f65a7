// Walks the whole program once, gives each form a cell, and lists the places that the checks look at.
// Assumes a program with no errors. Tests: tests/lang/warnings/flow.test.ts

import type { LibraryFunction } from "../../../runtime/define.ts";
import { typeOf } from "../../../runtime/values.ts";
import type { Body, Call, Cond, Fn, Form, Let, Literal, Logic, Name } from "../../ast.ts";
import type { Resolution } from "../../resolve.ts";
import type { Binding } from "../../scope.ts";
import type { Span } from "../../span.ts";
import { eachInSteps, LONG_FORM, type Steps } from "../../steps.ts";
import { callCell, Cell, either } from "./cell.ts";
import { type Argument, KeyFlow } from "./key-flow.ts";
import { ANY_TYPE, INDIRECT, KIND, MAYBE_FALSE, UNKNOWN } from "./kinds.ts";
import { ARGUMENTS_FOLLOWED, flowThrough } from "./library-flow.ts";

/** What stands around a form. */
export interface Context {
  /** The innermost function, or null at the top level. */
  readonly owner: Fn | null;
  /** Whether a test decides if the form runs. */
  readonly isConditional: boolean;
  /** Whether a literal test rules it out, as in `(when false …)`. */
  readonly isDead: boolean;
  /** Whether it is inside a `(test …)`. */
  readonly isInTest: boolean;
}

export interface Visit<Kind extends Form = Form> {
  readonly form: Kind;
  readonly context: Context;
}

export interface NameVisit extends Visit<Name> {
  /** For `a.b.c`, the cells of `a`, `a.b` and `a.b.c`. */
  readonly cells: readonly Cell[];
}

export const TOP_LEVEL: Context = { owner: null, isConditional: false, isDead: false, isInTest: false };

export class Flow {
  readonly keys = new KeyFlow();
  /** These four lists leave dead code out. */
  readonly calls: Visit<Call>[] = [];
  readonly names: NameVisit[] = [];
  readonly tests: Visit[] = [];
  readonly bodies: { readonly body: Body; readonly context: Context }[] = [];
  /** How many times each string is written out. */
  readonly strings = new Map<string, number>();
  readonly parameters = new Map<Binding, { readonly fn: Fn; readonly index: number }>();
  /** The calls that name each function directly. */
  readonly callsOf = new Map<Fn, Visit<Call>[]>();
  private readonly cells = new Map<Form | Binding, Cell>();
  private readonly letValues = new Map<Binding, Form>();
  private readonly results = new Map<Fn, Cell>();

  constructor(private readonly resolution: Resolution) {}

  cellOf(thing: Form | Binding): Cell {
    let cell = this.cells.get(thing);
    if (!cell) this.cells.set(thing, (cell = new Cell()));
    return cell;
  }

  /** The binding that a name reads, if it has no fields, or if `fieldCount` leaves them all out. */
  bindingOf(form: Form, fieldCount?: number): Binding | undefined {
    const isPlain = form.kind === "name" && (fieldCount ?? form.fields.length) === 0;
    const meaning = isPlain && this.resolution.meanings.get(form);
    return meaning && meaning.kind === "binding" ? meaning.binding : undefined;
  }

  /** For a name that a `let` binds, that `let`'s value. Any other form is its own. */
  valueOf(form: Form): Form {
    const binding = this.bindingOf(form);
    return (binding && this.letValues.get(binding)) ?? form;
  }

  libraryFunctionOf(form: Form): LibraryFunction | undefined {
    const meaning = form.kind === "name" && this.resolution.meanings.get(form);
    return meaning && meaning.kind === "library" ? meaning.libraryFunction : undefined;
  }

  /** The name of the library function that the form calls. */
  libraryCallIn(form: Form): string | undefined {
    return form.kind === "call" ? this.libraryFunctionOf(form.callee)?.name : undefined;
  }

  walk(form: Form, context: Context): Cell {
    const cell = this.evaluate(form, context);
    this.cells.set(form, cell);
    return cell;
  }

  /** Like walk, but it pauses after the form, and after each item of a long literal such as a level's map. */
  *walkInSteps(form: Form, context: Context): Steps<Cell> {
    const isLong = form.span.end - form.span.start >= LONG_FORM;
    if (isLong && form.kind === "let")
      this.cells.set(form, this.let(form).add(yield* this.walkInSteps(form.value, context)));
    else if (isLong && form.kind === "call") {
      const visit = { form, context };
      const inside = this.enterCall(visit);
      const args: Cell[] = [];
      for (const arg of form.args) args.push(yield* this.walkInSteps(arg, inside));
      this.cells.set(form, this.callResult(visit, args));
    } else this.walk(form, context);
    yield;
    return this.cellOf(form);
  }

  /** A function that this program never calls, such as one in a file of helpers, may be meant for any values. */
  openUnreachedParameters(): Steps {
    return eachInSteps(this.parameters, ([{ name }]) => {
      const cell = this.parameterCell(name);
      if (!(cell.kinds & ANY_TYPE)) cell.addKinds(UNKNOWN);
    });
  }

  private evaluate(form: Form, context: Context): Cell {
    switch (form.kind) {
      case "literal":
        return this.literal(form);
      case "name":
        return this.name(form, context);
      case "call":
        return this.call(form, context);
      case "fn":
        return this.fn(form, context);
      case "do":
        return this.body(form.body, context);
      case "let":
        return this.let(form).add(this.walk(form.value, context));
      case "if": {
        const clauses = [{ test: form.test, body: [form.consequent] }];
        return this.cond({ clauses, otherwise: form.alternative ? [form.alternative] : [] }, context);
      }
      case "cond":
        return this.cond(form, context);
      case "and":
      case "or":
        return this.logic(form, context);
      case "include":
      case "broken":
        return new Cell();
    }
  }

  /** The cell of the binding. */
  private let({ name, value }: Let): Cell {
    const binding = this.resolution.bindings.get(name) as Binding;
    this.letValues.set(binding, value);
    return this.cellOf(binding);
  }

  private literal({ value }: Literal): Cell {
    if (typeof value === "string") this.strings.set(value, (this.strings.get(value) ?? 0) + 1);
    return new Cell(KIND[typeOf(value)]);
  }

  private body(body: Body, context: Context): Cell {
    if (body.length > 1 && !context.isDead) this.bodies.push({ body, context });
    return body.map((form) => this.walk(form, context)).at(-1) ?? new Cell(KIND.nil);
  }

  private cond({ clauses, otherwise }: Pick<Cond, "clauses" | "otherwise">, outer: Context): Cell {
    const result = new Cell();
    let context = outer;
    for (const { test, body } of clauses) {
      const tested = this.test(test, context);
      // A clause with no body gives the value of its test.
      result.add(body.length > 0 ? this.body(body, behind(test, true, context)) : tested);
      context = behind(test, false, context);
    }
    return result.add(this.body(otherwise, context));
  }

  private logic({ kind, operands }: Logic, outer: Context): Cell {
    const result = new Cell(operands.length > 0 ? 0 : MAYBE_FALSE);
    let context = outer;
    for (const operand of operands) {
      if (operand === operands.at(-1)) return result.add(this.walk(operand, context));
      const cell = this.test(operand, context);
      if (kind === "or") result.add(cell);
      else result.addKinds(MAYBE_FALSE);
      context = behind(operand, kind === "and", context);
    }
    return result;
  }

  private test(form: Form, context: Context): Cell {
    if (!context.isDead) this.tests.push({ form, context });
    return this.walk(form, context);
  }

  private name(name: Name, context: Context): Cell {
    const meaning = this.resolution.meanings.get(name);
    if (meaning?.kind !== "binding") return meaning ? this.libraryValue(meaning.libraryFunction) : new Cell();
    const cells = [new Cell().add(this.cellOf(meaning.binding))];
    let offset = name.name.length;
    for (const text of name.fields) {
      const span = spanOfField(name.span, offset + 1, text.length);
      cells.push(this.keys.dot(cells[cells.length - 1], text, span, context.isConditional));
      offset += 1 + text.length;
    }
    if (!context.isDead) this.names.push({ form: name, context, cells: cells.slice() });
    return cells[cells.length - 1];
  }

  /** A library function that is passed as a value is followed as if it were called with its usual arguments. */
  private libraryValue(fn: LibraryFunction): Cell {
    if (fn.constant !== undefined) return new Cell(KIND.number);
    const value = new Cell(KIND.function);
    const args = Array.from({ length: Math.min(fn.most, ARGUMENTS_FOLLOWED) }, (_, index) => ({
      cell: value.read(`argument ${index}`),
    }));
    value.part("result").add(this.libraryResult(fn, args));
    return value;
  }

  private fn(fn: Fn, context: Context): Cell {
    const value = new Cell(KIND.function);
    for (const [index, name] of fn.params.entries()) {
      const binding = this.resolution.bindings.get(name) as Binding;
      this.parameters.set(binding, { fn, index });
      this.cellOf(binding).add(this.parameterCell(name).add(value.part(`argument ${index}`)));
    }
    value.part("result").add(this.resultOf(fn).add(this.body(fn.body, { ...context, owner: fn })));
    return value;
  }

  private parameterCell(name: Name): Cell {
    let cell = this.cells.get(name);
    if (!cell) this.cells.set(name, (cell = new Cell(INDIRECT, "parameter")));
    return cell;
  }

  private resultOf(fn: Fn): Cell {
    let cell = this.results.get(fn);
    if (!cell) this.results.set(fn, (cell = new Cell(0, "result")));
    return cell;
  }

  private call(call: Call, context: Context): Cell {
    const visit = { form: call, context };
    const inside = this.enterCall(visit);
    return this.callResult(
      visit,
      call.args.map((arg) => this.walk(arg, inside)),
    );
  }

  /** Lists the call, and gives the context of its arguments. */
  private enterCall(visit: Visit<Call>): Context {
    const { form, context } = visit;
    if (!context.isDead) this.calls.push(visit);
    return this.libraryCallIn(form) === "test" ? { ...context, isInTest: true } : context;
  }

  private callResult(visit: Visit<Call>, args: readonly Cell[]): Cell {
    const { form: call, context } = visit;
    const libraryFunction = this.libraryFunctionOf(call.callee);
    // A list takes no keys, so its items, which may be a great many, need no description.
    if (libraryFunction?.name === "list") return flowThrough(libraryFunction, args);
    if (libraryFunction)
      return this.libraryResult(
        libraryFunction,
        call.args.map((arg) => this.argument(arg)),
      );
    const callee = this.walk(call.callee, context);
    const fn = this.bindingOf(call.callee)?.fn;
    if (!fn) return callCell(callee, args);
    if (!context.isDead && !this.callsOf.get(fn)?.push(visit)) this.callsOf.set(fn, [visit]);
    for (const [index, name] of fn.params.entries()) this.parameterCell(name).add(args[index] ?? new Cell());
    return either([this.resultOf(fn)]);
  }

  private libraryResult(fn: LibraryFunction, args: readonly Argument[]): Cell {
    const cells = args.map(({ cell }) => cell);
    return this.keys.through(fn.name, args) ?? flowThrough(fn, cells);
  }

  private argument(form: Form, isInList = false): Argument {
    const cell = this.cellOf(form);
    if (form.kind === "literal" && typeof form.value === "string")
      return { cell, word: { text: form.value, span: form.span } };
    if (isInList || form.kind !== "call" || this.libraryCallIn(form) !== "list") return { cell };
    return { cell, items: form.args.map((item) => this.argument(item, true)) };
  }
}

/** The context of the code that runs only if the test has this outcome. */
function behind(test: Form, outcome: boolean, context: Context): Context {
  const isRuledOut = test.kind === "literal" && (test.value !== false && test.value !== null) !== outcome;
  return { ...context, isConditional: true, isDead: context.isDead || isRuledOut };
}

function spanOfField(name: Span, offset: number, length: number): Span {
  const start = Math.min(name.start + offset, name.end);
  return { ...name, start, end: Math.min(start + length, name.end), column: name.column + offset };
}
