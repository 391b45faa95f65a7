// The pencil and the eraser. Each joins the cells of its path with lines, so that a fast stroke has no gaps.
// Tests: tests/art/tools.test.ts

import { oneCell, wrap } from "../paint/grid.ts";
import { traceLine } from "./line.ts";
import { paint, type Tool } from "./tool.ts";

/** A stamp is laid whole, edge to edge with the one at the stroke's start. */
export const pencil: Tool = (board, stroke) => {
  const { width, height } = board.brush;
  const { path } = stroke;
  return paint(board, stroke, (visit) => {
    const stamped = new Set<string>();
    function stamp(x: number, y: number): void {
      const [left, top] = [x - wrap(x - path[0].x, width), y - wrap(y - path[0].y, height)];
      if (stamped.has(`${left} ${top}`)) return;
      stamped.add(`${left} ${top}`);
      for (let row = 0; row < height; row++)
        for (let column = 0; column < width; column++) visit(left + column, top + row);
    }
    for (const [index, to] of path.entries())
      traceLine(path[index - 1] ?? to, to, width * height > 1 ? stamp : visit);
  });
};

export const eraser: Tool = (board, stroke) => ({
  ...pencil({ ...board, brush: oneCell(board.blank) }, stroke),
  brush: board.brush,
});
