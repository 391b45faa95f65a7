// Finds where a `"` is missing, by weighing each place near the first string that looks wrong.
// Tests: tests/lang/fixes/search.test.ts

import { code } from "../../../text/words.ts";
import type { Diagnostic } from "../../diagnostics.ts";
import { quoteBelongs } from "../../errors/token-errors.ts";
import { findRunawayString, type Token, tokenize } from "../../lexer.ts";
import { spanAt } from "../../span.ts";
import type { Steps } from "../../steps.ts";
import { insertBefore, type Proposal } from "../fix.ts";
import { WRONG } from "./oddness.ts";
import { depthChange, likeliest, type Page, tokenAt } from "./page.ts";
import { Reader, wordsOf } from "./reading.ts";

/** How far from the suspect string a quote is tried, and how much text after it is weighed, in characters. */
const RADIUS = 250;
const CONTEXT = 1500;
const MAX_TOKENS_BACK = 1000;

export function hasLoneQuote(source: string): boolean {
  return source.replace(/\\.|[^"\\]+/g, "").split('"').length % 2 === 0;
}

export function* quoteProposals(diagnostic: Diagnostic, page: Page): Steps<Proposal[]> {
  const { text, tokens } = page;
  // A quote in a comment can end a runaway string, and then only the brackets are found wrong.
  const runaway = hasLoneQuote(text.slice(diagnostic.span.start, diagnostic.span.end))
    ? diagnostic
    : (findRunawayString(tokens) ??
      tokens.find((token) => touchesWord(token, text) && token.span.start > diagnostic.span.start));
  if (!runaway) return [];
  const suspect = firstSuspect(page, tokenAt(page, runaway.span.start));
  const { span } = tokens[suspect];
  const from = startOfForm(tokens, suspect);
  const source = text.slice(from.start, span.start + CONTEXT);
  const weighed: { offset: number; oddness: number }[] = [];
  for (const offset of placesNear(text, span.start, from.start)) {
    const [before, after] = [source.slice(0, offset - from.start), source.slice(offset - from.start)];
    const mended = " ".repeat(from.column - 1).concat(before, '"', after);
    const isWhole = from.start + source.length === text.length;
    const oddness = weigh(mended, mended.length - after.length - 1, isWhole, page);
    weighed.push({ offset, oddness });
    yield;
  }
  return likeliest(weighed).map(({ offset, oddness }) => {
    const place = spanAt(text, from, offset);
    const [before, after] = [text.slice(Math.max(0, offset - 20), offset), text.slice(offset, offset + 20)];
    const isOpening = offset <= span.start && /^[^\s()"]/.test(after);
    const word = (isOpening ? /^[^\s"]+/.exec(after) : /[^\s"]+(?= *$)/.exec(before))?.[0];
    const near = word ? `${isOpening ? "before" : "after"} ${code(word)} ` : "";
    const where = `${near}on line ${place.line}`;
    const explained = quoteBelongs(tokens[suspect], place, where);
    return { title: `Add \`"\` ${where}`, edits: [insertBefore(place, '"')], oddness, explained };
  });
}

/** A missing quote turns each later string inside out, and the lexer complains only of the last. This finds the first. */
function firstSuspect({ tokens, text }: Page, last: number): number {
  let suspect = last;
  let { line } = tokens[last].span;
  for (let at = last - 1; at >= 0; at--) {
    const token = tokens[at];
    const lineEnds = token.text.split("\n").length - 1;
    if (token.span.line + lineEnds < line) break;
    if (lineEnds > 0 || touchesWord(token, text)) suspect = at;
    line = token.span.line;
  }
  return suspect;
}

/** Whether the token is a string with no space or bracket between it and a neighbour. */
function touchesWord({ text, span }: Token, source: string): boolean {
  return text.startsWith('"') && /[^\s()]/.test(source.charAt(span.start - 1) + source.charAt(span.end));
}

/** The start of the top-level form that holds the token, or of as much of it as is weighed. */
function startOfForm(tokens: readonly Token[], index: number): Token["span"] {
  let [start, depth, outermost] = [index, 0, 0];
  for (let at = index - 1; at >= Math.max(0, index - MAX_TOKENS_BACK); at--) {
    depth += depthChange(tokens[at]);
    if (depth > outermost) [start, outermost] = [at, depth];
  }
  return tokens[start].span;
}

/** The offsets on the line of `offset` that are not inside a word. */
function* placesNear(text: string, offset: number, least: number): Generator<number> {
  const start = Math.max(least, offset - RADIUS, text.lastIndexOf("\n", offset) + 1);
  for (let at = start; at <= Math.min(offset + RADIUS, text.length); at++) {
    if (at === 0 || /[\s()"]/.test(text.slice(at - 1, at + 1)) || at === text.length) yield at;
    if (at > offset && /[\r\n]/.test(text.charAt(at))) return;
  }
}

/** The oddness of a stretch of source that has had a quote put in at `offset`. */
function weigh(source: string, offset: number, isWhole: boolean, { judge }: Page): number {
  const all = tokenize(source, "").tokens.filter(({ kind }) => kind !== "comment");
  const index = all.findIndex(({ span }) => span.end > offset);
  const string = all.at(index);
  if (string?.kind !== "string") return Infinity;
  const words = wordsOf(all, 0, all.length);
  // What the cut leaves open is closed, so that all the places are weighed alike.
  let depth = words.reduce((total, word) => total + depthChange(word), 0);
  const unclosed = isWhole ? Math.abs(depth) : 0;
  for (; depth > 0; depth--) words.push({ ...words[words.length - 1], kind: "close", startsLine: false });
  const nodes = new Reader().read(words, []);
  const touching = all.filter((token) => touchesWord(token, source));
  // Code is likelier than text that looks like code.
  const quoted = all.reduce((total, { kind, text }) => total + (kind === "string" ? text.length : 0), 0);
  const codeMarks = string.text.match(/[()]| [a-z]+[.-][a-z]/g)?.length ?? 0;
  // Code has single spaces, so a second one beside the string belongs inside it.
  const gaps = [
    /\S {2,}$/.test(source.slice(Math.max(0, string.span.start - 4), string.span.start)),
    /^ [ )]/.test(source.slice(string.span.end)),
  ];
  const oddness = WRONG * unclosed + 6 * touching.length + 2 * codeMarks + 2 * gaps.filter(Boolean).length;
  return (nodes ? judge.topLevel(nodes) : WRONG * words.length) + oddness + quoted / 50;
}
