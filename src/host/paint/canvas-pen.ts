// The Pen that paints. A text or polygon too heavy for one go is left in `pieces` for the painter to finish.
// A shape with no size, or a negative radius, paints nothing. Tests: e2e/running/canvas.spec.ts

import type { Pen, Sprite } from "../../runtime/drawing.ts";
import type { Surface } from "../surface.ts";
import type { Bitmaps } from "./bitmaps.ts";
import { Brush, pack } from "./brush.ts";
import { scanPolygon } from "./scanlines.ts";
import { CHARACTER_WIDTH, isPlain, layOutText, type TextRun } from "./text-layout.ts";
import { Transform } from "./transform.ts";
import { PaintCostEstimator } from "./cost-estimator.ts";

// Text is set at one size and scaled, since each change of `font` is a search for a font.
const FONT_SIZE = 100;
const FONT = `${FONT_SIZE}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace`;
/** Browsers disagree on where a font's top is, but not on its baseline. */
const BASELINE = 0.8 * FONT_SIZE;

/** The weight of a pause in scanning a text or a polygon. */
const SCAN_WEIGHT = 200;
const NO_COLOUR = -1;

export class CanvasPen extends Brush implements Pen {
  /** The rest of the last command. Each step paints a piece and gives its weight. */
  pieces: Iterator<number> | null = null;
  private context: CanvasRenderingContext2D;
  /** The width of a character in FONT on this machine. */
  private advance = 0;

  // What the context holds now. Setting a style costs more than painting a small rectangle.
  private fillColour = NO_COLOUR;
  private strokeColour = NO_COLOUR;
  private contextAlpha = NaN;
  private contextTransform: Transform | null = null;
  private hasFont = false;
  private isCrisp = false;

  constructor(
    private surface: Surface,
    private readonly bitmaps: Bitmaps,
  ) {
    super();
    this.context = surface.context;
  }

  /** Call before each spell of painting: a resize in between resets the context. */
  moveTo(surface: Surface): void {
    this.surface = surface;
    this.context = surface.context;
    this.fillColour = this.strokeColour = NO_COLOUR;
    this.contextAlpha = NaN;
    this.contextTransform = null;
    this.hasFont = this.isCrisp = false;
    // Only here, so that no bitmap goes missing between the weighing of a command and its painting.
    this.bitmaps.trim();
  }

  /** A estimator for the commands that this pen gets next. */
  estimator(): PaintCostEstimator {
    return new PaintCostEstimator(this, this.surface, this.bitmaps);
  }

  size(width: number, height: number): void {
    this.surface.blank({ width, height });
    this.moveTo(this.surface);
  }

  clear(red: number, green: number, blue: number, alpha: number): void {
    this.place(Transform.NONE);
    this.filling(pack(red, green, blue), alpha).fillRect(0, 0, this.surface.width, this.surface.height);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.place();
    if (this.strokeWidth > 0) this.stroking(this.strokeWidth).strokeRect(x, y, width, height);
    else this.filling(this.colour, this.alpha).fillRect(x, y, width, height);
  }

  circle(x: number, y: number, radius: number): void {
    if (radius <= 0) return;
    this.place();
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.paintPath();
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    if (width <= 0) return;
    this.place();
    const context = this.stroking(width);
    context.beginPath();
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    context.stroke();
  }

  polygon(points: readonly number[]): void {
    if (this.weigh((estimator) => estimator.polygon(points)) === Infinity) {
      this.pieces = this.strokeWidth > 0 ? this.outlineInPieces(points) : this.fillInPieces(points);
      return;
    }
    const { context } = this;
    this.place();
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
    context.closePath();
    this.paintPath();
  }

