// Estimates how long commands will take to paint on a smooth canvas. A clock cannot tell, because canvas calls return
// before their work is done. Costs are microseconds on a slow machine with no graphics card, and err on the high side.
// Tests: tests/host/painter.test.ts

import type { Pen, PixelBlock, Sprite, TileGrid } from "../../../runtime/drawing/pen.ts";
import type { Extent } from "../../surface.ts";
import type { Bitmaps } from "./bitmaps.ts";
import { PenState } from "../pen-state.ts";
import { CHARACTER_WIDTH, isPlain } from "../text-layout.ts";
import { visibleTiles } from "../visible-tiles.ts";

/** A command that can be divided, and costs more than this, is painted piece by piece. */
const MAX_COST_IN_ONE_GO = 12_000;

// The cost of each:
const STYLE = 1.2;
const TRANSFORM = 0.4;
const CLIP = 10;
const RECTANGLE = 0.8;
const PATH = 3;
const TEXT = 25;
const POINT = 1;
const SPRITE = 3;
const NEW_BITMAP = 60;
const READ_BACK = 500;
const PLAIN_GLYPH = 3;
/** A character outside ASCII may come from another font, and is seldom in the browser's cache. */
const OTHER_GLYPH = 150;
/** The work between two pauses in scanning a text, a polygon or a map. */
export const SCAN = 200;

// The cost of each pixel of area:
const FILLED_PIXEL = 0.0004;
const GLYPH_PIXEL = 0.002;
const BITMAP_PIXEL = 0.002;
const NEW_SPRITE_PIXEL = 0.02;
const COPIED_PIXEL = 0.004;
export const FADED_PIXEL = 0.006;
/** What a pixel costs on top, under a slanted clip or a blend mode other than the normal one. */
const SLOW_PIXEL = 0.004;

// The cost of each pixel of length:
const UPRIGHT_EDGE = 0.006;
const SMOOTH_EDGE = 0.04;
/** A polygon's edges may cross, which costs far more. */
const TANGLED_EDGE = 0.1;

/** Whether a clear is so faint that a canvas's own blending, which rounds badly, would never reach its colour. */
export function needsExactFade(alpha: number): boolean {
  return alpha > 0 && alpha < 0.5;
}

/** A Pen that paints nothing, and adds up the cost. A command that will be painted in pieces costs Infinity. */
export class PaintCostEstimator extends PenState implements Pen {
  cost = 0;
  /** The sprites whose bitmaps have been counted already. */
  private newSprites: Set<Sprite> | undefined;

  /** Starts with a copy of `state`. */
  constructor(
    state: PenState,
    private readonly extent: Extent,
    private readonly bitmaps: Bitmaps,
  ) {
    super(state);
  }

  protected override onChange(what: "style" | "transform" | "clip"): void {
    if (what === "clip") this.cost += this.clipCost();
    else this.cost += what === "style" ? STYLE : TRANSFORM;
  }

  /** What follows a resize cannot be estimated until the new size is known. */
  size(): void {
    this.cost = Infinity;
  }

  clear(_red: number, _green: number, _blue: number, alpha: number): void {
    const { width, height, scale } = this.extent;
    const pixels = width * height * scale * scale;
    if (needsExactFade(alpha)) this.addDivisible(READ_BACK + FADED_PIXEL * pixels);
    else this.cost += STYLE + RECTANGLE + FILLED_PIXEL * pixels + this.clipCost();
  }

  rect(_x: number, _y: number, width: number, height: number): void {
    const { strokeWidth } = this;
    const cost = this.boxCost(Math.abs(width) + strokeWidth, Math.abs(height) + strokeWidth, FILLED_PIXEL);
    this.cost += strokeWidth > 0 ? PATH + 2 * cost : RECTANGLE + cost;
  }

  roundRect(x: number, y: number, width: number, height: number): void {
    this.ellipse(x, y, width / 2, height / 2);
  }

  circle(x: number, y: number, radius: number): void {
    this.ellipse(x, y, radius, radius);
  }

  arc(x: number, y: number, radius: number): void {
    this.ellipse(x, y, radius, radius);
  }

  ellipse(_x: number, _y: number, radiusX: number, radiusY: number): void {
    const across = 2 * Math.abs(radiusX) + this.strokeWidth;
    const down = 2 * Math.abs(radiusY) + this.strokeWidth;
    const outline = this.pixelsAlong((Math.PI * (across + down)) / 2);
    const cost = PATH + this.areaCost(across * down, FILLED_PIXEL) + SMOOTH_EDGE * outline;
    this.cost += this.strokeWidth > 0 ? 2 * cost : cost;
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    const length = Math.abs(x2 - x1) + Math.abs(y2 - y1) + Math.abs(width);
    this.cost +=
      PATH + this.areaCost(length * Math.abs(width), FILLED_PIXEL) + SMOOTH_EDGE * this.pixelsAlong(length);
  }

