// `tiles/move`: slides a box through a tile map, one axis at a time. It looks at every cell on the way, so no speed
// carries it through a wall. Tests: tests/laws/tiles.test.ts

import { type Job, spend } from "../../job.ts";
import type { Box } from "./box.ts";
import { indexAt, lastIndexOf, overlapped, type TileMap } from "./tile-map.ts";

/** A move along one axis. For x, a line is a column and `across` counts rows. For y it is the other way round. */
interface Sweep {
  readonly start: number;
  readonly length: number;
  readonly distance: number;
  /** How many lines the map has. */
  readonly lines: number;
  /** The first and last cell of each line that lie in the box's way. */
  readonly across: readonly [number, number];
  stops(this: void, line: number, across: number): boolean;
}

/** Where a sweep ended. `hit` is the sign of a move that was cut short, or 0. */
export interface Stop {
  readonly position: number;
  readonly hit: number;
}

/** A character of `oneWay` stops only a fall, even if it is in `solid` too. */
export function* moveBox(
  { size, grid }: TileMap,
  box: Box,
  [dx, dy]: readonly [number, number],
  solid: ReadonlySet<string>,
  oneWay: ReadonlySet<string>,
): Job<{ x: Stop; y: Stop }> {
  const blocks = (char: string, isFalling: boolean): boolean =>
    oneWay.has(char) ? isFalling : solid.has(char);
  const x = yield* sweep(size, {
    start: box.x,
    length: box.width,
    distance: dx,
    lines: grid.columns,
    across: overlapped(box.y, box.height, size, grid.rows),
    stops: (column, row) => blocks(grid.charAt(column, row), false),
  });
  const y = yield* sweep(size, {
    start: box.y,
    length: box.height,
    distance: dy,
    lines: grid.rows,
    across: overlapped(x.position, box.width, size, grid.columns),
    stops: (row, column) => blocks(grid.charAt(column, row), dy > 0),
  });
  return { x, y };
}

/** Tries the lines that the leading edge enters, nearest first. So a cell that the box starts in never stops it. */
function* sweep(size: number, { start, length, distance, lines, across, stops }: Sweep): Job<Stop> {
  const target = start + distance;
  const step = distance > 0 ? 1 : -1;
  const [first, last] =
    step > 0
      ? [
          Math.max(lastIndexOf(start, length, size) + 1, 0),
          Math.min(lastIndexOf(target, length, size), lines - 1),
        ]
      : [Math.min(indexAt(start, size), lines) - 1, Math.max(indexAt(target, size), 0)];
  for (let line = first; (last - line) * step >= 0 && across[0] <= across[1]; line += step) {
    for (let cell = across[0]; cell <= across[1]; cell++) {
      if (stops(line, cell))
        return { position: step > 0 ? flushBefore(line, start, length, size) : (line + 1) * size, hit: step };
      if (spend(1)) yield;
    }
  }
  return { position: target, hit: 0 };
}

/**
 * Where a box that comes from `start` stands when its far edge touches that line. Rounding may leave `edge - length` a hair
 * inside the line, where the box would snag on the wall and then pass through it, so it backs off until it is clear.
 */
function flushBefore(line: number, start: number, length: number, size: number): number {
  const edge = line * size;
  if (start + length === edge) return start;
  let position = edge - length;
  for (
    let hair = Math.max(edge, length) * Number.EPSILON;
    lastIndexOf(position, length, size) >= line;
    hair *= 2
  )
    position -= hair || Number.MIN_VALUE;
  return Math.max(position, start);
}
