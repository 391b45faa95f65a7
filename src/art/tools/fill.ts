// The fill tool: paints the cells that hold the same character as the pressed one and are joined to it side by side.
// Tests: tests/art/tools.test.ts

import { cellAt, type Grid, type Point } from "../paint/grid.ts";
import { mirrored, paint, type Tool } from "./tool.ts";

/** A mirror repeats the press and not the region, which may have another shape on the other side. */
export const fill: Tool = (board, stroke) =>
  paint(board, { path: stroke.path }, (visit) => {
    for (const start of mirrored(board.grid, stroke, stroke.path[0])) flood(board.grid, start, visit);
  });

function flood(grid: Grid, start: Point, visit: (x: number, y: number) => void): void {
  const target = cellAt(grid, start.x, start.y);
  const seen = new Uint8Array(grid.cells.length);
  const waiting: number[] = [];
  function reach(x: number, y: number): void {
    const index = y * grid.width + x;
    if (cellAt(grid, x, y) !== target || seen[index]) return;
    seen[index] = 1;
    waiting.push(index);
  }
  if (target !== undefined) reach(start.x, start.y);
  for (let index = waiting.pop(); index !== undefined; index = waiting.pop()) {
    const x = index % grid.width;
    const y = (index - x) / grid.width;
    visit(x, y);
    reach(x - 1, y);
    reach(x + 1, y);
    reach(x, y - 1);
    reach(x, y + 1);
  }
}
