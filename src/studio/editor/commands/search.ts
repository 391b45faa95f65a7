// The commands of the Find bar: go to a match, and replace one or all.
// Tests: tests/studio/editor/commands.test.ts

import { findAll, type Query, replaceEach } from "../../documents/matches.ts";
import { type Draft, replace } from "./draft.ts";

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
  if (matches.length === 0) return null;
  const edit = replaceEach(draft.text, matches, replacement);
  return replace(draft, edit.text, edit);
}
