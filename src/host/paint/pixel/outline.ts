// Finds the pixels inside closed loops of straight and elliptical edges, by the non-zero rule. Where an edge crosses a
// row, it notes +1 if it runs down and -1 if it runs up, and a pixel is inside when the notes up to it do not cancel out.
// So loops that overlap make one shape, and an edge costs only the rows that it crosses in sight.
// Tests: tests/host/pixel/laws.test.ts

import { type Bounds, Transform } from "../transform.ts";
import { columnAfter, rowAfter, SAMPLE_Y } from "./centres.ts";

export const FULL_TURN = 2 * Math.PI;
/** Points are kept within this distance, so that no difference or product of two overflows. */
const FARTHEST = 1e150;
// Work is counted in pixels copied.
const EDGE_WORK = 20;
const CROSSING_WORK = 4;

/** Takes the pixels of one row, from `start` up to but not including `end`. */
export interface SpanPainter {
  paintSpan(row: number, start: number, end: number): void;
}

export class Outline {
  /** Counts up, for a caller that must pause now and then. */
  work = 0;
  /** Whether the loops that follow are cut out of the others. */
  isHole = false;
  private transform = Transform.NONE;
  private area: Bounds = { left: 0, top: 0, right: 0, bottom: 0 };

  /** A row of notes is one longer than a row of pixels, for edges that lie right of them all. */
  private readonly notes: Int32Array;
  /** The first and last column with a note in each row, and the range of rows that have any. */
  private readonly firstNoted: Int32Array;
  private readonly lastNoted: Int32Array;
  private top: number;
  private bottom = 0;

  // The start of the loop, and the point that it has come to, on the canvas.
  private startX = 0;
  private startY = 0;
  private x = 0;
  private y = 0;
  /** The first row in sight that lies below that point. */
  private row = 0;
  private isOpen = false;

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {
    this.notes = new Int32Array((width + 1) * height);
    this.firstNoted = new Int32Array(height).fill(width);
    this.lastNoted = new Int32Array(height);
    this.top = height;
  }

  /** Starts a shape whose points go through `transform`. Only the pixels in `area` are wanted. */
  begin(transform: Transform, area: Bounds): this {
    // A shape is left unfinished when its run is stopped.
    if (this.top < this.bottom) this.fill({ paintSpan: () => {} });
    this.transform = transform;
    this.area = area;
    this.isHole = this.isOpen = false;
    return this;
  }

  /** Adds a straight edge to the point, or starts a loop there. */
  to(x: number, y: number): this {
    const { transform } = this;
    return this.edgeTo(near(transform.xOf(x, y)), near(transform.yOf(x, y)));
  }

  /** Adds part of an ellipse, clockwise, and a straight edge to its start. */
  arc(x: number, y: number, radiusX: number, radiusY: number, from: number, sweep: number): this {
    const { transform } = this;
    const { a, b, c, d } = transform;
    const [centreX, centreY] = [transform.xOf(x, y), transform.yOf(x, y)];
    this.to(x + radiusX * Math.cos(from), y + radiusY * Math.sin(from));
    const endX = x + radiusX * Math.cos(from + sweep);
    const endY = y + radiusY * Math.sin(from + sweep);

    // On the canvas, the point at angle t is at (lean sin θ + breadth cos θ, reach sin θ) from the centre, for θ = t + shift.
    const reach = Math.hypot(b * radiusX, d * radiusY);
    const [sin, cos] = [(b * radiusX) / reach, (d * radiusY) / reach];
    const lean = a * radiusX * sin + c * radiusY * cos;
    const breadth = a * radiusX * cos - c * radiusY * sin;
    const start = (from % FULL_TURN) + Math.atan2(sin, cos);

    // Even halves of the ellipse run down, and odd ones run up.
    const lastHalf = Math.round((start + sweep) / Math.PI);
    for (let half = Math.round(start / Math.PI); half <= lastHalf; half++) {
      const side = half % 2 === 0 ? 1 : -1;
      this.y = near(half === lastHalf ? transform.yOf(endX, endY) : centreY + side * reach);
      const [first, last] = [this.row, this.moveToRow(this.y)];
      for (let row = Math.min(first, last); row < Math.max(first, last); row++) {
        const down = (row + SAMPLE_Y - centreY) / reach;
        const across = Math.sqrt(Math.max(0, (1 - down) * (1 + down)));
        this.note(row, centreX + lean * down + side * breadth * across, last > first);
      }
    }
    this.x = near(transform.xOf(endX, endY));
    return this;
  }

  close(): this {
    if (this.isOpen) this.edgeTo(this.startX, this.startY);
    this.isOpen = false;
    return this;
  }

  /** Hands over each pixel of the shape once, and forgets the shape. */
  fill(painter: SpanPainter): void {
    const { notes, firstNoted, lastNoted, width } = this;
    for (let row = this.top; row < this.bottom; row++) {
      const [offset, last] = [row * (width + 1), lastNoted[row]];
      for (let column = firstNoted[row], start = 0, winding = 0; column <= last; column++) {
        const note = notes[offset + column];
        if (note === 0) continue;
        notes[offset + column] = 0;
        if (winding === 0) start = column;
        winding += note;
        if (winding === 0) painter.paintSpan(row, start, column);
      }
      this.work += Math.max(1, last - firstNoted[row]);
      firstNoted[row] = width;
      lastNoted[row] = 0;
    }
    this.top = this.height;
    this.bottom = 0;
  }

  private edgeTo(x: number, y: number): this {
    const first = this.row;
    const last = this.moveToRow(y);
    if (!this.isOpen) {
      this.isOpen = true;
      this.startX = x;
      this.startY = y;
    } else if (last !== first) {
      const slope = (x - this.x) / (y - this.y);
      // Measuring from a far-off end would round the answer away.
      const isNearer = Math.abs(x) + Math.abs(y) < Math.abs(this.x) + Math.abs(this.y);
      const fromX = isNearer ? x : this.x;
      const fromY = isNearer ? y : this.y;
      for (let row = Math.min(first, last); row < Math.max(first, last); row++)
        this.note(row, fromX + (row + SAMPLE_Y - fromY) * slope, last > first);
    }
    this.x = x;
    this.y = y;
    return this;
  }

  private moveToRow(y: number): number {
    const row = rowAfter(y, this.area.top, this.area.bottom);
    if (row < this.top) this.top = row;
    if (row > this.bottom) this.bottom = row;
    this.work += EDGE_WORK + CROSSING_WORK * Math.abs(row - this.row);
    return (this.row = row);
  }

  private note(row: number, x: number, runsDown: boolean): void {
    const column = columnAfter(x, this.area.left, this.area.right);
    this.notes[row * (this.width + 1) + column] += runsDown === this.isHole ? -1 : 1;
    if (column < this.firstNoted[row]) this.firstNoted[row] = column;
    if (column > this.lastNoted[row]) this.lastNoted[row] = column;
  }
}

function near(position: number): number {
  return position > -FARTHEST ? (position < FARTHEST ? position : FARTHEST) : -FARTHEST;
}
