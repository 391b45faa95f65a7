// The pixels of a canvas in pixel mode, and the two things that change them: spans of one colour, and pictures.
// Each pixel is 0xAABBGGRR, and always opaque. Tests: tests/host/pixel/laws.test.ts

import type { BlendMode, PixelBlock } from "../../../runtime/drawing/pen.ts";
import type { Clip } from "../clip.ts";
import { type Bounds, Transform } from "../transform.ts";
import { columnAfter, rowAfter, SAMPLE_X, SAMPLE_Y } from "./centres.ts";
import { Outline, type SpanPainter } from "./outline.ts";

export const OPAQUE = 255 << 24;
/** As a tint, it leaves a picture as it is. */
export const WHITE = -1;
/** Blending a pixel, or finding it in a turned picture, takes about as long as copying this many. */
const SLOW_PIXEL_WORK = 6;

export class Raster implements PixelBlock, SpanPainter {
  readonly pixels: Int32Array<ArrayBuffer>;
  readonly outline: Outline;
  /** Counts up, in pixels copied, for a caller that must pause now and then. */
  work = 0;

  // How the next things are painted. Spans have the colour, and pictures are tinted by it: it masks their bits.
  colour = WHITE;
  alpha = 1;
  blendMode: BlendMode = "normal";
  /** The whole pixels around all that the clip leaves open. */
  area: Bounds;

  private clip: Clip | null = null;
  /** Under a slanted clip, the columns that are open in each row: the first, and the one after the last. */
  private openColumns: Int32Array | null = null;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.pixels = new Int32Array(width * height).fill(OPAQUE);
    this.outline = new Outline(width, height);
    this.area = { left: 0, top: 0, right: width, bottom: height };
  }

  useClip(clip: Clip | null): void {
    if (clip === this.clip) return;
    this.clip = clip;
    this.area = { left: 0, top: 0, right: this.width, bottom: this.height };
    if (clip) this.area = this.pixelsIn(clip.box);
    this.openColumns = null;
    if (!clip?.polygon) return;

    const open = (this.openColumns = new Int32Array(2 * this.height));
    const outline = this.outline.begin(Transform.NONE, this.area);
    for (let at = 0; at < clip.polygon.length; at += 2) outline.to(clip.polygon[at], clip.polygon[at + 1]);
    outline.close().fill({ paintSpan: (row, start, end) => open.set([start, end], 2 * row) });
  }

  paintBox(box: Bounds): void {
    const { left, top, right, bottom } = this.pixelsIn(box);
    for (let row = top; row < bottom; row++) this.paintSpan(row, left, right);
  }

  paintSpan(row: number, left: number, right: number): void {
    const { pixels, colour, alpha, blendMode } = this;
    const start = row * this.width + this.openFrom(row, left);
    const end = row * this.width + this.openUntil(row, right);
    if (alpha === 1 && blendMode === "normal") for (let at = start; at < end; at++) pixels[at] = colour;
    else for (let at = start; at < end; at++) pixels[at] = blend(pixels[at], colour, alpha, blendMode);
    this.work += SLOW_PIXEL_WORK * (1 + right - left);
  }

  /** Paints a picture whose top left corner is at x, y before the transform, with pixels that are `scale` wide. */
  paintPicture(picture: PixelBlock, x: number, y: number, scale: number, transform: Transform): void {
    const { a, d, isUpright } = transform;
    const isPlainCopy = this.alpha === 1 && this.blendMode === "normal" && !this.openColumns;
    if (isPlainCopy && isUpright && a * scale === 1 && d * scale === 1)
      this.copy(
        picture,
        Math.ceil(transform.xOf(x, y) - SAMPLE_X),
        Math.ceil(transform.yOf(x, y) - SAMPLE_Y),
      );
    else this.resample(picture, transform.translated(x, y).scaled(scale, scale));
  }

  /** The usual case, which has a loop of its own for speed: one of the picture's pixels to each of the canvas's. */
  private copy({ width, height, pixels: source }: PixelBlock, column: number, row: number): void {
    const { pixels, colour, area } = this;
    const left = Math.max(column, area.left);
    const top = Math.max(row, area.top);
    const columns = Math.min(column + width, area.right) - left;
    const rows = Math.min(row + height, area.bottom) - top;
    if (!(columns > 0 && rows > 0)) return;
    for (let line = 0; line < rows; line++) {
      let from = ((top - row + line) * width + left - column) | 0;
      let to = ((top + line) * this.width + left) | 0;
      for (const end = (to + columns) | 0; to < end; from++, to++) {
        const pixel = source[from] & colour;
        if (pixel >> 24 === -1) pixels[to] = pixel;
        else if (pixel !== 0) pixels[to] = blend(pixels[to], pixel, (pixel >>> 24) / 255, "normal");
      }
    }
    this.work += columns * rows;
  }

  /** Takes each pixel's centre back through the transform, to find which of the picture's pixels covers it. */
  private resample({ width, height, pixels: source }: PixelBlock, transform: Transform): void {
    const { pixels, colour, alpha, blendMode } = this;
    const { a, b, c, d, e, f } = transform;
    const { left, top, right, bottom } = this.pixelsIn(transform.boxAround(0, 0, width, height));
    const shrink = 1 / (a * d - b * c);
    const isPlain = alpha === 1 && blendMode === "normal";
    for (let row = top; row < bottom; row++) {
      const y = row + SAMPLE_Y - f;
      const offset = row * this.width;
      for (let column = this.openFrom(row, left), end = this.openUntil(row, right); column < end; column++) {
        const x = column + SAMPLE_X - e;
        const across = (d * x - c * y) * shrink;
        const down = (a * y - b * x) * shrink;
        if (!(across >= 0 && across < width && down >= 0 && down < height)) continue;
        const pixel = source[(down | 0) * width + (across | 0)] & colour;
        const at = offset + column;
        if (isPlain && pixel >> 24 === -1) pixels[at] = pixel;
        else if (pixel !== 0)
          pixels[at] = blend(pixels[at], pixel, ((pixel >>> 24) / 255) * alpha, blendMode);
      }
    }
    this.work += SLOW_PIXEL_WORK * (1 + right - left) * (bottom - top);
  }

  /** The pixels of `area` that a box covers. */
  private pixelsIn(box: Bounds): Bounds {
    const { area } = this;
    const left = columnAfter(box.left, area.left, area.right);
    const top = rowAfter(box.top, area.top, area.bottom);
    return {
      left,
      top,
      right: columnAfter(box.right, left, area.right),
      bottom: rowAfter(box.bottom, top, area.bottom),
    };
  }

  private openFrom(row: number, column: number): number {
    return this.openColumns ? Math.max(column, this.openColumns[2 * row]) : column;
  }

  private openUntil(row: number, column: number): number {
    return this.openColumns ? Math.min(column, this.openColumns[2 * row + 1]) : column;
  }
}

function blend(below: number, above: number, alpha: number, mode: BlendMode): number {
  const red = blendChannel(below & 255, above & 255, alpha, mode);
  const green = blendChannel((below >> 8) & 255, (above >> 8) & 255, alpha, mode);
  const blue = blendChannel((below >> 16) & 255, (above >> 16) & 255, alpha, mode);
  return red | (green << 8) | (blue << 16) | OPAQUE;
}

function blendChannel(below: number, above: number, alpha: number, mode: BlendMode): number {
  const change = mode === "normal" ? above - below : mode === "add" ? above : (below * above) / 255 - below;
  return Math.min(255, (below + change * alpha + 0.5) | 0);
}
