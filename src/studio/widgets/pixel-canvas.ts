// A canvas that holds exactly a block's pixels. CSS enlarges it with hard edges.
// Tests: e2e/design/sprite.spec.ts

import type { PixelBlock } from "../../runtime/drawing/pen.ts";
import { element } from "./dom.ts";

export function pixelCanvas(className = ""): HTMLCanvasElement {
  return element("canvas", { class: `pixel-canvas ${className}`, "aria-hidden": "true" });
}

export function putPixels(canvas: HTMLCanvasElement, block: PixelBlock): void {
  if (canvas.width !== block.width) canvas.width = block.width;
  if (canvas.height !== block.height) canvas.height = block.height;
  putBand(canvas, block, 0);
}

/** Replaces only the rows from `top` that the block covers. */
export function putBand(canvas: HTMLCanvasElement, { width, height, pixels }: PixelBlock, top: number): void {
  canvas
    .getContext("2d")
    ?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), width, height), 0, top);
}
