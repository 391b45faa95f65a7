// Finds where a bracket is missing or extra, by weighing every place in the damaged form where one could be added or dropped.
// Tests: tests/lang/fixes/search.test.ts

import { code } from "../../../text/words.ts";
import type { Diagnostic } from "../../diagnostics.ts";
import * as errors from "../../errors/bracket-errors.ts";
import type { Token } from "../../lexer.ts";
import { spanAt } from "../../span.ts";
import type { Steps } from "../../steps.ts";
import { type Edit, insertAfter, lineEndOf, type Proposal, replace } from "../fix.ts";
import { neighbour, type Place, topOf } from "../rewrite/place.ts";
import { depthChange, likeliest, type Page, tokenAt, wordBefore } from "./page.ts";
import { Reader, type Word, wordsOf } from "./reading.ts";

/** In a file with no indentation, the slip may lie this many tokens beyond the lines that look damaged. */
const REACH = 300;
/** A longer stretch is cut short, which bounds the search. */
const MAX_TOKENS = 2000;
/** A bracket is moved only if that lowers the form's oddness by at least this much. */
const MIN_GAIN = 16;

/** `count` brackets go in before the word at `at`, or come out from there on. */
interface Repair {
  readonly kind: "add-close" | "add-open" | "drop";
  readonly at: number;
  readonly count: number;
}

export function* bracketProposals(diagnostic: Diagnostic, page: Page): Steps<Proposal[]> {
  const blamed = tokenAt(page, diagnostic.span.start);
  const damage = page.damage.find(({ from, to }) => from <= blamed && blamed < to);
  if (!damage?.diagnostic || errors.startsForeignForm(page.tokens[damage.from])) return [];
  const { from, to, surplus } = stretchAround(page, damage.unmatched);
  // In a form too long to search, the guess that the parser made from the indentation stands.
  if (surplus === 0 || (page.style.isIndented && damage.to - damage.from > MAX_TOKENS)) return [];
  const words = wordsOf(page.tokens, from, to);
  const reader = new Reader();
  const weighed: (Repair & { oddness: number })[] = [];
  for (const repair of repairsFor(words, surplus)) {
    const nodes = reader.read(...repaired(words, repair));
    if (nodes) weighed.push({ ...repair, oddness: page.judge.topLevel(nodes) + oddnessOf(repair, words) });
    yield;
  }
  // Anywhere in a run of like brackets gives the same program, so only the best place in each run is kept.
  const runs = new Set<string>();
  const distinct = weighed
    .toSorted((a, b) => a.oddness - b.oddness)
    .filter((repair) => runs.size < runs.add(runOf(repair, words)).size);
  return likeliest(distinct).map((repair) => ({
    ...propose({ ...repair, at: from + repair.at }, page, page.tokens[damage.unmatched[0]]),
    oddness: repair.oddness,
  }));
}

/** For a form with too many parts or too few, though all the brackets match: tries its `)` elsewhere in the top-level form. */
export function* movedBracketProposals(place: Place, page: Page): Steps<Proposal[]> {
  const top = topOf(place);
  // The form may have ended too early, so the next one is weighed too.
  const last = neighbour(top, 1)?.kind === "broken" ? top.tree : (neighbour(top, 1) ?? top.tree);
  const [from, to] = [tokenAt(page, top.tree.span.start), tokenAt(page, last.span.end - 1) + 1];
  const words = to - from > MAX_TOKENS ? [] : wordsOf(page.tokens, from, to);
  const [open, close] = [place.tree.span.start, place.tree.span.end - 1].map(
    (offset) => tokenAt(page, offset) - from,
  );
  const reader = new Reader();
  const asWritten = page.judge.topLevel(reader.read(words, []) ?? []);
  const weighed: { at: number; oddness: number }[] = [];
  for (let at = open + 2; at <= words.length; at++) {
    const [added, touched] = repaired(words, { kind: "add-close", at, count: 1 });
    const nodes = reader.read(
      added.filter((word) => word !== words[close]),
      [...touched, close],
    );
    const oddness = nodes ? page.judge.topLevel(nodes) : Infinity;
    if (words[at]?.kind !== "close" && oddness <= asWritten - MIN_GAIN) weighed.push({ at, oddness });
    yield;
  }
  return likeliest(weighed).map(({ at, oddness }) => {
    const { text, span } = wordBefore(page, from + at);
    const where = words[at]?.line === span.line ? `after ${code(text)} on` : "the end of";
    const edits = [insertAfter(span, ")"), replace(page.tokens[from + close].span, "")];
    return { title: `Move a \`)\` to ${where} line ${span.line}`, edits, oddness };
  });
}

/**
 * The tokens to search, and how many more `(` than `)` they have. A `)` is missing somewhere after the unmatched `(`,
 * and an extra one lies somewhere before the unmatched `)`. The stretch ends between two forms.
 */
function stretchAround(
  { tokens, damage }: Page,
  unmatched: readonly number[],
): { from: number; to: number; surplus: number } {
  const way = depthChange(tokens[unmatched[0]]);
  const own = damage.findIndex((found) => found.unmatched === unmatched);
  const [start, inner] = way > 0 ? [unmatched[0], unmatched.at(-1)] : [unmatched.at(-1) ?? 0, unmatched[0]];
  const limit =
    way > 0
      ? Math.min(damage[own].to + REACH, damage[own + 1]?.from ?? tokens.length)
      : Math.max(damage[own].from - REACH, damage[own - 1]?.to ?? 0) - 1;
  let end: number | undefined;
  let depth = 0;
  for (let at = start; at !== limit && Math.abs(at - start) < MAX_TOKENS; at += way) {
    depth += way * depthChange(tokens[at]);
    if (depth === unmatched.length && way * (at - (inner ?? 0)) >= 0) end = at;
  }
  if (end === undefined) return { from: start, to: start, surplus: 0 };
  return { from: Math.min(start, end), to: Math.max(start, end) + 1, surplus: way * unmatched.length };
}

