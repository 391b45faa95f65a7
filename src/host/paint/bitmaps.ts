// Turns sprites into bitmaps and keeps them, so that painting a sprite again is one copy.
// Tests: tests/host/bitmaps.test.ts, e2e/running/sprites.spec.ts

import type { Sprite } from "../../runtime/drawing.ts";

/** A program can make new sprites without end, so past either of these the cache starts again. */
export const MAX_KEPT = { count: 8192, pixels: 8_000_000 } as const;

export class Bitmaps {
  private readonly kept = new Map<Sprite, ImageBitmap>();
  private pixelsKept = 0;

  constructor(private readonly makeBitmap = bitmapOf) {}

  has(sprite: Sprite): boolean {
    return this.kept.has(sprite);
  }

  of(sprite: Sprite): ImageBitmap {
    let bitmap = this.kept.get(sprite);
    if (!bitmap) {
      this.kept.set(sprite, (bitmap = this.makeBitmap(sprite)));
      this.pixelsKept += sprite.width * sprite.rows.length;
    }
    return bitmap;
  }

  /** Frees them all, if there are too many. */
  trim(): void {
    if (this.kept.size <= MAX_KEPT.count && this.pixelsKept <= MAX_KEPT.pixels) return;
    for (const bitmap of this.kept.values()) bitmap.close();
    this.kept.clear();
    this.pixelsKept = 0;
  }
}

/** Red, green, blue and alpha for each pixel, row by row. */
export function pixelsOf({ rows, width, colours }: Sprite): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new DataView(new ArrayBuffer(4 * width * rows.length));
  for (const [index, row] of rows.entries()) {
    for (let at = 0, pixel = index * width; at < row.length; pixel++) {
      const point = row.codePointAt(at) ?? 0;
      pixels.setInt32(4 * pixel, colours.get(point) ?? 0, true);
      at += point > 0xffff ? 2 : 1;
    }
  }
  return new Uint8ClampedArray(pixels.buffer);
}

let workbench: OffscreenCanvas | undefined;

/** By way of a canvas, because `createImageBitmap` answers only in a later task. */
function bitmapOf(sprite: Sprite): ImageBitmap {
  const image = new ImageData(pixelsOf(sprite), sprite.width);
  workbench ??= new OffscreenCanvas(1, 1);
  workbench.width = image.width;
  workbench.height = image.height;
  workbench.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return workbench.transferToImageBitmap();
}
