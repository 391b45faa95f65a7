// Sets a canvas context up for each thing that is painted, and remembers how it is set. Setting a style costs more than
// painting a small rectangle, so only what has changed is set.
// Tests: tests/host/painter.test.ts, e2e/running/shapes.spec.ts

import type { BlendMode } from "../../../runtime/drawing/pen.ts";
import type { Surface } from "../../surface.ts";
import type { Clip } from "../clip.ts";
import { snapLength, snapStart } from "./snap.ts";
import type { Transform } from "../transform.ts";

const OPERATIONS = { normal: "source-over", add: "lighter", multiply: "multiply" } as const;
const UNKNOWN = -1;

/** Make a new one whenever other code may have used the surface, and release() it before other code does. */
export class CanvasContext {
  readonly context: CanvasRenderingContext2D;
  private clip: Clip | null = null;
  private blendMode: BlendMode = "normal";
  /** Null is no transform at all, so that coordinates are the canvas's real pixels. */
  private transform: Transform | null | undefined = undefined;
  private fillColour = UNKNOWN;
  private strokeColour = UNKNOWN;
  private alpha = UNKNOWN;
  private font = "";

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

  /** Sets a transform in real pixels, until the next use(). */
  usePixelTransform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    this.context.setTransform(a, b, c, d, e, f);
    this.transform = undefined;
  }

  useFill(colour: number): void {
    if (this.fillColour !== colour) this.context.fillStyle = styleOf((this.fillColour = colour));
  }

  useStroke(colour: number, width: number): void {
    if (this.strokeColour !== colour) this.context.strokeStyle = styleOf((this.strokeColour = colour));
    this.context.lineWidth = width;
  }

  useFont(font: string): void {
    if (this.font !== font) this.context.font = this.font = font;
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
    this.font = "";
    this.clip = clip;
    if (!clip) return;

    const { across, down } = surface;
    // The box may reach to infinity, and a canvas ignores such a rectangle.
    const [left, right] = [
      Math.max(clip.box.left, 0) * across,
      Math.min(clip.box.right, surface.width) * across,
    ];
    const [top, bottom] = [
      Math.max(clip.box.top, 0) * down,
      Math.min(clip.box.bottom, surface.height) * down,
    ];
    context.save();
    context.resetTransform();
    context.beginPath();
    context.rect(
      snapStart(left, right),
      snapStart(top, bottom),
      snapLength(left, right),
      snapLength(top, bottom),
    );
    context.clip();
    if (!clip.polygon) return;
    context.scale(across, down);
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
