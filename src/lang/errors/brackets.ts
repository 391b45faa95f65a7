// Finds the top-level forms whose brackets do not match. Counting only shows that a `)` is missing or extra;
// indentation shows where, because people indent what they meant. Code whose brackets match is never judged by its layout.
// This is a first guess, which fixes/search improves on. Assumes no comment tokens. Tests: tests/lang/errors/brackets.test.ts

import { isKeyword } from "../ast.ts";
import type { Diagnostic } from "../diagnostics.ts";
import * as errors from "./bracket-errors.ts";
import type { Token } from "../lexer.ts";
import { eachInSteps, type Steps } from "../steps.ts";

/** A form whose brackets do not match: the tokens from index `from` up to `to`. */
export interface Damage {
  readonly from: number;
  readonly to: number;
  /** The indexes of the brackets in it that have no partner. */
  readonly unmatched: readonly number[];
  /** Null when a bad token, which has its own error, swallowed the bracket. */
  readonly diagnostic: Diagnostic | null;
}

/** A token, with what is known of its line and its brackets. */
interface Placed {
  readonly token: Token;
  readonly startsLine: boolean;
  /** The column of the first token on its line. */
  readonly indent: number;
  /** How many brackets are open before it, counting only those that get closed. */
  depth: number;
  isUnmatched: boolean;
}

export function* findDamage(tokens: readonly Token[]): Steps<Damage[]> {
  const unmatched = yield* findUnmatched(tokens);
  if (unmatched.size === 0) return [];
  const placed = yield* place(tokens, unmatched);
  const damage: Damage[] = [];
  for (let from = 0, to = 0; from < placed.length; from = to) {
    yield;
    to = endOfParagraph(placed, from);
    const paragraph = placed.slice(from, to);
    const culprit = paragraph.find((item) => item.isUnmatched);
    if (!culprit) continue;
    const isExplained = paragraph.some(
      ({ token }) => token.kind === "invalid" && /^"|[()]|^[\]}]$/.test(token.text),
    );
    const explain = culprit.token.kind === "open" ? explainMissing : explainExtra;
    const diagnostic = isExplained ? null : explain(paragraph, culprit, tokens[to]);
    damage.push({
      from,
      to,
      unmatched: [...paragraph.keys()]
        .filter((index) => paragraph[index].isUnmatched)
        .map((index) => from + index),
      diagnostic: diagnostic && errors.withHabit(diagnostic, tokens[from]),
    });
  }
  return damage;
}

function* findUnmatched(tokens: readonly Token[]): Steps<Set<Token>> {
  const open: Token[] = [];
  const extra: Token[] = [];
  yield* eachInSteps(tokens, (token) => {
    if (token.kind === "open") open.push(token);
    if (token.kind === "close" && !open.pop()) extra.push(token);
  });
  return new Set([...extra, ...open]);
}

function* place(tokens: readonly Token[], unmatched: ReadonlySet<Token>): Steps<Placed[]> {
  const placed: Placed[] = [];
  let depth = 0;
  let indent = 0;
  yield* eachInSteps(tokens, (token, index) => {
    const startsLine = index === 0 || lastLineOf(tokens[index - 1]) < token.span.line;
    if (startsLine) indent = token.span.column;
    const item = { token, startsLine, indent, depth, isUnmatched: unmatched.has(token) };
    if (!item.isUnmatched && token.kind === "open") depth++;
    if (!item.isUnmatched && token.kind === "close") depth--;
    placed.push(item);
  });
  return placed;
}

function lastLineOf({ span, text }: Token): number {
  return span.line + (text.match(/\r\n?|\n/g)?.length ?? 0);
}

/** A paragraph is a top-level line and the lines indented under it. */
function endOfParagraph(placed: readonly Placed[], from: number): number {
  let to = from + 1;
  while (to < placed.length && !(placed[to].depth === 0 && outdents(placed[to], placed[from]))) to++;
  return to;
}

/** Whether `item` starts a line that is indented no further than the line holding `earlier`. */
function outdents(item: Placed, earlier: Placed): boolean {
  return item.startsLine && item.token.kind !== "close" && item.indent <= earlier.indent;
}

/** Blames the first bracket that is still open when the indentation says that it has ended. */
function explainMissing(paragraph: readonly Placed[], _: Placed, following: Token | undefined): Diagnostic {
  const open: Placed[] = [];
  const missing = paragraph.filter((item) => item.isUnmatched && item.token.kind === "open").length;
  for (const [index, item] of paragraph.entries()) {
    const innermost = open.at(-1);
    if (
      item.token.text === "let" &&
      paragraph[index - 1] === innermost &&
      paragraph[index - 2]?.token.kind === "open"
    )
      return errors.doubledOpen(paragraph[index - 2].token);
    if (innermost && outdents(item, innermost)) {
      const ended = Math.min(missing, open.filter((bracket) => outdents(item, bracket)).length);
      return missingClose(innermost.token, ended, paragraph[index - 1].token, item.token);
    }
    if (item.token.kind === "open") open.push(item);
    if (item.token.kind === "close") open.pop();
  }
  return missingClose(open[open.length - 1].token, missing, paragraph[paragraph.length - 1].token, following);
}

function missingClose(open: Token, count: number, after: Token, before: Token | undefined): Diagnostic {
  return errors.missingClose({ open, count, place: errors.placeAfter(after), after, before });
}

/** Looks for a form's name that lost its `(`, or else for the first line that has fewer brackets open than its indentation says. */
function explainExtra(paragraph: readonly Placed[], extra: Placed): Diagnostic {
  const parents: Placed[] = [];
  for (const [index, item] of paragraph.entries()) {
    if (item === extra) break;
    const before = paragraph[index - 1]?.token;
    if (isKeyword(item.token.text) && before?.kind !== "open")
      return errors.missingOpen(extra.token, item.token);
    if (!item.startsLine || item.token.kind === "close") continue;
    let sibling: Placed | undefined;
    while (parents.length > 0 && outdents(item, parents[parents.length - 1])) sibling = parents.pop();
    const least = sibling?.indent === item.indent ? sibling.depth : (parents.at(-1)?.depth ?? -1) + 1;
    if (before?.kind === "close" && (item.depth < least || endsBodilessFn(paragraph, index - 1)))
      return errors.extraClose(extra.token, before);
    parents.push(item);
  }
  return errors.extraClose(extra.token);
}

/** Whether the `)` at `end` is the last of `(fn (a b))`. */
function endsBodilessFn(paragraph: readonly Placed[], end: number): boolean {
  let start = end - 2;
  while (paragraph[start]?.token.kind === "name") start--;
  return [start - 1, start, end - 1].map((index) => paragraph[index]?.token.text).join("") === "fn()";
}
