// Works out which strings, functions and fields can reach each form of a program, without running it.
// Order and conditions are ignored, a list counts as its items, and a function is read only once something calls it.
// Assumes a program that compiles. Tests: tests/project/controls.test.ts

import type { Body, Call, Fn, Form, Name } from "../lang/ast.ts";
import type { Resolution } from "../lang/resolve.ts";
import { eachInSteps, type Steps } from "../lang/steps.ts";
import { type LibraryFunction, paramAt } from "../runtime/define.ts";

/** A symbol is a mark that the user of the flow has put on a value, to see where it goes. */
export type Item = string | symbol | Fn | LibraryFunction | Field;

/** A record counts as its fields. A ref is a record with one field, whose name is null. */
class Field {
  readonly value = new Cell();
  constructor(readonly name: string | null) {}
}

/** All that one value can be. */
export class Cell {
  readonly items = new Set<Item>();
  readonly watchers: ((item: Item) => void)[] = [];
}

/** Is told of each call of the library. It returns true if it has said all that there is to say of the result. */
export type OnLibraryCall = (fn: LibraryFunction, args: readonly Cell[], result: Cell, call: Call) => boolean;

/** A program that needs more than this gets the answer so far. The platformer needs under a hundredth of it. */
const MAX_TASKS = 2_000_000;

export class StringFlow {
  /** Each name that is read in code that can run. */
  readonly reads = new Map<Name, Cell>();
  private readonly variables = new Map<Name, Cell>();
  private readonly results = new Map<Fn, Cell>();
  private tasks: (() => void)[] = [];

  constructor(
    private readonly resolution: Resolution,
    private readonly onLibraryCall: OnLibraryCall,
  ) {}

  /** Reads the top-level forms, and passes items on until no cell grows. */
  *solve(forms: Body): Steps {
    yield* eachInSteps(forms, (form) => this.walk(form));
    for (let done = 0; this.tasks.length > 0 && done < MAX_TASKS;) {
      const round = this.tasks;
      this.tasks = [];
      done += round.length;
      yield* eachInSteps(round, (task) => task());
    }
  }

  add(cell: Cell, item: Item): void {
    if (cell.items.has(item)) return;
    cell.items.add(item);
    for (const watcher of cell.watchers) this.tasks.push(() => watcher(item));
  }

  /** Calls back once for each item that the cell has or will get. */
  watch(cell: Cell | undefined, watcher: (item: Item) => void): void {
    cell?.watchers.push(watcher);
    for (const item of cell?.items ?? []) this.tasks.push(() => watcher(item));
  }

  watchStrings(cell: Cell | undefined, watcher: (text: string) => void): void {
    this.watch(cell, (item) => typeof item === "string" && watcher(item));
  }

  /** The strings in the cell, and the names of its fields. */
  watchNames(cell: Cell | undefined, watcher: (text: string) => void): void {
    this.watchStrings(cell, watcher);
    this.watch(cell, (item) => item instanceof Field && item.name !== null && watcher(item.name));
  }

  private join(sources: readonly (Cell | undefined)[], into = new Cell()): Cell {
    for (const source of sources) this.watch(source, (item) => this.add(into, item));
    return into;
  }

  private walk(form: Form): Cell {
    const cell = new Cell();
    const walkBody = (body: Body): Cell | undefined => body.map((each) => this.walk(each)).at(-1);
    switch (form.kind) {
      case "literal":
        if (typeof form.value === "string") this.add(cell, form.value);
        return cell;
      case "name":
        return this.read(form);
      case "fn":
        this.add(cell, form);
        return cell;
      case "let":
        return this.join([this.walk(form.value)], this.variable(form.name));
      case "call":
        return this.call(
          this.walk(form.callee),
          form.args.map((arg) => this.walk(arg)),
          form,
        );
      case "do":
        return walkBody(form.body) ?? cell;
      case "if":
        this.walk(form.test);
        return this.join([walkBody([form.consequent]), walkBody(form.alternative ? [form.alternative] : [])]);
      case "cond":
        return this.join(
          [...form.clauses.map(({ test, body }) => [test, ...body]), form.otherwise].map(walkBody),
        );
      case "and":
        return walkBody(form.operands) ?? cell;
      case "or":
        return this.join(form.operands.map((operand) => this.walk(operand)));
      default:
        return cell;
    }
  }

