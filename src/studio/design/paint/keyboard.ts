// Draws by keyboard. Arrows move the cursor, and Space applies the tool: once at each end of a line, a shape or a selection.
// While Space is held, the arrows drag. Tests: tests/studio/design/design.test.ts

import { nearestCell, type Point, rowsOf } from "../../../art/paint/grid.ts";
import { chordOf } from "../../widgets/shortcuts.ts";
import type { Painter } from "./painter.ts";
import type { Stage } from "./stage.ts";
import { TOOLS } from "./tools.ts";

const LONG_STEP = 8;
const MOVES = new Map<string | null, Point>([
  ["Home", { x: -Infinity, y: 0 }],
  ["End", { x: Infinity, y: 0 }],
  ["PageUp", { x: 0, y: -Infinity }],
  ["PageDown", { x: 0, y: Infinity }],
]);
for (const [way, x, y] of [
  ["Left", -1, 0],
  ["Right", 1, 0],
  ["Up", 0, -1],
  ["Down", 0, 1],
] as const) {
  MOVES.set(`Arrow${way}`, { x, y });
  MOVES.set(`Shift+Arrow${way}`, { x: x * LONG_STEP, y: y * LONG_STEP });
}

let presses = 0;

export function followKeyboard(painter: Painter, stage: Stage): void {
  const { grid } = stage.viewport;
  /** Set while Space is down. All that is drawn meanwhile is one undo step. */
  let held: { readonly gesture: string; hasMoved: boolean } | null = null;

  function applyTool(): void {
    held = { gesture: `key stroke ${++presses}`, hasMoved: false };
    if (painter.pressed) return painter.release();
    painter.press(painter.cursor);
    if (!TOOLS[painter.tool].hasTwoEnds) painter.release(held.gesture);
  }

  function moveCursor(by: Point): void {
    const { cursor, artwork, tool } = painter;
    const isDrawing = held && (tool === "pencil" || tool === "eraser");
    if (isDrawing) painter.press(cursor);
    painter.moveThrough([nearestCell(artwork, { x: cursor.x + by.x, y: cursor.y + by.y })]);
    if (isDrawing) painter.release(held?.gesture);
    if (held) held.hasMoved = true;
  }

  grid.addEventListener("keydown", (event) => {
    const chord = chordOf(event);
    const move = MOVES.get(chord);
    if (!move && chord !== "Space" && chord !== "Enter") return;
    event.preventDefault();
    grid.dataset.cursor = "keys";
    if (move) moveCursor(move);
    else if (!event.repeat) applyTool();
    stage.revealCursor();
  });
  grid.addEventListener("keyup", ({ key }) => {
    if (key !== " " && key !== "Enter") return;
    if (held?.hasMoved) painter.release();
    held = null;
  });
  grid.addEventListener("blur", () => (held = null));
}

/**
 * Answers the browser's copy, cut and paste while the focus is inside `editor`, until the signal aborts. The events go to
 * the document, since the grid holds no text. A pasted file is left to whoever imports it.
 */
export function followClipboard(painter: Painter, editor: HTMLElement, signal: AbortSignal): void {
  function onEvent(event: ClipboardEvent): void {
    if (!editor.contains(document.activeElement)) return;
    if (event.type === "paste") return event.clipboardData?.files.length ? undefined : painter.paste();
    // The keys have copied the piece already. As text, it also replaces any picture that would be pasted in its place.
    if (!painter.copiedPiece) return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", rowsOf(painter.copiedPiece).join("\n"));
  }
  for (const type of ["copy", "cut", "paste"] as const) document.addEventListener(type, onEvent, { signal });
}