  polygon(points: readonly number[]): void {
    this.addDivisible(this.edgesCost(points, this.strokeWidth));
  }

  path(points: readonly number[], width: number): void {
    if (width > 0) this.addDivisible(this.edgesCost(points, width));
  }

  /** A curve is no longer than the lines between its four points. */
  curve(points: readonly number[], width: number): void {
    this.cost += this.edgesCost(points, Math.abs(width));
  }

  text(text: string, _x: number, _y: number, size: number): void {
    const area = this.areaCost(size * size * CHARACTER_WIDTH, GLYPH_PIXEL);
    const glyph = text.length < MAX_COST_IN_ONE_GO && isPlain(text) ? PLAIN_GLYPH : OTHER_GLYPH;
    this.addDivisible(TEXT + text.length * (glyph + area));
  }

  sprite(sprite: Sprite, _x: number, _y: number, scale: number): void {
    if (scale <= 0) return;
    const { width, rows } = sprite;
    this.cost += SPRITE + this.boxCost(width * scale, rows.length * scale, BITMAP_PIXEL);
    if (this.bitmaps.has(sprite) || this.newSprites?.has(sprite)) return;
    (this.newSprites ??= new Set()).add(sprite);
    this.cost += NEW_BITMAP + NEW_SPRITE_PIXEL * width * rows.length;
  }

  pixels({ width, height }: PixelBlock): void {
    this.cost += NEW_BITMAP + COPIED_PIXEL * width * height + this.boxCost(width, height, BITMAP_PIXEL);
  }

  tiles(grid: TileGrid, x: number, y: number): void {
    const before = this.cost;
    this.cost = PATH;
    for (const tile of visibleTiles(grid, x, y, this.transform, this.visibleArea(this.extent))) {
      if (tile) this.sprite(tile.sprite, tile.x, tile.y, tile.scale);
      else this.cost += SCAN;
      if (this.cost > MAX_COST_IN_ONE_GO) break;
    }
    const { cost } = this;
    this.cost = before;
    this.addDivisible(cost);
  }

  private addDivisible(cost: number): void {
    this.cost += cost > MAX_COST_IN_ONE_GO ? Infinity : cost;
  }

  /** A slanted clip makes the canvas paint a mask. */
  private clipCost(): number {
    const { width, height, scale } = this.extent;
    const polygon = this.clipRegion?.polygon;
    if (polygon) return CLIP + POINT * polygon.length + FILLED_PIXEL * width * height * scale * scale;
    return this.clipRegion ? CLIP : STYLE;
  }

  /** The cost of a polygon that is filled, or outlined when `strokeWidth` is above 0. */
  private edgesCost(points: readonly number[], strokeWidth: number): number {
    let outline = 0;
    let cost = PATH;
    for (let at = 0; at < points.length && cost <= MAX_COST_IN_ONE_GO; at += 2) {
      const next = (at + 2) % points.length;
      const length =
        Math.abs(points[next] - points[at]) + Math.abs(points[next + 1] - points[at + 1]) + strokeWidth;
      const edge = POINT + TANGLED_EDGE * this.pixelsAlong(length);
      cost += strokeWidth > 0 ? 2 * edge : edge;
      outline += length;
    }
    // No shape holds more than the square with the same outline.
    return cost + this.areaCost((outline / 4) ** 2, FILLED_PIXEL);
  }

  private boxCost(across: number, down: number, perPixel: number): number {
    const { width, height } = this.extent;
    const { zoom, isUpright } = this.transform;
    if (!isUpright)
      return this.areaCost(across * down, perPixel) + SMOOTH_EDGE * this.pixelsAlong(2 * (across + down));
    const shownDown = Math.min(down, height / zoom);
    return (
      this.areaCost(Math.min(across, width / zoom) * shownDown, perPixel) +
      UPRIGHT_EDGE * this.pixelsAlong(shownDown)
    );
  }

  // These two count no more pixels than the canvas has. Their comparisons also turn NaN, from an overflow, into that many.
  private areaCost(area: number, perPixel: number): number {
    const { width, height, scale } = this.extent;
    const units = area * this.transform.zoom ** 2;
    const isSlow = this.blendMode !== "normal" || this.clipRegion?.polygon;
    return (
      (units < width * height ? units : width * height) *
      scale *
      scale *
      (isSlow ? perPixel + SLOW_PIXEL : perPixel)
    );
  }

  private pixelsAlong(length: number): number {
    const { width, height, scale } = this.extent;
    const units = length * this.transform.zoom;
    return (units < 2 * (width + height) ? units : 2 * (width + height)) * scale;
  }
}
