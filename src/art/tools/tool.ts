// What a drawing tool is: a pure function from the board before a stroke, and the stroke so far, to the board after it.
// An editor calls it again at each move, and writes the last result to the text. Tests: tests/art/tools.test.ts

import { type Area, type Grid, type Point, repeatedAt } from "../paint/grid.ts";

export interface Board {
  readonly grid: Grid;
  /** What the tools paint with: one cell, or a stamp of several. */
  readonly brush: Grid;
  readonly selection: Selection | null;
  /** What the eraser writes. */
  readonly blank: string;
}

export interface Selection {
  readonly area: Area;
  /** Once a selection has moved it floats, so that moving it again uncovers what it was lying on. */
  readonly floating?: { readonly piece: Grid; readonly under: Grid };
}

export interface Stroke {
  /** The cells that the pointer has been at. Two in a row need not touch, and any may be outside the grid. */
  readonly path: readonly Point[];
  /** Whether a line keeps to the eight directions, and a shape is as wide as it is tall. */
  readonly isEven?: boolean;
  readonly isFilled?: boolean;
  readonly mirrorsX?: boolean;
  readonly mirrorsY?: boolean;
}

export type Tool = (board: Board, stroke: Stroke) => Board;

export function endsOf({ path }: Stroke): [Point, Point] {
  return [path[0], path[path.length - 1]];
}

/** The cell, and its images in the mirrors that are on. */
export function mirrored(grid: Grid, { mirrorsX, mirrorsY }: Stroke, { x, y }: Point): Point[] {
  const columns = mirrorsX ? [x, grid.width - 1 - x] : [x];
  const rows = mirrorsY ? [y, grid.height - 1 - y] : [y];
  return rows.flatMap((row) => columns.map((column) => ({ x: column, y: row })));
}

/** Paints the cells that `trace` visits. A stamp repeats from the stroke's first cell, and its blank cells paint nothing. */
export function paint(
  board: Board,
  stroke: Stroke,
  trace: (visit: (x: number, y: number) => void) => void,
): Board {
  const { grid, brush, blank } = board;
  const { width, height } = grid;
  const [start] = stroke.path;
  const cells = [...grid.cells];
  trace((x, y) => {
    const char = repeatedAt(brush, x - start.x, y - start.y);
    if (x < 0 || y < 0 || x >= width || y >= height || (char === blank && brush.cells.length > 1)) return;
    cells[y * width + x] = char;
    if (stroke.mirrorsX || stroke.mirrorsY)
      for (const image of mirrored(grid, stroke, { x, y })) cells[image.y * width + image.x] = char;
  });
  return { ...board, grid: { width, height, cells } };
}
