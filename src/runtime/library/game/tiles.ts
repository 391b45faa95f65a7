// `tiles/`: making, reading and changing tile maps, and moving through them. A map is a plain record.
// Tests: tests/programs/tiles.cases, tests/laws/tiles.test.ts

import { LIMITS } from "../../../text/limits.ts";
import { count } from "../../../text/words.ts";
import { isCharacter } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { type Rec, newRecord, shapeOf } from "../../data/record.ts";
import { define } from "../../define.ts";
import { listTooLong, wrongType } from "../../errors.ts";
import { andThen, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import { readOptions } from "../../options.ts";
import type { Value } from "../../values.ts";
import { lines } from "../str/lines.ts";
import { readBox, readCentre } from "./box.ts";
import { Grid } from "./grid.ts";
import { readLegend } from "./legend.ts";
import { cellRecord, characterSet, indexAt, overlapped, type TileMap, withTileMap } from "./tile-map.ts";
import { moveBox } from "./tile-move.ts";
import { findPath } from "./tile-path.ts";

const MAP_SHAPE = shapeOf(["size", "legend", "cells", "columns", "rows", "width", "height"]);
const MOVE_OPTIONS = { "one-way": "string" } as const;

export const TILES = [
  define("tiles/new size:finite legend:record cells:list|string → record", {
    doc: "A map of square tiles: a record of `size`, `legend`, `cells`, the counts `columns` and `rows`, and `width` and `height` in pixels. `cells` is a list of strings, or one string of lines. Short rows are padded with spaces. The legend gives characters a sprite, a colour, or a list of those to draw in order.",
    example: ['(get (tiles/new 8 (rec/new "#" "gray") "#.#\\n#") "cells")', '(list "#.#" "#  ")'],
    checks: { legend: (legend: Rec, caller) => readLegend(caller, legend) },
    run: (size: number, legend: Rec, cells: Value) => {
      if (size <= 0) return wrongType("tiles/new", 0, "a size above 0", size);
      if (typeof cells === "string" || cells instanceof List) return work(newMap(size, legend, cells));
      return wrongType("tiles/new", 2, "a list of strings or a string", cells);
    },
  }),
  define("tiles/get map:record column:whole row:whole", {
    doc: "The character in a cell, or nil outside the map.",
    example: ['(tiles/get (tiles/new 8 (rec/new) "#.o") 2 0)', '"o"'],
    run: (record: Rec, column: number, row: number) =>
      withTileMap("tiles/get", record, ({ grid }) =>
        grid.has(column, row) ? grid.charAt(column, row) : null,
      ),
  }),
  define("tiles/set map:record column:whole row:whole char:string → record", {
    doc: "A new map with `char` in the cell, which must be inside.",
    example: ['(get (tiles/set (tiles/new 8 (rec/new) "#.o") 2 0 ".") "cells")', '(list "#..")'],
    run: (record: Rec, column: number, row: number, char: string) =>
      withTileMap("tiles/set", record, ({ grid }) => {
        if (!isCharacter(char)) return wrongType("tiles/set", 3, "one character", char);
        if (!grid.has(column, row)) return outside(grid, column, row);
        return work(
          andThen(grid.with(column, row, char), (edited) => edited && record.with("cells", edited.cells)),
        );
      }),
  }),
  define("tiles/at map:record x:finite y:finite", {
    doc: "The cell at a pixel, or nil outside the map. A cell is a record of `char`, `column`, `row`, `x`, `y`, `width` and `height`.",
    example: [
      '(tiles/at (tiles/new 8 (rec/new) "#.o") 17 3)',
      '(rec/new "char" "o" "column" 2 "row" 0 "x" 16 "y" 0 "width" 8 "height" 8)',
    ],
    run: (record: Rec, x: number, y: number) =>
      withTileMap("tiles/at", record, (map) => {
        const [column, row] = [indexAt(x, map.size), indexAt(y, map.size)];
        return map.grid.has(column, row) ? cellRecord(map, column, row) : null;
      }),
  }),
  define("tiles/find map:record chars:string → list", {
    doc: "The cells whose character is in `chars`, in reading order.",
    example: ['(list/map (tiles/find (tiles/new 8 (rec/new) "o.*") "*o") (fn (cell) cell.x))', "(list 0 16)"],
    run: (record: Rec, chars: string) =>
      withTileMap("tiles/find", record, (map) =>
        work(cellsIn(map, [0, map.grid.columns - 1], [0, map.grid.rows - 1], chars)),
      ),
  }),
  define("tiles/touching map:record box:record chars?:string → list", {
    doc: "The cells that the box overlaps, in reading order, or only those whose character is in `chars`. Sharing an edge is no overlap. A box is any record with `x`, `y`, and a `width` and `height` above 0.",
    example: [
      '(len (tiles/touching (tiles/new 8 (rec/new) "#.o") (rec/new "x" 4 "y" 0 "width" 12 "height" 8)))',
      "2",
    ],
    run: (record: Rec, boxRecord: Rec, chars?: string) =>
      withTileMap("tiles/touching", record, (map) => {
        const box = readBox("tiles/touching", boxRecord);
        if (!box) return undefined;
        const columns = overlapped(box.x, box.width, map.size, map.grid.columns);
        return work(cellsIn(map, columns, overlapped(box.y, box.height, map.size, map.grid.rows), chars));
      }),
  }),
  define("tiles/move map:record solid:string box:record dx:finite dy:finite option… → record", {
    doc: 'The box, moved along x and then y until it is flush with a cell whose character is in `solid`. Its `hit-x` and `hit-y` are the sign of a move that was cut short, or 0. The characters of the option `"one-way"` stop only a fall that starts at or above their top. Outside the map is open, and cells that the box overlaps at the start do not stop it.',
    example: [
      '(tiles/move (tiles/new 8 (rec/new) "..#") "#" (rec/new "x" 0 "y" 0 "width" 6 "height" 6) 99 0)',
      '(rec/new "x" 10 "y" 0 "width" 6 "height" 6 "hit-x" 1 "hit-y" 0)',
    ],
    options: MOVE_OPTIONS,
    run: (record: Rec, solid: string, box: Rec, dx: number, dy: number, pairs: Value[]) =>
      withTileMap("tiles/move", record, (map) => work(move(map, solid, box, [dx, dy], pairs))),
  }),
  define("tiles/path map:record solid:string from:record to:record", {
    doc: "A shortest four-way route around the characters in `solid`, between the cells at two points or at two boxes' centres: a list of cells without the first. nil when there is none, an end is outside, or `to` is solid. Among equal routes, each step prefers right, then down, left and up.",
    example: [
      '(len (tiles/path (tiles/new 8 (rec/new) ".#.\\n...") "#" (rec/new "x" 0 "y" 0) (rec/new "x" 16 "y" 0)))',
      "4",
    ],
    run: (record: Rec, solid: string, from: Rec, to: Rec) =>
      withTileMap("tiles/path", record, (map) => work(path(map, solid, from, to))),
  }),
];

function* newMap(size: number, legend: Rec, cells: string | List): Job {
  if (!(yield* readLegend("tiles/new", legend))) return undefined;
  const texts = typeof cells === "string" ? yield* lines(cells) : cells;
  const ragged = texts && (yield* Grid.read("tiles/new", texts));
  if (!ragged) return undefined;
  const { cells: padded, columns, rows } = yield* ragged.padded();
  return newRecord(MAP_SHAPE, [size, legend, padded, columns, rows, columns * size, rows * size]);
}

function outside({ columns, rows }: Grid, column: number, row: number): undefined {
  return fail(
    `\`tiles/set\` got column ${column} and row ${row}, which is outside the map of ${count(columns, "column")} and ${count(rows, "row")}`,
    "columns and rows count from 0. To find the cell at a pixel, use `tiles/at`",
  );
}

/** The cells from the first to the last of those columns and rows. With `chars`, only those that have one of them. */
function* cellsIn(
  map: TileMap,
  [left, right]: [number, number],
  [top, bottom]: [number, number],
  chars?: string,
): Job {
  const wanted = chars === undefined ? undefined : yield* characterSet(chars);
  const cells: Value[] = [];
  for (let row = top; row <= bottom && left <= right; row++) {
    for (let column = left; column <= right; column++) {
      const isWanted = wanted?.has(map.grid.charAt(column, row)) ?? true;
      if (isWanted && cells.push(cellRecord(map, column, row)) > LIMITS.listLength) return listTooLong();
      if (spend(isWanted ? 4 : 1)) yield;
    }
  }
  return List.of(cells);
}

function* move(map: TileMap, solid: string, record: Rec, by: [number, number], pairs: readonly Value[]): Job {
  const box = readBox("tiles/move", record);
  const options = box && readOptions("tiles/move", MOVE_OPTIONS, pairs);
  if (!box || !options) return undefined;
  const oneWay = yield* characterSet(options["one-way"] ?? "");
  const { x, y } = yield* moveBox(map, box, by, yield* characterSet(solid), oneWay);
  if (!Number.isFinite(x.position) || !Number.isFinite(y.position))
    return fail("`tiles/move` would move the box past the largest number");
  if (spend(16)) yield;
  return record.with("x", x.position).with("y", y.position).with("hit-x", x.hit).with("hit-y", y.hit);
}

function* path(map: TileMap, solid: string, fromRecord: Rec, toRecord: Rec): Job {
  const from = readCentre("tiles/path", fromRecord);
  const to = from && readCentre("tiles/path", toRecord);
  return from && to && (yield* findPath(map, yield* characterSet(solid), from, to));
}
