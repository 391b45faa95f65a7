// Finds plain text in a file, and describes each place for a list. No character of a query has a special meaning.
// Tests: tests/studio/search.test.ts, tests/studio/editor/commands.test.ts

import type { TextRange } from "../model/model.ts";
import type { TextEdit } from "./document.ts";

export interface Query {
  readonly text: string;
  readonly matchCase?: boolean;
  /** Leaves out a match that is part of a longer name, as `ball` is of `ball-speed`. A dot ends a name. */
  readonly wholeName?: boolean;
}

export interface Hit extends TextRange {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  /** The match, with a little of its line on either side. */
  readonly excerpt: readonly [before: string, match: string, after: string];
}

const NAME_CHARACTER = String.raw`[\p{L}\p{M}\p{Nd}+\-*/%<>=!?_]`;
const EXCERPT_BEFORE = 30;
const EXCERPT_AFTER = 100;

export function findAll(text: string, query: Query, limit = Infinity): TextRange[] {
  const ranges: TextRange[] = [];
  if (query.text === "") return ranges;
  const plain = query.text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  const notInName = `(?!(?<=${NAME_CHARACTER})${NAME_CHARACTER})`;
  // Lowering the case of the text instead would move its offsets: "İ" becomes two characters.
  const pattern = new RegExp(
    query.wholeName ? `${notInName}${plain}${notInName}` : plain,
    query.matchCase ? "gu" : "giu",
  );
  for (const { 0: match, index: start } of text.matchAll(pattern))
    if (ranges.push({ start, end: start + match.length }) >= limit) break;
  return ranges;
}

/** One edit, from the first of the ranges to the last, that replaces each. Assumes that there are some, in order. */
export function replaceEach(text: string, ranges: readonly TextRange[], replacement: string): TextEdit {
  const pieces = ranges.map(
    ({ start }, index) => text.slice(ranges[index - 1]?.end ?? start, start) + replacement,
  );
  return { start: ranges[0].start, end: ranges[ranges.length - 1].end, text: pieces.join("") };
}

/** Assumes that the ranges are in order. */
export function hitsAt(file: string, text: string, ranges: readonly TextRange[]): Hit[] {
  let line = 1;
  let counted = 0;
  return ranges.map(({ start, end }) => {
    line += text.slice(counted, start).match(/\r\n?|\n/g)?.length ?? 0;
    counted = start;
    const after = text.slice(end, end + EXCERPT_AFTER).replace(/[\r\n][^]*/, "");
    return { file, line, start, end, excerpt: [excerptBefore(text, start), text.slice(start, end), after] };
  });
}

function excerptBefore(text: string, start: number): string {
  const before = text.slice(Math.max(0, start - EXCERPT_BEFORE), start).replace(/^[^]*[\r\n]/, "");
  return before.length === EXCERPT_BEFORE
    ? `…${before.slice(1).replace(/^\p{Cs}/u, "")}`
    : before.trimStart();
}