function* repairsFor(words: readonly Word[], surplus: number): Generator<Repair> {
  const count = Math.abs(surplus);
  const extra = surplus > 0 ? "open" : "close";
  for (let at = words.length - 1; at >= 0; at--) {
    if (surplus > 0) yield { kind: "add-close", at: at + 1, count };
    else if (count === 1) yield { kind: "add-open", at, count };
    if (words.slice(at, at + count).filter(({ kind }) => kind === extra).length === count)
      yield { kind: "drop", at, count };
  }
}

/** The words after the repair, and the indexes that it touched. */
function repaired(words: readonly Word[], { kind, at, count }: Repair): [Word[], number[]] {
  if (kind === "drop") {
    const [{ line, column, startsLine }, next] = [words[at], words.at(at + count)];
    if (!startsLine || next?.line !== line) return [words.toSpliced(at, count), [at, at + count - 1]];
    return [words.toSpliced(at, count + 1, { ...next, column, startsLine }), [at, at + count]];
  }
  const index = at - 0.5;
  if (kind === "add-open") {
    const open: Word = { ...words[at], kind: "open", text: "(", index };
    return [words.toSpliced(at, 1, open, { ...words[at], startsLine: false }), [index, at]];
  }
  const close: Word = { ...words[at - 1], kind: "close", text: ")", index, startsLine: false };
  return [words.toSpliced(at, 0, ...new Array<Word>(count).fill(close)), [index]];
}

/** How rare the slip itself is. A `)` is most often lost at the end of a line or paragraph, and most often doubled in a run of them. */
function oddnessOf({ kind, at }: Repair, words: readonly Word[]): number {
  const linesToNext = (words[at]?.line ?? Infinity) - words[at - 1]?.line;
  if (kind === "add-close") return [0.3, 0][linesToNext] ?? -0.05;
  if (kind === "add-open") return 0.2;
  if (words[at].kind === "open") return 3;
  return words[at - 1]?.kind === "close" ? 0 : 0.5;
}

function runOf({ kind, at }: Repair, words: readonly Word[]): string {
  const bracket = kind === "drop" ? words[at].kind : kind.slice("add-".length);
  let start = at;
  while (words[start - 1]?.kind === bracket) start--;
  return `${kind} ${start}`;
}

/** Here `at` counts the whole file's tokens. `unmatched` is the bracket that was left with no partner. */
function propose({ kind, at, count }: Repair, page: Page, unmatched: Token): Proposal {
  const { tokens, text } = page;
  const token = tokens[at];
  const offer = (explained: Diagnostic, edits = explained.fixes[0].edits): Proposal => ({
    title: explained.fixes[0].title,
    edits,
    explained,
  });
  if (kind === "add-open") return offer(errors.missingOpen(unmatched, token));
  if (kind === "drop") {
    const edits = tokens.slice(at, at + count).map(({ span }) => replace(span, ""));
    const explained = token.kind === "open" ? errors.doubledOpen(token) : errors.extraClose(unmatched, token);
    const followsWord = token.kind === "close" && tokens[at - 1]?.span.line === token.span.line;
    const after = followsWord ? `after ${code(wordBefore(page, at).text)} ` : "";
    return {
      ...offer(explained, edits),
      title: `Remove ${code(token.text.repeat(count))} ${after}on line ${token.span.line}`,
    };
  }
  const [open, after] = [openerOf(tokens, at), wordBefore(page, at)];
  const edit = closing(page, at, open, ")".repeat(count));
  const place = spanAt(text, after.span, edit.start);
  return offer(errors.missingClose({ open, count, place, after, before: token }), [edit]);
}

/** The innermost `(` that is open before the token at `at`. */
function openerOf(tokens: readonly Token[], at: number): Token {
  let index = at;
  for (let depth = 0; depth < 1;) depth += depthChange(tokens[--index]);
  return tokens[index];
}

/** Puts the brackets after the token before `at`, or on a line of their own if the file closes its long forms that way. */
function closing({ text, style, tokens }: Page, at: number, open: Token, brackets: string): Edit {
  const { span } = tokens[at - 1];
  const gap = text.slice(span.end, tokens[at]?.span.start);
  const restOfLine = gap.search(/\r?\n/);
  const joinsOther =
    style.joinsClosers &&
    tokens[at - 1].kind === "close" &&
    openerOf(tokens, at - 1).span.line === open.span.line;
  if (!style.closesOnOwnLine || open.span.line === span.line || restOfLine < 0 || joinsOther)
    return insertAfter(span, brackets);
  const lineStart = text.lastIndexOf("\n", open.span.start) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart, open.span.start))?.[0] ?? "";
  const blank = /\n([ \t]*)(?=\r?\n)/.exec(gap);
  if (!blank)
    return insertAfter({ ...span, end: span.end + restOfLine }, lineEndOf(text) + indent + brackets);
  const start = span.end + blank.index + 1;
  return replace({ ...span, start, end: start + blank[1].length }, indent + brackets);
}
