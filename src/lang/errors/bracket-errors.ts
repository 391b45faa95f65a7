// The messages for the parser's errors: brackets that do not match, and source that is past a limit.
// Tests: tests/lang/errors/brackets.test.ts

import { LIMITS } from "../../text/limits.ts";
import { code } from "../../text/words.ts";
import { type Diagnostic, hint, type Note, note, parseError, withFixes } from "../diagnostics.ts";
import { type Fix, fix, insertBefore, replace } from "../fixes/fix.ts";
import type { Token } from "../lexer.ts";
import { type Span, spanAt } from "../span.ts";
import { BINDING_HABITS, HABITS } from "./habits.ts";

const UNCLOSED = "this `(` is never closed: a `)` is missing";
const EXTRA = "this `)` is extra: there is no `(` left to close";

/** `count` brackets belong at `place`, between the tokens `after` and `before`. The first of them closes `open`. */
export interface Gap {
  readonly open: Token;
  readonly count: number;
  readonly place: Span;
  readonly after: Token;
  readonly before: Token | undefined;
}

export function missingClose({ open, count, place, after, before }: Gap): Diagnostic {
  const what = count === 1 ? "a `)` probably belongs" : `${count} more \`)\` probably belong`;
  let where = `at the end of line ${place.line}, ${before ? `before line ${before.span.line}` : "where the file ends"}`;
  if (before?.span.line === place.line) where = `after ${code(after.text)} on line ${place.line}`;
  const error = parseError(open.span, UNCLOSED, hint(`${what} ${where}`, place));
  return withFixes(
    error,
    fix(`Add ${code(")".repeat(count))} ${where.split(", ")[0]}`, insertBefore(place, ")".repeat(count))),
  );
}

export function doubledOpen(open: Token): Diagnostic {
  const error = parseError(open.span, UNCLOSED, hint("it is probably one too many, so remove this one"));
  return withFixes(error, removal(open));
}

/** `early` is the `)` to remove, if that is not the one that has no partner. */
export function extraClose(extra: Token, early?: Token): Diagnostic {
  if (!early || early === extra) {
    const error = parseError(extra.span, EXTRA, hint("remove it, or add the `(` that it was meant to close"));
    return withFixes(error, removal(extra));
  }
  const advice = hint(
    `line ${early.span.line} has a \`)\` too many, which ends a form too early`,
    early.span,
  );
  const error =
    early.span.line === extra.span.line
      ? parseError(extra.span, EXTRA, advice)
      : parseError(
          early.span,
          "this `)` is extra: it closes a form that goes on below",
          advice,
          leftOver(extra),
        );
  return withFixes(error, removal(early));
}

export function missingOpen(extra: Token, before: Token): Diagnostic {
  const { text, span } = before;
  const advice = hint(
    `a \`(\` is probably missing on line ${span.line}, before ${code(text)}`,
    placeBefore(before),
  );
  const error =
    span.line === extra.span.line
      ? parseError(extra.span, EXTRA, advice)
      : parseError(span, "a `(` is missing here, so a later `)` has none to close", advice, leftOver(extra));
  return withFixes(
    error,
    fix(`Add \`(\` before ${code(text)} on line ${span.line}`, insertBefore(span, "(")),
  );
}

function leftOver({ span }: Token): Note {
  return note("that leaves this `)` with no `(`", span);
}

function removal({ text, span }: Token): Fix {
  return fix(`Remove ${code(text)} on line ${span.line}`, replace(span, ""));
}

/** Puts the advice on another language's word first. In `for (let i = 0; i < 9; i++)`, the `;` hides the `)`, but `for` is the real mistake. */
export function withHabit(error: Diagnostic, first: Token): Diagnostic {
  const habit = startsForeignForm(first) && HABITS.get(first.text);
  return habit ? { ...error, notes: [hint(habit, first.span), ...error.notes], fixes: [] } : error;
}

export function startsForeignForm({ text }: Token): boolean {
  return BINDING_HABITS.has(text) || text === "while";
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

export function placeAfter({ span, text }: Token): Span {
  return { ...spanAt(text, { ...span, start: 0 }, text.length), start: span.end, end: span.end };
}
