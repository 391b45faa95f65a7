// The picker: takes the pressed cell as the brush, or a dragged box of cells as a stamp.
// Tests: tests/art/tools.test.ts

import { crop } from "../paint/grid.ts";
import { boxOf } from "./select.ts";
import type { Tool } from "./tool.ts";

export const picker: Tool = (board, stroke) => {
  const area = boxOf(board.grid, stroke);
  return { ...board, brush: crop(board.grid, area, board.blank), selection: { area } };
};
