// The drawing state that every painting Pen has: colour, stroke, alignment, alpha, blend mode, clip and transform.
// A canvas cannot hold it: a resize makes a canvas forget its state, and a heavy frame is painted on a second canvas.
// Knows no DOM. Tests: tests/host/painter.test.ts

import type { Alignment, BlendMode } from "../../runtime/drawing/pen.ts";
import { LIMITS } from "../../text/limits.ts";
import type { Size } from "../fit.ts";
import { type Clip, narrowClip, overlapOf } from "./clip.ts";
import { type Bounds, Transform } from "./transform.ts";

const WHITE = 0xffffff;
/** No frame can save more. Top-level code can save for ever, so past this a save is only counted. */
const MAX_SAVED_STATES = LIMITS.commandsPerFrame;

export class PenState {
  /** 0xRRGGBB */
  protected colour = WHITE;
  protected colourAlpha = 1;
  /** What `alpha` set. It applies to pictures as well as to the colour. */
  protected globalAlpha = 1;
  protected blendMode: BlendMode = "normal";
  protected clipRegion: Clip | null = null;
  protected strokeWidth = 0;
  protected alignment: Alignment = "left";
  protected transform = Transform.NONE;
  /** A linked list of saved states. None of them ever changes, so a copy of this state can share the list. */
  private saved: PenState | null = null;
  private depth = 0;

  constructor(original?: PenState) {
    if (original) this.copyFrom(original);
  }

  reset(): void {
    this.copyFrom(new PenState());
    this.onChange("style");
  }

  fill(red: number, green: number, blue: number, alpha: number): void {
    this.colour = pack(red, green, blue);
    this.colourAlpha = alpha;
    this.onChange("style");
  }

  stroke(width: number): void {
    this.strokeWidth = Math.max(0, width);
    this.onChange("style");
  }

  align(alignment: Alignment): void {
    this.alignment = alignment;
    this.onChange("style");
  }

  alpha(alpha: number): void {
    this.globalAlpha = alpha;
    this.onChange("style");
  }

  blend(mode: BlendMode): void {
    this.blendMode = mode;
    this.onChange("style");
  }

  clip(x: number, y: number, width: number, height: number): void {
    this.clipRegion = narrowClip(this.clipRegion, this.transform, x, y, width, height);
    this.onChange("clip");
  }

  save(): void {
    if (this.depth < MAX_SAVED_STATES) this.saved = new PenState(this);
    this.depth++;
    this.onChange("transform");
  }

  restore(): void {
    const { clipRegion } = this;
    if (this.depth > MAX_SAVED_STATES) this.depth--;
    else if (this.saved) this.copyFrom(this.saved);
    this.onChange(this.clipRegion === clipRegion ? "style" : "clip");
  }

  translate(x: number, y: number): void {
    this.transform = this.transform.translated(x, y);
    this.onChange("transform");
  }

  rotate(radians: number): void {
    this.transform = this.transform.rotated(radians);
    this.onChange("transform");
  }

  scale(x: number, y: number): void {
    this.transform = this.transform.scaled(x, y);
    this.onChange("transform");
  }

  /** The box around the part of the canvas that the clip leaves open, in the canvas's coordinates. */
  protected visibleArea({ width, height }: Size): Bounds {
    const canvas = { left: 0, top: 0, right: width, bottom: height };
    return this.clipRegion ? overlapOf(canvas, this.clipRegion.box) : canvas;
  }

  /** Called after each command, so that a subclass can count its cost. */
  protected onChange(_what: "style" | "transform" | "clip"): void {}

  copyFrom(other: PenState): void {
    this.colour = other.colour;
    this.colourAlpha = other.colourAlpha;
    this.globalAlpha = other.globalAlpha;
    this.blendMode = other.blendMode;
    this.clipRegion = other.clipRegion;
    this.strokeWidth = other.strokeWidth;
    this.alignment = other.alignment;
    this.transform = other.transform;
    this.saved = other.saved;
    this.depth = other.depth;
  }
}

/** Rounds the channels, and packs them as 0xRRGGBB. */
export function pack(red: number, green: number, blue: number): number {
  return (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
}
