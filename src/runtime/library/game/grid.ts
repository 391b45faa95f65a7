// The characters of a tile map, with any cell found in constant time. A grid is made once for each list of rows, and
// an edit shares all but one row with the grid before it. Tests: tests/laws/tiles.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { code, commas, ordinal } from "../../../text/words.ts";
import { offsetOf, pointsOf } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { describe } from "../../data/show.ts";
import { costOf, inChunks, type Job, spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Value } from "../../values.ts";
import { characters } from "../str/scan.ts";

/** A row that can be indexed by column: its string, or a list of its characters when any is past U+FFFF. */
type Line = string | List;

const knownGrids = new WeakMap<List, Grid>();

export class Grid {
  readonly rows: number;

  private constructor(
    /** The rows as the program sees them: strings, which in a map built by hand may be short. */
    readonly cells: List,
    /** A Line for each row. */
    private readonly lines: List,
    readonly columns: number,
  ) {
    this.rows = cells.length;
    knownGrids.set(cells, this);
  }

  /** The grid of a list that has been read before. */
  static known(cells: List): Grid | undefined {
    return knownGrids.get(cells);
  }

  /** The grid of a list of strings, or a failure in the name of the library function `caller`. */
  static *read(caller: string, cells: List): Job<Grid | undefined> {
    const lines: Value[] = [];
    let columns = 0;
    while (lines.length < cells.length) {
      const text = cells.at(lines.length);
      if (typeof text !== "string")
        return fail(
          `${code(caller)} expects each row of the cells to be a string, but the ${ordinal(lines.length + 1)} is ${describe(text)}`,
        );
      const line = yield* lineOf(text);
      if (line === undefined) return undefined;
      lines.push(line);
      columns = Math.max(columns, line.length);
      if (columns * cells.length > LIMITS.mapCells)
        return fail(`this map is larger than the limit of ${commas(LIMITS.mapCells)} cells`);
      if (spend(1)) yield;
    }
    return new Grid(cells, List.of(lines), columns);
  }

  has(column: number, row: number): boolean {
    return column >= 0 && column < this.columns && row >= 0 && row < this.rows;
  }

  /** Assumes that the cell is inside. Past the end of a short row it is a space. */
  charAt(column: number, row: number): string {
    const line = this.lines.at(row) as Line;
    if (column >= line.length) return " ";
    return typeof line === "string" ? line[column] : (line.at(column) as string);
  }

  /** The same grid, with spaces after each short row of its `cells`. */
  *padded(): Job<Grid> {
    const cells: Value[] = [];
    const spaces = " ".repeat(this.columns);
    yield* inChunks(this.rows, (from, to) => {
      for (let row = from; row < to; row++)
        cells.push((this.cells.at(row) as string) + spaces.slice((this.lines.at(row) as Line).length));
    });
    return new Grid(List.of(cells), this.lines, this.columns);
  }

  /** A grid with one cell changed. Assumes that the cell is inside. */
  *with(column: number, row: number, char: string): Job<Grid | undefined> {
    const oldText = this.cells.at(row) as string;
    const oldLine = this.lines.at(row) as Line;
    const isNarrow = typeof oldLine === "string";
    const points = isNarrow ? { length: oldText.length, marks: null } : yield* pointsOf(oldText);
    const offset = (index: number): number => offsetOf(oldText, points, Math.min(index, points.length));
    const padding = " ".repeat(Math.max(0, column - points.length));
    const text = oldText.slice(0, offset(column)) + padding + char + oldText.slice(offset(column + 1));

    let line: Line | undefined;
    if (isNarrow && char.length === 1) line = text;
    else if (!isNarrow && column < oldLine.length) line = oldLine.with(column, char);
    else line = yield* lineOf(text);
    // The engine copies the row when it is next read, which is many times quicker than a pass over it.
    if (spend(16 + (costOf(text) >> 4))) yield;
    if (line === undefined) return undefined;
    return new Grid(this.cells.with(row, text), this.lines.with(row, line), this.columns);
  }
}

function* lineOf(text: string): Job<Line | undefined> {
  return (yield* pointsOf(text)).length === text.length ? text : yield* characters(text);
}
