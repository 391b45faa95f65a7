// Lays a diagnostic out for people: its place, the line of source with carets, and its notes.
// Tests: tests/lang/errors/render-diagnostic.test.ts

import type { Diagnostic, Note } from "../diagnostics.ts";
import type { Span } from "../span.ts";

/** A run of text with one look. Joined in order, the pieces are the whole diagnostic. */
export interface Piece {
  readonly role: "place" | "kind" | "message" | "gutter" | "source" | "caret" | "label" | "plain";
  readonly text: string;
  /** Where a `place` leads. */
  readonly span?: Span;
}

export interface RenderOptions {
  /** The text of each file as it was compiled. A file that is not here gets no excerpt. */
  readonly sources: ReadonlyMap<string, string>;
  /** How to write a path. The default writes it whole. */
  readonly showPath?: (path: string) => string;
}

/** How much of a long line shows on each side of the span's start, in UTF-16 units. */
const EXCERPT_RADIUS = 100;
const WIDE =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{20000}-\u{3fffd}]/u;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u200b-\u200d]/u;

export function renderDiagnostic(diagnostic: Diagnostic, options: RenderOptions): string {
  return layOutDiagnostic(diagnostic, options)
    .map((piece) => piece.text)
    .join("");
}

export function layOutDiagnostic(diagnostic: Diagnostic, options: RenderOptions): Piece[] {
  const { kind, severity, message, span, notes } = diagnostic;
  return [
    place(span, options),
    plain(": "),
    { role: "kind", text: `${kind} ${severity}:` },
    { role: "message", text: ` ${harmless(message)}` },
    ...excerpt(span, options.sources.get(span.file)),
    ...notes.flatMap((note) => noteLine(note, options)),
  ];
}

function place(span: Span, { showPath }: RenderOptions): Piece {
  const path = harmless(showPath?.(span.file) ?? span.file);
  return { role: "place", text: `${path}:${span.line}:${span.column}`, span };
}

function noteLine({ kind, message, span }: Note, options: RenderOptions): Piece[] {
  return [
    { role: "label", text: kind === "trace" ? "\n  " : `\n  ${kind}: ` },
    plain(harmless(message)),
    ...(span ? [plain(" ("), place(span, options), plain(")")] : []),
  ];
}

function excerpt(span: Span, source: string | undefined): Piece[] {
  if (source === undefined) return [];
  let before =
    /[^\r\n\ufeff]*$/.exec(source.slice(Math.max(0, span.start - EXCERPT_RADIUS), span.start))?.[0] ?? "";
  let after = /^[^\r\n]*/.exec(source.slice(span.start, span.start + EXCERPT_RADIUS))?.[0] ?? "";
  const marked = after.slice(0, span.end - span.start);
  if (before.length === EXCERPT_RADIUS) before = `…${before.replace(/^\p{Cs}/u, "")}`;
  if (after.length === EXCERPT_RADIUS) after = `${after.replace(/\p{Cs}$/u, "")}…`;
  const carets = "^".repeat(Math.max(1, blank(marked).length));
  return [
    { role: "gutter", text: `\n  ${span.line} | ` },
    { role: "source", text: harmless(before + after) },
    { role: "gutter", text: `\n  ${" ".repeat(String(span.line).length)} | ` },
    { role: "caret", text: blank(before) + carets },
  ];
}

/** Space that is as wide as `text` in a terminal, so that the carets stand under the right characters. */
function blank(text: string): string {
  return text.replace(/[^\t]/gu, (character) => {
    if (ZERO_WIDTH.test(character)) return "";
    return WIDE.test(character) ? "  " : " ";
  });
}

/** Text from a program must not steer the terminal that shows it. */
function harmless(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]/gu, "\ufffd");
}

function plain(text: string): Piece {
  return { role: "plain", text };
}
