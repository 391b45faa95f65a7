// Sets a canvas context up for each thing that is painted, and remembers how it is set. Setting a style costs more than
// painting a small rectangle, so only what has changed is set.
// Tests: tests/host/painter.test.ts, e2e/running/shapes.spec.ts

import type { BlendMode } from "../../../runtime/drawing/pen.ts";
import type { Surface } from "../../surface.ts";
import { type Clip, overlapOf } from "../clip.ts";
import { CHARACTER_WIDTH, FONT_FAMILIES, isPlain, type TextRun } from "../text-layout.ts";
import { type PixelRect, snapBox } from "./snap.ts";
import type { Transform } from "../transform.ts";

const OPERATIONS = { normal: "source-over", add: "lighter", multiply: "multiply" } as const;
const UNKNOWN = -1;

// Text is set at one size and scaled, since each change of `font` is a search for a font.
const FONT_SIZE = 100;
const FONT = `${FONT_SIZE}px ${FONT_FAMILIES}`;
/** Browsers disagree on where a font's top is, but not on its baseline. */
const BASELINE = 0.8 * FONT_SIZE;
/** The width of a character in FONT on this machine, once it has been measured. */
let advance = 0;

/** Make a new one whenever other code may have used the surface, and release() it before other code does. */
export class CanvasContext {
  readonly context: CanvasRenderingContext2D;
  private clip: Clip | null = null;
  private blendMode: BlendMode = "normal";
  /** Null is no transform at all, so that coordinates are the canvas's real pixels. Undefined is unknown. */
  private transform: Transform | null | undefined = undefined;
  private fillColour = UNKNOWN;
  private strokeColour = UNKNOWN;
  private alpha = UNKNOWN;
  private hasFont = false;

  constructor(readonly surface: Surface) {
    this.context = surface.context;
    this.context.imageSmoothingEnabled = false;
  }

  /** Call this first for each thing that is painted: a change of clip undoes the other settings. */
  use(clip: Clip | null, blendMode: BlendMode, transform: Transform | null, alpha: number): void {
    const { context } = this;
    if (this.clip !== clip) this.setClip(clip);
    if (this.blendMode !== blendMode)
      context.globalCompositeOperation = OPERATIONS[(this.blendMode = blendMode)];
    if (this.alpha !== alpha) context.globalAlpha = this.alpha = alpha;
    if (this.transform === transform) return;
    if (transform) this.surface.place(transform);
    else context.resetTransform();
    this.transform = transform;
  }

  useFill(colour: number): void {
    if (this.fillColour !== colour) this.context.fillStyle = styleOf((this.fillColour = colour));
  }

  useStroke(colour: number, width: number): void {
    if (this.strokeColour !== colour) this.context.strokeStyle = styleOf((this.strokeColour = colour));
    this.context.lineWidth = width;
  }

  /** Fills the box with the bitmap, mirrored or turned by quarters as the transform says. Assumes a null transform in use(). */
  drawAligned(bitmap: ImageBitmap, { x, y, width, height }: PixelRect, { a, b, c, d }: Transform): void {
    const { context } = this;
    if (a > 0 && d > 0) return context.drawImage(bitmap, x, y, width, height);
    const { sign } = Math;
    context.setTransform(
      sign(a) * width,
      sign(b) * height,
      sign(c) * width,
      sign(d) * height,
      x + width / 2,
      y + height / 2,
    );
    this.transform = undefined;
    context.drawImage(bitmap, -0.5, -0.5, 1, 1);
  }

  fillText({ text, cells, x, y }: TextRun, size: number): void {
    const { context } = this;
    if (!this.hasFont) context.font = FONT;
    this.hasFont = true;
    advance ||= context.measureText("0").width;
    context.save();
    // Monospace fonts are 0.55 to 0.62 of their size wide, so each is stretched to the one width.
    context.transform((size * CHARACTER_WIDTH) / advance, 0, 0, size / FONT_SIZE, x, y);
    // Kerning and ligatures would move plain characters off their cells. Joined letters and emoji need them.
    if (isPlain(text)) {
      context.textRendering = "optimizeSpeed";
      context.fillText(text, 0, BASELINE);
    } else context.fillText(text, 0, BASELINE, cells * advance);
    context.restore();
  }

  /** Leaves the context with no clip, and the normal blend mode. */
  release(): void {
    this.use(null, "normal", null, 1);
  }

  /** Starts a path through the points, x, y, x, y… */
  trace(points: readonly number[]): void {
    this.context.beginPath();
    for (let at = 0; at < points.length; at += 2) this.context.lineTo(points[at], points[at + 1]);
  }

  /** A canvas can only narrow its clip. The one way to widen it is to restore a state that was saved without it. */
  private setClip(clip: Clip | null): void {
    const { context, surface } = this;
    if (this.clip) context.restore();
    context.globalCompositeOperation = OPERATIONS[this.blendMode];
    this.fillColour = this.strokeColour = this.alpha = UNKNOWN;
    this.transform = undefined;
    this.hasFont = false;
    this.clip = clip;
    if (!clip) return;

    // The box may reach to infinity, and a canvas ignores such a rectangle.
    const box = snapBox(
      overlapOf(clip.box, { left: 0, top: 0, right: surface.width, bottom: surface.height }),
      surface,
    );
    context.save();
    context.resetTransform();
    context.beginPath();
    context.rect(box.x, box.y, box.width, box.height);
    context.clip();
    if (!clip.polygon) return;
    context.scale(surface.across, surface.down);
    this.trace(clip.polygon);
    context.clip();
  }
}

const MAX_STYLES = 32_768;
const styles = new Map<number, string>();

/** A canvas takes a string that it has seen before much faster than an equal new one, so the strings are kept. */
function styleOf(colour: number): string {
  let style = styles.get(colour);
  if (style === undefined) {
    if (styles.size === MAX_STYLES) styles.clear();
    style = `#${colour.toString(16).padStart(6, "0")}`;
    styles.set(colour, style);
  }
  return style;
}
