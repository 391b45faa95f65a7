// The command buffer between a program and the canvas. Queueing a shape is about 40 times cheaper than painting it,
// so `gfx/` only records here, and the host plays the commands to a Pen at its own pace.
// Tests: tests/runtime/drawing.test.ts

import type { Alignment, BlendMode, CanvasMode, Pen, PixelBlock, Sprite, TileGrid } from "./drawing/pen.ts";

enum Command {
  Reset,
  Size,
  Clear,
  Fill,
  Stroke,
  Align,
  Alpha,
  Blend,
  Clip,
  Translate,
  Rotate,
  Scale,
  Save,
  Restore,
  Rect,
  RoundRect,
  Circle,
  Ellipse,
  Arc,
  Polygon,
  Line,
  Path,
  Curve,
  Text,
  Sprite,
  Pixels,
  Tiles,
}

/** Each command takes this many numbers in the buffer: which command it is, and five arguments. */
const STRIDE = 6;

/** An argument that is not a number. The buffer holds its index in `operands`. */
type Operand = string | readonly number[] | Sprite | PixelBlock | TileGrid;

/** A Pen that records its commands. */
export class Drawing implements Pen {
  /** How many commands it holds. */
  count = 0;
  /** How many pixels its blocks hold. Each takes four bytes. */
  pixelCount = 0;
  /** Whether it hides all that the canvas showed before. */
  covers = false;
  numbers = new Float64Array(64 * STRIDE);
  operands: Operand[] = [];
  /** The memory of the first block of pixels, which the next frame can use again. */
  private pixelMemory: Int32Array<ArrayBuffer> | null = null;
  private isPixelMemoryInUse = false;

  /** A measure of the memory that it holds, and of the work to paint it: its commands, and one more for each 100 pixels. */
  get load(): number {
    return this.count + this.pixelCount / 100;
  }

  reset(): void {
    this.add(Command.Reset);
  }
  size(width: number, height: number, mode: CanvasMode): void {
    this.covers = true;
    this.add(Command.Size, this.keep(mode), width, height);
  }
  clear(red: number, green: number, blue: number, alpha: number): void {
    this.covers ||= alpha === 1;
    this.add(Command.Clear, red, green, blue, alpha);
  }
  fill(red: number, green: number, blue: number, alpha: number): void {
    this.add(Command.Fill, red, green, blue, alpha);
  }
  stroke(width: number): void {
    this.add(Command.Stroke, width);
  }
  align(alignment: Alignment): void {
    this.add(Command.Align, this.keep(alignment));
  }
  alpha(alpha: number): void {
    this.add(Command.Alpha, alpha);
  }
  blend(mode: BlendMode): void {
    this.add(Command.Blend, this.keep(mode));
  }
  clip(x: number, y: number, width: number, height: number): void {
    this.add(Command.Clip, x, y, width, height);
  }
  translate(x: number, y: number): void {
    this.add(Command.Translate, x, y);
  }
  rotate(radians: number): void {
    this.add(Command.Rotate, radians);
  }
  scale(x: number, y: number): void {
    this.add(Command.Scale, x, y);
  }
  save(): void {
    this.add(Command.Save);
  }
  restore(): void {
    this.add(Command.Restore);
  }
  rect(x: number, y: number, width: number, height: number): void {
    this.add(Command.Rect, x, y, width, height);
  }
  roundRect(x: number, y: number, width: number, height: number, radius: number): void {
    this.add(Command.RoundRect, x, y, width, height, radius);
  }
  circle(x: number, y: number, radius: number): void {
    this.add(Command.Circle, x, y, radius);
  }
  ellipse(x: number, y: number, radiusX: number, radiusY: number): void {
    this.add(Command.Ellipse, x, y, radiusX, radiusY);
  }
  arc(x: number, y: number, radius: number, from: number, sweep: number): void {
    this.add(Command.Arc, x, y, radius, from, sweep);
  }
  polygon(points: readonly number[]): void {
    this.add(Command.Polygon, this.keep(points));
  }
  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    this.add(Command.Line, x1, y1, x2, y2, width);
  }
  path(points: readonly number[], width: number): void {
    this.add(Command.Path, this.keep(points), width);
  }
  curve(points: readonly number[], width: number): void {
    this.add(Command.Curve, this.keep(points), width);
  }
  text(text: string, x: number, y: number, size: number): void {
    this.add(Command.Text, this.keep(text), x, y, size);
  }
  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    this.add(Command.Sprite, this.keep(sprite), x, y, scale);
  }
  pixels(block: PixelBlock, x: number, y: number): void {
    this.pixelCount += block.pixels.length;
    this.add(Command.Pixels, this.keep(block), x, y);
  }
  tiles(grid: TileGrid, x: number, y: number): void {
    this.add(Command.Tiles, this.keep(grid), x, y);
  }

  /** Memory for a block, which may hold old pixels. Fresh memory in every frame would add a tenth to a plasma's time. */
  allocatePixels(length: number): Int32Array<ArrayBuffer> {
    if (this.isPixelMemoryInUse) return new Int32Array(length);
    if (this.pixelMemory?.length !== length) this.pixelMemory = new Int32Array(length);
    this.isPixelMemoryInUse = true;
    return this.pixelMemory;
  }

  /** Forgets the commands, and keeps their memory for the next frame. */
  empty(): void {
    this.count = this.pixelCount = 0;
    this.covers = this.isPixelMemoryInUse = false;
    this.operands = [];
  }

  /** A drawing with the same commands, and no spare room. */
  copy(): Drawing {
    this.sharePixels();
    const numbers = this.numbers.slice(0, Math.max(1, this.count) * STRIDE);
    return Object.assign(new Drawing(), this, { numbers, operands: [...this.operands] });
  }

  /** Roughly how much memory its commands take. */
  get bytes(): number {
    return this.load * STRIDE * Float64Array.BYTES_PER_ELEMENT;
  }

  append(other: Drawing): void {
    other.sharePixels();
    for (const reader = new DrawingReader(other); !reader.done;) reader.playNext(this);
  }

  /** Replaces its commands with the other drawing's, without copying them. The other is left empty. */
  takeOver(other: Drawing): void {
    const { numbers, pixelMemory } = this;
    Object.assign(this, other);
    Object.assign(other, { numbers, pixelMemory });
    other.empty();
  }

  /** Another drawing is about to hold this one's blocks of pixels, so their memory must not be used again. */
  private sharePixels(): void {
    this.pixelMemory = null;
  }

  private keep(operand: Operand): number {
    return this.operands.push(operand) - 1;
  }

  private add(command: Command, a = 0, b = 0, c = 0, d = 0, e = 0): void {
    const at = this.count++ * STRIDE;
    if (at === this.numbers.length) this.grow();
    const numbers = this.numbers;
    numbers[at] = command;
    numbers[at + 1] = a;
    numbers[at + 2] = b;
    numbers[at + 3] = c;
    numbers[at + 4] = d;
    numbers[at + 5] = e;
  }

  private grow(): void {
    const larger = new Float64Array(this.numbers.length * 2);
    larger.set(this.numbers);
    this.numbers = larger;
  }
}

