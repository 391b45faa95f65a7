// Copies the canvas, so that time travel can show a picture again without painting every frame that built it up.
// Tests: e2e/running/long-games.spec.ts

import { Drawing } from "../runtime/drawing.ts";
import type { CanvasFormat } from "./fit.ts";
import type { Host, KeptPicture } from "./host.ts";
import type { Surface } from "./surface.ts";

export function keepPicture(shown: Surface): KeptPicture {
  const { width, height, mode } = shown;
  const copy = copyCanvas(shown.canvas);
  return {
    bytes: 4 * copy.width * copy.height,
    restore: (host) => putPicture(copy, { width, height, mode }, shown, host),
  };
}

export function copyCanvas(canvas: HTMLCanvasElement): HTMLCanvasElement {
  const { width, height } = canvas;
  const copy = Object.assign(canvas.ownerDocument.createElement("canvas"), { width, height });
  copy.getContext("2d", { willReadFrequently: false })?.drawImage(canvas, 0, 0);
  return copy;
}

/** Goes through the painter, which has to learn the size and mode, and in pixel mode has the picture in a buffer of its own. */
export function putPicture(
  picture: HTMLCanvasElement,
  { width, height, mode }: CanvasFormat,
  surface: Surface,
  painter: Pick<Host, "paint">,
): void {
  const drawing = new Drawing();
  drawing.reset();
  drawing.size(width, height, mode);
  const image = mode === "pixel" ? picture.getContext("2d")?.getImageData(0, 0, width, height) : undefined;
  if (image) drawing.pixels({ width, height, pixels: new Int32Array(image.data.buffer) }, 0, 0);
  for (let isPainted = false; !isPainted;) isPainted = painter.paint(drawing, "top-level");
  if (mode === "smooth") layOver(surface.canvas, picture, 1);
}

/** Paints a picture over the whole of a canvas. */
export function layOver(canvas: HTMLCanvasElement, picture: HTMLCanvasElement, alpha: number): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  context.save();
  context.resetTransform();
  context.globalCompositeOperation = "source-over";
  context.globalAlpha = alpha;
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  context.restore();
}
