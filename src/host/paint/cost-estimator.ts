// Guesses how long commands will take to paint. A clock cannot tell: canvas calls return before their work is done.
// Weights are microseconds on a slow machine with no graphics card, and err on the heavy side.
// Tests: tests/host/painter.test.ts

import type { Pen, Sprite } from "../../runtime/drawing.ts";
import type { Extent } from "../surface.ts";
import type { Bitmaps } from "./bitmaps.ts";
import { Brush } from "./brush.ts";
import { CHARACTER_WIDTH, isPlain } from "./text-layout.ts";

/** A text or a polygon that weighs more than this is painted piece by piece. */
const HEAVIEST_WHOLE = 12_000;

const COLOUR = 1.2;
const PLACING = 0.4;
const RECTANGLE = 0.8;
const PATH = 3;
const TEXT = 25;
const POINT = 1;
const SPRITE = 3;
const NEW_BITMAP = 60;
const PLAIN_GLYPH = 3;
/** It may come from another font, and seldom from the browser's cache. */
const OTHER_GLYPH = 150;

// For each pixel of area:
const COVER = 0.0004;
const GLYPH_COVER = 0.002;
const SPRITE_COVER = 0.002;
const NEW_BITMAP_PIXEL = 0.02;
// For each pixel of length:
const UPRIGHT_EDGE = 0.006;
const SMOOTH_EDGE = 0.04;
/** A polygon's edges may cross, which costs far more. */
const TANGLED_EDGE = 0.1;

/** A Pen that paints nothing and adds up the weight. */
export class PaintCostEstimator extends Brush implements Pen {
  weight = 0;
  /** The sprites whose bitmaps are paid for already. */
  private newSprites: Set<Sprite> | undefined;

  /** It starts as `brush` is now, and leaves that alone. */
  constructor(
    brush: Brush,
    private readonly extent: Extent,
    private readonly bitmaps: Bitmaps,
  ) {
    super(brush);
  }

  protected override changed(what: "style" | "place"): void {
    this.weight += what === "style" ? COLOUR : PLACING;
  }

  /** What follows cannot be weighed before the new size is known. */
  size(): void {
    this.weight = Infinity;
  }
  clear(): void {
    this.weight += COLOUR + RECTANGLE + COVER * this.area(Infinity);
  }

  rect(_x: number, _y: number, width: number, height: number): void {
    const { strokeWidth } = this;
    const weight = RECTANGLE + this.box(Math.abs(width) + strokeWidth, Math.abs(height) + strokeWidth, COVER);
    this.weight += strokeWidth > 0 ? 2 * weight : weight;
  }

  sprite(sprite: Sprite, _x: number, _y: number, scale: number): void {
    if (scale <= 0) return;
    const { width, rows } = sprite;
    this.weight += SPRITE + this.box(width * scale, rows.length * scale, SPRITE_COVER);
    if (this.bitmaps.has(sprite) || this.newSprites?.has(sprite)) return;
    (this.newSprites ??= new Set()).add(sprite);
    this.weight += NEW_BITMAP + NEW_BITMAP_PIXEL * width * rows.length;
  }

  circle(_x: number, _y: number, radius: number): void {
    const across = 2 * Math.abs(radius) + this.strokeWidth;
    const weight = PATH + COVER * this.area(across * across) + SMOOTH_EDGE * this.length(Math.PI * across);
    this.weight += this.strokeWidth > 0 ? 2 * weight : weight;
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    const length = Math.abs(x2 - x1) + Math.abs(y2 - y1);
    const thickness = Math.abs(width);
    const area = this.area((length + thickness) * thickness);
    this.weight += PATH + COVER * area + SMOOTH_EDGE * this.length(length + thickness);
  }

  polygon(points: readonly number[]): void {
    let outline = 0;
    let weight = PATH;
    for (let at = 0; at < points.length && weight <= HEAVIEST_WHOLE; at += 2) {
      const next = (at + 2) % points.length;
      const length = Math.abs(points[next] - points[at]) + Math.abs(points[next + 1] - points[at + 1]);
      const edge = POINT + TANGLED_EDGE * this.length(length + this.strokeWidth);
      weight += this.strokeWidth > 0 ? 2 * edge : edge;
      outline += length + this.strokeWidth;
    }
    // No shape holds more than the square with the same outline.
    this.addDivisible(weight + COVER * this.area((outline / 4) ** 2));
  }

  text(text: string, _x: number, _y: number, size: number): void {
    const cover = GLYPH_COVER * this.area(size * size * CHARACTER_WIDTH);
    const glyph = text.length < HEAVIEST_WHOLE && isPlain(text) ? PLAIN_GLYPH : OTHER_GLYPH;
    this.addDivisible(TEXT + text.length * (glyph + cover));
  }

  private addDivisible(weight: number): void {
    this.weight += weight > HEAVIEST_WHOLE ? Infinity : weight;
  }

  private box(across: number, down: number, cover: number): number {
    const { width, height } = this.extent;
    const { zoom } = this.transform;
    if (!this.transform.isUpright)
      return cover * this.area(across * down) + SMOOTH_EDGE * this.length(2 * (across + down));
    const shownDown = Math.min(down, height / zoom);
    return (
      cover * this.area(Math.min(across, width / zoom) * shownDown) + UPRIGHT_EDGE * this.length(shownDown)
    );
  }

  // Both give pixels, and no more than the canvas has. They compare so that NaN, from an overflow, is the most.
  private area(drawn: number): number {
    const { width, height, scale } = this.extent;
    const units = drawn * this.transform.zoom ** 2;
    return (units < width * height ? units : width * height) * scale * scale;
  }

  private length(drawn: number): number {
    const { width, height, scale } = this.extent;
    const units = drawn * this.transform.zoom;
    return (units < 2 * (width + height) ? units : 2 * (width + height)) * scale;
  }
}