/** Plays a drawing one command at a time, so that painting can stop anywhere and carry on later. */
export class DrawingReader {
  private played = 0;

  constructor(readonly drawing: Drawing) {}

  get done(): boolean {
    return this.played >= this.drawing.count;
  }

  /** Plays the next command, and stays before it. */
  previewNext(pen: Pen): void {
    this.playNext(pen);
    this.played--;
  }

  playNext(pen: Pen): void {
    const { numbers, operands } = this.drawing;
    const at = this.played++ * STRIDE;
    const command: Command = numbers[at];
    const a = numbers[at + 1];
    const b = numbers[at + 2];
    const c = numbers[at + 3];
    const d = numbers[at + 4];
    const e = numbers[at + 5];
    switch (command) {
      case Command.Reset:
        return pen.reset();
      case Command.Size:
        return pen.size(b, c, operands[a] as CanvasMode);
      case Command.Clear:
        return pen.clear(a, b, c, d);
      case Command.Fill:
        return pen.fill(a, b, c, d);
      case Command.Stroke:
        return pen.stroke(a);
      case Command.Align:
        return pen.align(operands[a] as Alignment);
      case Command.Alpha:
        return pen.alpha(a);
      case Command.Blend:
        return pen.blend(operands[a] as BlendMode);
      case Command.Clip:
        return pen.clip(a, b, c, d);
      case Command.Translate:
        return pen.translate(a, b);
      case Command.Rotate:
        return pen.rotate(a);
      case Command.Scale:
        return pen.scale(a, b);
      case Command.Save:
        return pen.save();
      case Command.Restore:
        return pen.restore();
      case Command.Rect:
        return pen.rect(a, b, c, d);
      case Command.RoundRect:
        return pen.roundRect(a, b, c, d, e);
      case Command.Circle:
        return pen.circle(a, b, c);
      case Command.Ellipse:
        return pen.ellipse(a, b, c, d);
      case Command.Arc:
        return pen.arc(a, b, c, d, e);
      case Command.Polygon:
        return pen.polygon(operands[a] as number[]);
      case Command.Line:
        return pen.line(a, b, c, d, e);
      case Command.Path:
        return pen.path(operands[a] as number[], b);
      case Command.Curve:
        return pen.curve(operands[a] as number[], b);
      case Command.Text:
        return pen.text(operands[a] as string, b, c, d);
      case Command.Sprite:
        return pen.sprite(operands[a] as Sprite, b, c, d);
      case Command.Pixels:
        return pen.pixels(operands[a] as PixelBlock, b, c);
      case Command.Tiles:
        return pen.tiles(operands[a] as TileGrid, b, c);
    }
  }
}
