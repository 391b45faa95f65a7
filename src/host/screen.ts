// The page's canvas, which outlives the runs: keeps it fitted to its parent and sharp, and times its frames.
// Assumes that the parent's size does not depend on the canvas, and that the canvas has no border
// or padding. Tests: e2e/running/canvas.spec.ts

import { type CanvasFormat, fitInto, fitPixelsInto, pixelScale, type Room, type Size } from "./fit.ts";
import { FrameClock } from "./frame-clock.ts";
import { Surface } from "./surface.ts";

const DEFAULT_SIZE: Size = { width: 640, height: 480 };

export class Screen {
  readonly shown: Surface;
  /** Where a frame is painted when that takes several turns. */
  readonly hidden: Surface;
  private readonly spare: Surface;
  private readonly clock = new FrameClock();
  private fitted: CanvasFormat = { ...DEFAULT_SIZE, mode: "smooth" };

  constructor(readonly canvas: HTMLCanvasElement) {
    const page = canvas.ownerDocument;
    const room = (): Room => this.measureRoom();
    this.shown = new Surface(canvas, room);
    this.hidden = new Surface(page.createElement("canvas"), room);
    this.spare = new Surface(page.createElement("canvas"), room);
    this.reset();

    if (canvas.parentElement) new ResizeObserver(() => this.fit()).observe(canvas.parentElement);
    this.watchDensity();
    page.addEventListener("visibilitychange", () => this.clock.interrupt());
  }

  /** Makes the canvas black, and 640×480. */
  reset(): void {
    this.shown.blank(DEFAULT_SIZE);
    this.fit();
  }

  nextFrame(callback: (time: number) => void): void {
    requestAnimationFrame((stamp) => callback(this.clock.timeOf(stamp)));
  }

  /** Call after painting, which may have given the picture another size or mode. */
  followPicture(): void {
    if (!this.shown.isLike(this.fitted)) this.fit();
  }

  private fit(): void {
    const { shown, spare, canvas } = this;
    const room = this.measureRoom();
    const isPixelArt = shown.mode === "pixel";
    const { width, height } = isPixelArt ? fitPixelsInto(shown, room) : fitInto(shown, room);
    canvas.style.width = `${width}px`;
    canvas.style.height = `${height}px`;
    canvas.style.imageRendering = isPixelArt ? "pixelated" : "";
    this.fitted = { width: shown.width, height: shown.height, mode: shown.mode };
    if (isPixelArt) return;

    // The scale never goes down, so a picture loses no detail while its pane is small.
    const scale = pixelScale(shown, room);
    if (scale > shown.scale) {
      spare.copy(shown);
      shown.copy(spare, scale);
    }
  }

  private measureRoom(): Room {
    const parent = this.canvas.parentElement;
    if (!parent) return { ...DEFAULT_SIZE, density: devicePixelRatio };
    const style = getComputedStyle(parent);
    const pixels = (length: string): number => parseFloat(length) || 0;
    return {
      width: Math.max(0, parent.clientWidth - pixels(style.paddingLeft) - pixels(style.paddingRight)),
      height: Math.max(0, parent.clientHeight - pixels(style.paddingTop) - pixels(style.paddingBottom)),
      density: devicePixelRatio,
    };
  }

  /** Zooming, or moving to another monitor, can change the density and leave the parent's size alone. */
  private watchDensity(): void {
    const onChange = (): void => {
      this.fit();
      this.watchDensity();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", onChange, { once: true });
  }
}
