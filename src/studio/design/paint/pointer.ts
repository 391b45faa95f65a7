// Turns the mouse, a pen and fingers into strokes, pans and zooms. A second finger calls off the first one's stroke.
// Tests: e2e/design/sprite.spec.ts, e2e/design/touch.spec.ts

import { contains, type Point, wholeOf } from "../../../art/paint/grid.ts";
import type { Painter } from "./painter.ts";
import type { ToolName } from "./tools.ts";
import type { Viewport } from "./viewport.ts";

const MIDDLE_BUTTON = 1;
const RIGHT_BUTTON = 2;
/** The distance that the wheel turns to double the zoom. */
const WHEEL_PER_DOUBLING = 200;

export function followPointer(painter: Painter, viewport: Viewport): void {
  const { sheet, grid } = viewport;
  /** Where each pointer that is down was last seen. */
  const pointers = new Map<number, Point>();
  let isPanning = false;

  function toolFor({ button, altKey }: PointerEvent): ToolName {
    if (button === MIDDLE_BUTTON || pointers.size > 1) return "pan";
    if (button === RIGHT_BUTTON) return "eraser";
    return altKey ? "picker" : painter.tool;
  }

  function pan(id: number, to: Point): void {
    const before = spreadOf([...pointers.values()]);
    pointers.set(id, to);
    const after = spreadOf([...pointers.values()]);
    viewport.panBy({ x: after.centre.x - before.centre.x, y: after.centre.y - before.centre.y });
    if (before.width > 0 && after.width > 0)
      viewport.zoomTo((viewport.zoom * after.width) / before.width, after.centre);
  }

  sheet.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, pointOf(event));
    // A pointer that a script made up cannot be captured.
    if (event.isTrusted) sheet.setPointerCapture(event.pointerId);
    grid.focus({ preventScroll: true });
    grid.dataset.cursor = event.pointerType === "touch" ? "none" : "pointer";
    const tool = toolFor(event);
    const cell = viewport.cellAt(pointOf(event));
    isPanning = tool === "pan";
    if (isPanning) painter.cancel();
    else if (tool !== "picker" || contains(wholeOf(painter.artwork), cell)) painter.press(cell, tool);
  });

  sheet.addEventListener("pointermove", (event) => {
    const isDown = pointers.has(event.pointerId);
    if (isDown && isPanning) return pan(event.pointerId, pointOf(event));
    const cell = viewport.cellAt(pointOf(event));
    if (isDown) {
      pointers.set(event.pointerId, pointOf(event));
      const between = (event.getCoalescedEvents?.() ?? []).map((each) => viewport.cellAt(pointOf(each)));
      return painter.moveThrough([...between, cell], event.shiftKey);
    }
    // A shape that was begun with the keyboard is left to the keyboard.
    if (painter.pressed) return;
    const isOver = contains(wholeOf(painter.artwork), cell);
    grid.dataset.cursor = isOver ? "pointer" : "none";
    painter.hover(isOver ? cell : null);
  });

  sheet.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && !isPanning) painter.release();
  });
  sheet.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId) && painter.cancel());
  sheet.addEventListener("pointerleave", () => {
    if (grid.dataset.cursor === "pointer") grid.dataset.cursor = "none";
    painter.hover(null);
  });
  // The browser would move the focus, select text or open its menu.
  for (const type of ["mousedown", "contextmenu"])
    sheet.addEventListener(type, (event) => event.preventDefault());

  // A pinch on a touchpad arrives as the wheel with Ctrl.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewport.zoomTo(viewport.zoom * 2 ** (-event.deltaY / WHEEL_PER_DOUBLING), pointOf(event));
  };
  sheet.addEventListener("wheel", onWheel, { passive: false });
}

function pointOf({ clientX, clientY }: MouseEvent): Point {
  return { x: clientX, y: clientY };
}

/** The middle of the first two points, and the distance between them. */
function spreadOf([one, other = one]: readonly Point[]): { centre: Point; width: number } {
  const centre = { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 };
  return { centre, width: Math.hypot(one.x - other.x, one.y - other.y) };
}
