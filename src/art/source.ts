// Reads the literal parts of a program without running it. A name is followed to its `let`, through includes.
// Spans have the program's paths. Tests: tests/art/assets.test.ts

import type { Analysis } from "../lang/analyse.ts";
import type { Call, Form, Let, Literal, Name } from "../lang/ast.ts";
import type { Resolution } from "../lang/resolve.ts";
import type { Span } from "../lang/span.ts";

/** Thrown for a part of a value that is not written out, and so cannot be edited. The message is a sentence for the user. */
export class NotLiteral extends Error {
  constructor(
    readonly span: Span,
    message: string,
  ) {
    super(message);
  }
}

export type LiteralOf<Value> = Literal & { readonly value: Value };

/** An analysis without its trees and the insides of its functions. See read-source.ts. */
export interface TopLevel extends Pick<Analysis, "ok" | "script"> {
  readonly meanings: Resolution["meanings"];
}

/** In each method, `part` names the form for the user, as "This row" or "The tempo". */
export class Source {
  private readonly lets = new Map<Name, Let>();

  constructor(readonly analysis: TopLevel) {
    for (const { form } of analysis.script.statements)
      if (form.kind === "let") this.lets.set(form.name, form);
  }

  fileText(file: string): string {
    return this.analysis.script.sources.get(file) ?? "";
  }

  textOf({ file, start, end }: Pick<Span, "file" | "start" | "end">): string {
    return this.fileText(file).slice(start, end);
  }

  /** The form that a name such as `ink` or `inks.night` stands for. Any other form stands for itself. */
  follow(form: Form): Form {
    // The resolver gives no meaning to a name that is read before its `let`, so there are no cycles.
    while (form.kind === "name") {
      const meaning = this.analysis.meanings.get(form);
      let value = meaning?.kind === "binding" ? this.lets.get(meaning.binding.name)?.value : undefined;
      for (const field of form.fields) value &&= this.fieldOf(value, field);
      if (!value) break;
      form = value;
    }
    return form;
  }

  /** Whether the name is bound directly to the form, and nothing else in the program reads it. */
  isOnlyUseOf(form: Form, name: Name): boolean {
    const meaning = this.analysis.meanings.get(name);
    if (meaning?.kind !== "binding") return false;
    return meaning.binding.uses.length === 1 && this.lets.get(meaning.binding.name)?.value === form;
  }

  /** The name of the library function that the form calls, if it is such a call. */
  calleeOf(form: Form): string | undefined {
    if (form.kind !== "call" || form.callee.kind !== "name") return undefined;
    const meaning = this.analysis.meanings.get(form.callee);
    return meaning?.kind === "library" ? meaning.libraryFunction.name : undefined;
  }

  /** The call of the library function `callee` that the form stands for, if it does. */
  findCall(form: Form, callee: string): Call | undefined {
    const found = this.follow(form);
    return this.calleeOf(found) === callee ? (found as Call) : undefined;
  }

  call(form: Form, callee: string, part: string): Call {
    return this.findCall(form, callee) ?? this.reject(form, part, `a (${callee} …)`);
  }

  string(form: Form, part: string): LiteralOf<string> {
    const found = this.follow(form);
    const isString = found.kind === "literal" && typeof found.value === "string";
    return isString ? (found as LiteralOf<string>) : this.reject(form, part, "a string");
  }

  number(form: Form, part: string): LiteralOf<number> {
    const found = this.follow(form);
    const isNumber = found.kind === "literal" && typeof found.value === "number";
    return isNumber ? (found as LiteralOf<number>) : this.reject(form, part, "a number");
  }

  argument(call: Call, index: number, part: string): Form {
    if (index >= call.args.length) throw new NotLiteral(call.span, `${part} is missing.`);
    return call.args[index];
  }

  /** Throws for a form that does not stand for the `expected` kind of literal. */
  reject(form: Form, part: string, expected: string): never {
    const found = this.follow(form);
    const isUnknown = found.kind === "name" && !this.analysis.meanings.has(found);
    if (isUnknown || found.kind === "broken") throw new NotLiteral(found.span, `${part} has an error.`);
    if (found.kind === "literal") throw new NotLiteral(found.span, `${part} should be ${expected}.`);
    throw new NotLiteral(found.span, `${part} is computed, so it can be edited only in Code.`);
  }

  /** As at run time, the last of two equal keys wins. */
  private fieldOf(record: Form, field: string): Form | undefined {
    const args = this.findCall(record, "rec/new")?.args ?? [];
    const at = args.findLastIndex(
      (key, index) => index % 2 === 0 && key.kind === "literal" && key.value === field,
    );
    return at < 0 ? undefined : args[at + 1];
  }
}

/** What `read` returns, or the NotLiteral that it throws. */
export function attempt<Result>(read: () => Result): Result | NotLiteral {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotLiteral) return error;
    throw error;
  }
}
