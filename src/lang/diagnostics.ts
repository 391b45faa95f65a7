// The data that every phase reports its problems as. render-diagnostic.ts lays it out for people.
// Exports Diagnostic, Note and their constructors. Tests: tests/lang/render-diagnostic.test.ts

import type { Span } from "./span.ts";

export interface Note {
  /** A hint says what to do, a note adds a fact, and a trace is one of the calls that led to a runtime error. */
  readonly kind: "hint" | "note" | "trace";
  readonly message: string;
  readonly span?: Span;
}

export interface Diagnostic {
  readonly kind: "parse" | "compile" | "runtime";
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly span: Span;
  readonly notes: readonly Note[];
}

export function parseError(span: Span, message: string, ...notes: Note[]): Diagnostic {
  return { kind: "parse", severity: "error", message, span, notes };
}

export function compileError(span: Span, message: string, ...notes: Note[]): Diagnostic {
  return { kind: "compile", severity: "error", message, span, notes };
}

export function hint(message: string, span?: Span): Note {
  return span ? { kind: "hint", message, span } : { kind: "hint", message };
}

export function note(message: string, span?: Span): Note {
  return span ? { kind: "note", message, span } : { kind: "note", message };
}
