// Where a point that a program names lands on the canvas, after any moves, turns and stretches.
// Knows no DOM. Tests: tests/host/transform.test.ts

import type { Size } from "../fit.ts";

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Takes x, y to ax + cy + e, bx + dy + f. The letters are the canvas's own. */
export class Transform {
  static readonly NONE = new Transform(1, 0, 0, 1, 0, 0);

  /** About how many times longer a line can get. */
  readonly zoom: number;

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
  ) {
    this.zoom = Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
  }

  /** Whether rows stay rows, and columns columns. */
  get isUpright(): boolean {
    return this.b === 0 && this.c === 0;
  }

  /** Whether nothing can be seen through it: all is squashed to a line, or the numbers have overflowed. */
  get isFlat(): boolean {
    return this.areaFactor === 0 || !Number.isFinite(this.areaFactor + this.zoom + this.e + this.f);
  }

  /** Negative for a mirror. */
  private get areaFactor(): number {
    return this.a * this.d - this.b * this.c;
  }

  xOf(x: number, y: number): number {
    return this.a * x + this.c * y + this.e;
  }

  yOf(x: number, y: number): number {
    return this.b * x + this.d * y + this.f;
  }

  translated(x: number, y: number): Transform {
    return new Transform(this.a, this.b, this.c, this.d, this.xOf(x, y), this.yOf(x, y));
  }

  rotated(radians: number): Transform {
    const { a, b, c, d, e, f } = this;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    return new Transform(a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin, e, f);
  }

  scaled(x: number, y: number): Transform {
    const { a, b, c, d, e, f } = this;
    return new Transform(a * x, b * x, c * y, d * y, e, f);
  }

  /** The box around all points that land on the canvas. Assumes that the transform is not flat. */
  viewOf({ width, height }: Size): Bounds {
    const { a, b, c, d, e, f, areaFactor } = this;
    const [x, y] = [width / 2 - e, height / 2 - f];
    const middleX = (d * x - c * y) / areaFactor;
    const middleY = (a * y - b * x) / areaFactor;
    const reachX = (Math.abs(d) * width + Math.abs(c) * height) / Math.abs(2 * areaFactor);
    const reachY = (Math.abs(b) * width + Math.abs(a) * height) / Math.abs(2 * areaFactor);
    return {
      left: middleX - reachX,
      top: middleY - reachY,
      right: middleX + reachX,
      bottom: middleY + reachY,
    };
  }
}
