// A canvas that is measured in the program's units, however many pixels it has.
// Resizing resets the context's styles. Tests: e2e/running/canvas.spec.ts

import type { CanvasMode, PixelBlock } from "../runtime/drawing/pen.ts";
import { type CanvasFormat, pixelScale, type Room, type Size } from "./fit.ts";
import { Transform } from "./paint/transform.ts";

export interface Extent extends Size {
  /** Pixels to one of the program's units. */
  readonly scale: number;
}

export class Surface implements Extent {
  width = 1;
  height = 1;
  scale = 1;
  /** In pixel mode, the canvas has one pixel to each unit. */
  mode: CanvasMode = "smooth";
  /** The scale in each direction, after rounding the canvas to whole pixels. */
  across = 1;
  down = 1;
  readonly context: CanvasRenderingContext2D;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly room: () => Room,
  ) {
    // Without this option, a browser takes the canvas off the graphics card once settle() has read from it.
    const context = canvas.getContext("2d", { willReadFrequently: false });
    if (!context) throw new Error("This browser cannot draw on a canvas.");
    this.context = context;
  }

  isLike({ width, height, mode }: CanvasFormat): boolean {
    return this.width === width && this.height === height && this.mode === mode;
  }

  /** Starts a new, black picture, which if smooth has enough pixels to look sharp in the space that the canvas has. */
  blank(size: Size, mode: CanvasMode = "smooth"): void {
    this.resize(size, mode === "pixel" ? 1 : pixelScale(size, this.room()), mode);
    this.context.globalAlpha = 1;
    this.context.fillStyle = "#000";
    this.context.fillRect(0, 0, this.width, this.height);
  }

  /** Takes the size and the picture of another surface. */
  copy(other: Surface, scale = other.scale): void {
    this.resize(other, scale, other.mode);
    this.context.globalAlpha = 1;
    // Smoothing an enlarged picture would blur its sprites and its edges for good.
    this.context.imageSmoothingEnabled = scale < other.scale;
    this.context.drawImage(other.canvas, 0, 0, this.width, this.height);
  }

  /** Takes the size and the pixels of a picture that was painted in pixel mode. */
  show(picture: PixelBlock): void {
    this.resize(picture, 1, "pixel");
    this.context.putImageData(
      new ImageData(new Uint8ClampedArray(picture.pixels.buffer), picture.width),
      0,
      0,
    );
  }

  readPixels(): Int32Array {
    return new Int32Array(this.context.getImageData(0, 0, this.canvas.width, this.canvas.height).data.buffer);
  }

  /** Sets the transform for what is painted next. */
  place(transform: Transform): void {
    const { across, down } = this;
    // A canvas ignores numbers that have overflowed, and would keep its previous transform.
    const { a, b, c, d, e, f } = transform.isFlat ? Transform.NONE.scaled(0, 0) : transform;
    this.context.setTransform(a * across, b * down, c * across, d * down, e * across, f * down);
  }

  /** A canvas puts off its work until the pixels are wanted. Reading a pixel makes it finish. */
  settle(): void {
    this.context.getImageData(0, 0, 1, 1);
  }

  private resize({ width, height }: Size, scale: number, mode: CanvasMode): void {
    const { canvas } = this;
    const columns = Math.max(1, Math.round(width * scale));
    const rows = Math.max(1, Math.round(height * scale));
    // Even setting the same width throws the pixels away and allocates new ones.
    if (canvas.width !== columns) canvas.width = columns;
    if (canvas.height !== rows) canvas.height = rows;
    this.across = columns / width;
    this.down = rows / height;
    this.place(Transform.NONE);
    this.width = width;
    this.height = height;
    this.scale = scale;
    this.mode = mode;
  }
}
