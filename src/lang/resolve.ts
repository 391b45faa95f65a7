// Links every use of a name to its binding. A name that is unknown, read too early or called wrongly gets an error.
// It takes all the files of a program at once. Tests: tests/lang/resolve.test.ts

import { countProblem, type LibraryFunction } from "../runtime/define.ts";
import type { Body, Call, Fn, Form, Let, Name } from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { nameBeforeBracket } from "./errors/form-errors.ts";
import * as errors from "./errors/name-errors.ts";
import { UnknownNames } from "./errors/unknown-names.ts";
import type { Script } from "./includes.ts";
import type { ReadOptions } from "./lexer.ts";
import { type Binding, FileScope, newBinding, Scope } from "./scope.ts";
import type { Span } from "./span.ts";
import { eachInSteps, type Steps } from "./steps.ts";

export type Meaning =
  /** An early read is inside a function that may be called before the binding's `let` has run. */
  | { readonly kind: "binding"; readonly binding: Binding; readonly isEarly: boolean }
  | { readonly kind: "library"; readonly libraryFunction: LibraryFunction };

export interface Resolution {
  /** What each name that is read refers to. */
  readonly meanings: Map<Name, Meaning>;
  /** The binding that each `let` or parameter makes, by its name in the source. */
  readonly bindings: Map<Name, Binding>;
  /** Every call of `rec/new`. */
  readonly newRecords: readonly Call[];
  /** The names of the library functions that the program uses. */
  readonly libraryNames: ReadonlySet<string>;
  /** The bindings that the top level of the entry file sees. */
  readonly topLevel: readonly Binding[];
  /** Stretches of source in another language. The first word of each has the error, and no other is shown. */
  readonly muted: readonly Span[];
}

export type Library = ReadonlyMap<string, LibraryFunction>;

export interface ResolveOptions extends ReadOptions {
  /** Told of each name that is read, with the scope as it stands at that point. */
  readonly onUse?: (name: Name, scope: Scope) => void;
}

type Use = "callee" | "value";

export function* resolve(
  script: Script,
  library: Library,
  diagnostics: Diagnostic[],
  options: ResolveOptions = {},
): Steps<Resolution> {
  const binders = new Map<string, FileScope[]>();
  const scopes = new Map(
    script.files.map(({ path }, number) => [path, new FileScope(path, number, binders)]),
  );
  const scopeOf = (file: { path: string }): FileScope => scopes.get(file.path) as FileScope;
  const unknown = new UnknownNames(library, scopes);
  for (const file of script.files.toReversed()) {
    scopeOf(file).fill(file.body, file.includes.map(scopeOf));
    if (file.lacksInclude) unknown.excuse(file.path, "any");
    yield;
  }
  const resolver = new Resolver(library, unknown, diagnostics, options);
  for (const { file, form } of script.statements) {
    resolver.statement(form, scopeOf(file));
    yield;
  }
  const { meanings, bindings, newRecords, libraryNames } = resolver;
  if (!options.halfTyped) yield* unknown.report(diagnostics, bindings.keys(), meanings.keys());
  const topLevel = script.files.length > 0 ? yield* visibleFrom(scopeOf(script.files[0])) : [];
  return { meanings, bindings, newRecords, libraryNames, topLevel, muted: unknown.muted };
}

/** Leaves out a name that two includes bind. */
function* visibleFrom(entry: FileScope): Steps<Binding[]> {
  const visible = new Set<Binding>();
  for (const file of [entry, ...entry.reach()]) {
    yield* eachInSteps(file.names.keys(), (name) => {
      const [binding, conflicting] = entry.find(name);
      if (!conflicting) visible.add(binding);
    });
  }
  return [...visible];
}

class Resolver {
  readonly meanings = new Map<Name, Meaning>();
  readonly bindings = new Map<Name, Binding>();
  readonly newRecords: Call[] = [];
  readonly libraryNames = new Set<string>();

  constructor(
    private readonly library: Library,
    private readonly unknown: UnknownNames,
    private readonly diagnostics: Diagnostic[],
    private readonly options: ResolveOptions,
  ) {}

  statement(form: Form, scope: Scope): void {
    this.form(form, scope);
    this.unknown.noteStatement(form, scope);
  }

  private form(form: Form, scope: Scope): void {
    switch (form.kind) {
      case "literal":
      case "include":
        return;
      case "name":
        return this.name(form, scope, "value");
      case "call":
        return this.call(form, scope);
      case "let":
        return this.let(form, scope);
      case "fn":
        return this.fn(form, scope);
      case "do":
        return this.block(form.body, scope);
      case "if":
        this.test(form.test, scope);
        return this.forms(form.alternative ? [form.consequent, form.alternative] : [form.consequent], scope);
      case "cond":
        for (const { test, body } of form.clauses) {
          this.test(test, scope);
          this.block(body, scope);
        }
        return this.block(form.otherwise, scope);
      case "and":
      case "or":
        return this.forms(form.operands, scope);
      case "broken":
        this.unknown.excuse(form.span.file, form.binds);
        return this.forms(form.parts, scope);
    }
  }

  /** Neighbours whose values are used. `call` is the call that they are the arguments of, if any. */
  private forms(forms: readonly Form[], scope: Scope, call?: Call): void {
    for (const form of forms) this.form(form, scope);
    this.checkStuckNames(forms, call && this.plainMeaning(call.callee));
  }

  private block(body: Body, outer: Scope): void {
    this.body(body, new Scope(outer, outer.depth, "block"));
  }

