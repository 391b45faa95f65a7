// Turns grids of characters into pixels, as the game would draw them. It costs only the cells and the detail that are asked for.
// Tests: tests/art/render.test.ts

import { emptyBlock, type PixelBlock } from "../../runtime/drawing/pen.ts";
import type { Artwork, Layer } from "./artwork.ts";
import { type Area, type Grid, wholeOf } from "./grid.ts";

/** A grid, drawn with an artwork's palette or legend. */
export interface Sheet {
  readonly artwork: Artwork;
  readonly grid: Grid;
}

/** The colours behind letters, as 0xAABBGGRR. They keep a start point in sight when its letter is too small to read. */
const LETTER_TINTS = [0x663c8cf0, 0x66e09a3c, 0x66b45adc, 0x6664be46, 0x66e66e82, 0x6628b4dc];

/** One sprite frame, or a whole map, with the game's own pixels. */
export function renderFrame(artwork: Artwork, frame = 0): PixelBlock {
  return render(
    [{ artwork, grid: artwork.frames[frame].grid }],
    wholeOf(artwork),
    Math.ceil(artwork.tileSize),
  );
}

/** The grid with no more detail than a picture `side` pixels wide can show. */
export function renderSmall(artwork: Artwork, grid: Grid, side: number): PixelBlock {
  const scale = Math.ceil(Math.min(artwork.tileSize, side / Math.max(grid.width, grid.height)));
  return render([{ artwork, grid }], wholeOf(grid), scale, { tintsLetters: true });
}

/** Draws an area of the sheets, from the bottom up, with `scale` pixels to the side of a cell. */
export function render(
  sheets: readonly Sheet[],
  area: Area,
  scale: number,
  { tintsLetters = false } = {},
): PixelBlock {
  const target = emptyBlock(area.width * scale, area.height * scale);
  for (const { artwork, grid } of sheets) {
    const tiles = new Map<string, PixelBlock[]>();
    const tilesOf = (char: string): PixelBlock[] => {
      if (!tiles.has(char)) tiles.set(char, makeTiles(artwork, char, scale, tintsLetters));
      return tiles.get(char) ?? [];
    };
    // A sprite that is larger than its cell reaches into the area from above or from the left.
    const reach = reachOf(artwork);
    let char = "";
    let blocks: PixelBlock[] = [];
    for (let y = Math.max(0, area.y - reach); y < area.y + area.height; y++) {
      for (let x = Math.max(0, area.x - reach); x < area.x + area.width; x++) {
        if (grid.cells[y * grid.width + x] !== char)
          blocks = tilesOf((char = grid.cells[y * grid.width + x]));
        for (const block of blocks) draw(target, block, (x - area.x) * scale, (y - area.y) * scale);
      }
    }
  }
  return target;
}

/** Whether an editor shows the character itself: a map's with no picture, or one whose look is computed. */
export function isLetter({ kind, swatches, blank, computed }: Artwork, char: string): boolean {
  if (char === blank || char === " " || swatches.get(char)?.layers?.length) return false;
  return kind === "map" || computed !== undefined;
}

/** The rows of `area` that may look different when one grid takes the place of another of its size. Undefined if none do. */
export function changedRows({ artwork, grid }: Sheet, before: Grid, area: Area): Area | undefined {
  const differs = (char: string, index: number): boolean => char !== before.cells[index];
  const first = grid.cells.findIndex(differs);
  if (first < 0) return undefined;
  const y = Math.max(area.y, Math.floor(first / grid.width));
  const end = Math.floor(grid.cells.findLastIndex(differs) / grid.width) + 1 + reachOf(artwork);
  const height = Math.min(end, area.y + area.height) - y;
  return height > 0 ? { ...area, y, height } : undefined;
}

function reachOf({ swatches, tileSize }: Artwork): number {
  let side = tileSize;
  for (const { layers = [] } of swatches.values())
    for (const layer of layers)
      if ("sprite" in layer) side = Math.max(side, layer.sprite.width, layer.sprite.height);
  return Math.ceil(side / tileSize) - 1;
}

function makeTiles(artwork: Artwork, char: string, scale: number, tintsLetters: boolean): PixelBlock[] {
  const filled = (pixel: number): PixelBlock => ({
    width: scale,
    height: scale,
    pixels: new Int32Array(scale * scale).fill(pixel),
  });
  if (tintsLetters && isLetter(artwork, char))
    return [filled(LETTER_TINTS[char.charCodeAt(0) % LETTER_TINTS.length])];
  const tileOf = (layer: Layer): PixelBlock =>
    "pixel" in layer ? filled(layer.pixel) : resample(layer.sprite, layer.frame, scale / artwork.tileSize);
  return artwork.swatches.get(char)?.layers?.map(tileOf) ?? [];
}

function resample(sprite: Artwork, frame: number, factor: number): PixelBlock {
  const original = renderFrame(sprite, frame);
  if (factor === 1) return original;
  const { width, height, pixels } = emptyBlock(
    Math.ceil(sprite.width * factor),
    Math.ceil(sprite.height * factor),
  );
  for (let y = 0; y < height; y++) {
    const row = Math.floor(((y + 0.5) * sprite.height) / height) * sprite.width;
    for (let x = 0; x < width; x++)
      pixels[y * width + x] = original.pixels[row + Math.floor(((x + 0.5) * sprite.width) / width)];
  }
  return { width, height, pixels };
}

function draw(target: PixelBlock, block: PixelBlock, left: number, top: number): void {
  const right = Math.min(left + block.width, target.width);
  const bottom = Math.min(top + block.height, target.height);
  for (let y = Math.max(0, top); y < bottom; y++) {
    for (let x = Math.max(0, left); x < right; x++) {
      const pixel = block.pixels[(y - top) * block.width + x - left];
      const at = y * target.width + x;
      const alpha = pixel >>> 24;
      if (alpha === 255 || (alpha > 0 && target.pixels[at] === 0)) target.pixels[at] = pixel;
      else if (alpha > 0) target.pixels[at] = blend(pixel, target.pixels[at]);
    }
  }
}

function blend(top: number, under: number): number {
  const alpha = top >>> 24;
  const showing = ((under >>> 24) * (255 - alpha)) / 255;
  const total = alpha + showing;
  let pixel = Math.round(total) << 24;
  for (let shift = 0; shift < 24; shift += 8)
    pixel |=
      Math.round((((top >> shift) & 255) * alpha + ((under >> shift) & 255) * showing) / total) << shift;
  return pixel;
}
