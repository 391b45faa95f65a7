// A rectangle of characters, which is what a sprite frame and a map both are. A grid never changes.
// Tests: tests/art/tools.test.ts

import { clamp } from "../../text/clamp.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Area = Point & Size;

export interface Grid extends Size {
  /** Row by row, one code point each. */
  readonly cells: readonly string[];
}

export const ORIGIN: Point = { x: 0, y: 0 };

export function makeGrid({ width, height }: Size, charAt: (x: number, y: number) => string): Grid {
  const cells = new Array<string>(width * height);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) cells[y * width + x] = charAt(x, y);
  return { width, height, cells };
}

export function oneCell(char: string): Grid {
  return { width: 1, height: 1, cells: [char] };
}

/** Undefined outside the grid. */
export function cellAt({ width, height, cells }: Grid, x: number, y: number): string | undefined {
  return x >= 0 && y >= 0 && x < width && y < height ? cells[y * width + x] : undefined;
}

export function rowsOf({ width, height, cells }: Grid): string[] {
  return Array.from({ length: height }, (_, y) => cells.slice(y * width, (y + 1) * width).join(""));
}

export function isSameGrid(one: Grid, other: Grid): boolean {
  const isSameSize = one.width === other.width && one.height === other.height;
  return isSameSize && one.cells.every((char, index) => char === other.cells[index]);
}

export function wholeOf({ width, height }: Size): Area {
  return { ...ORIGIN, width, height };
}

export function contains(area: Area, { x, y }: Point): boolean {
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

/** The area that has these two cells in opposite corners. */
export function areaBetween(one: Point, other: Point): Area {
  const [width, height] = [Math.abs(one.x - other.x) + 1, Math.abs(one.y - other.y) + 1];
  return { x: Math.min(one.x, other.x), y: Math.min(one.y, other.y), width, height };
}

export function nearestCell({ width, height }: Size, { x, y }: Point): Point {
  return { x: clamp(x, 0, width - 1), y: clamp(y, 0, height - 1) };
}

/** What lies in the area. Where that reaches outside the grid, it holds `blank`. */
export function crop(grid: Grid, area: Area, blank: string): Grid {
  return makeGrid(area, (x, y) => cellAt(grid, area.x + x, area.y + y) ?? blank);
}

/** Lays a piece on the grid. The grid shows through the piece's blank cells. */
export function overlay(grid: Grid, piece: Grid, at: Point, blank: string): Grid {
  return makeGrid(grid, (x, y) => {
    const char = cellAt(piece, x - at.x, y - at.y) ?? blank;
    return char === blank ? grid.cells[y * grid.width + x] : char;
  });
}

/** The cell at `x` and `y` of the grid repeated without end. */
export function repeatedAt({ width, height, cells }: Grid, x: number, y: number): string {
  return cells[wrap(y, height) * width + wrap(x, width)];
}

export function wrap(index: number, length: number): number {
  return ((index % length) + length) % length;
}

export function flipX(grid: Grid): Grid {
  return makeGrid(grid, (x, y) => repeatedAt(grid, -1 - x, y));
}

export function flipY(grid: Grid): Grid {
  return makeGrid(grid, (x, y) => repeatedAt(grid, x, -1 - y));
}

/** A quarter turn clockwise. */
export function turn(grid: Grid): Grid {
  return makeGrid({ width: grid.height, height: grid.width }, (x, y) => repeatedAt(grid, y, -1 - x));
}

/** What leaves at one side comes in at the other. */
export function shift(grid: Grid, by: Point): Grid {
  return makeGrid(grid, (x, y) => repeatedAt(grid, x - by.x, y - by.y));
}
