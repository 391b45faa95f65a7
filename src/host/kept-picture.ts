// Copies the canvas, so that time travel can show a picture again without painting every frame that built it up.
// Tests: e2e/running/long-games.spec.ts

import { Drawing } from "../runtime/drawing.ts";
import type { Host, KeptPicture } from "./host.ts";
import { Surface } from "./surface.ts";

export function keepPicture(shown: Surface): KeptPicture {
  const { width, height, mode } = shown;
  const copy = new Surface(document.createElement("canvas"), () => ({ width, height, density: 1 }));
  copy.copy(shown);

  // The painter has to learn of the canvas's size and mode, and in pixel mode it has the picture in a buffer of its own.
  function restore(host: Pick<Host, "paint">): void {
    const drawing = new Drawing();
    drawing.reset();
    drawing.size(width, height, mode);
    if (mode === "pixel") {
      const pixels = new Int32Array(copy.context.getImageData(0, 0, width, height).data.buffer);
      drawing.pixels({ width, height, pixels }, 0, 0);
    }
    for (let isPainted = false; !isPainted;) isPainted = host.paint(drawing, "top-level");
    if (mode === "smooth") shown.copy(copy, shown.scale);
  }

  return { bytes: 4 * copy.canvas.width * copy.canvas.height, restore };
}
