// What a replay has drawn and not yet painted. The canvas keeps its picture between frames, so every drawing counts,
// until a frame covers the whole canvas. Most games clear in every frame, and then only the last one is ever painted.
// Exports Backlog. Tests: tests/replay/pictures.test.ts

import { Drawing, DrawingReader } from "../runtime/drawing.ts";

const MOST_COMMANDS = 200_000;

/** A drawing that notices whether it hides all that came before it. */
class Layer extends Drawing {
  covers = false;

  constructor(private readonly canvas: { width: number; height: number }) {
    super();
  }

  /** Starts again, with a black canvas of the size that it has by now. */
  blank(): void {
    this.empty();
    super.size(this.canvas.width, this.canvas.height);
    this.covers = false;
  }

  append(drawing: Drawing): void {
    for (const reader = new DrawingReader(drawing); !reader.done;) reader.playNext(this);
  }

  override size(width: number, height: number): void {
    super.size(width, height);
    Object.assign(this.canvas, { width, height });
    this.covers = true;
  }

  override clear(red: number, green: number, blue: number, alpha: number): void {
    super.clear(red, green, blue, alpha);
    this.covers ||= alpha === 1;
  }
}

export class Backlog {
  private readonly canvas = { width: 640, height: 480 };
  private waiting = new Layer(this.canvas);
  private spare = new Layer(this.canvas);
  /** Whether it should be painted before it grows any more. */
  isLong = false;

  /** To be painted as one frame, and then emptied. */
  get drawing(): Drawing {
    return this.waiting;
  }

  /** For a replay from the start, which must wipe out whatever the canvas shows. */
  startBlank(): void {
    this.waiting.blank();
  }

  /** The canvas's size is known only from the drawings, so those that are painted live must tell it too. */
  follow(canvas: { readonly width: number; readonly height: number }): void {
    Object.assign(this.canvas, { width: canvas.width, height: canvas.height });
  }

  add(drawing: Drawing, source: "frame" | "top-level"): void {
    const { waiting, spare } = this;
    // Only a frame starts with a fresh pen. Top-level code carries on with the colour and transform that it had.
    if (source === "frame") {
      spare.blank();
      spare.append(drawing);
      if (spare.covers) {
        [this.waiting, this.spare] = [spare, waiting];
        return;
      }
    }
    waiting.append(drawing);
    this.isLong = waiting.count > MOST_COMMANDS;
  }

  empty(): void {
    this.waiting.empty();
    this.isLong = false;
  }
}
