// Paints one run's drawings without holding up the page. A cheap frame goes straight to the screen. Anything else goes
// in batches of a set estimated cost. The canvas is made to finish each batch, and the clock then says if another fits.
// Tests: tests/host/painter.test.ts

import { type Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { Surface } from "../surface.ts";
import { Bitmaps } from "./smooth/bitmaps.ts";
import { CanvasPen } from "./smooth/canvas-pen.ts";

// Costs are in the estimator's microseconds.
const MAX_CHEAP_FRAME_COST = 25_000;
const BATCH_COST = 4000;
const TURN_MS = 16;

/** A drawing that is being painted in batches. */
interface Progress {
  readonly surface: Surface;
  /** Plays each command to the estimator, in step with `reader`. */
  readonly lookahead: DrawingReader;
  readonly reader: DrawingReader;
}

export class Painter {
  private readonly pen: CanvasPen;
  private progress: Progress | null = null;

  constructor(
    private readonly screen: { readonly shown: Surface; readonly hidden: Surface },
    private readonly now: () => number,
    bitmaps = new Bitmaps(),
  ) {
    this.pen = new CanvasPen(screen.shown, bitmaps);
  }

  /** Paints for one turn, and says whether the drawing is finished. See `Host.paint`. */
  paint(drawing: Drawing, source: "frame" | "top-level"): boolean {
    const { shown, hidden } = this.screen;
    const deadline = this.now() + TURN_MS;
    // Another drawing is unfinished, so its run was stopped. Give that one up.
    if (this.progress && this.progress.reader.drawing !== drawing) this.progress = this.pen.pieces = null;
    if (!this.progress) {
      if (drawing.count === 0 || (source === "frame" && this.paintIfCheap(drawing))) return true;
      // A frame paints over the last picture, so the hidden canvas starts as a copy of it.
      if (source === "frame") hidden.copy(shown);
      const surface = source === "frame" ? hidden : shown;
      this.progress = { surface, lookahead: new DrawingReader(drawing), reader: new DrawingReader(drawing) };
    }

    const { progress, pen } = this;
    pen.begin(progress.surface);
    while (!progress.reader.done || pen.pieces) {
      if (this.now() >= deadline) return false;
      if (pen.pieces) this.paintPieces(pen.pieces);
      else this.paintBatch(progress);
      pen.end();
      progress.surface.settle();
    }
    // Showing a large picture takes time too.
    if (progress.surface === hidden && this.now() >= deadline) return false;

    // The window may have grown meanwhile, and the screen's scale with it.
    const sameSize = hidden.width === shown.width && hidden.height === shown.height;
    if (progress.surface === hidden) shown.copy(hidden, sameSize ? shown.scale : hidden.scale);
    this.progress = null;
    return true;
  }

  private paintIfCheap(drawing: Drawing): boolean {
    const { pen } = this;
    pen.begin(this.screen.shown);
    const estimator = pen.estimator();
    for (const lookahead = new DrawingReader(drawing); !lookahead.done;) {
      lookahead.playNext(estimator);
      if (estimator.cost > MAX_CHEAP_FRAME_COST) return false;
    }
    for (const reader = new DrawingReader(drawing); !reader.done;) reader.playNext(pen);
    pen.end();
    return true;
  }

  /** A command that leaves pieces costs Infinity, so it ends its batch. */
  private paintBatch({ lookahead, reader }: Progress): void {
    const estimator = this.pen.estimator();
    while (!lookahead.done && estimator.cost < BATCH_COST) {
      lookahead.playNext(estimator);
      reader.playNext(this.pen);
    }
  }

  private paintPieces(pieces: Iterator<number>): void {
    for (let cost = 0; cost < BATCH_COST;) {
      const piece = pieces.next();
      if (piece.done) {
        this.pen.pieces = null;
        return;
      }
      cost += piece.value;
    }
  }
}
