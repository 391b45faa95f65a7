// Reads the canvas's pixels at a size that suits a GIF, and that stays the same whatever becomes of the canvas.
// Tests: e2e/export/export.spec.ts

import { fitInto } from "../../host/fit.ts";
import type { Camera } from "./gif-recording.ts";

/** A frame is compressed in one go, and this bounds how long that takes. */
const LONGEST_SIDE = 640;

export function aimCameraAt(canvas: HTMLCanvasElement): Camera {
  const scale = Math.min(1, LONGEST_SIDE / Math.max(canvas.width, canvas.height));
  const scaled = (length: number): number => Math.max(1, Math.round(length * scale));
  const size = { width: scaled(canvas.width), height: scaled(canvas.height) };
  const film = Object.assign(document.createElement("canvas"), size);
  // On the graphics card with the canvas, only the smaller copy has to be fetched from there.
  const context = film.getContext("2d", { willReadFrequently: false });
  if (!context) throw new Error("This browser cannot draw on a canvas.");
  return {
    size,
    takePicture: () => {
      const { width, height } = fitInto(canvas, size);
      context.fillRect(0, 0, size.width, size.height);
      context.drawImage(canvas, (size.width - width) / 2, (size.height - height) / 2, width, height);
      return new Uint32Array(context.getImageData(0, 0, size.width, size.height).data.buffer);
    },
  };
}
