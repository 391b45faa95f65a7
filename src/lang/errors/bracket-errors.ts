// The messages for the parser's errors: brackets that do not match, and source that is past a limit.
// Tests: tests/lang/errors/brackets.test.ts

import { LIMITS } from "../../text/limits.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, parseError } from "../diagnostics.ts";
import type { Token } from "../lexer.ts";
import type { Span } from "../span.ts";
import { HABITS } from "./habits.ts";

const UNCLOSED = "this `(` is never closed: a `)` is missing";
const EXTRA = "this `)` is extra: there is no `(` left to close";

/** `missing` brackets belong after the token `after`, and before the line that starts with `before`. */
export function missingClose(
  open: Token,
  missing: number,
  after: Token,
  before: Token | undefined,
): Diagnostic {
  const what = missing === 1 ? "a `)` probably belongs" : `${missing} more \`)\` probably belong`;
  const where = `at the end of line ${after.span.line}`;
  const advice = before
    ? `going by the indentation, ${what} ${where}, before line ${before.span.line}`
    : `${what} ${where}, where the file ends`;
  return parseError(open.span, UNCLOSED, hint(advice, placeAfter(after)));
}

export function doubledOpen(open: Token): Diagnostic {
  return parseError(open.span, UNCLOSED, hint("a `let` takes one `(`, so remove this one"));
}

/** `lineStart` begins the line under suspicion. `early` is a `)` that ends a form which `line` is still indented under. */
export function extraClose(
  extra: Token,
  lineStart: Token,
  early?: { before: Token; line: Token },
): Diagnostic {
  const notes = [
    early
      ? hint(
          `going by the indentation, line ${early.before.span.line} has a \`)\` too many, or lacks a \`(\`: it closes a form that line ${early.line.span.line} is still inside`,
          early.before.span,
        )
      : hint("remove it, or add the `(` that it was meant to close"),
  ];
  if (lineStart.kind === "name")
    notes.push(hint(`is a \`(\` missing before ${code(lineStart.text)}?`, placeBefore(lineStart)));
  return parseError(extra.span, EXTRA, ...notes);
}

export function missingOpen(extra: Token, keyword: Token): Diagnostic {
  const advice = `a \`(\` is probably missing on line ${keyword.span.line}, before ${code(keyword.text)}`;
  return parseError(extra.span, EXTRA, hint(advice, placeBefore(keyword)));
}

/** Puts the advice on another language's word first. In `for (let i = 0; i < 9; i++)`, the `;` hides the `)`, but `for` is the real mistake. */
export function withHabit(error: Diagnostic, first: Token): Diagnostic {
  const habit = HABITS.get(first.text);
  return habit ? { ...error, notes: [hint(habit, first.span), ...error.notes] } : error;
}

export function nestedTooDeep(span: Span): Diagnostic {
  const message = `brackets are nested past the limit of ${LIMITS.nesting}`;
  return parseError(span, message, hint("give the inner parts names with `let`"));
}

export function fileTooLarge(span: Span): Diagnostic {
  const message = "this file is past the limit of 2 MB for one source file";
  return parseError(span, message, hint("split it, and join the parts with `include`"));
}

/** An empty span says where something is to be typed. The editor puts a caret there, and selects nothing. */
function placeBefore({ span }: Token): Span {
  return { ...span, end: span.start };
}

function placeAfter({ span, text }: Token): Span {
  const lines = text.split(/\r\n?|\n/);
  const column = (lines.length > 1 ? 1 : span.column) + [...lines[lines.length - 1]].length;
  return { ...span, start: span.end, line: span.line + lines.length - 1, column };
}
