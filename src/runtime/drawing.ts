// The command buffer between a program and the canvas. Queueing a shape is about 40 times cheaper than painting it,
// so `gfx/` only records here, and the host plays the commands to a Pen at its own pace.
// Assumes checked, finite arguments.
// Tests: tests/runtime/drawing.test.ts

export type Alignment = "left" | "center" | "right";

/** Pixel art, one code point to a pixel. It has at least one pixel, and few enough to paint in one go. */
export interface Sprite {
  readonly rows: readonly string[];
  /** That of the longest row. */
  readonly width: number;
  /** From a code point to 0xAABBGGRR. */
  readonly colours: ReadonlyMap<number, number>;
}

/** Colour channels are 0–255 and alpha is 0–1, already clamped. */
export interface Pen {
  /** Back to white, filled, left-aligned and untransformed, with nothing saved. Each frame that draws starts with this. */
  reset(): void;
  /** A new, black canvas. Colour, stroke, alignment and transform stay. */
  size(width: number, height: number): void;
  /** Covers the whole canvas, whatever the transform. */
  clear(red: number, green: number, blue: number, alpha: number): void;
  fill(red: number, green: number, blue: number, alpha: number): void;
  /** Later rectangles, circles and polygons are outlines of this width; 0 fills them. */
  stroke(width: number): void;
  align(alignment: Alignment): void;
  rect(x: number, y: number, width: number, height: number): void;
  circle(x: number, y: number, radius: number): void;
  line(x1: number, y1: number, x2: number, y2: number, width: number): void;
  /** The points are x, y, x, y… */
  polygon(points: readonly number[]): void;
  /** `y` is the top. The text may hold line ends, and may be millions of characters long. */
  text(text: string, x: number, y: number, size: number): void;
  sprite(sprite: Sprite, x: number, y: number, scale: number): void;
  save(): void;
  /** With nothing saved, it does nothing. */
  restore(): void;
  translate(x: number, y: number): void;
  rotate(radians: number): void;
  scale(x: number, y: number): void;
}

enum Command {
  Reset,
  Size,
  Clear,
  Fill,
  Stroke,
  Align,
  Rect,
  Circle,
  Line,
  Polygon,
  Text,
  Sprite,
  Save,
  Restore,
  Translate,
  Rotate,
  Scale,
}

/** Every command takes this many numbers: its own and five arguments. */
const STRIDE = 6;
const ALIGNMENTS: readonly Alignment[] = ["left", "center", "right"];

/** A Pen that records. */
export class Drawing implements Pen {
  /** How many commands it holds. */
  count = 0;
  /** Whether it hides all that the canvas showed before. */
  covers = false;
  numbers = new Float64Array(64 * STRIDE);
  texts: string[] = [];
  polygons: (readonly number[])[] = [];
  sprites: Sprite[] = [];

  reset(): void {
    this.add(Command.Reset, 0, 0, 0, 0, 0);
  }
  size(width: number, height: number): void {
    this.covers = true;
    this.add(Command.Size, width, height, 0, 0, 0);
  }
  clear(red: number, green: number, blue: number, alpha: number): void {
    this.covers ||= alpha === 1;
    this.add(Command.Clear, red, green, blue, alpha, 0);
  }
  fill(red: number, green: number, blue: number, alpha: number): void {
    this.add(Command.Fill, red, green, blue, alpha, 0);
  }
  stroke(width: number): void {
    this.add(Command.Stroke, width, 0, 0, 0, 0);
  }
  align(alignment: Alignment): void {
    this.add(Command.Align, ALIGNMENTS.indexOf(alignment), 0, 0, 0, 0);
  }
  rect(x: number, y: number, width: number, height: number): void {
    this.add(Command.Rect, x, y, width, height, 0);
  }
  circle(x: number, y: number, radius: number): void {
    this.add(Command.Circle, x, y, radius, 0, 0);
  }
  line(x1: number, y1: number, x2: number, y2: number, width: number): void {
    this.add(Command.Line, x1, y1, x2, y2, width);
  }
  polygon(points: readonly number[]): void {
    this.add(Command.Polygon, this.polygons.push(points) - 1, 0, 0, 0, 0);
  }
  text(text: string, x: number, y: number, size: number): void {
    this.add(Command.Text, this.texts.push(text) - 1, x, y, size, 0);
  }
  sprite(sprite: Sprite, x: number, y: number, scale: number): void {
    this.add(Command.Sprite, this.sprites.push(sprite) - 1, x, y, scale, 0);
  }
  save(): void {
    this.add(Command.Save, 0, 0, 0, 0, 0);
  }
  restore(): void {
    this.add(Command.Restore, 0, 0, 0, 0, 0);
  }
  translate(x: number, y: number): void {
    this.add(Command.Translate, x, y, 0, 0, 0);
  }
  rotate(radians: number): void {
    this.add(Command.Rotate, radians, 0, 0, 0, 0);
  }
  scale(x: number, y: number): void {
    this.add(Command.Scale, x, y, 0, 0, 0);
  }

  /** Forgets the commands, and keeps their room for the next frame. */
  empty(): void {
    this.count = 0;
    this.covers = false;
    this.texts = [];
    this.polygons = [];
    this.sprites = [];
  }

  append(other: Drawing): void {
    for (const reader = new DrawingReader(other); !reader.done;) reader.playNext(this);
  }

  /** Drops its own commands for the other's, without copying them. The other is left empty. */
  takeOver(other: Drawing): void {
    const room = this.numbers;
    ({ count: this.count, covers: this.covers, numbers: this.numbers } = other);
    ({ texts: this.texts, polygons: this.polygons, sprites: this.sprites } = other);
    other.numbers = room;
    other.empty();
  }

  private add(command: Command, a: number, b: number, c: number, d: number, e: number): void {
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

  playNext(pen: Pen): void {
    const { numbers, texts, polygons, sprites } = this.drawing;
    const at = this.played++ * STRIDE;
    const command: Command = numbers[at];
    const a = numbers[at + 1];
    const b = numbers[at + 2];
    const c = numbers[at + 3];
    const d = numbers[at + 4];
    switch (command) {
      case Command.Reset:
        return pen.reset();
      case Command.Size:
        return pen.size(a, b);
      case Command.Clear:
        return pen.clear(a, b, c, d);
      case Command.Fill:
        return pen.fill(a, b, c, d);
      case Command.Stroke:
        return pen.stroke(a);
      case Command.Align:
        return pen.align(ALIGNMENTS[a]);
      case Command.Rect:
        return pen.rect(a, b, c, d);
      case Command.Circle:
        return pen.circle(a, b, c);
      case Command.Line:
        return pen.line(a, b, c, d, numbers[at + 5]);
      case Command.Polygon:
        return pen.polygon(polygons[a]);
      case Command.Text:
        return pen.text(texts[a], b, c, d);
      case Command.Sprite:
        return pen.sprite(sprites[a], b, c, d);
      case Command.Save:
        return pen.save();
      case Command.Restore:
        return pen.restore();
      case Command.Translate:
        return pen.translate(a, b);
      case Command.Rotate:
        return pen.rotate(a);
      case Command.Scale:
        return pen.scale(a, b);
    }
  }
}
