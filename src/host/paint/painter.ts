// Paints one run's drawings without holding up the page, with the pen that suits the canvas's mode. Painting goes in
// batches, and the clock says if another fits. A smooth canvas puts off its work, so its batches go by estimated cost and
// it is made to finish each one. A cheap smooth frame is spared that. Tests: tests/host/painter.test.ts

import { type Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { Surface } from "../surface.ts";
import { drawInBrowserFont } from "./browser-font.ts";
import { PixelPen } from "./pixel/pixel-pen.ts";
import { Bitmaps } from "./smooth/bitmaps.ts";
import { CanvasPen } from "./smooth/canvas-pen.ts";

// Costs are in the estimator's microseconds.
const MAX_CHEAP_FRAME_COST = 25_000;
const BATCH_COST = 4000;
const TURN_MS = 16;

/** A drawing that is being painted in batches. */
interface Progress {
  /** Where smooth painting goes. */
  readonly surface: Surface;
  readonly reader: DrawingReader;
}

export class Painter {
  private readonly canvasPen: CanvasPen;
  /** It is the pen in use whenever it has a picture. */
  private readonly pixelPen = new PixelPen(drawInBrowserFont);
  private progress: Progress | null = null;

  constructor(
    private readonly screen: { readonly shown: Surface; readonly hidden: Surface },
    private readonly now: () => number,
    bitmaps = new Bitmaps(),
  ) {
    this.canvasPen = new CanvasPen(screen.shown, bitmaps);
  }

  /** Paints for one turn, and says whether the drawing is finished. See `Host.paint`. */
  paint(drawing: Drawing, source: "frame" | "top-level"): boolean {
    const { canvasPen, pixelPen } = this;
    const { shown, hidden } = this.screen;
    const deadline = this.now() + TURN_MS;
    if (this.progress && this.progress.reader.drawing !== drawing) this.giveUp();
    if (!this.progress) {
      const isSmoothFrame = source === "frame" && !pixelPen.picture;
      if (drawing.count === 0 || (isSmoothFrame && this.paintIfCheap(drawing))) return true;
      // A frame paints over the last picture, so the hidden canvas starts as a copy of it.
      if (isSmoothFrame) hidden.copy(shown);
      this.progress = { surface: source === "frame" ? hidden : shown, reader: new DrawingReader(drawing) };
    }

    const { surface, reader } = this.progress;
    const isUnfinished = (): boolean => !reader.done || Boolean(canvasPen.pieces ?? pixelPen.pieces);
    if (!pixelPen.picture) canvasPen.begin(surface);
    while (isUnfinished() && this.now() < deadline) {
      if (pixelPen.picture) this.paintPixelBatch(this.progress);
      else this.paintSmoothBatch(this.progress);
    }

    if (pixelPen.picture) {
      if (source === "top-level" || !isUnfinished()) shown.show(pixelPen.picture);
    } else if (surface === hidden) {
      // Showing a large picture takes time too.
      if (isUnfinished() || this.now() >= deadline) return false;
      // The window may have grown meanwhile, and the screen's scale with it.
      shown.copy(hidden, shown.isLike(hidden) ? shown.scale : hidden.scale);
    }
    if (!isUnfinished()) this.progress = null;
    return !this.progress;
  }

  /** Drops the unfinished drawing of a run that was stopped. What follows goes over the picture on the screen. */
  private giveUp(): void {
    const { canvasPen, pixelPen } = this;
    const { shown } = this.screen;
    this.progress = canvasPen.pieces = pixelPen.pieces = null;
    pixelPen.size(shown.width, shown.height, shown.mode);
    pixelPen.picture?.pixels.set(shown.readPixels());
  }

  private paintIfCheap(drawing: Drawing): boolean {
    const pen = this.canvasPen;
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

  // A change of size ends a batch of either kind. If the mode has changed too, the other pen takes over the state.

  private paintPixelBatch({ surface, reader }: Progress): void {
    const { canvasPen, pixelPen } = this;
    pixelPen.paintBatch(reader);
    if (pixelPen.canvas?.mode !== "smooth") return;
    surface.blank(pixelPen.canvas);
    canvasPen.copyFrom(pixelPen);
    canvasPen.begin(surface);
  }

  private paintSmoothBatch({ surface, reader }: Progress): void {
    const { canvasPen, pixelPen } = this;
    if (canvasPen.pieces) this.paintPieces(canvasPen.pieces);
    else this.paintCommands(reader);
    canvasPen.end();
    if (surface.mode === "smooth") return surface.settle();
    pixelPen.copyFrom(canvasPen);
    pixelPen.size(surface.width, surface.height, "pixel");
  }

  /** A command that leaves pieces costs Infinity, so it ends its batch. */
  private paintCommands(reader: DrawingReader): void {
    const estimator = this.canvasPen.estimator();
    while (!reader.done && estimator.cost < BATCH_COST) {
      reader.previewNext(estimator);
      reader.playNext(this.canvasPen);
    }
  }

  private paintPieces(pieces: Iterator<number>): void {
    for (let cost = 0; cost < BATCH_COST;) {
      const piece = pieces.next();
      if (piece.done) {
        this.canvasPen.pieces = null;
        return;
      }
      cost += piece.value;
    }
  }
}
