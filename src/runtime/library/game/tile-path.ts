// `tiles/path`: a breadth-first search for a shortest four-way route.
// Tests: tests/laws/tiles.test.ts, tests/compat/programs/noise-and-routes.tw

import { LIMITS } from "../../../text/limits.ts";
import { List } from "../../data/list.ts";
import { listTooLong } from "../../errors.ts";
import { type Job, spend } from "../../job.ts";
import type { Value } from "../../values.ts";
import type { Point } from "./box.ts";
import { cellRecord, indexAt, type TileMap } from "./tile-map.ts";

/** Right, down, left and up. Of equal routes, each step takes the first of these that it can. Replays rely on this order. */
const STEPS = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
] as const;

/** One fuel buys the clearing of this many bytes. */
const CLEARED_PER_FUEL = 1024;

/** The route's cells without the first, or nil. It searches back from `to`, so that the route can be read off in order. */
export function* findPath(map: TileMap, solid: ReadonlySet<string>, from: Point, to: Point): Job {
  const { size, grid } = map;
  const { columns } = grid;
  let [column, row] = [indexAt(from.x, size), indexAt(from.y, size)];
  const [endColumn, endRow] = [indexAt(to.x, size), indexAt(to.y, size)];
  if (!grid.has(column, row) || !grid.has(endColumn, endRow) || solid.has(grid.charAt(endColumn, endRow)))
    return null;
  const [start, end] = [row * columns + column, endRow * columns + endColumn];
  const marks = yield* markDistances(map, solid, start, end);
  if (marks[start] === 0) return null;

  const route: Value[] = [];
  while (column !== endColumn || row !== endRow) {
    const here = marks[row * columns + column];
    const [right, down] = STEPS.find(
      ([x, y]) => grid.has(column + x, row + y) && isOneNearer(marks[(row + y) * columns + column + x], here),
    ) as readonly [number, number];
    column += right;
    row += down;
    if (route.push(cellRecord(map, column, row)) > LIMITS.listLength) return listTooLong();
    if (spend(8)) yield;
  }
  return List.of(route);
}

/**
 * Marks cells with their distance from `end`, until `start` is reached. Neighbours differ by at most one step, so a byte is
 * enough: the marks count 1, 2, 3, 1, 2, 3…, and 0 is a cell that was not reached. A cell is numbered in reading order.
 */
function* markDistances(
  { grid }: TileMap,
  solid: ReadonlySet<string>,
  start: number,
  end: number,
): Job<Uint8Array> {
  const { columns, rows } = grid;
  const marks = new Uint8Array(columns * rows);
  spend(Math.floor(marks.length / CLEARED_PER_FUEL));
  marks[end] = 1;
  let frontier = [end];
  while (frontier.length > 0 && marks[start] === 0) {
    const reached: number[] = [];
    for (const cell of frontier) {
      for (const step of STEPS) {
        const column = (cell % columns) + step[0];
        const row = Math.floor(cell / columns) + step[1];
        const next = row * columns + column;
        if (!grid.has(column, row) || marks[next] !== 0) continue;
        if (next !== start && solid.has(grid.charAt(column, row))) continue;
        marks[next] = (marks[cell] % 3) + 1;
        reached.push(next);
      }
      if (spend(4)) yield;
    }
    frontier = reached;
  }
  return marks;
}

function isOneNearer(mark: number, here: number): boolean {
  return mark !== 0 && (mark % 3) + 1 === here;
}
