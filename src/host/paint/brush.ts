// The half of a Pen that paints nothing: its colour, stroke, alignment and transform, and their saved copies.
// They are kept here and not in the canvas, which forgets them at each resize, and is not the same for every frame.
// Tests: tests/host/painter.test.ts

import { LIMITS } from "../../text/limits.ts";
import type { Alignment } from "../../runtime/drawing.ts";
import { Transform } from "./transform.ts";

const WHITE = 0xffffff;
/** No frame can save more. Top-level code can, for ever, so past this a save is only counted. */
const MAX_SAVED = LIMITS.commandsPerFrame;

export class Brush {
  /** 0xRRGGBB */
  protected colour = WHITE;
  protected alpha = 1;
  protected strokeWidth = 0;
  protected alignment: Alignment = "left";
  protected transform = Transform.NONE;
  /** Each saved brush holds the one before it, and none ever changes, so a copy can share them all. */
  private saved: Brush | null = null;
  private depth = 0;

  constructor(original?: Brush) {
    if (original) this.become(original);
  }

  reset(): void {
    this.become(new Brush());
    this.changed("style");
  }

  fill(red: number, green: number, blue: number, alpha: number): void {
    this.colour = pack(red, green, blue);
    this.alpha = alpha;
    this.changed("style");
  }

  stroke(width: number): void {
    this.strokeWidth = Math.max(0, width);
    this.changed("style");
  }

  align(alignment: Alignment): void {
    this.alignment = alignment;
    this.changed("style");
  }

  save(): void {
    if (this.depth < MAX_SAVED) this.saved = new Brush(this);
    this.depth++;
    this.changed("place");
  }

  restore(): void {
    if (this.depth > MAX_SAVED) this.depth--;
    else if (this.saved) this.become(this.saved);
    this.changed("style");
  }

  translate(x: number, y: number): void {
    this.transform = this.transform.translated(x, y);
    this.changed("place");
  }

  rotate(radians: number): void {
    this.transform = this.transform.rotated(radians);
    this.changed("place");
  }

  scale(x: number, y: number): void {
    this.transform = this.transform.scaled(x, y);
    this.changed("place");
  }

  /** For a pen that counts the cost. */
  protected changed(_what: "style" | "place"): void {}

  private become(other: Brush): void {
    this.colour = other.colour;
    this.alpha = other.alpha;
    this.strokeWidth = other.strokeWidth;
    this.alignment = other.alignment;
    this.transform = other.transform;
    this.saved = other.saved;
    this.depth = other.depth;
  }
}

/** 0xRRGGBB */
export function pack(red: number, green: number, blue: number): number {
  return (Math.round(red) << 16) | (Math.round(green) << 8) | Math.round(blue);
}
