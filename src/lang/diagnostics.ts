// The data that every phase reports its problems as. render-diagnostic.ts lays it out for people.
// Exports Diagnostic, Note, their constructors and tidy(). Tests: tests/lang/render-diagnostic.test.ts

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

/** A file that is not Twig at all has an error in every word, and nobody reads that far. */
export const MOST_DIAGNOSTICS = 200;

/** In reading order, and without those that only continue the one before, as the brackets do in `console.log("x")`. */
export function tidy(diagnostics: readonly Diagnostic[], files: readonly string[]): Diagnostic[] {
  const rank = new Map(files.map((file, index) => [file, index]));
  const sorted = diagnostics.toSorted(
    ({ span: a }, { span: b }) => (rank.get(a.file) ?? 0) - (rank.get(b.file) ?? 0) || a.start - b.start,
  );
  const kept = sorted.filter(({ span }, index) => {
    const before = sorted[index - 1];
    const isName = before?.severity === "error" && before.kind === "compile";
    return !(isName && before.span.file === span.file && before.span.end === span.start);
  });
  if (kept.length <= MOST_DIAGNOSTICS) return kept;
  const shown = kept.filter(({ severity }) => severity === "error").slice(0, MOST_DIAGNOSTICS);
  const last = shown.pop();
  if (!last) return kept.slice(0, MOST_DIAGNOSTICS);
  return [
    ...shown,
    { ...last, notes: [...last.notes, note(`there is more, but the list stops at ${MOST_DIAGNOSTICS}`)] },
  ];
}
