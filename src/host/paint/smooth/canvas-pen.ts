// The Pen that paints a smooth canvas. A command that is too heavy to paint in one go is left in `pieces`, for the
// painter to finish. Tests: tests/host/painter.test.ts, e2e/running/canvas.spec.ts, e2e/running/shapes.spec.ts

import type { CanvasMode, Pen, PixelBlock, Sprite, TileGrid } from "../../../runtime/drawing/pen.ts";
import type { Surface } from "../../surface.ts";
import type { Bitmaps } from "./bitmaps.ts";
import { CanvasContext } from "./canvas-context.ts";
import { FADED_PIXEL, needsExactFade, PaintCostEstimator, SCAN } from "./cost-estimator.ts";
import { pack, PenState } from "../pen-state.ts";
import { fadePixels } from "../pixel-data.ts";
import { scanPolygon } from "./scanlines.ts";
import { type PixelRect, snapBox, snapPolygon } from "./snap.ts";
import { layOutText, type TextRun } from "../text-layout.ts";
import { Transform } from "../transform.ts";
import { visibleTiles } from "../visible-tiles.ts";

const PIXELS_FADED_AT_ONCE = 1_500_000;

export class CanvasPen extends PenState implements Pen {
  /** The rest of the last command. Each step paints a piece and gives its cost. */
  pieces: Iterator<number> | null = null;
  private canvas: CanvasContext;

  constructor(
    private surface: Surface,
    private readonly bitmaps: Bitmaps,
  ) {
    super();
    this.canvas = new CanvasContext(surface);
  }

  /** Call before each spell of painting: a resize in between resets the context. */
  begin(surface: Surface): void {
    this.surface = surface;
    this.canvas = new CanvasContext(surface);
    // Bitmaps are freed only here, so that none goes missing between a command's estimate and its painting.
    this.bitmaps.trim();
  }

  /** Call after each spell of painting, so that other code finds the surface unclipped. */
  end(): void {
    this.canvas.release();
  }

  /** An estimator for the commands that this pen gets next. */
  estimator(): PaintCostEstimator {
    return new PaintCostEstimator(this, this.surface, this.bitmaps);
  }

  size(width: number, height: number, mode: CanvasMode): void {
    this.end();
    this.surface.blank({ width, height }, mode);
    this.begin(this.surface);
  }

