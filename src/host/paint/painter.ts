// Paints one run's drawings without holding up the page. A light frame goes straight to the screen. Anything else
// goes in batches: weight sizes a batch, the canvas is made to finish it, and the clock says if another fits.
// Tests: tests/host/painter.test.ts

import { type Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { Surface } from "../surface.ts";
import { Bitmaps } from "./bitmaps.ts";
import { CanvasPen } from "./canvas-pen.ts";

const LIGHT_FRAME_WEIGHT = 25_000;
const BATCH_WEIGHT = 4000;
const TURN_MS = 16;

/** A drawing that is being painted in batches. */
interface Job {
  readonly surface: Surface;
  /** Plays each command to the estimator, in step with `reader`. */
  readonly scout: DrawingReader;
  readonly reader: DrawingReader;
}

export class Painter {
  private readonly pen: CanvasPen;
  private job: Job | null = null;

  constructor(
    private readonly screen: { readonly shown: Surface; readonly hidden: Surface },
    private readonly now: () => number,
    bitmaps = new Bitmaps(),
  ) {
    this.pen = new CanvasPen(screen.shown, bitmaps);
  }

  /** Does what `Host.paint` promises. */
  paint(drawing: Drawing, source: "frame" | "top-level"): boolean {
    const { shown, hidden } = this.screen;
    const deadline = this.now() + TURN_MS;
    // The run that began the last drawing was stopped, and will never finish it.
    if (this.job && this.job.reader.drawing !== drawing) this.job = this.pen.pieces = null;
    if (!this.job) {
      if (drawing.count === 0 || (source === "frame" && this.paintIfLight(drawing))) return true;
      // A frame paints over the last picture, so the hidden canvas starts as a copy of it.
      if (source === "frame") hidden.copy(shown);
      const surface = source === "frame" ? hidden : shown;
      this.job = { surface, scout: new DrawingReader(drawing), reader: new DrawingReader(drawing) };
    }

    const { job, pen } = this;
    pen.moveTo(job.surface);
    while (!job.reader.done || pen.pieces) {
      if (this.now() >= deadline) return false;
      if (pen.pieces) this.paintPieces(pen.pieces);
      else this.paintBatch(job);
      job.surface.settle();
    }
    // Showing a large picture takes time too.
    if (job.surface === hidden && this.now() >= deadline) return false;

    // The window may have grown meanwhile, and the screen's scale with it.
    const sameSize = hidden.width === shown.width && hidden.height === shown.height;
    if (job.surface === hidden) shown.copy(hidden, sameSize ? shown.scale : hidden.scale);
    this.job = null;
    return true;
  }

  private paintIfLight(drawing: Drawing): boolean {
    const { pen } = this;
    pen.moveTo(this.screen.shown);
    const estimator = pen.estimator();
    for (const scout = new DrawingReader(drawing); !scout.done;) {
      scout.playNext(estimator);
      if (estimator.weight > LIGHT_FRAME_WEIGHT) return false;
    }
    for (const reader = new DrawingReader(drawing); !reader.done;) reader.playNext(pen);
    return true;
  }

  /** A command that leaves pieces weighs Infinity, so it ends its batch. */
  private paintBatch({ scout, reader }: Job): void {
    const estimator = this.pen.estimator();
    while (!scout.done && estimator.weight < BATCH_WEIGHT) {
      scout.playNext(estimator);
      reader.playNext(this.pen);
    }
  }

  private paintPieces(pieces: Iterator<number>): void {
    for (let weight = 0; weight < BATCH_WEIGHT;) {
      const piece = pieces.next();
      if (piece.done) {
        this.pen.pieces = null;
        return;
      }
      weight += piece.value;
    }
  }
}
