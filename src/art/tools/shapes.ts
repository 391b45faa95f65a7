// The rectangle and the ellipse. Each fits the box between the stroke's ends, as an outline or filled.
// Tests: tests/art/tools.test.ts

import { type Area, areaBetween, contains, type Point } from "../paint/grid.ts";
import { endsOf, paint, type Tool } from "./tool.ts";

export const rectangle = shapeTool(() => true);

export const ellipse = shapeTool((box, x, y) => {
  const across = Math.abs(x + 0.5 - box.x - box.width / 2);
  const down = Math.abs(y + 0.5 - box.y - box.height / 2);
  // The middle row and column always reach the box. Taking a little off each squared radius keeps a circle of 3 from being a square.
  if (across < 1 || down < 1) return true;
  return across ** 2 / (box.width ** 2 / 4 - 0.3) + down ** 2 / (box.height ** 2 / 4 - 0.3) <= 1;
});

/** `covers` says which cells of its box the shape has. Its outline is those beside a cell that it lacks. */
function shapeTool(covers: (box: Area, x: number, y: number) => boolean): Tool {
  return (board, stroke) => {
    const [from, to] = endsOf(stroke);
    const box = areaBetween(from, stroke.isEven ? squared(from, to) : to);
    const has = (x: number, y: number): boolean => contains(box, { x, y }) && covers(box, x, y);
    const isInner = (x: number, y: number): boolean =>
      has(x - 1, y) && has(x + 1, y) && has(x, y - 1) && has(x, y + 1);
    const right = Math.min(box.x + box.width, board.grid.width);
    const bottom = Math.min(box.y + box.height, board.grid.height);
    return paint(board, stroke, (visit) => {
      for (let y = Math.max(0, box.y); y < bottom; y++)
        for (let x = Math.max(0, box.x); x < right; x++)
          if (covers(box, x, y) && (stroke.isFilled || !isInner(x, y))) visit(x, y);
    });
  };
}

function squared(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -side : side), y: from.y + (to.y < from.y ? -side : side) };
}