  private variable(name: Name): Cell {
    const cell = this.variables.get(name) ?? new Cell();
    this.variables.set(name, cell);
    return cell;
  }

  private read(name: Name): Cell {
    const meaning = this.resolution.meanings.get(name);
    let cell = meaning?.kind === "binding" ? this.variable(meaning.binding.name) : new Cell();
    if (meaning?.kind === "library") this.add(cell, meaning.libraryFunction);
    for (const field of name.fields) cell = this.readField(cell, field);
    this.reads.set(name, cell);
    return cell;
  }

  /** With undefined for the name, it reads every field. */
  private readField(record: Cell, name: string | null | undefined, into = new Cell()): Cell {
    this.watch(record, (item) => {
      if (item instanceof Field && (name === undefined || item.name === name)) this.join([item.value], into);
    });
    return into;
  }

  private addField(record: Cell, name: string | null, value: Cell | undefined): void {
    const field = new Field(name);
    this.join([value], field.value);
    this.add(record, field);
  }

  private call(callee: Cell, args: readonly Cell[], call: Call, callers: readonly Item[] = []): Cell {
    const result = new Cell();
    this.watch(callee, (fn) => {
      // A library function that is passed to itself would be followed for ever.
      if (typeof fn !== "object" || fn instanceof Field || callers.includes(fn)) return;
      if ("body" in fn) return this.enter(fn, args, result);
      if (args.length < fn.least || this.onLibraryCall(fn, args, result, call)) return;
      this.callLibrary(fn, args, result, (callback, given) =>
        this.call(callback, given, call, [...callers, fn]),
      );
    });
    return result;
  }

  private enter(fn: Fn, args: readonly Cell[], result: Cell): void {
    fn.params.forEach((param, index) => this.join([args[index]], this.variable(param)));
    if (!this.results.has(fn)) this.results.set(fn, this.walk({ kind: "do", span: fn.span, body: fn.body }));
    this.join([this.results.get(fn)], result);
  }

  private callLibrary(
    fn: LibraryFunction,
    args: readonly Cell[],
    result: Cell,
    callBack: (callback: Cell, args: readonly Cell[]) => Cell,
  ): unknown {
    const [first, second, third] = args;
    const store = (value: Cell): void =>
      this.watch(first, (ref) => ref instanceof Field && this.join([value], ref.value));
    switch (fn.name) {
      case "test":
        return;
      case "rec/new":
      case "rec/set":
        if (fn.name === "rec/set") this.join([first], result);
        for (let index = args.length % 2; index < args.length; index += 2)
          this.watchStrings(args[index], (name) => this.addField(result, name, args[index + 1]));
        return;
      case "rec/get":
        this.watch(second, (key) => this.readField(first, typeof key === "string" ? key : undefined, result));
        return this.join([third], result);
      case "get-in":
        this.watchStrings(second, (name) => this.readField(result, name, result));
        return this.join([first], result);
      case "rec/keys":
      case "rec/entries":
        this.watchNames(first, (name) => this.add(result, name));
        return fn.name === "rec/entries" && this.readField(first, undefined, result);
      case "rec/values":
        return this.readField(first, undefined, result);
      case "ref/new":
        return this.addField(result, null, first);
      case "ref/get":
        return this.readField(first, null, result);
      case "ref/set":
        return store(this.join([second], result));
      case "ref/update":
        return store(this.join([callBack(second, [this.readField(first, null)])], result));
      case "list/reduce":
        return this.join([second, callBack(third, [result, first])], result);
      case "list/map":
      case "list/flat-map":
        return this.join([callBack(second, [first])], result);
    }
    // Any other function may hand its arguments to its callback, and return any of them or what the callback gives.
    const isCallback = (index: number): boolean => paramAt(fn, index)?.type === "function";
    const data = this.join(args.filter((_, index) => !isCallback(index)));
    const returned = args.flatMap((arg, index) => (isCallback(index) ? callBack(arg, [data, data]) : []));
    return /^(number|whole|boolean|nil)$/.test(fn.returns ?? "") || this.join([data, ...returned], result);
  }
}
