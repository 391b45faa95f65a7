// A canvas that is measured in the program's units, however many pixels it has.
// Resizing resets the context's styles. Tests: e2e/running/canvas.spec.ts

import { pixelScale, type Room, type Size } from "./fit.ts";
import { Transform } from "./paint/transform.ts";

export interface Extent extends Size {
  /** Pixels to one of the program's units. */
  readonly scale: number;
}

export class Surface implements Extent {
  width = 1;
  height = 1;
  scale = 1;
  /** The scale in each direction, after rounding the canvas to whole pixels. */
  across = 1;
  down = 1;
  readonly context: CanvasRenderingContext2D;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly room: () => Room,
  ) {
    // Saying so keeps the canvas on the graphics card, although settle() reads from it.
    const context = canvas.getContext("2d", { willReadFrequently: false });
    if (!context) throw new Error("This browser cannot draw on a canvas.");
    this.context = context;
  }

  /** A new, black picture, sharp in the room that there is now. */
  blank(size: Size): void {
    this.resize(size, pixelScale(size, this.room()));
    this.context.globalAlpha = 1;
    this.context.fillStyle = "#000";
    this.context.fillRect(0, 0, this.width, this.height);
  }

  /** Takes over the other's size and picture. */
  copy(other: Surface, scale = other.scale): void {
    this.resize(other, scale);
    this.context.globalAlpha = 1;
    // Where each pixel becomes a whole number of them, sprites can stay crisp.
    this.context.imageSmoothingEnabled = scale % other.scale !== 0;
    this.context.drawImage(other.canvas, 0, 0, this.width, this.height);
  }

  /** Has what is painted next go through the transform. */
  place(transform: Transform): void {
    const { across, down } = this;
    // A canvas ignores numbers that have overflowed, and would paint with the transform before.
    const { a, b, c, d, e, f } = transform.isFlat ? Transform.NONE.scaled(0, 0) : transform;
    this.context.setTransform(a * across, b * down, c * across, d * down, e * across, f * down);
  }

  /** A canvas puts off its work until the pixels are wanted. Reading one has the work done now. */
  settle(): void {
    this.context.getImageData(0, 0, 1, 1);
  }

  private resize({ width, height }: Size, scale: number): void {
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
  }
}
