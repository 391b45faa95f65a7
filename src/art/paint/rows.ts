// The rows of a sprite frame or a map as they stand in the source: a list of strings, or the lines of one string.
// Writing a grid back changes only the cells that differ. Tests: tests/art/rows.test.ts, tests/laws/design.test.ts

import type { Call, Form } from "../../lang/ast.ts";
import type { Range } from "../../lang/fixes/fix.ts";
import type { Span } from "../../lang/span.ts";
import { escapeText } from "../../text/literals.ts";
import { type Edit, insert, insertArguments, removeArguments, replace } from "../edits.ts";
import type { LiteralOf, Source } from "../source.ts";
import { characterOf, spellingsOf } from "../spelling.ts";
import { cellAt, type Grid, type Point } from "./grid.ts";

export interface Rows {
  readonly source: Source;
  readonly form: Call | LiteralOf<string>;
  readonly rows: readonly Row[];
}

/** The range is that of the row's characters, without quotes or line end. */
interface Row extends Range {
  readonly chars: readonly string[];
  /** A name for the row that is used elsewhere too. A change replaces this name, and leaves the others their row. */
  readonly sharedName?: Span;
}

export interface GridChange {
  readonly before: Grid;
  readonly after: Grid;
  /** Where the top left cell of `before` is in `after`, so that rows keep their comments when a side grows or shrinks. */
  readonly origin: Point;
  /** What the cells past the end of a short row read as. */
  readonly padding: string;
  /** Whether the rows must spell out the grid's whole size, as they must when it changes. */
  readonly setsSize?: boolean;
}

export function readRowList(source: Source, form: Form, part: string): Rows {
  const list = source.call(form, "list", part);
  const rows = list.args.map((item): Row => {
    const literal = source.string(item, "This row");
    const isOwn = item === literal || (item.kind === "name" && source.isOnlyUseOf(literal, item));
    return { ...bodyOf(literal), chars: [...literal.value], sharedName: isOwn ? undefined : item.span };
  });
  return { source, form: list, rows };
}

/** Splits as `str/lines` does: at each LF, CRLF or CR, however it is spelt. A final line end adds no row. */
export function readLines(source: Source, literal: LiteralOf<string>): Rows {
  const body = bodyOf(literal);
  const lines = literal.value.split(/\r\n?|\n/);
  const rows: Row[] = [];
  const addRow = (start: number, end: number): number =>
    rows.push({ file: body.file, start, end, chars: [...lines[rows.length]] });
  let start = body.start;
  let isAfterCr = false;
  for (const { 0: spelling, index } of source.textOf(body).matchAll(/\\u\{\w+\}|\\[^]|\r\n?|\n/g)) {
    const char = characterOf(spelling);
    if (char !== "\n" && char !== "\r") continue;
    const end = body.start + index;
    if (!(char === "\n" && isAfterCr && end === start)) addRow(start, end);
    start = end + spelling.length;
    isAfterCr = char === "\r";
  }
  if (start < body.end) addRow(start, body.end);
  return { source, form: literal, rows };
}

export function writeRows(written: Rows, change: GridChange): Edit[] {
  const { source, rows } = written;
  const { before, after, padding } = change;
  const setsSize = change.setsSize || before.width !== after.width || before.height !== after.height;
  // If no row would be left to add the new ones to, the old ones are written over.
  const keepsARow = rows.length > Math.max(0, -change.origin.y);
  const origin = keepsARow ? change.origin : { x: change.origin.x, y: 0 };
  const from = Math.max(0, -origin.y);
  const to = Math.min(rows.length, after.height - origin.y);
  const cellsOf = (y: number): string[] => after.cells.slice(y * after.width, (y + 1) * after.width);

  const kept = rows.slice(from, to).map((row, index) => {
    const cells = cellsOf(from + index + origin.y);
    const oldLength = row.chars.length === before.width ? after.width : row.chars.length + origin.x;
    const needed = cells.findLastIndex((char) => char !== padding) + 1;
    return { row, y: from + index, cells, length: Math.max(needed, Math.min(oldLength, after.width)) };
  });
  const last = kept.at(-1);
  // The widest row sets the width, and an empty last line would be no row.
  if (setsSize && last && (last.length === 0 || kept.every(({ length }) => length < after.width)))
    last.length = after.width;

  const rewritten = kept.flatMap(({ row, y, cells, length }) => {
    const isKept = (char: string, x: number): boolean =>
      x - origin.x < row.chars.length && char === cellAt(before, x - origin.x, y);
    if (origin.x === 0 && length === row.chars.length && cells.slice(0, length).every(isKept)) return [];
    const spellings = spellingsOf(source.textOf(row));
    const spelt = cells
      .slice(0, length)
      .map((char, x) => (isKept(char, x) ? spellings[x - origin.x] : spell(char)));
    return [row.sharedName ? replace(row.sharedName, `"${spelt.join("")}"`) : replace(row, spelt.join(""))];
  });

  const newRows = (start: number, end: number): string[] =>
    Array.from({ length: end - start }, (_, index) => escapeText(cellsOf(start + index).join("")));
  const paintedHeight = Math.ceil((after.cells.findLastIndex((char) => char !== padding) + 1) / after.width);
  return [
    ...addRows(written, 0, newRows(0, origin.y)),
    ...removeRows(written, 0, from),
    ...rewritten,
    ...removeRows(written, to, rows.length),
    ...addRows(
      written,
      rows.length,
      newRows(rows.length + origin.y, setsSize ? after.height : paintedHeight),
    ),
  ];
}

/** Adds rows, which are spelt already, at the top or at the bottom. */
function addRows({ source, form, rows }: Rows, index: number, bodies: readonly string[]): Edit[] {
  if (bodies.length === 0) return [];
  if (form.kind === "call") {
    const strings = bodies.map((body) => `"${body}"`);
    return [insertArguments(source, form, index, strings)];
  }
  const { file, start, end } = bodyOf(form);
  const lineEnd = source.textOf({ file, start: rows[0]?.end ?? end, end: rows[1]?.start ?? end }) || "\\n";
  const lines = bodies.join(lineEnd);
  if (index > 0) return [insert(file, rows[index - 1].end, lineEnd + lines)];
  return [insert(file, start, rows.length > 0 ? lines + lineEnd : lines)];
}

/** Removes some of the rows at the top or at the bottom, but never all. */
function removeRows({ source, form, rows }: Rows, from: number, to: number): Edit[] {
  if (from >= to) return [];
  if (form.kind === "call") return [removeArguments(source, form, from, to)];
  const [start, end] = from === 0 ? [rows[0].start, rows[to].start] : [rows[from - 1].end, rows[to - 1].end];
  return [{ file: form.span.file, start, end, text: "" }];
}

/** Most characters need no escape, and a fill asks for tens of thousands. */
function spell(char: string): string {
  return char >= "#" && char <= "~" && char !== "\\" ? char : escapeText(char);
}

function bodyOf({ span }: LiteralOf<string>): Range {
  return { file: span.file, start: span.start + 1, end: span.end - 1 };
}
