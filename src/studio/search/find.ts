// Finds files by a few letters of their path, and text in all files.
// Knows no DOM. Tests: tests/studio/search.test.ts

import { isInside, nameOf } from "../../vfs/path.ts";
import { SOURCE_FOLDER, type TextRange } from "../model/model.ts";

export interface Hit extends TextRange {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  /** The match, with a little of its line on either side. */
  readonly excerpt: readonly [before: string, match: string, after: string];
}

const EXCERPT_BEFORE = 30;
const EXCERPT_AFTER = 100;

/** The paths that match every word of the query, ignoring case, with the best match first. */
export function findFiles(paths: readonly string[], query: string): string[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return sourceLast(paths)
    .map((path) => ({ path, cost: words.reduce((sum, word) => sum + costOf(path.toLowerCase(), word), 0) }))
    .filter(({ cost }) => cost < Infinity)
    .toSorted((a, b) => a.cost - b.cost)
    .map(({ path }) => path);
}

/** How badly a word matches a path: 0 for the whole name, and Infinity for no match. */
function costOf(path: string, word: string): number {
  const name = nameOf(path);
  const plain = name.replace(/^\d+-/, "");
  const fits = [
    name === word || plain === word || plain.startsWith(`${word}.`),
    name.startsWith(word) || plain.startsWith(word),
    name.includes(word),
    path.includes(word),
    hasInOrder(word.includes("/") ? path : name, word),
  ];
  return fits.includes(true) ? fits.indexOf(true) : Infinity;
}

function hasInOrder(text: string, letters: string): boolean {
  let from = 0;
  return [...letters].every((letter) => (from = text.indexOf(letter, from) + 1) > 0);
}

/** The first match on each line, up to `limit` lines. The query is plain text, and case is ignored. */
export function findText(
  paths: readonly string[],
  read: (path: string) => string | null,
  { query, limit }: { query: string; limit: number },
): Hit[] {
  const hits: Hit[] = [];
  if (query === "") return hits;
  const pattern = new RegExp(`(${query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")})[^\\r\\n]*`, "giu");
  for (const path of sourceLast(paths)) {
    const text = read(path) ?? "";
    let line = 1;
    let counted = 0;
    for (const { 0: rest, 1: match, index: start } of text.matchAll(pattern)) {
      line += text.slice(counted, start).match(/\r\n?|\n/g)?.length ?? 0;
      counted = start;
      const after = rest.slice(match.length, match.length + EXCERPT_AFTER);
      hits.push({
        path,
        line,
        start,
        end: start + match.length,
        excerpt: [excerptBefore(text, start), match, after],
      });
      if (hits.length >= limit) return hits;
    }
  }
  return hits;
}

function excerptBefore(text: string, start: number): string {
  const before = text.slice(Math.max(0, start - EXCERPT_BEFORE), start).replace(/^[^]*[\r\n]/, "");
  return before.length === EXCERPT_BEFORE
    ? `…${before.slice(1).replace(/^\p{Cs}/u, "")}`
    : before.trimStart();
}

/** Puts Twig's own source last. It is most of the files, and would bury the rest. */
function sourceLast(paths: readonly string[]): string[] {
  const isSource = (path: string): boolean => isInside(SOURCE_FOLDER, path);
  return [...paths.filter((path) => !isSource(path)), ...paths.filter(isSource)];
}
