// Lists the shapes of a drawing, with how each looks and where it is, so that two frames can be compared.
// Knows no DOM. Tests: tests/host/movement.test.ts

import { type Drawing, DrawingReader } from "../../runtime/drawing.ts";
import type { Pen, PixelBlock, Sprite, TileGrid } from "../../runtime/drawing/pen.ts";
import { PenState } from "../paint/pen-state.ts";
import type { Bounds, Transform } from "../paint/transform.ts";

export interface Shape {
  /** The index of its command in the drawing. */
  readonly command: number;
  /** A ground, such as a clear or a tile map, is never part of a trail. */
  readonly kind: "figure" | "text" | "ground";
  /** A hash of all but its position. */
  readonly look: number;
  /** The position that the program gave. */
  readonly localX: number;
  readonly localY: number;
  /** A hash of the translations in force. It is 0 when there is none. */
  readonly translations: number;
  /** Its position on the canvas. */
  readonly x: number;
  readonly y: number;
  readonly box: Bounds;
}

export function shapesOf(drawing: Drawing): Shape[] {
  const lister = new ShapeLister();
  for (const reader = new DrawingReader(drawing); !reader.done; lister.command++) reader.playNext(lister);
  return lister.shapes;
}

/** Numbers that are within about a sixteenth of each other usually hash alike. */
export function hashNumbers(...numbers: number[]): number {
  let hash = 17;
  // The odd offset keeps round numbers, which are the common ones, away from the edges where rounding errors would split them.
  for (const number of numbers)
    hash = Math.imul(hash ^ (hash >>> 15) ^ Math.floor(number * 16 + 0.37), 0x9e3779b1);
  return hash;
}

enum Outline {
  Ground,
  Rect,
  Ellipse,
  Points,
  Text,
  Sprite,
}

const spriteNumbers = new WeakMap<Sprite, number>();
let spritesSeen = 0;

class ShapeLister extends PenState implements Pen {
  readonly shapes: Shape[] = [];
  command = 0;
  private readonly translationsOf = new Map<Transform, number>();

  override translate(x: number, y: number): void {
    this.change(
      () => super.translate(x, y),
      (before) => hashNumbers(before, x, y),
    );
  }
  override rotate(radians: number): void {
    this.change(() => super.rotate(radians));
  }
  override scale(x: number, y: number): void {
    this.change(() => super.scale(x, y));
  }

  size(): void {
    this.add([Outline.Ground], 0, 0, 0, 0, "ground");
  }
  clear(): void {
    this.size();
  }
  pixels({ width, height }: PixelBlock, x: number, y: number): void {
    this.add([Outline.Ground], x, y, width, height, "ground");
  }
  tiles({ size, cells }: TileGrid, x: number, y: number): void {
    this.add([Outline.Ground], x, y, size * cells.columns, size * cells.rows, "ground");
  }
  rect(x: number, y: number, width: number, height: number): void {
    this.add([Outline.Rect], x, y, width, height);
  }
  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    this.add([Outline.Rect, radius], x, y, width, height);
  }
  circle(x: number, y: number, radius: number): void {
    this.ellipse(x, y, radius, radius);
  }
  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    this.add([Outline.Ellipse], x - radiusX, y - radiusY, 2 * radiusX, 2 * radiusY);
  }
  arc(x: number, y: number, radius: number, from: number, sweep: number): void {
    this.add([Outline.Ellipse, from, sweep], x - radius, y - radius, 2 * radius, 2 * radius);
  }
  polygon(points: readonly number[]): void {
    this.path(points, 0);
  }
  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    this.path([x1, y1, x2, y2], width);
  }
  curve(points: readonly number[], width: number): void {
    this.path(points, width);
  }
  /** The first few points stand for the rest, of which there may be millions. */
  path(points: readonly number[], width: number): void {
    const [x = 0, y = 0] = points;
    const offsets = points.slice(2, 16).map((value, index) => value - points[index % 2]);
    this.add([Outline.Points, points.length, width, ...offsets], x, y, offsets[0] ?? 0, offsets[1] ?? 0);
  }
  text(text: string, x: number, y: number, size: number): void {
    const codes = Array.from(text.slice(0, 32), (char) => char.charCodeAt(0));
    this.add([Outline.Text, text.length, ...codes], x, y, size, size, "text");
  }
  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    if (!spriteNumbers.has(sprite)) spriteNumbers.set(sprite, ++spritesSeen);
    this.add(
      [Outline.Sprite, spriteNumbers.get(sprite) ?? 0],
      x,
      y,
      sprite.width * scale,
      sprite.rows.length * scale,
    );
  }

  private change(transform: () => void, translations = (before: number): number => before): void {
    const before = this.translationsOf.get(this.transform) ?? 0;
    transform();
    this.translationsOf.set(this.transform, translations(before));
  }

  private add(
    outline: number[],
    x: number,
    y: number,
    width: number,
    height: number,
    kind: Shape["kind"] = "figure",
  ): void {
    const { transform, command } = this;
    const { a, b, c, d } = transform;
    const colour = outline[0] === Outline.Sprite || kind === "ground" ? 0 : this.colour;
    this.shapes.push({
      command,
      kind,
      look: hashNumbers(...outline, width, height, colour, this.strokeWidth, a, b, c, d),
      localX: x,
      localY: y,
      translations: this.translationsOf.get(transform) ?? 0,
      x: transform.xOf(x, y),
      y: transform.yOf(x, y),
      box: transform.boxAround(x, y, width, height),
    });
  }
}
