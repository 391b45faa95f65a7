// Finds and replaces plain text. No character in either field has a special meaning.
// Tests: tests/studio/editor/commands.test.ts

import type { TextRange } from "../../model/model.ts";
import { type Draft, replace } from "./draft.ts";

export interface Query {
  readonly text: string;
  readonly matchCase: boolean;
}

export function findAll(text: string, query: Query): TextRange[] {
  if (query.text === "") return [];
  // Lowering the case of the text instead would move its offsets: "İ" becomes two characters.
  const pattern = new RegExp(
    query.text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"),
    query.matchCase ? "gu" : "giu",
  );
  return Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** Selects the match after the selection, or before it, and goes round at the ends of the file. */
export function findNext(draft: Draft, query: Query, way: "forward" | "back" = "forward"): Draft | null {
  const matches = findAll(draft.text, query);
  const match =
    way === "forward"
      ? (matches.find(({ start }) => start >= draft.end) ?? matches.at(0))
      : (matches.findLast(({ end }) => end <= draft.start) ?? matches.at(-1));
  return match ? { text: draft.text, ...match } : null;
}

/** Replaces the selected match, or else the next, and selects the one after. */
export function replaceOne(draft: Draft, query: Query, replacement: string): Draft | null {
  const found = findNext({ ...draft, end: draft.start }, query);
  const replaced = found && replace(found, replacement);
  return replaced && (findNext(replaced, query) ?? replaced);
}

export function replaceAll(draft: Draft, query: Query, replacement: string): Draft | null {
  const matches = findAll(draft.text, query);
  const last = matches.at(-1);
  if (!last) return null;
  const pieces = matches.map(
    ({ start }, index) => draft.text.slice(matches[index - 1]?.end ?? 0, start) + replacement,
  );
  return replace(draft, pieces.join(""), { start: 0, end: last.end });
}