  clear(red: number, green: number, blue: number, alpha: number): void {
    const { canvas, surface } = this;
    const colour = pack(red, green, blue);
    if (needsExactFade(alpha)) {
      const bands = this.fadeInPieces(colour, alpha);
      if (this.costOf((pen) => pen.clear(red, green, blue, alpha)) === Infinity) this.pieces = bands;
      else Array.from(bands);
      return;
    }
    canvas.use(null, "normal", Transform.NONE, alpha);
    canvas.useFill(colour);
    canvas.context.fillRect(0, 0, surface.width, surface.height);
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (this.strokeWidth > 0) this.outlineRect(x, y, width, height);
    else this.fillRect(x, y, width, height);
  }

  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    const { transform, canvas } = this;
    if (this.strokeWidth > 0 || !transform.isAxisAligned) {
      return this.paintShape((context) => context.roundRect(x, y, width, height, radius));
    }
    const box = this.snapped(x, y, width, height);
    const [across, down] = transform.isUpright ? [width, height] : [height, width];
    const radii = { x: (radius * box.width) / across, y: (radius * box.height) / down };
    this.forFilling(null).beginPath();
    canvas.context.roundRect(box.x, box.y, box.width, box.height, radii);
    canvas.context.fill();
  }

  circle(x: number, y: number, radius: number): void {
    if (radius > 0) this.paintShape((context) => context.arc(x, y, radius, 0, 2 * Math.PI));
  }

  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    if (radiusX <= 0 || radiusY <= 0) return;
    this.paintShape((context) => context.ellipse(x, y, radiusX, radiusY, 0, 0, 2 * Math.PI));
  }

  arc(x: number, y: number, radius: number, from: number, sweep: number): void {
    if (radius <= 0) return;
    this.paintShape((context) => {
      if (this.strokeWidth === 0) context.moveTo(x, y);
      context.arc(x, y, radius, from, from + sweep);
    });
  }

  polygon(points: readonly number[]): void {
    const { canvas, strokeWidth, surface } = this;
    if (this.costOf((pen) => pen.polygon(points)) === Infinity) {
      this.pieces =
        strokeWidth > 0 ? this.linesInPieces(points, points.length, strokeWidth) : this.fillInPieces(points);
    } else if (strokeWidth > 0) {
      this.forStroking(strokeWidth);
      canvas.trace(points);
      canvas.context.closePath();
      canvas.context.stroke();
    } else if (!this.transform.isFlat) {
      this.forFilling(null);
      canvas.trace(snapPolygon(this.transform.mapPoints(points, surface.across, surface.down)));
      canvas.context.fill();
    }
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    if (width <= 0) return;
    if (!this.transform.isAxisAligned || (x1 !== x2 && y1 !== y2)) this.strokeLine([x1, y1, x2, y2], width);
    else if (x1 === x2) this.fillRect(x1 - width / 2, y1, width, y2 - y1);
    else this.fillRect(x1, y1 - width / 2, x2 - x1, width);
  }

  path(points: readonly number[], width: number): void {
    if (width <= 0) return;
    if (this.costOf((pen) => pen.path(points, width)) < Infinity) this.strokeLine(points, width);
    else this.pieces = this.linesInPieces(points, points.length - 2, width);
  }

  curve([x1, y1, cx1, cy1, cx2, cy2, x2, y2]: readonly number[], width: number): void {
    if (width <= 0) return;
    const context = this.forStroking(width);
    context.beginPath();
    context.moveTo(x1, y1);
    context.bezierCurveTo(cx1, cy1, cx2, cy2, x2, y2);
    context.stroke();
  }

  text(text: string, x: number, y: number, size: number): void {
    if (this.transform.isFlat) return;
    const view = this.transform.viewOf(this.visibleArea(this.surface));
    const runs = layOutText(text, { x, y, size, alignment: this.alignment }, view);
    this.paintEach(
      runs,
      (pen) => pen.text(text, x, y, size),
      (run) => this.paintRun(run, size),
      (run, pen) => pen.text(run.text, run.x, run.y, size),
    );
  }

  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    if (scale > 0)
      this.paintBitmap(this.bitmaps.of(sprite), x, y, sprite.width * scale, sprite.rows.length * scale);
  }

  pixels(block: PixelBlock, x: number, y: number): void {
    const bitmap = this.bitmaps.create(block);
    this.paintBitmap(bitmap, x, y, block.width, block.height);
    bitmap.close();
  }

  tiles(grid: TileGrid, x: number, y: number): void {
    this.paintEach(
      visibleTiles(grid, x, y, this.transform, this.visibleArea(this.surface)),
      (pen) => pen.tiles(grid, x, y),
      (tile) => this.sprite(tile.sprite, tile.x, tile.y, tile.scale),
      (tile, pen) => pen.sprite(tile.sprite, tile.x, tile.y, tile.scale),
    );
  }

  private fillRect(x: number, y: number, width: number, height: number): void {
    if (!this.transform.isAxisAligned) return this.forFilling(this.transform).fillRect(x, y, width, height);
    const box = this.snapped(x, y, width, height);
    this.forFilling(null).fillRect(box.x, box.y, box.width, box.height);
  }

  /** An upright outline is its outer rectangle less its inner one, with sides that are at least a pixel thick. */
  private outlineRect(x: number, y: number, width: number, height: number): void {
    const { strokeWidth } = this;
    if (!this.transform.isAxisAligned || width === 0 || height === 0)
      return this.forStroking(strokeWidth).strokeRect(x, y, width, height);
    const [left, top] = [Math.min(x, x + width), Math.min(y, y + height)];
    const inset = (by: number): PixelRect =>
      this.snapped(
        left + by,
        top + by,
        Math.max(0, Math.abs(width) - 2 * by),
        Math.max(0, Math.abs(height) - 2 * by),
      );
    const [outer, inner] = [inset(-strokeWidth / 2), inset(strokeWidth / 2)];
    const [holeX, holeY] = [Math.max(inner.x, outer.x + 1), Math.max(inner.y, outer.y + 1)];
    const holeWidth = Math.min(inner.x + inner.width, outer.x + outer.width - 1) - holeX;
    const holeHeight = Math.min(inner.y + inner.height, outer.y + outer.height - 1) - holeY;
    const context = this.forFilling(null);
    context.beginPath();
    context.rect(outer.x, outer.y, outer.width, outer.height);
    if (holeWidth > 0 && holeHeight > 0) context.rect(holeX, holeY, holeWidth, holeHeight);
    context.fill("evenodd");
  }

  private strokeLine(points: readonly number[], width: number): void {
    this.forStroking(width);
    this.canvas.trace(points);
    this.canvas.context.stroke();
  }

  /** Fills or outlines the path that `trace` makes. */
  private paintShape(trace: (context: CanvasRenderingContext2D) => void): void {
    const { strokeWidth } = this;
    const context = strokeWidth > 0 ? this.forStroking(strokeWidth) : this.forFilling(this.transform);
    context.beginPath();
    trace(context);
    if (strokeWidth > 0) context.stroke();
    else context.fill();
  }

  private paintBitmap(bitmap: ImageBitmap, x: number, y: number, width: number, height: number): void {
    const { canvas, transform } = this;
    canvas.use(this.clipRegion, this.blendMode, transform.isAxisAligned ? null : transform, this.globalAlpha);
    if (!transform.isAxisAligned) return canvas.context.drawImage(bitmap, x, y, width, height);
    canvas.drawAligned(bitmap, this.snapped(x, y, width, height), transform);
  }

  private paintRun(run: TextRun, size: number): void {
    this.forFilling(this.transform);
    this.canvas.fillText(run, size);
  }

  /** Paints a command that is made of parts: at once if it is light, and otherwise as pieces. A null part is a pause. */
  private paintEach<Part>(
    parts: Iterable<Part | null>,
    whole: (pen: Pen) => void,
    paint: (part: Part) => void,
    estimate: (part: Part, pen: Pen) => void,
  ): void {
    if (this.costOf(whole) === Infinity) this.pieces = this.partsInPieces(parts, paint, estimate);
    else for (const part of parts) if (part) paint(part);
  }

  private *partsInPieces<Part>(
    parts: Iterable<Part | null>,
    paint: (part: Part) => void,
    estimate: (part: Part, pen: Pen) => void,
  ): Generator<number> {
    for (const part of parts) {
      const cost = part ? this.costOf((pen) => estimate(part, pen)) : SCAN;
      if (part) paint(part);
      yield cost;
    }
  }

  /** Fades the canvas on the processor, a band of rows at a time. */
  private *fadeInPieces(colour: number, alpha: number): Generator<number> {
    const { canvas, context } = this.surface;
    const rows = Math.ceil(PIXELS_FADED_AT_ONCE / canvas.width);
    for (let top = 0; top < canvas.height; top += rows) {
      const band = context.getImageData(0, top, canvas.width, Math.min(rows, canvas.height - top));
      fadePixels(new Int32Array(band.data.buffer), colour, alpha);
      context.putImageData(band, 0, top);
      yield FADED_PIXEL * band.width * band.height;
    }
  }

  /** Paints the lines that start at the points before `end`, one at a time. Round ends stand in for the corners. */
  private *linesInPieces(points: readonly number[], end: number, width: number): Generator<number> {
    for (let at = 0; at < end; at += 2) {
      const next = (at + 2) % points.length;
      const line = [points[at], points[at + 1], points[next], points[next + 1]];
      const context = this.forStroking(width);
      context.lineCap = "round";
      this.strokeLine(line, width);
      context.lineCap = "butt";
      yield this.costOf((pen) => pen.line(line[0], line[1], line[2], line[3], width));
    }
  }

  private *fillInPieces(points: readonly number[]): Generator<number> {
    const { transform } = this;
    const { scale } = this.surface;
    // The spans are transformed already.
    this.transform = Transform.NONE;
    for (const span of scanPolygon(points, this.surface, transform)) {
      if (!span) {
        yield SCAN;
        continue;
      }
      const { row, start, end } = span;
      const strip = (pen: Pen): void =>
        pen.rect(start / scale, row / scale, (end - start) / scale, 1 / scale);
      strip(this);
      yield this.costOf(strip);
    }
    this.transform = transform;
  }

  /** The whole pixels that a rectangle lands on. Assumes that the transform is axis-aligned. */
  private snapped(x: number, y: number, width: number, height: number): PixelRect {
    return snapBox(this.transform.boxAround(x, y, width, height), this.surface);
  }

  private costOf(command: (estimator: Pen) => void): number {
    const estimator = this.estimator();
    command(estimator);
    return estimator.cost;
  }

  /** Sets the context up to fill with the pen's colour. A null transform paints in real pixels. */
  private forFilling(transform: Transform | null): CanvasRenderingContext2D {
    const { canvas } = this;
    canvas.use(this.clipRegion, this.blendMode, transform, this.colourAlpha * this.globalAlpha);
    canvas.useFill(this.colour);
    return canvas.context;
  }

  private forStroking(width: number): CanvasRenderingContext2D {
    const { canvas } = this;
    canvas.use(this.clipRegion, this.blendMode, this.transform, this.colourAlpha * this.globalAlpha);
    canvas.useStroke(this.colour, width);
    return canvas.context;
  }
}
