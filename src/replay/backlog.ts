// What a replay has drawn and not yet painted. The canvas keeps its picture between frames, so every drawing counts,
// until a frame covers the whole canvas. Most games clear in every frame, and then only the last one is ever painted.
// Tests: tests/replay/pictures.test.ts

import { Drawing } from "../runtime/drawing.ts";

const MAX_COMMANDS = 200_000;

interface Size {
  readonly width: number;
  readonly height: number;
}

export class Backlog {
  /** Whether the backlog should be painted before it grows any more. */
  isLong = false;
  private waiting = new Drawing();
  /** The size of the blank canvas that the drawings start from. When null, they go over what the canvas shows. */
  private blank: Size | null = null;

  startBlank({ width, height }: Size): void {
    this.blank = { width, height };
  }

  /** `canvas` is the size of the canvas after the drawing. The backlog may take the commands out of `drawing`. */
  add(drawing: Drawing, source: "frame" | "top-level", canvas: Size): void {
    // Only a frame starts with a fresh pen. Top-level code carries on with the colour and transform that it had.
    if (source === "frame" && drawing.covers) {
      this.startBlank(canvas);
      this.waiting.takeOver(drawing);
    } else {
      this.waiting.append(drawing);
      this.isLong = this.waiting.count > MAX_COMMANDS;
    }
  }

  /** The backlog as one drawing. It returns the same object until empty() is called. */
  whole(): Drawing {
    if (this.blank) {
      const whole = new Drawing();
      whole.size(this.blank.width, this.blank.height);
      whole.append(this.waiting);
      this.waiting = whole;
      this.blank = null;
    }
    return this.waiting;
  }

  empty(): void {
    this.waiting.empty();
    this.isLong = false;
  }
}
