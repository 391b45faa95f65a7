// Changes to a text: finding one, applying one, and keeping a range on its text through one.
// Offsets are in UTF-16 units. Tests: tests/studio/documents/changes.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import type { TextRange } from "../model/model.ts";

export interface Change {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
}

/** A piece of text that is at `from` in an old text, and at `to` in a new one. */
interface Landmark {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Following a character reads the text again after each cut. */
const MAX_CUTS = 8;

export function applyChange(text: string, { start, removed, inserted }: Change): string {
  return text.slice(0, start) + inserted + text.slice(start + removed.length);
}

/** One change that turns `before` into `after`. Typing an `a` in `aa` could be any of three, and the caret says which. */
export function changeBetween(before: string, after: string, caret: number): Change {
  let tail = sharedTail(before, after, after.length - caret);
  let start = sharedHead(before, after, Math.min(before.length, after.length) - tail);
  // Two emoji can share their first or their second half.
  if (splitsPair(after, start) || splitsPair(before, start)) start--;
  if (splitsPair(after, after.length - tail)) tail--;
  return {
    start,
    removed: before.slice(start, before.length - tail),
    inserted: after.slice(start, after.length - tail),
  };
}

/** Where a range is after a change. An end that was inside the removed text stays inside the inserted text. */
export function mapRange({ start, end }: TextRange, { start: at, removed, inserted }: Change): TextRange {
  const map = (offset: number): number =>
    offset >= at + removed.length
      ? offset + inserted.length - removed.length
      : Math.min(offset, at + inserted.length);
  return { start: map(start), end: Math.max(map(start), end <= at ? end : map(end)) };
}

/** Where a range of `before` is in `after`, however many separate edits lie between the two. */
export function followEdit(range: TextRange, before: string, after: string): TextRange {
  const { start } = followCharacter(range.start, before, after);
  const end = range.end > range.start ? followCharacter(range.end - 1, before, after).end : start;
  return { start, end: Math.max(start, end) };
}

/** Finds a landmark near the character, cuts both texts there, and looks again on the side that the character is on. */
function followCharacter(offset: number, before: string, after: string, cuts = 0): TextRange {
  const caret = sharedHead(before, after) + Math.max(0, after.length - before.length);
  const change = changeBetween(before, after, caret);
  const isChanged = offset >= change.start && offset < change.start + change.removed.length;
  const landmark = isChanged && cuts < MAX_CUTS ? nearestLandmark(offset, before, after) : undefined;
  if (!landmark) return mapRange({ start: offset, end: offset + 1 }, change);
  const { from, to, length } = landmark;
  if (offset < from) return followCharacter(offset, before.slice(0, from), after.slice(0, to), cuts + 1);
  if (offset < from + length) return { start: to + offset - from, end: to + offset - from + 1 };
  const rest = to + length;
  const { start, end } = followCharacter(
    offset - from - length,
    before.slice(from + length),
    after.slice(rest),
    cuts + 1,
  );
  return { start: rest + start, end: rest + end };
}

/** A landmark is a line, or else a word, that occurs exactly once in each text. */
function nearestLandmark(offset: number, before: string, after: string): Landmark | undefined {
  const distance = ({ from, length }: Landmark): number =>
    Math.max(0, from - offset, offset - from - length + 1);
  for (const pattern of [/\S(?:.*\S)?/g, /[^\s()]+/g]) {
    const inAfter = uniqueMatches(after, pattern);
    const landmarks = [...uniqueMatches(before, pattern)].flatMap(([piece, from]) => {
      const to = inAfter.get(piece) ?? -1;
      return from >= 0 && to >= 0 ? [{ from, to, length: piece.length }] : [];
    });
    if (landmarks.length > 0)
      return landmarks.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  }
  return undefined;
}

/** The offset of each match, by its text. It is -1 for one that is repeated. */
function uniqueMatches(text: string, pattern: RegExp): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const { 0: piece, index } of text.matchAll(pattern))
    offsets.set(piece, offsets.has(piece) ? -1 : index);
  return offsets;
}

function splitsPair(text: string, offset: number): boolean {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
