// Reads a tile map from its record, and converts between pixels and cells. Only `size`, `legend` and `cells` are read,
// so a record that a program built or changed by hand works even if its counts are stale. Tests: tests/laws/tiles.test.ts

import { slices } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { Rec, newRecord, shapeOf } from "../../data/record.ts";
import { wrongField } from "../../errors.ts";
import { andThen, type Job, spend, work } from "../../job.ts";
import type { Result } from "../../values.ts";
import { isPositive } from "./box.ts";
import { Grid } from "./grid.ts";

export interface TileMap {
  /** The side of a tile, in pixels. */
  readonly size: number;
  /** Not checked yet: see legend.ts. */
  readonly legend: Rec;
  readonly grid: Grid;
}

const CELL_SHAPE = shapeOf(["char", "column", "row", "x", "y", "width", "height"]);

/** Calls `use` with the checked map, or fails in the name of the library function `caller`. */
export function withTileMap(caller: string, record: Rec, use: (map: TileMap) => Result): Result {
  const size = record.get("size");
  const legend = record.get("legend");
  const cells = record.get("cells");
  if (!isPositive(size)) return wrongField(caller, "a tile map", record, "size", "a number above 0");
  if (!(legend instanceof Rec)) return wrongField(caller, "a tile map", record, "legend", "a record");
  if (!(cells instanceof List)) return wrongField(caller, "a tile map", record, "cells", "a list of strings");
  const known = Grid.known(cells);
  if (known) return use({ size, legend, grid: known });
  return work(andThen(Grid.read(caller, cells), (grid) => grid && use({ size, legend, grid })));
}

/** The record that a program gets for a cell. Assumes that the cell is inside. */
export function cellRecord({ size, grid }: TileMap, column: number, row: number): Rec {
  const char = grid.charAt(column, row);
  return newRecord(CELL_SHAPE, [char, column, row, column * size, row * size, size, size]);
}

/** The column of an x, or the row of a y. A division can round across a cell's edge, so the edges have the last word. */
export function indexAt(pixel: number, size: number): number {
  const index = Math.floor(pixel / size);
  if (index * size > pixel) return index - 1;
  return (index + 1) * size <= pixel ? index + 1 : index;
}

/** The last column or row that a box overlaps, given its x and width, or its y and height. A shared edge is no overlap. */
export function lastIndexOf(start: number, length: number, size: number): number {
  const end = start + length;
  const index = indexAt(end, size);
  return index * size === end && end > start ? index - 1 : index;
}

/** The first and last of `count` columns or rows that a box overlaps. When there is none, the first is past the last. */
export function overlapped(start: number, length: number, size: number, count: number): [number, number] {
  return [Math.max(indexAt(start, size), 0), Math.min(lastIndexOf(start, length, size), count - 1)];
}

export function* characterSet(text: string): Job<Set<string>> {
  const set = new Set<string>();
  for (const slice of slices(text)) {
    for (const char of slice) set.add(char);
    if (spend(slice.length)) yield;
  }
  return set;
}