  text(text: string, x: number, y: number, size: number): void {
    if (this.transform.isFlat) return;
    const view = this.transform.viewOf(this.surface);
    const runs = layOutText(text, { x, y, size, alignment: this.alignment }, view);
    if (this.weigh((estimator) => estimator.text(text, x, y, size)) === Infinity) {
      this.pieces = this.textInPieces(runs, size);
      return;
    }
    for (const run of runs) if (run) this.paintRun(run, size);
  }

  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    if (scale <= 0) return;
    const { context, surface, transform } = this;
    let [left, top, right, bottom] = [x, y, x + sprite.width * scale, y + sprite.rows.length * scale];
    // An edge between two of the canvas's pixels would be blurred, and show a seam between tiles.
    if (transform.isUpright) {
      left = snap(left, transform.a, transform.e, surface.across);
      right = snap(right, transform.a, transform.e, surface.across);
      top = snap(top, transform.d, transform.f, surface.down);
      bottom = snap(bottom, transform.d, transform.f, surface.down);
    }
    this.place();
    if (!this.isCrisp) context.imageSmoothingEnabled = false;
    this.isCrisp = true;
    if (this.contextAlpha !== 1) context.globalAlpha = this.contextAlpha = 1;
    context.drawImage(this.bitmaps.of(sprite), left, top, right - left, bottom - top);
  }

  private *textInPieces(runs: Iterable<TextRun | null>, size: number): Generator<number> {
    for (const run of runs) {
      if (run) this.paintRun(run, size);
      yield run ? this.weigh((estimator) => estimator.text(run.text, run.x, run.y, size)) : SCAN_WEIGHT;
    }
  }

  private *outlineInPieces(points: readonly number[]): Generator<number> {
    for (let at = 0; at < points.length; at += 2) {
      const next = (at + 2) % points.length;
      const edge = (pen: Pen): void =>
        pen.line(points[at], points[at + 1], points[next], points[next + 1], this.strokeWidth);
      // Round ends stand in for the corners.
      this.context.lineCap = "round";
      edge(this);
      this.context.lineCap = "butt";
      yield this.weigh(edge);
    }
  }

  private *fillInPieces(points: readonly number[]): Generator<number> {
    const { transform } = this;
    const { scale } = this.surface;
    // The stretches are transformed already.
    this.transform = Transform.NONE;
    for (const stretch of scanPolygon(points, this.surface, transform)) {
      if (!stretch) {
        yield SCAN_WEIGHT;
        continue;
      }
      const { row, start, end } = stretch;
      const strip = (pen: Pen): void =>
        pen.rect(start / scale, row / scale, (end - start) / scale, 1 / scale);
      strip(this);
      yield this.weigh(strip);
    }
    this.transform = transform;
  }

  private paintRun({ text, x, y }: TextRun, size: number): void {
    const context = this.filling(this.colour, this.alpha);
    if (!this.hasFont) {
      context.font = FONT;
      // This turns off kerning and ligatures.
      context.textRendering = "optimizeSpeed";
      this.advance ||= context.measureText("0").width;
      this.hasFont = true;
    }
    this.place();
    context.save();
    // Monospace fonts are 0.55 to 0.62 of their size wide, so each is stretched to the one width.
    context.transform((size * CHARACTER_WIDTH) / this.advance, 0, 0, size / FONT_SIZE, x, y);
    if (isPlain(text)) context.fillText(text, 0, BASELINE);
    else context.fillText(text, 0, BASELINE, this.advance);
    context.restore();
  }

  private paintPath(): void {
    if (this.strokeWidth > 0) this.stroking(this.strokeWidth).stroke();
    else this.filling(this.colour, this.alpha).fill();
  }

  private weigh(command: (estimator: Pen) => void): number {
    const estimator = this.estimator();
    command(estimator);
    return estimator.weight;
  }

  private place(transform = this.transform): void {
    if (this.contextTransform !== transform) this.surface.place((this.contextTransform = transform));
  }

  private filling(colour: number, alpha: number): CanvasRenderingContext2D {
    const { context } = this;
    if (this.fillColour !== colour) context.fillStyle = styleOf((this.fillColour = colour));
    if (this.contextAlpha !== alpha) context.globalAlpha = this.contextAlpha = alpha;
    return context;
  }

  private stroking(width: number): CanvasRenderingContext2D {
    const { context, colour, alpha } = this;
    if (this.strokeColour !== colour) context.strokeStyle = styleOf((this.strokeColour = colour));
    if (this.contextAlpha !== alpha) context.globalAlpha = this.contextAlpha = alpha;
    context.lineWidth = width;
    return context;
  }
}

/** The nearest position that lands on the edge of a pixel, when it is stretched, shifted and has `density` pixels to a unit. */
function snap(position: number, stretch: number, shift: number, density: number): number {
  return (Math.round((position * stretch + shift) * density) / density - shift) / stretch;
}

const MAX_STYLES = 32_768;
const styles = new Map<number, string>();

/** A canvas takes a string that it has seen before much faster than an equal new one. */
function styleOf(colour: number): string {
  let style = styles.get(colour);
  if (style === undefined) {
    if (styles.size === MAX_STYLES) styles.clear();
    style = `#${colour.toString(16).padStart(6, "0")}`;
    styles.set(colour, style);
  }
  return style;
}
