// A grip on each side of the grid. Dragging one resizes the sprite or the map from that side.
// Tests: e2e/design/map.spec.ts

import { resize } from "../../../art/paint/frames.ts";
import type { Area, Point, Size } from "../../../art/paint/grid.ts";
import { element } from "../../widgets/dom.ts";
import type { Painter } from "./painter.ts";
import { canHaveSize } from "./resize-dialog.ts";
import type { Viewport } from "./viewport.ts";

const SIDES = ["left", "top", "right", "bottom"] as const;

export function addEdgeGrips(painter: Painter, viewport: Viewport): void {
  const outline = element("div", { class: "paint-new-size", hidden: "" });
  viewport.grid.append(outline);

  for (const side of SIDES) {
    const grip = element("div", { class: "paint-grip", "data-side": side, title: "Drag to resize" });
    let drag: { readonly from: Point; area?: Area } | null = null;

    grip.addEventListener("pointerdown", (event) => {
      event.stopPropagation();
      grip.setPointerCapture(event.pointerId);
      viewport.grid.focus({ preventScroll: true });
      drag = { from: { x: event.clientX, y: event.clientY } };
    });
    grip.addEventListener("pointermove", (event) => {
      if (!drag) return;
      event.stopPropagation();
      const isUpright = side === "left" || side === "right";
      const distance = isUpright ? event.clientX - drag.from.x : event.clientY - drag.from.y;
      const area = withSideMoved(painter.artwork, side, Math.round(distance / viewport.zoom));
      if (!canHaveSize(painter.artwork, area)) return;
      drag.area = area;
      outline.hidden = false;
      outline.dataset.size = `${area.width} × ${area.height}`;
      viewport.place(outline, area);
    });
    grip.addEventListener(
      "pointerup",
      () => drag?.area && painter.context.edit(resize(painter.artwork, drag.area)),
    );
    grip.addEventListener("lostpointercapture", () => {
      drag = null;
      outline.hidden = true;
    });
    viewport.grid.append(grip);
  }
}

/** The side moves right or down by so many cells, but never past the opposite one. */
function withSideMoved({ width, height }: Size, side: (typeof SIDES)[number], cells: number): Area {
  const x = side === "left" ? Math.min(cells, width - 1) : 0;
  const y = side === "top" ? Math.min(cells, height - 1) : 0;
  const right = side === "right" ? Math.max(1, width + cells) : width;
  const bottom = side === "bottom" ? Math.max(1, height + cells) : height;
  return { x, y, width: right - x, height: bottom - y };
}
