// The data that every phase reports its problems as. render-diagnostic.ts lays it out for people.
// Tests: tests/lang/errors/render-diagnostic.test.ts

import type { Remedy } from "../runtime/remedy.ts";
import type { Fix } from "./fixes/fix.ts";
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
  /** The best comes first. */
  readonly fixes: readonly Fix[];
  /** What a runtime error has in place of fixes. See fixes/remedies.ts. */
  readonly remedy?: Remedy;
}

export function parseError(span: Span, message: string, ...notes: Note[]): Diagnostic {
  return { kind: "parse", severity: "error", message, span, notes, fixes: [] };
}

export function compileError(span: Span, message: string, ...notes: Note[]): Diagnostic {
  return { kind: "compile", severity: "error", message, span, notes, fixes: [] };
}

/** A warning is for code that is valid, and almost surely not what was meant. */
export function warning(span: Span, message: string, ...notes: Note[]): Diagnostic {
  return { kind: "compile", severity: "warning", message, span, notes, fixes: [] };
}

/** Proposes fixes, the likeliest first. The analysis later drops any that would add an error. */
export function withFixes(diagnostic: Diagnostic, ...fixes: (Fix | undefined)[]): Diagnostic {
  return { ...diagnostic, fixes: [...diagnostic.fixes, ...fixes.filter((fix) => fix !== undefined)] };
}

/** The diagnostic with every path in it renamed. */
export function mapPaths(diagnostic: Diagnostic, rename: (path: string) => string): Diagnostic {
  const moved = <Place extends { file: string }>(place: Place): Place => ({
    ...place,
    file: rename(place.file),
  });
  return {
    ...diagnostic,
    span: moved(diagnostic.span),
    notes: diagnostic.notes.map((note) => (note.span ? { ...note, span: moved(note.span) } : note)),
    fixes: diagnostic.fixes.map((fix) => ({ ...fix, edits: fix.edits.map(moved) })),
  };
}

export function hint(message: string, span?: Span): Note {
  return span ? { kind: "hint", message, span } : { kind: "hint", message };
}

export function note(message: string, span?: Span): Note {
  return span ? { kind: "note", message, span } : { kind: "note", message };
}

/** A file that is not Twig at all has an error in every word, and nobody reads that far. */
export const MAX_DIAGNOSTICS = 200;

/**
 * Puts diagnostics in reading order, and keeps at most MAX_DIAGNOSTICS. It drops those inside a `muted` span:
 * source that follows an error and cannot be read as Twig, as the rest of `const x = [1, 2]`.
 */
export function sortAndTrim(
  diagnostics: readonly Diagnostic[],
  files: readonly string[],
  muted: readonly Span[],
): Diagnostic[] {
  const rank = new Map(files.map((file, index) => [file, index]));
  const inOrder = (a: Span, b: Span): number =>
    (rank.get(a.file) ?? 0) - (rank.get(b.file) ?? 0) || a.start - b.start;
  const ahead = muted.toSorted(inOrder).toReversed();
  const kept: Diagnostic[] = [];
  let errors = 0;
  for (const diagnostic of diagnostics.toSorted((a, b) => inOrder(a.span, b.span))) {
    const { span } = diagnostic;
    let next = ahead.at(-1);
    for (; next && inOrder({ ...next, start: next.end }, span) <= 0; next = ahead.at(-1)) ahead.pop();
    const isMuted = next && inOrder(next, span) <= 0;
    if (isMuted) continue;
    kept.push(diagnostic);
    if (diagnostic.severity === "error" && ++errors > MAX_DIAGNOSTICS) break;
  }
  return kept.length > MAX_DIAGNOSTICS ? truncate(kept) : kept;
}

/** Shortens a long list. If it has any errors, only those are kept. */
function truncate(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const shown = (errors.length > 0 ? errors : diagnostics).slice(0, MAX_DIAGNOSTICS);
  const last = shown[shown.length - 1];
  return shown.with(-1, { ...last, notes: [...last.notes, note("there is more, but the list stops here")] });
}
