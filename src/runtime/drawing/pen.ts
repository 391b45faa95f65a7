// The drawing commands, as an interface. The command buffer records them, and each way of painting carries them out.
// All numbers are finite, and have been checked by the library. Tests: tests/runtime/drawing.test.ts

export const ALIGNMENTS = ["left", "center", "right"] as const;
export const BLEND_MODES = ["normal", "add", "multiply"] as const;
export const CANVAS_MODES = ["smooth", "pixel"] as const;

export type Alignment = (typeof ALIGNMENTS)[number];
export type BlendMode = (typeof BLEND_MODES)[number];
export type CanvasMode = (typeof CANVAS_MODES)[number];

/** At least one pixel, and few enough to paint in one go. */
export interface PixelBlock {
  readonly width: number;
  readonly height: number;
  /** Row by row, each 0xAABBGGRR. The colour is not multiplied by the alpha. */
  readonly pixels: Int32Array<ArrayBuffer>;
}

export function emptyBlock(width: number, height: number): PixelBlock {
  return { width, height, pixels: new Int32Array(width * height) };
}

/** Pixel art as text, one code point to a pixel. Equal art is the same object, so a pen can keep its pixels. */
export interface Sprite {
  /** At least one, and few enough to paint in one go. */
  readonly rows: readonly string[];
  /** No row is longer. */
  readonly width: number;
  /** From a code point to 0xAABBGGRR. Other code points are transparent. */
  readonly colours: ReadonlyMap<number, number>;
  /** Whether each row runs from right to left. */
  readonly isMirrored?: boolean;
}

/** One picture in a cell of a tile map. A plain colour is a sprite of one pixel, scaled to fill the cell. */
export interface Tile {
  readonly sprite: Sprite;
  /** How far below the top of the cell it starts. */
  readonly top: number;
  readonly scale: number;
}

/** A tile map, of which a pen reads only the cells that it can show. */
export interface TileGrid {
  /** The side of a cell. */
  readonly size: number;
  /** No tile reaches further than this to the right of its cell's top left corner, or below it. */
  readonly reach: number;
  /** What each character draws, in order. */
  readonly legend: ReadonlyMap<string, readonly Tile[]>;
  readonly cells: {
    readonly columns: number;
    readonly rows: number;
    charAt(column: number, row: number): string;
  };
}

/**
 * Colour channels are from 0 to 255 and need not be whole, and an alpha is from 0 to 1. Points are x, y, x, y…
 * A rectangle with a negative width or height reaches the other way. Any other size of 0 or less paints nothing.
 * Angles are in radians, clockwise from the x axis.
 */
export interface Pen {
  /** Back to opaque white, filled, left-aligned, untransformed and unclipped, with nothing saved. Each frame starts with this. */
  reset(): void;
  /** A new, black canvas. The pen's state stays. */
  size(width: number, height: number, mode: CanvasMode): void;
  /** Covers the whole canvas, whatever the transform, alpha, blend mode and clip. */
  clear(red: number, green: number, blue: number, alpha: number): void;

  // The state, all of which `save` keeps.
  fill(red: number, green: number, blue: number, alpha: number): void;
  /** Later shapes are outlines of this width, centred on their edges. 0 fills them. */
  stroke(width: number): void;
  align(alignment: Alignment): void;
  /** Multiplies the alpha of all that follows. It replaces the last one. */
  alpha(alpha: number): void;
  blend(mode: BlendMode): void;
  /** Narrows the clip to this rectangle, under the transform as it is now. */
  clip(x: number, y: number, width: number, height: number): void;
  translate(x: number, y: number): void;
  rotate(radians: number): void;
  scale(x: number, y: number): void;
  save(): void;
  /** With nothing saved, it does nothing. */
  restore(): void;

  // Shapes, which are filled or outlined.
  rect(x: number, y: number, width: number, height: number): void;
  /** The width and height are above 0, and the radius is above 0 and at most half of either. */
  roundRect(x: number, y: number, width: number, height: number, radius: number): void;
  circle(x: number, y: number, radius: number): void;
  ellipse(x: number, y: number, radiusX: number, radiusY: number): void;
  /** A slice when filled, and an open line when outlined. `sweep` is above 0 and at most 2π. */
  arc(x: number, y: number, radius: number, from: number, sweep: number): void;
  /** Filled by the non-zero rule. There may be no points, or millions. */
  polygon(points: readonly number[]): void;

  // Lines, which have flat ends and mitred corners, and take no notice of `stroke`.
  line(x1: number, y1: number, x2: number, y2: number, width: number): void;
  /** An open line. There may be no points, or millions. */
  path(points: readonly number[], width: number): void;
  /** A cubic Bézier curve. The four points are its start, its two controls and its end. */
  curve(points: readonly number[], width: number): void;

  /** `y` is the top. The text may hold line ends, and may be millions of characters long. */
  text(text: string, x: number, y: number, size: number): void;

  // Pictures, which are placed by their top left corners and are never smoothed.
  sprite(sprite: Sprite, x: number, y: number, scale: number): void;
  pixels(block: PixelBlock, x: number, y: number): void;
  tiles(grid: TileGrid, x: number, y: number): void;
}
