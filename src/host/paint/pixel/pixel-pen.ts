// The Pen of pixel mode. It paints into a Raster, a batch at a time, and needs no browser.
// While the canvas is smooth, it keeps its state and paints nothing. Tests: tests/host/pixel/pixel-pen.test.ts

import type { DrawingReader } from "../../../runtime/drawing.ts";
import type { CanvasMode, Pen, PixelBlock, Sprite, TileGrid } from "../../../runtime/drawing/pen.ts";
import type { CanvasFormat } from "../../fit.ts";
import { pack, PenState } from "../pen-state.ts";
import { fadePixels, pixelsOf } from "../pixel-data.ts";
import { isPlain, layOutText, type TextRun } from "../text-layout.ts";
import { visibleTiles } from "../visible-tiles.ts";
import { bezier, type Curve, ellipse, flatten } from "./curves.ts";
import { BOX, CELL, glyphOf } from "./font.ts";
import { FULL_TURN, type Outline } from "./outline.ts";
import { OPAQUE, Raster, WHITE } from "./raster.ts";
import { traceLine, tracePolygon, traceRoundRect, traceSlice, traceStroke } from "./shapes.ts";

/** Draws characters that the bitmap font lacks, as a picture in white that has the shape of their cells. */
export type FallbackFont = (run: TextRun, size: number) => PixelBlock;

// Work is counted in pixels copied. A batch takes about a millisecond.
const BATCH_WORK = 500_000;
const COMMAND_WORK = 100;
const PAUSE_WORK = 20_000;

const spritePixels = new WeakMap<Sprite, PixelBlock>();

export class PixelPen extends PenState implements Pen {
  /** What the last `size` asked for. */
  canvas: CanvasFormat | null = null;
  /** The rest of the last command. Each step paints a piece. */
  pieces: Iterator<void> | null = null;
  private raster = new Raster(0, 0);

  /** With no fallback, a character that the font lacks is a box. */
  constructor(private readonly fallback?: FallbackFont) {
    super();
  }

  /** Null while the canvas is smooth. */
  get picture(): PixelBlock | null {
    return this.canvas?.mode === "pixel" ? this.raster : null;
  }

  /** Paints a little of the drawing, and says whether that was the last of it. A change of size ends a batch. */
  paintBatch(reader: DrawingReader): boolean {
    const { raster } = this;
    raster.work = raster.outline.work = 0;
    while (this.raster === raster && raster.work + raster.outline.work < BATCH_WORK) {
      raster.work += COMMAND_WORK;
      if (this.pieces) this.pieces = this.pieces.next().done ? null : this.pieces;
      else if (reader.done) break;
      else reader.playNext(this);
    }
    return reader.done && !this.pieces;
  }

  size(width: number, height: number, mode: CanvasMode): void {
    this.canvas = { width, height, mode };
    this.raster = mode === "pixel" ? new Raster(width, height) : new Raster(0, 0);
  }

  clear(red: number, green: number, blue: number, alpha: number): void {
    const { raster } = this;
    const colour = pack(red, green, blue);
    if (alpha === 1) raster.pixels.fill(pixelOf(colour));
    else fadePixels(raster.pixels, colour, alpha);
    raster.work += raster.pixels.length + (alpha === 1 ? 0 : PAUSE_WORK);
  }

  rect(x: number, y: number, width: number, height: number): void {
    const { transform, strokeWidth } = this;
    if (strokeWidth === 0 && transform.isAxisAligned)
      this.inColour().paintBox(transform.boxAround(x, y, width, height));
    else this.polygon([x, y, x + width, y, x + width, y + height, x, y + height]);
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    this.paintShape((outline, grow) => {
      const [across, down] = [width + 2 * grow, height + 2 * grow];
      if (across > 0 && down > 0)
        traceRoundRect(outline, x - grow, y - grow, across, down, Math.max(0, radius + grow));
    });
  }

  circle(x: number, y: number, radius: number): void {
    this.arc(x, y, radius, 0, FULL_TURN);
  }

  arc(x: number, y: number, radius: number, from: number, sweep: number): void {
    if (radius <= 0) return;
    this.paintShape((outline, grow) => {
      // A stroke that is wider than the circle leaves no hole, and reaches past the centre.
      outline.isHole &&= radius + grow > 0;
      traceSlice(outline, x, y, radius + grow, from, sweep);
    });
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    if (radiusX <= 0 || radiusY <= 0) return;
    if (radiusX === radiusY) this.circle(x, y, radiusX);
    else if (this.strokeWidth > 0)
      this.strokeCurve(ellipse(x, y, radiusX, radiusY), this.strokeWidth, "closed");
    else this.paintShape((outline) => outline.arc(x, y, radiusX, radiusY, 0, FULL_TURN).close());
  }

