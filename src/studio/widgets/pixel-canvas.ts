// A canvas that holds exactly a block's pixels. CSS enlarges it with hard edges.
// Tests: e2e/design/sprite.spec.ts

import type { PixelBlock } from "../../runtime/drawing/pen.ts";
import { element } from "./dom.ts";

export function pixelCanvas(className = ""): HTMLCanvasElement {
  return element("canvas", { class: `pixel-canvas ${className}`, "aria-hidden": "true" });
}

export function putPixels(canvas: HTMLCanvasElement, { width, height, pixels }: PixelBlock): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  canvas
    .getContext("2d")
    ?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, 0);
}
