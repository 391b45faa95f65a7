// Finds what has moved between the frame on show and another, and draws only that, at its place in the world. A program does
// not say where its camera is, so this looks for scenery: shapes across much of the canvas that have all shifted alike.
// Knows no DOM. Tests: tests/host/movement.test.ts

import { Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { Size } from "../fit.ts";
import { hashNumbers, type Shape, shapesOf } from "./shapes.ts";

/** Scenery reaches across this much of the canvas. A hero that is made of several shapes does not. */
const SCENERY_SPAN = 0.4;
/** Fixed overlays, such as a score, lie within this share of the canvas from its edge. */
const MARGIN = 0.1;
/** The search for the camera pairs so many shapes of the other frame, each with so many that look the same. */
const MAX_VOTERS = 100;
const MAX_PAIRS = 100;
const MAX_CANDIDATES = 6;

/** How far the scenery of another frame must shift to lie where it is now. */
interface Shift {
  readonly x: number;
  readonly y: number;
  readonly scenery: ReadonlySet<Shape>;
  /** Whether a transform made the shift. If not, the program subtracts its camera from each position. */
  readonly isTransformed: boolean;
}

export class Movement {
  private readonly byLook: Map<number, Shape[]>;
  private readonly byPlace: Map<number, Shape>;

  constructor(
    present: Drawing,
    private readonly canvas: Size,
  ) {
    const shapes = shapesOf(present);
    this.byPlace = new Map(shapes.map((shape) => [placeOf(shape, 0, 0), shape]));
    this.byLook = new Map();
    for (const shape of shapes)
      if (!this.byLook.get(shape.look)?.push(shape)) this.byLook.set(shape.look, [shape]);
  }

  /** The other drawing without the shapes that have stayed where they are. */
  keepMoved(other: Drawing): Drawing {
    const shapes = shapesOf(other);
    const camera = this.findCamera(shapes);
    const firstScenery = camera ? shapes.find((shape) => camera.scenery.has(shape))?.command : undefined;
    const hasMoved = (shape: Shape): boolean => {
      if (shape.kind === "ground" || this.isBackdrop(shape)) return false;
      if (!camera) return !this.byPlace.has(placeOf(shape, 0, 0));
      // What is drawn before the scenery is the distance, which slides by at a speed of its own.
      return (
        shape.command > (firstScenery ?? 0) && !camera.scenery.has(shape) && this.isInWorld(shape, camera)
      );
    };
    const dropped = new Set(shapes.filter((shape) => !hasMoved(shape)).map(({ command }) => command));
    const [kept, rest] = [new Drawing(), new Drawing()];
    const reader = new DrawingReader(other);
    for (let command = 0; !reader.done; command++) {
      reader.playNext(dropped.has(command) ? rest : kept);
      // A frame's first command resets the transform.
      if (command === 0 && camera) kept.translate(camera.x, camera.y);
    }
    return kept;
  }

  /** Null when the camera has not moved. */
  private findCamera(shapes: readonly Shape[]): Shift | null {
    const shifts = this.vote(shapes)
      .map(([x, y]) => this.tryShift(shapes, x, y))
      .filter(({ scenery }) => this.isWidespread(scenery))
      .toSorted((a, b) => Number(b.isTransformed) - Number(a.isTransformed) || weightOf(b) - weightOf(a));
    const best = shifts.at(0);
    // A crowd that marches in step looks like scenery too, so without a transform it must outweigh all that stands still.
    return best && (best.isTransformed || weightOf(best) > weightOf(this.tryShift(shapes, 0, 0)))
      ? best
      : null;
  }

  /** The likeliest shifts. Each pair of shapes that look the same votes for the shift between them. */
  private vote(shapes: readonly Shape[]): [number, number][] {
    const tally = new Map<number, number>();
    const candidates = new Map<number, [number, number]>();
    const stride = Math.ceil(shapes.length / MAX_VOTERS);
    for (const shape of shapes.filter(({ kind }, index) => index % stride === 0 || kind === "ground")) {
      const alike = this.byLook.get(shape.look)?.slice(0, MAX_PAIRS) ?? [];
      for (const other of alike) {
        const x = other.x - shape.x;
        const y = other.y - shape.y;
        if (Math.abs(x) + Math.abs(y) < 0.1) continue;
        // The engine keeps an integer of 30 bits off the heap.
        const key = hashNumbers(x, y) >> 2;
        const vote = (hasSameLocalPlace(shape, other) ? 1 : 1 / alike.length) * weightOfShape(shape);
        const votes = (tally.get(key) ?? 0) + vote;
        tally.set(key, votes);
        // In a crowd nearly every pair gives a shift of its own, so a shift needs more than one such vote.
        if (votes > 1 / MAX_PAIRS) candidates.set(key, [x, y]);
      }
    }
    const ranked = [...candidates].toSorted(([a], [b]) => (tally.get(b) ?? 0) - (tally.get(a) ?? 0));
    return ranked.slice(0, MAX_CANDIDATES).map(([, shift]) => shift);
  }

  private tryShift(shapes: readonly Shape[], x: number, y: number): Shift {
    const scenery = new Set<Shape>();
    let transformed = 0;
    for (const shape of shapes) {
      const now = this.byPlace.get(placeOf(shape, x, y));
      if (now) scenery.add(shape);
      if (
        now &&
        hasSameLocalPlace(shape, now) &&
        (shape.localX !== 0 || shape.localY !== 0 || shape.kind === "ground")
      )
        transformed++;
    }
    return { x, y, scenery, isTransformed: transformed > scenery.size / 2 };
  }

  private isWidespread(scenery: ReadonlySet<Shape>): boolean {
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { box } of scenery)
      [left, top, right, bottom] = [
        Math.min(left, box.left),
        Math.min(top, box.top),
        Math.max(right, box.right),
        Math.max(bottom, box.bottom),
      ];
    const isWide =
      right - left >= SCENERY_SPAN * this.canvas.width || bottom - top >= SCENERY_SPAN * this.canvas.height;
    return isWide && weightOf({ scenery }) > 2;
  }

  private isBackdrop({ box }: Shape): boolean {
    return (box.right - box.left) * (box.bottom - box.top) > (this.canvas.width * this.canvas.height) / 2;
  }

  /** A hero that the camera follows keeps its place on the canvas, just as the score does. */
  private isInWorld(shape: Shape, { isTransformed }: Shift): boolean {
    const unmoved = this.byPlace.get(placeOf(shape, 0, 0));
    const isFixed = unmoved?.translations === shape.translations && hasSameLocalPlace(shape, unmoved);
    if (isTransformed && shape.translations !== 0 && !isFixed) return true;
    const isInside = (place: number, size: number): boolean =>
      place > MARGIN * size && place < (1 - MARGIN) * size;
    return (
      shape.kind === "figure" && isInside(shape.x, this.canvas.width) && isInside(shape.y, this.canvas.height)
    );
  }
}

function placeOf({ look, x, y }: Shape, shiftX: number, shiftY: number): number {
  return look ^ hashNumbers(x + shiftX, y + shiftY);
}

function hasSameLocalPlace(a: Shape, b: Shape): boolean {
  return a.localX === b.localX && a.localY === b.localY;
}

/** A tile map is one command, but many shapes. */
function weightOfShape({ kind, box }: Shape): number {
  return kind === "ground" && box.right > box.left ? 100 : 1;
}

function weightOf({ scenery }: Pick<Shift, "scenery">): number {
  return [...scenery].reduce((sum, shape) => sum + weightOfShape(shape), 0);
}