  private body(body: Body, scope: Scope): void {
    scope.declare(body);
    for (const form of body) this.statement(form, scope);
    const last = body.at(-1);
    if (last?.kind === "let") (this.bindings.get(last.name) as Binding).needsClosure = true;
  }

  private fn({ params, body }: Fn, outer: Scope): void {
    const scope = new Scope(outer, outer.depth + 1, "fn");
    for (const name of params) {
      if (scope.names.has(name.name) && name.name !== "_")
        this.diagnostics.push(errors.repeatedParameter(name));
      this.bind(newBinding(name, null, scope.depth), scope);
    }
    this.body(body, scope);
  }

  private let({ name, value }: Let, scope: Scope): void {
    const current = scope.names.get(name.name) as Binding;
    const binding =
      current.name === name ? current : newBinding(name, value.kind === "fn" ? value : null, scope.depth);
    binding.state = "running";
    this.form(value, scope);
    if (binding !== current && scope.kind === "file")
      this.diagnostics.push(errors.boundTwice(name, current.name));
    this.bind(binding, scope);
  }

  private bind(binding: Binding, scope: Scope): void {
    binding.state = "done";
    scope.names.set(binding.name.name, binding);
    this.bindings.set(binding.name, binding);
  }

  private name(name: Name, scope: Scope, use: Use): void {
    this.options.onUse?.(name, scope);
    const [binding, conflicting] = scope.find(name.name);
    const libraryFunction = this.library.get(name.name);
    if (conflicting) this.diagnostics.push(errors.ambiguous(name, binding.name, conflicting.name));
    else if (binding) this.read(name, binding, scope, use);
    else if (!libraryFunction) this.unknown.add(name, scope);
    else if (name.fields.length > 0) this.diagnostics.push(errors.fieldOfLibraryName(name, this.library));
    else {
      this.meanings.set(name, { kind: "library", libraryFunction });
      this.libraryNames.add(libraryFunction.name);
    }
  }

  private read(name: Name, binding: Binding, scope: Scope, use: Use): void {
    // Most bindings are read once or twice, and `push` would make room for 17.
    if (binding.uses.length < 4) binding.uses = binding.uses.concat([name]);
    else binding.uses.push(name);
    // A function may always name itself: nothing can call it before its `let` ends.
    const isEarly = binding.state === "waiting" || (binding.state === "running" && !binding.fn);
    if (isEarly && binding.depth === scope.depth) {
      this.diagnostics.push(errors.readTooEarly(name, binding, scope, this.library));
      return;
    }
    binding.isReadEarly ||= isEarly;
    const isFromInnerFn = binding.state === "running" && scope.depth > binding.depth + 1;
    binding.needsClosure ||= use === "value" || isEarly || isFromInnerFn;
    this.meanings.set(name, { kind: "binding", binding, isEarly });
  }

  private call(call: Call, scope: Scope): void {
    const { callee, args } = call;
    if (callee.kind === "name" && callee.fields.length === 0) this.name(callee, scope, "callee");
    else this.form(callee, scope);
    if (callee.kind === "name" && !this.options.halfTyped && this.unknown.isForeignForm(callee, call)) return;
    this.forms(args, scope, call);
    const meaning = this.plainMeaning(callee);
    if (!meaning || args.some((arg) => arg.kind === "broken")) return;
    if (meaning.kind === "binding") {
      const { fn, name } = meaning.binding;
      const isWrong = fn && fn.params.length !== args.length && !this.hasRepeatedParameter(fn);
      if (isWrong) this.diagnostics.push(errors.wrongCount(call, name, fn, this.library));
    } else if (meaning.libraryFunction.constant !== undefined)
      this.diagnostics.push(errors.constantCalled(call, meaning.libraryFunction));
    else {
      if (meaning.libraryFunction.name === "rec/new") this.newRecords.push(call);
      const problem = countProblem(meaning.libraryFunction, args.length);
      if (problem) this.diagnostics.push(errors.wrongLibraryCount(call, meaning.libraryFunction, problem));
    }
  }

  /** Warns of the `half(x)` in `(+ 1 half(x))`. `(apply +(list 1 2))` is right, and so is any other that could be. */
  private checkStuckNames(args: readonly Form[], callee: Meaning | undefined): void {
    for (let index = 1; index < args.length; index++) {
      const [before, arg] = [args[index - 1], args[index]];
      if (arg.kind !== "call" || before.kind !== "name" || before.span.end !== arg.span.start) continue;
      const wantsFunction =
        callee?.kind === "library" && callee.libraryFunction.params[index - 1]?.type === "function";
      if (!wantsFunction && this.isFunction(before) && !this.isFunction(arg.callee))
        this.diagnostics.push(nameBeforeBracket(before, arg.tree));
    }
  }

  /** A doubled parameter has its own error, and the calls are probably right. */
  private hasRepeatedParameter({ params }: Fn): boolean {
    return params.slice(0, 20).some(({ name }, index) => name !== "_" && name === params[index + 1]?.name);
  }

  private test(test: Form, scope: Scope): void {
    this.form(test, scope);
    if (test.kind === "name" && this.isFunction(test)) this.diagnostics.push(errors.functionAsTest(test));
  }

  private isFunction(form: Form): boolean {
    const meaning = this.plainMeaning(form);
    if (meaning?.kind === "binding") return meaning.binding.fn !== null;
    return meaning !== undefined && meaning.libraryFunction.constant === undefined;
  }

  private plainMeaning(form: Form): Meaning | undefined {
    return form.kind === "name" && form.fields.length === 0 ? this.meanings.get(form) : undefined;
  }
}
