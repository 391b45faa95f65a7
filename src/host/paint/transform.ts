// Where a point that a program names lands on the canvas, after any moves, turns and stretches.
// Knows no DOM. Tests: tests/host/transform.test.ts

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Takes x, y to ax + cy + e, bx + dy + f. The letters are those of the canvas's `setTransform`. */
export class Transform {
  static readonly NONE = new Transform(1, 0, 0, 1, 0, 0);

  /** About how many times longer a line can get. */
  readonly zoom: number;
  /** Whether an upright rectangle stays one: there is no turn but by quarters, and the transform is not flat. */
  readonly isAxisAligned: boolean;

  constructor(
    readonly a: number,
    readonly b: number,
    readonly c: number,
    readonly d: number,
    readonly e: number,
    readonly f: number,
  ) {
    this.zoom = Math.sqrt(Math.max(a * a + b * b, c * c + d * d));
    this.isAxisAligned = (this.isUpright || (a === 0 && d === 0)) && !this.isFlat;
  }

  /** Whether rows stay rows, and columns columns. */
  get isUpright(): boolean {
    return this.b === 0 && this.c === 0;
  }

  /** Whether nothing that is drawn can be seen: it is all squashed to a line, or the numbers have overflowed. */
  get isFlat(): boolean {
    return this.areaFactor === 0 || !Number.isFinite(this.areaFactor + this.zoom + this.e + this.f);
  }

  /** How many times larger an area gets. It is negative for a mirror. */
  private get areaFactor(): number {
    return this.a * this.d - this.b * this.c;
  }

  xOf(x: number, y: number): number {
    return this.a * x + this.c * y + this.e;
  }

  yOf(x: number, y: number): number {
    return this.b * x + this.d * y + this.f;
  }

  /** Transforms points, x, y, x, y…, and then multiplies them by `across` and `down`. */
  mapPoints(points: readonly number[], across = 1, down = 1): number[] {
    return points.map((value, at) =>
      at % 2 === 0 ? this.xOf(value, points[at + 1]) * across : this.yOf(points[at - 1], value) * down,
    );
  }

  /** The box around a rectangle, once it is transformed. */
  boxAround(x: number, y: number, width: number, height: number): Bounds {
    const { a, b, c, d, e, f } = this;
    const right = x + width;
    const bottom = y + height;
    return {
      left: Math.min(a * x, a * right) + Math.min(c * y, c * bottom) + e,
      top: Math.min(b * x, b * right) + Math.min(d * y, d * bottom) + f,
      right: Math.max(a * x, a * right) + Math.max(c * y, c * bottom) + e,
      bottom: Math.max(b * x, b * right) + Math.max(d * y, d * bottom) + f,
    };
  }

  translated(x: number, y: number): Transform {
    return new Transform(this.a, this.b, this.c, this.d, this.xOf(x, y), this.yOf(x, y));
  }

  rotated(radians: number): Transform {
    const { a, b, c, d, e, f } = this;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    // No number is exactly π/2, so quarter turns would leave a trace of slant and stretch. This rounds that away.
    const exact = (x: number): number =>
      Math.abs(x - Math.round(x)) < this.zoom * 1e-12 ? Math.round(x) : x;
    return new Transform(
      exact(a * cos + c * sin),
      exact(b * cos + d * sin),
      exact(c * cos - a * sin),
      exact(d * cos - b * sin),
      e,
      f,
    );
  }

  scaled(x: number, y: number): Transform {
    const { a, b, c, d, e, f } = this;
    return new Transform(a * x, b * x, c * y, d * y, e, f);
  }

  /** The box around all points that land in `area`. Assumes that the transform is not flat. */
  viewOf({ left, top, right, bottom }: Bounds): Bounds {
    const { a, b, c, d, e, f, areaFactor } = this;
    const inverse = new Transform(d / areaFactor, -b / areaFactor, -c / areaFactor, a / areaFactor, 0, 0);
    return inverse.boxAround(left - e, top - f, right - left, bottom - top);
  }

  /** The range of x outside which no point from `top` to `bottom` lands in `area`. Under a turn, it is narrower than the view. */
  viewAlong(top: number, bottom: number, area: Bounds): Pick<Bounds, "left" | "right"> {
    // The points at x land where these do, moved by x times (a, b).
    const start = this.boxAround(0, top, 0, bottom - top);
    const [across, down] = [
      stepsInto(area.left - start.right, area.right - start.left, this.a),
      stepsInto(area.top - start.bottom, area.bottom - start.top, this.b),
    ];
    return { left: Math.max(across[0], down[0]), right: Math.min(across[1], down[1]) };
  }
}

/** The range of x for which x × `step` lies from `low` to `high`. With no step, x is not limited. */
function stepsInto(low: number, high: number, step: number): [number, number] {
  if (step === 0) return [-Infinity, Infinity];
  return step > 0 ? [low / step, high / step] : [high / step, low / step];
}
