// Lays many pictures faintly over the canvas. Each has its own opaque background, so stacking them would hide all but the top.
// Instead it keeps the lightest and the darkest that each pixel has been. Where nothing moved both are the background, and
// where something passed, one of them is that thing.
// Tests: e2e/running/time-travel.spec.ts

import type { Host } from "./host.ts";
import { Painter } from "./paint/painter.ts";
import { Surface } from "./surface.ts";

/** How much of the result comes from the lightest picture. As much again comes from the darkest. */
const TRAIL_OPACITY = 0.3;

/** A trail that is being put together. */
export interface Gathering {
  /** Paints on a canvas that is not shown. */
  readonly paint: Host["paint"];
  /** Adds the picture that has been painted to the trail. */
  readonly keep: () => void;
  /** Lays the trail over the canvas. */
  readonly show: () => void;
}

export class Trail {
  /** The canvas's own picture, while a trail lies over it. */
  private covered: HTMLCanvasElement | null = null;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  gather(): Gathering {
    const { width, height } = this.canvas;
    const surface = (): Surface => new Surface(this.createCanvas(), () => ({ width, height, density: 1 }));
    const [shown, hidden] = [surface(), surface()];
    const painter = new Painter({ shown, hidden }, () => performance.now());
    const [lightest, darkest] = [this.copyCanvas(), this.copyCanvas()];
    return {
      paint: (drawing, source) => painter.paint(drawing, source),
      keep: (): void => {
        blend(lightest, shown.canvas, "lighten", 1);
        blend(darkest, shown.canvas, "darken", 1);
        // A canvas puts off its work until a pixel is read. Without this, it would all be done in the task that shows the trail.
        for (const canvas of [lightest, darkest]) canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
      },
      show: (): void => {
        this.covered = this.copyCanvas();
        blend(this.canvas, lightest, "source-over", TRAIL_OPACITY / (1 - TRAIL_OPACITY));
        blend(this.canvas, darkest, "source-over", TRAIL_OPACITY);
      },
    };
  }

  /** Puts the canvas's own picture back. Call it before anything else paints. */
  hide(): void {
    if (this.covered) blend(this.canvas, this.covered, "source-over", 1);
    this.covered = null;
  }

  private createCanvas(): HTMLCanvasElement {
    return this.canvas.ownerDocument.createElement("canvas");
  }

  private copyCanvas(): HTMLCanvasElement {
    const { width, height } = this.canvas;
    const copy = Object.assign(this.createCanvas(), { width, height });
    copy.getContext("2d", { willReadFrequently: false })?.drawImage(this.canvas, 0, 0);
    return copy;
  }
}

function blend(
  target: HTMLCanvasElement,
  picture: HTMLCanvasElement,
  how: GlobalCompositeOperation,
  alpha: number,
): void {
  const context = target.getContext("2d");
  if (!context) return;
  context.save();
  context.resetTransform();
  context.globalCompositeOperation = how;
  context.globalAlpha = alpha;
  context.drawImage(picture, 0, 0, target.width, target.height);
  context.restore();
}
