// What a replay has drawn and not yet painted. The canvas keeps its picture between frames, so every drawing counts,
// until a frame covers the whole canvas. Most games clear in every frame, and then only the last one is ever painted.
// Tests: tests/replay/pictures.test.ts

import { Drawing } from "../runtime/drawing.ts";
import type { CanvasMode } from "../runtime/drawing/pen.ts";

/** See `Drawing.load`. */
const MAX_LOAD = 200_000;

/** The size and mode of a canvas. */
export interface CanvasSetting {
  readonly width: number;
  readonly height: number;
  readonly canvasMode: CanvasMode;
}

export class Backlog {
  /** Whether the backlog should be painted before it grows any more. */
  isLong = false;
  private waiting = new Drawing();
  /** The blank canvas that the drawings start from. When null, they go over what the canvas shows. */
  private blank: CanvasSetting | null = null;

  startBlank({ width, height, canvasMode }: CanvasSetting): void {
    this.blank = { width, height, canvasMode };
  }

  /** `canvas` is how the canvas is set after the drawing. The backlog may take the commands out of `drawing`. */
  add(drawing: Drawing, source: "frame" | "top-level", canvas: CanvasSetting): void {
    // Only a frame starts with a fresh pen. Top-level code carries on with the colour and transform that it had.
    if (source === "frame" && drawing.covers) {
      this.startBlank(canvas);
      this.waiting.takeOver(drawing);
    } else {
      this.waiting.append(drawing);
      this.isLong = this.waiting.load > MAX_LOAD;
    }
  }

  /** The backlog as one drawing. It returns the same object until empty() is called. */
  whole(): Drawing {
    if (this.blank) {
      const whole = new Drawing();
      whole.size(this.blank.width, this.blank.height, this.blank.canvasMode);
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
