// What the canvas shows at a run's position, as the drawings that built it up since it was last covered. A replay adds to
// the log and paints once, at its end. A checkpoint holds a layer of it. Tests: tests/replay/pictures.test.ts

import type { Host, KeptPicture } from "../host/host.ts";
import { Drawing } from "../runtime/drawing.ts";
import type { CanvasMode } from "../runtime/drawing/pen.ts";

/** Past either of these, copying the canvas is better than painting the drawings again. See `Drawing.load`. */
const LONG_LOAD = 50_000;
const LONG_FRAMES = 60;
/** Top-level code may draw without end, so the log is emptied when it has this much. */
const MAX_LOAD = 200_000;

/** The size and mode of a canvas. */
export interface CanvasSetting {
  readonly width: number;
  readonly height: number;
  readonly canvasMode: CanvasMode;
}

/** A drawing, over a blank canvas, a copy of the canvas, or another layer. A layer never changes. */
export interface Layer {
  readonly base: Base;
  readonly drawing: Drawing;
  readonly bytes: number;
  /** How many frames and how much load it has, with the layers under it. */
  readonly frames: number;
  readonly load: number;
}

/** Null is whatever the canvas shows, after the log was emptied. */
type Base =
  | { readonly blank: CanvasSetting }
  | { readonly kept: KeptPicture }
  | { readonly under: Layer }
  | null;

export function layersOf(top: Layer | null): Layer[] {
  const layers: Layer[] = [];
  for (let layer = top; layer; layer = layer.base && "under" in layer.base ? layer.base.under : null)
    layers.push(layer);
  return layers;
}

export class PictureLog {
  /** Whether the log holds the whole picture. It does not from forget() until a frame covers the canvas, or a flatten(). */
  isWhole = true;
  private base: Base = null;
  /** The drawings over `base`. */
  private readonly recent = new Drawing();
  private frames = 0;
  private load = 0;
  /** What the canvas shows: all of the log, one of its layers, or something unknown. */
  private shown: "all" | Layer | null = "all";
  /** The drawing that show() has painted a part of. */
  private painting: Drawing | null = null;

  /** Whether the log should be flattened before the next frame. */
  get isLong(): boolean {
    return !this.isWhole || this.load > LONG_LOAD || this.frames > LONG_FRAMES;
  }

  get isFull(): boolean {
    return this.load > MAX_LOAD;
  }

  /** Nothing may be added until show() has finished. */
  get isPainting(): boolean {
    return this.painting !== null;
  }

  startBlank({ width, height, canvasMode }: CanvasSetting): void {
    this.start({ blank: { width, height, canvasMode } });
  }

  /** Starts again from a blank canvas, which the real canvas does not show yet. */
  restartBlank(canvas: CanvasSetting): void {
    this.leaveCanvas();
    this.startBlank(canvas);
    this.painting = null;
  }

  /** Call this before changes that the canvas does not get. */
  leaveCanvas(): void {
    if (this.shown === "all") this.shown = this.save();
  }

  /** Call this when another run has painted on the canvas. */
  loseCanvas(): void {
    this.shown = null;
  }

  /** `canvas` is how the canvas is set after the drawing. The log may take the commands out of `drawing`. */
  add(drawing: Drawing, source: "frame" | "top-level", canvas: CanvasSetting): void {
    // Only a frame starts with a fresh pen. Top-level code carries on with the colour and transform that it had.
    const covers = source === "frame" && drawing.covers;
    if (covers) {
      this.startBlank(canvas);
      return this.recent.takeOver(drawing);
    }
    if (source === "frame") this.frames++;
    this.load += drawing.load;
    this.recent.append(drawing);
  }

  save(): Layer {
    const { base, recent, frames, load } = this;
    if (recent.count === 0 && base && "under" in base) return base.under;
    const drawing = recent.copy();
    const layer = {
      base,
      drawing,
      frames,
      load,
      bytes: drawing.bytes + (base && "kept" in base ? base.kept.bytes : 0),
    };
    this.base = { under: layer };
    recent.empty();
    return layer;
  }

  restore(layer: Layer): void {
    this.leaveCanvas();
    this.start({ under: layer });
    this.frames = layer.frames;
    this.load = layer.load;
    this.painting = null;
  }

  /** Paints what the canvas lacks. Returns false if painting is unfinished, and needs another call. */
  show(host: Pick<Host, "paint">): boolean {
    if (this.shown === "all") return true;
    this.painting ??= this.gatherUnpainted(host);
    if (this.painting.count > 0 && !host.paint(this.painting, "frame")) return false;
    this.painting = null;
    this.shown = "all";
    return true;
  }

  /** Replaces the drawings with a copy of the canvas. Assumes that the canvas shows all of them. */
  flatten(kept: KeptPicture): void {
    this.start({ kept });
  }

  forget(): void {
    this.start(null);
    this.isWhole = false;
  }

  private start(base: Base): void {
    this.base = base;
    this.recent.empty();
    this.frames = this.load = 0;
    this.isWhole = true;
  }

  private gatherUnpainted(host: Pick<Host, "paint">): Drawing {
    const layers = layersOf(this.save());
    const shownAt = layers.findIndex((layer) => layer === this.shown);
    this.shown = null;
    const whole = new Drawing();
    for (const { base, drawing } of layers.slice(0, shownAt < 0 ? undefined : shownAt).toReversed()) {
      if (base && "kept" in base) base.kept.restore(host);
      if (base && "blank" in base) {
        // Top-level code has no reset of its own, and the pen may have been used since.
        whole.reset();
        whole.size(base.blank.width, base.blank.height, base.blank.canvasMode);
      }
      whole.append(drawing);
    }
    return whole;
  }
}