  polygon(points: readonly number[]): void {
    const width = this.strokeWidth;
    this.paintInPieces((outline) =>
      width > 0 ? traceStroke(outline, points, width, "closed") : tracePolygon(outline, points),
    );
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    if (width <= 0 || this.transform.isFlat) return;
    const outline = this.beginOutline();
    traceLine(outline, x1, y1, x2, y2, width);
    outline.fill(this.raster);
  }

  path(points: readonly number[], width: number): void {
    if (width > 0) this.paintInPieces((outline) => traceStroke(outline, points, width, "open"));
  }

  curve(points: readonly number[], width: number): void {
    if (width > 0) this.strokeCurve(bezier(points), width, "open");
  }

  text(text: string, x: number, y: number, size: number): void {
    if (this.transform.isFlat) return;
    const view = this.transform.viewOf(this.inColour().area);
    this.pieces = this.paintRuns(layOutText(text, { x, y, size, alignment: this.alignment }, view), size);
  }

  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    if (scale <= 0 || !this.picture) return;
    let block = spritePixels.get(sprite);
    if (!block) {
      spritePixels.set(sprite, (block = pixelsOf(sprite)));
      this.raster.work += PAUSE_WORK + 20 * block.pixels.length;
    }
    this.prepare(WHITE, 1).paintPicture(block, x, y, scale, this.transform);
  }

  pixels(block: PixelBlock, x: number, y: number): void {
    this.prepare(WHITE, 1).paintPicture(block, x, y, 1, this.transform);
  }

  tiles(grid: TileGrid, x: number, y: number): void {
    this.pieces = this.paintTiles(grid, x, y);
  }

  private *paintTiles(grid: TileGrid, x: number, y: number): Generator<void> {
    for (const tile of visibleTiles(grid, x, y, this.transform, this.prepare(WHITE, 1).area)) {
      if (tile) this.sprite(tile.sprite, tile.x, tile.y, tile.scale);
      else this.raster.work += PAUSE_WORK;
      yield;
    }
  }

  private *paintRuns(runs: Iterable<TextRun | null>, size: number): Generator<void> {
    const { raster, transform, fallback } = this;
    const scale = size / CELL.height;
    for (const run of runs) {
      raster.work += run && isPlain(run.text) ? COMMAND_WORK : PAUSE_WORK;
      yield;
      if (!run) continue;
      const glyphs = [...run.text.normalize()].map(glyphOf);
      if (fallback && glyphs.includes(undefined)) {
        const picture = fallback(run, size);
        raster.paintPicture(picture, run.x, run.y, size / picture.height, transform);
        continue;
      }
      for (const [cell, glyph = BOX] of glyphs.slice(0, run.cells).entries()) {
        raster.paintPicture(glyph, run.x + cell * CELL.width * scale, run.y, scale, transform);
        yield;
      }
    }
  }

  /** Fills or strokes a shape that `trace` can grow on all sides. A stroke is the grown shape, less the shrunk one. */
  private paintShape(trace: (outline: Outline, grow: number) => void): void {
    if (this.transform.isFlat) return;
    const outline = this.beginOutline();
    trace(outline, this.strokeWidth / 2);
    outline.isHole = true;
    if (this.strokeWidth > 0) trace(outline, -this.strokeWidth / 2);
    outline.fill(this.raster);
  }

  private strokeCurve(curve: Curve, width: number, ends: "open" | "closed"): void {
    const { transform, raster } = this;
    this.paintInPieces((outline) =>
      traceStroke(outline, flatten(curve, width, transform.viewOf(raster.area), transform.zoom), width, ends),
    );
  }

  private paintInPieces(trace: (outline: Outline) => Iterable<void>): void {
    if (!this.transform.isFlat) this.pieces = this.fillAfter(trace(this.beginOutline()));
  }

  private *fillAfter(tracing: Iterable<void>): Generator<void> {
    yield* tracing;
    this.raster.outline.fill(this.raster);
  }

  private beginOutline(): Outline {
    const { outline, area } = this.inColour();
    return outline.begin(this.transform, area);
  }

  private inColour(): Raster {
    return this.prepare(pixelOf(this.colour), this.colourAlpha);
  }

  /** Sets the raster up to paint as the pen's state says. */
  private prepare(colour: number, alpha: number): Raster {
    const { raster } = this;
    raster.useClip(this.clipRegion);
    raster.colour = colour;
    raster.alpha = alpha * this.globalAlpha;
    raster.blendMode = this.blendMode;
    return raster;
  }
}

/** From 0xRRGGBB to an opaque 0xAABBGGRR. */
function pixelOf(colour: number): number {
  return (colour >> 16) | (colour & 0xff00) | ((colour & 255) << 16) | OPAQUE;
}
