// The two shapes of a program. A Tree is brackets and atoms, as parser.ts reads them. A Form is what a tree means.
// Tests: tests/lang/parser.test.ts, tests/lang/forms.test.ts

import type { Span } from "./span.ts";

/** The names of the forms. A program cannot bind them. */
export const FORM_NAMES: ReadonlySet<string> = new Set([
  "do",
  "let",
  "fn",
  "if",
  "when",
  "cond",
  "and",
  "or",
  "include",
]);

/** Whether the name can only start a form. `and` and `or` are functions too, so they may stand anywhere. */
export function isKeyword(name: string): boolean {
  return FORM_NAMES.has(name) && name !== "and" && name !== "or";
}

export type Tree = Literal | Name | Group | Broken;

export interface Literal {
  readonly kind: "literal";
  readonly span: Span;
  readonly value: null | boolean | number | string;
}

/** `state.hero.x` has the name `state` and the fields `hero` and `x`, all in NFC. */
export interface Name {
  readonly kind: "name";
  readonly span: Span;
  readonly name: string;
  readonly fields: readonly string[];
}

export interface Group {
  readonly kind: "group";
  readonly span: Span;
  readonly items: readonly Tree[];
}

/** Stands in for source whose error is already reported, so that later phases raise no more about it. */
export interface Broken {
  readonly kind: "broken";
  readonly span: Span;
  /** The names that it was probably meant to bind, or "any" when there is no telling. */
  readonly binds: readonly string[] | "any";
  /** Its well-formed parts, which may have errors of their own. */
  readonly parts: readonly Form[];
}

export type Form = Literal | Name | Call | Do | Let | Fn | If | Cond | Logic | Include | Broken;

/** The inside of a file, `do`, `fn`, `when` or `cond` clause: a scope, and the only place for a `let`. */
export type Body = readonly Form[];

export interface Call {
  readonly kind: "call";
  readonly span: Span;
  readonly callee: Form;
  readonly args: readonly Form[];
  /** The call as it was written, which hints quote. */
  readonly tree: Group;
}

export interface Do {
  readonly kind: "do";
  readonly span: Span;
  readonly body: Body;
}

export interface Let {
  readonly kind: "let";
  readonly span: Span;
  readonly name: Name;
  readonly value: Form;
}

export interface Fn {
  readonly kind: "fn";
  readonly span: Span;
  readonly params: readonly Name[];
  readonly body: Body;
}

export interface If {
  readonly kind: "if";
  readonly span: Span;
  readonly test: Form;
  readonly consequent: Form;
  readonly alternative: Form | null;
}

/** Also `(when test body…)`, which is a `cond` of one clause. */
export interface Cond {
  readonly kind: "cond";
  readonly span: Span;
  readonly clauses: readonly { readonly test: Form; readonly body: Body }[];
  readonly otherwise: Body;
}

export interface Logic {
  readonly kind: "and" | "or";
  readonly span: Span;
  readonly operands: readonly Form[];
}

export interface Include {
  readonly kind: "include";
  readonly span: Span;
  /** The path as it was written, which may be relative. */
  readonly path: string;
}

export function broken(span: Span, binds: Broken["binds"] = [], parts: readonly Form[] = []): Broken {
  return { kind: "broken", span, binds, parts };
}
