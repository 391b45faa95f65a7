// Measures how badly a reading fits the way that the text is laid out. People indent what they meant.
// The scale is that of oddness.ts. Tests: tests/lang/fixes/search.test.ts

import type { Node } from "./reading.ts";

/** The habits of whoever wrote the file. */
export interface Style {
  /** If not, only the line breaks count. */
  readonly isIndented: boolean;
  /** Whether a long form's `)` may start a line. */
  readonly closesOnOwnLine: boolean;
  /** Whether several may share such a line. */
  readonly joinsClosers: boolean;
}

export function layoutOddness(
  { first, last, items = [] }: Node,
  { isIndented, closesOnOwnLine }: Style,
): number {
  let oddness = siblingOddness(items);
  if (first.line === last.line) return oddness;
  for (const [index, item] of items.entries()) {
    if (index === 0 || !item.first.startsLine) continue;
    if (isIndented && item.first.column <= first.indent) oddness += 6;
    if (item.first.line > items[index - 1].last.line + 1) oddness += 0.5;
  }
  // A form that runs over several lines usually starts one, and has little on its first.
  const isFunction = items[0]?.first.text === "fn";
  oddness += first.startsLine || isFunction ? 0.1 : 1;
  if (items[2]?.first.line === first.line && items[0].first.text !== "let") oddness += 0.5;
  if (last.startsLine && last.column !== first.indent && last.column !== first.column) oddness += 2;
  const isWritten = Number.isInteger(last.index);
  if (closesOnOwnLine && isWritten && last.indent > first.indent && !last.startsLine) oddness += 0.7;
  return oddness;
}

/** Neighbours that start lines start them at one column, and nothing follows a long form on its last line. */
export function siblingOddness(items: readonly Node[]): number {
  let oddness = 0;
  let column: number | undefined;
  for (const [index, { first }] of items.entries()) {
    const before = index > 0 ? items[index - 1] : undefined;
    if (first.startsLine) {
      if (column !== undefined && column !== first.column) oddness += 3;
      column = first.column;
    } else if (before && before.first.line < before.last.line) oddness += 2;
  }
  return oddness;
}
