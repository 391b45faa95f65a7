// Turns pixels into bitmaps that a canvas can paint. A sprite's bitmap is kept, so that painting it again is one copy.
// Tests: tests/host/bitmaps.test.ts, e2e/running/sprites.spec.ts

import type { PixelBlock, Sprite } from "../../../runtime/drawing/pen.ts";
import { pixelsOf } from "../pixel-data.ts";

/** A program can make new sprites without end, so past either of these limits the cache is emptied. */
export const MAX_KEPT = { count: 8192, pixels: 8_000_000 } as const;

export class Bitmaps {
  private readonly kept = new Map<Sprite, ImageBitmap>();
  private pixelsKept = 0;

  /** `create` makes a bitmap that is not kept. Its caller closes it. */
  constructor(readonly create = bitmapOf) {}

  has(sprite: Sprite): boolean {
    return this.kept.has(sprite);
  }

  of(sprite: Sprite): ImageBitmap {
    let bitmap = this.kept.get(sprite);
    if (!bitmap) {
      this.kept.set(sprite, (bitmap = this.create(pixelsOf(sprite))));
      this.pixelsKept += sprite.width * sprite.rows.length;
    }
    return bitmap;
  }

  /** Frees all the bitmaps, if there are too many. */
  trim(): void {
    if (this.kept.size <= MAX_KEPT.count && this.pixelsKept <= MAX_KEPT.pixels) return;
    for (const bitmap of this.kept.values()) bitmap.close();
    this.kept.clear();
    this.pixelsKept = 0;
  }
}

let scratchCanvas: OffscreenCanvas | undefined;

/** Makes the bitmap by way of a canvas, because `createImageBitmap` answers only in a later task. */
function bitmapOf({ width, height, pixels }: PixelBlock): ImageBitmap {
  const bytes = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  scratchCanvas ??= new OffscreenCanvas(1, 1);
  scratchCanvas.width = width;
  scratchCanvas.height = height;
  scratchCanvas
    .getContext("2d", { willReadFrequently: true })
    ?.putImageData(new ImageData(bytes, width), 0, 0);
  return scratchCanvas.transferToImageBitmap();
}
