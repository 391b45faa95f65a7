// The select and move tools, and what can be done to a selection. With nothing selected, they act on the whole grid.
// Tests: tests/art/tools.test.ts

import {
  type Area,
  areaBetween,
  contains,
  crop,
  type Grid,
  makeGrid,
  nearestCell,
  overlay,
  type Point,
  wholeOf,
} from "../paint/grid.ts";
import { type Board, endsOf, type Selection, type Stroke, type Tool } from "./tool.ts";

/** Drags out a box. A drag from inside the selection moves it, and a click outside drops it. */
export const select: Tool = (board, stroke) => {
  const { selection, grid } = board;
  if (selection && contains(selection.area, stroke.path[0])) return move(board, stroke);
  return {
    ...board,
    selection: selection && stroke.path.length === 1 ? null : { area: boxOf(grid, stroke) },
  };
};

export const move: Tool = (board, stroke) => {
  const [from, to] = endsOf(stroke);
  return moveSelection(board, { x: to.x - from.x, y: to.y - from.y });
};

/** The box between the stroke's ends, kept inside the grid. */
export function boxOf(grid: Grid, stroke: Stroke): Area {
  const [from, to] = endsOf(stroke);
  return areaBetween(nearestCell(grid, from), nearestCell(grid, to));
}

export function moveSelection(board: Board, by: Point): Board {
  if (by.x === 0 && by.y === 0) return board;
  const { area, piece, under } = lift(board);
  return putDown({ ...board, grid: under }, piece, { x: area.x + by.x, y: area.y + by.y });
}

/** Changes the selected piece about its centre. */
export function transformSelection(board: Board, change: (piece: Grid) => Grid): Board {
  const { area, piece, under } = lift(board);
  const changed = change(piece);
  const x = area.x + Math.trunc((area.width - changed.width) / 2);
  const y = area.y + Math.trunc((area.height - changed.height) / 2);
  return putDown({ ...board, grid: under }, changed, { x, y });
}

/** Lays a piece on the grid, as a floating selection. */
export function putDown(board: Board, piece: Grid, { x, y }: Point): Board {
  const area = { x, y, width: piece.width, height: piece.height };
  const selection: Selection = { area, floating: { piece, under: board.grid } };
  return { ...board, grid: overlay(board.grid, piece, area, board.blank), selection };
}

/** The selected piece, and the grid without it. */
export function lift({ grid, selection, blank }: Board): { area: Area; piece: Grid; under: Grid } {
  const area = selection?.area ?? wholeOf(grid);
  if (selection?.floating) return { area, ...selection.floating };
  const under = makeGrid(grid, (x, y) => (contains(area, { x, y }) ? blank : grid.cells[y * grid.width + x]));
  return { area, piece: crop(grid, area, blank), under };
}
