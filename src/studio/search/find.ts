// Finds files by a few letters of their path, commands by their names, and text in all files.
// Knows no DOM. Tests: tests/studio/search.test.ts

import type { Reader } from "../../lang/includes.ts";
import { isInside, nameOf } from "../../vfs/path.ts";
import { findAll, type Query } from "../documents/matches.ts";
import { SOURCE_FOLDER, type TextRange } from "../model/model.ts";

export interface FileMatches {
  readonly file: string;
  readonly text: string;
  readonly ranges: readonly TextRange[];
}

/** The paths that match every word of the query, ignoring case, with the best match first. */
export function findFiles(paths: readonly string[], query: string): string[] {
  const words = wordsIn(query);
  return sourceLast(paths)
    .map((path) => ({ path, cost: words.reduce((sum, word) => sum + costOf(path.toLowerCase(), word), 0) }))
    .filter(({ cost }) => cost < Infinity)
    .toSorted((a, b) => a.cost - b.cost)
    .map(({ path }) => path);
}

/** The items that have every word of the query in their name or their context, with the best match first. */
export function findNamed<Item extends { readonly name: string; readonly context: string }>(
  items: readonly Item[],
  query: string,
): Item[] {
  const words = wordsIn(query);
  const phrase = words.join(" ");
  function rank({ name, context }: Item): number {
    const plain = name.toLowerCase();
    return [
      plain === phrase,
      plain.startsWith(phrase),
      words.every((word) => ` ${plain}`.includes(` ${word}`)),
      words.every((word) => `${plain} ${context.toLowerCase()}`.includes(word)),
    ].indexOf(true);
  }
  return items.filter((item) => rank(item) >= 0).toSorted((a, b) => rank(a) - rank(b));
}

function wordsIn(query: string): string[] {
  return query.toLowerCase().split(/\s+/).filter(Boolean);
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

/** The files that have a match, up to `limit` matches in all. */
export function findText(
  paths: readonly string[],
  files: Reader,
  query: Query,
  limit = Infinity,
): FileMatches[] {
  const found: FileMatches[] = [];
  let left = limit;
  for (const file of sourceLast(paths)) {
    const text = files.readText(file) ?? "";
    const ranges = findAll(text, query, left);
    if (ranges.length > 0) found.push({ file, text, ranges });
    left -= ranges.length;
    if (left === 0) break;
  }
  return found;
}

/** Puts Twig's own source last. It is most of the files, and would bury the rest. */
function sourceLast(paths: readonly string[]): string[] {
  const isSource = (path: string): boolean => isInside(SOURCE_FOLDER, path);
  return [...paths.filter((path) => !isSource(path)), ...paths.filter(isSource)];
}
