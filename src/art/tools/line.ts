// The line tool: a straight line from the stroke's first cell to its last.
// Tests: tests/art/tools.test.ts

import type { Point } from "../paint/grid.ts";
import { endsOf, paint, type Tool } from "./tool.ts";

export const line: Tool = (board, stroke) => {
  const [from, to] = endsOf(stroke);
  return paint(board, stroke, (visit) => traceLine(from, stroke.isEven ? straightened(from, to) : to, visit));
};

/** Visits one cell for each step along the longer axis, so that each touches the next. */
export function traceLine(from: Point, to: Point, visit: (x: number, y: number) => void): void {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(across), Math.abs(down), 1);
  for (let step = 0; step <= steps; step++)
    visit(Math.round(from.x + (across * step) / steps), Math.round(from.y + (down * step) / steps));
}

/** The end of the nearest level, upright or diagonal line. */
function straightened(from: Point, to: Point): Point {
  const [across, down] = [to.x - from.x, to.y - from.y];
  const length = Math.max(Math.abs(across), Math.abs(down), 1);
  const snap = (distance: number): number => Math.round(distance / length) * length;
  return { x: from.x + snap(across), y: from.y + snap(down) };
}
