// Takes pictures of the canvas and its hud for a GIF. They all have one size, even if the canvas or the hud changes its own.
// Tests: e2e/export/export.spec.ts

import { fitInto } from "../../host/fit.ts";
import type { CanvasView } from "../canvas/canvas.ts";
import type { Camera } from "./gif-recording.ts";
import { photograph } from "./photograph.ts";

/** A picture is compressed in one go, and this bounds how long that takes. */
const MAX_SIDE = 640;

export function aimCameraAt(view: CanvasView): Camera {
  const sheet = document.createElement("canvas");
  const first = photograph(view, sheet);
  const scale = Math.min(1, MAX_SIDE / Math.max(first.width, first.height));
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale));
  const size = { width: scaled(first.width), height: scaled(first.height) };
  const film = Object.assign(document.createElement("canvas"), size);
  // This keeps the film on the graphics card, so that only the small copy is fetched from there, and not the whole canvas.
  const context = film.getContext("2d", { willReadFrequently: false });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return {
    size,
    takePicture: () => {
      const picture = photograph(view, sheet);
      const { width, height } = fitInto(picture, size);
      context.imageSmoothingEnabled = view.canvas.style.imageRendering !== "pixelated";
      context.fillRect(0, 0, size.width, size.height);
      context.drawImage(picture, (size.width - width) / 2, (size.height - height) / 2, width, height);
      return new Uint32Array(context.getImageData(0, 0, size.width, size.height).data.buffer);
    },
  };
}
