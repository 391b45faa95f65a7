// The Pen that paints. A text or polygon too heavy for one go is left in `pieces` for the painter to finish.
// Exports CanvasPen. A shape with no size, or a negative radius, paints nothing. Tests: e2e/canvas.spec.ts

import type { Alignment, Pen } from "../../runtime/drawing.ts";
import type { Surface } from "../surface.ts";
import { scanPolygon } from "./scanlines.ts";
import { CHARACTER_WIDTH, isPlain, layOutText, type Run } from "./text-layout.ts";
import { Weigher } from "./weigher.ts";

// Text is set at one size and scaled, since each change of `font` is a search for a font.
const FONT_SIZE = 100;
const FONT = `${FONT_SIZE}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace`;
/** Browsers disagree on where a font's top is, but not on its baseline. */
const BASELINE = 0.8 * FONT_SIZE;

/** The weight of a pause in scanning a text or a polygon. */
const SCAN_WEIGHT = 200;
const WHITE = 0xffffff;
const NO_COLOUR = -1;

export class CanvasPen implements Pen {
  /** The rest of the last command. Each step paints a piece and gives its weight. */
  pieces: Iterator<number> | null = null;
  private context: CanvasRenderingContext2D;
  private colour = WHITE;
  private alpha = 1;
  private strokeWidth = 0;
  private alignment: Alignment = "left";
  /** The width of a character in FONT on this machine. */
  private advance = 0;

  // What the context holds now. Setting a style costs more than painting a small rectangle.
  private fillColour = NO_COLOUR;
  private strokeColour = NO_COLOUR;
  private contextAlpha = NaN;
  private hasFont = false;

  constructor(private surface: Surface) {
    this.context = surface.context;
  }

  /** Call before each spell of painting: a resize in between resets the context. */
  moveTo(surface: Surface): void {
    this.surface = surface;
    this.context = surface.context;
    this.fillColour = this.strokeColour = NO_COLOUR;
    this.contextAlpha = NaN;
    this.hasFont = false;
  }

  /** A weigher for the commands that this pen gets next. */
  weigher(): Weigher {
    return new Weigher(this.surface, this.strokeWidth);
  }

  reset(): void {
    this.fill(255, 255, 255, 1);
    this.strokeWidth = 0;
    this.alignment = "left";
  }

  size(width: number, height: number): void {
    this.surface.blank({ width, height });
    this.moveTo(this.surface);
  }

  clear(red: number, green: number, blue: number, alpha: number): void {
    this.filling(pack(red, green, blue), alpha).fillRect(0, 0, this.surface.width, this.surface.height);
  }

  fill(red: number, green: number, blue: number, alpha: number): void {
    this.colour = pack(red, green, blue);
    this.alpha = alpha;
  }

  stroke(width: number): void {
    this.strokeWidth = Math.max(0, width);
  }

  align(alignment: Alignment): void {
    this.alignment = alignment;
  }

  rect(x: number, y: number, width: number, height: number): void {
    if (this.strokeWidth > 0) this.stroking(this.strokeWidth).strokeRect(x, y, width, height);
    else this.filling(this.colour, this.alpha).fillRect(x, y, width, height);
  }

  circle(x: number, y: number, radius: number): void {
    if (radius <= 0) return;
    this.context.beginPath();
    this.context.arc(x, y, radius, 0, 2 * Math.PI);
    this.paintPath();
  }

  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    if (width <= 0) return;
    const context = this.stroking(width);
    context.beginPath();
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    context.stroke();
  }

  polygon(points: readonly number[]): void {
    if (this.weigh((weigher) => weigher.polygon(points)) === Infinity) {
      this.pieces = this.strokeWidth > 0 ? this.outlineInPieces(points) : this.fillInPieces(points);
      return;
    }
    const { context } = this;
    context.beginPath();
    for (let at = 0; at < points.length; at += 2) context.lineTo(points[at], points[at + 1]);
    context.closePath();
    this.paintPath();
  }

  text(text: string, x: number, y: number, size: number): void {
    const runs = layOutText(text, { x, y, size, alignment: this.alignment }, this.surface);
    if (this.weigh((weigher) => weigher.text(text, x, y, size)) === Infinity) {
      this.pieces = this.textInPieces(runs, size);
      return;
    }
    for (const run of runs) if (run) this.paintRun(run, size);
  }

  private *textInPieces(runs: Iterable<Run | null>, size: number): Generator<number> {
    for (const run of runs) {
      if (run) this.paintRun(run, size);
      yield run ? this.weigh((weigher) => weigher.text(run.text, run.x, run.y, size)) : SCAN_WEIGHT;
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
    const { scale } = this.surface;
    for (const stretch of scanPolygon(points, this.surface)) {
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
  }

  private paintRun({ text, x, y }: Run, size: number): void {
    const context = this.filling(this.colour, this.alpha);
    if (!this.hasFont) {
      context.font = FONT;
      // This turns off kerning and ligatures.
      context.textRendering = "optimizeSpeed";
      this.advance ||= context.measureText("0").width;
      this.hasFont = true;
    }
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

  private weigh(command: (weigher: Pen) => void): number {
    const weigher = this.weigher();
    command(weigher);
    return weigher.weight;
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

/** 0xRRGGBB */
function pack(red: number, green: number, blue: number): number {
  return (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
}

const MOST_STYLES = 32_768;
const styles = new Map<number, string>();

/** A canvas takes a string that it has seen before much faster than an equal new one. */
function styleOf(colour: number): string {
  let style = styles.get(colour);
  if (style === undefined) {
    if (styles.size === MOST_STYLES) styles.clear();
    style = `#${colour.toString(16).padStart(6, "0")}`;
    styles.set(colour, style);
  }
  return style;
}
