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
/** V8 refuses a regular expression of some thousands of characters, so a long query is matched in pieces. */
const PIECE = /[^]{1,2000}/gu;
const EXCERPT_BEFORE = 30;
const EXCERPT_AFTER = 100;

export function findAll(text: string, query: Query, limit = Infinity): TextRange[] {
  const ranges: TextRange[] = [];
  if (query.text === "") return ranges;
  const [first, ...rest] = patternsFor(query);
  for (let match; ranges.length < limit && (match = first.exec(text));) {
    const { index: start } = match;
    let end = first.lastIndex;
    const isWhole = rest.every((piece) => {
      piece.lastIndex = end;
      return piece.test(text) && (end = piece.lastIndex);
    });
    if (isWhole) ranges.push({ start, end });
    // After a near miss, the search goes on from the next character, which may take two units.
    first.lastIndex = isWhole ? end : start + [...match[0]][0].length;
  }
  return ranges;
}

/** A pattern for each piece of the query. The first searches, and each other must match where the one before it ended. */
function patternsFor({ text, matchCase, wholeName }: Query): RegExp[] {
  const edge = wholeName ? `(?!(?<=${NAME_CHARACTER})${NAME_CHARACTER})` : "";
  const pieces = (text.match(PIECE) ?? []).map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  pieces[0] = edge + pieces[0];
  pieces[pieces.length - 1] += edge;
  // Lowering the case of the text instead would move its offsets: "İ" becomes two characters.
  const flags = matchCase ? "u" : "iu";
  return pieces.map((piece, index) => new RegExp(piece, flags + (index === 0 ? "g" : "y")));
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
