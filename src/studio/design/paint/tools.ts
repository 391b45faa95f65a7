// The table of tools that the sprite editor and the map editor share. What each does to a grid is in src/art/tools.
// Tests: tests/studio/design/painter.test.ts

import { fill } from "../../../art/tools/fill.ts";
import { line } from "../../../art/tools/line.ts";
import { eraser, pencil } from "../../../art/tools/pencil.ts";
import { picker } from "../../../art/tools/picker.ts";
import { move, select } from "../../../art/tools/select.ts";
import { ellipse, rectangle } from "../../../art/tools/shapes.ts";
import type { Tool } from "../../../art/tools/tool.ts";

export type ToolName =
  | "pencil"
  | "eraser"
  | "fill"
  | "line"
  | "rectangle"
  | "ellipse"
  | "picker"
  | "select"
  | "move"
  | "pan";

interface ToolKind {
  readonly label: string;
  readonly key: string;
  /** The path of its icon. */
  readonly path: string;
  readonly apply: Tool;
  /** A second line for the tooltip. */
  readonly hint?: string;
  readonly usesBrush?: boolean;
  /** By keyboard, such a tool takes one Space at each end. */
  readonly hasTwoEnds?: boolean;
  readonly keepsSelection?: boolean;
}

const SHAPE = { usesBrush: true, hasTwoEnds: true, hint: "Hold Shift to keep it even" };
const SELECTING = { hasTwoEnds: true, keepsSelection: true };

export const TOOLS: Readonly<Record<ToolName, ToolKind>> = {
  pencil: {
    label: "Pencil",
    key: "B",
    path: "M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8zM9.5 4l2.5 2.5",
    apply: pencil,
    hint: "The right button erases, and Alt picks",
    usesBrush: true,
  },
  eraser: {
    label: "Eraser",
    key: "E",
    path: "M5.5 13.5L2 10l7.5-7.5L14 7l-6.5 6.5zM5.5 6.5L10 11M7.5 13.5H14",
    apply: eraser,
  },
  fill: {
    label: "Fill",
    key: "G",
    path: "M5 1.75l6.5 6.5-5 5L1.75 8.5l5-5M2 8.5h9.25M13.25 10.5c.7 1.1 1.1 1.7 1.1 2.3a1.1 1.1 0 0 1-2.2 0c0-.6.4-1.2 1.1-2.3z",
    apply: fill,
    usesBrush: true,
  },
  line: { label: "Line", key: "L", path: "M3 13L13 3", apply: line, ...SHAPE },
  rectangle: { label: "Rectangle", key: "R", path: "M2.5 3.5h11v9h-11z", apply: rectangle, ...SHAPE },
  ellipse: {
    label: "Ellipse",
    key: "O",
    path: "M2 8a6 5 0 1 0 12 0A6 5 0 1 0 2 8z",
    apply: ellipse,
    ...SHAPE,
  },
  picker: {
    label: "Picker",
    key: "I",
    path: "M7.5 4.5l4 4M8.5 5.5l2.6-2.6a1.4 1.4 0 0 1 2 2L10.5 7.5M8.5 5.5l-5.3 5.3-.7 2.7 2.7-.7 5.3-5.3",
    apply: picker,
    hint: "Drag to pick a stamp of several cells",
  },
  select: {
    label: "Select",
    key: "S",
    path: "M2.5 4.5v-2h2M7 2.5h2M11.5 2.5h2v2M13.5 7v2M13.5 11.5v2h-2M9 13.5H7M4.5 13.5h-2v-2M2.5 9V7",
    apply: select,
    hint: "Drag the selection to move it",
    ...SELECTING,
  },
  move: {
    label: "Move",
    key: "M",
    path: "M8 1.75v12.5M1.75 8h12.5M6.25 3.5L8 1.75 9.75 3.5M6.25 12.5L8 14.25l1.75-1.75M3.5 6.25L1.75 8 3.5 9.75M12.5 6.25L14.25 8 12.5 9.75",
    apply: move,
    ...SELECTING,
  },
  pan: {
    label: "Pan",
    key: "H",
    path: "M5.25 9V3.75a1 1 0 0 1 2 0V7.5V2.75a1 1 0 0 1 2 0V7.5V3.5a1 1 0 0 1 2 0v4.25V5.25a1 1 0 0 1 2 0V10c0 2.5-1.5 4.25-4 4.25-2 0-2.8-.6-3.8-2L3 8.9c-.7-1.1.6-1.9 1.4-1z",
    apply: (board) => board,
    hint: "Or drag with the middle button, or with two fingers",
    keepsSelection: true,
  },
};
