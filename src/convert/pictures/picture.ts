// Pictures as arrays of pixels, each 0xAABBGGRR, and ways to cut and turn them. Every transparent pixel is 0.
// Tests: tests/convert/png.test.ts

import type { Area, Size } from "../../art/paint/grid.ts";
import { emptyBlock, type PixelBlock } from "../../runtime/drawing/pen.ts";

export type Picture = PixelBlock;

/** How a sheet is laid out: the size of one picture, the border around them all, and the gap between two. */
export interface SheetLayout extends Size {
  readonly margin: number;
  readonly spacing: number;
}

export function pixelOf(red: number, green: number, blue: number, alpha: number): number {
  return alpha === 0 ? 0 : red | (green << 8) | (blue << 16) | (alpha << 24);
}

function drawnBy({ width, height }: Size, pixelAt: (x: number, y: number) => number): Picture {
  const picture = emptyBlock(width, height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) picture.pixels[y * width + x] = pixelAt(x, y);
  return picture;
}

/** Whatever part of the area lies outside the picture is transparent. */
export function cropped({ width, height, pixels }: Picture, area: Area): Picture {
  return drawnBy(area, (column, row) => {
    const [x, y] = [area.x + column, area.y + row];
    return x >= 0 && x < width && y >= 0 && y < height ? pixels[y * width + x] : 0;
  });
}

/** The diagonal flip, which swaps x and y, is done first. */
export function flipped(
  picture: Picture,
  flips: Record<"diagonal" | "horizontal" | "vertical", boolean>,
): Picture {
  const [width, height] = flips.diagonal ? [picture.height, picture.width] : [picture.width, picture.height];
  return drawnBy({ width, height }, (column, row) => {
    const x = flips.horizontal ? width - 1 - column : column;
    const y = flips.vertical ? height - 1 - row : row;
    return picture.pixels[flips.diagonal ? x * picture.width + y : y * picture.width + x];
  });
}

/** How many whole pictures a sheet has across and down. */
export function measureSheet(
  sheet: Size,
  { width, height, margin, spacing }: SheetLayout,
): { columns: number; rows: number } {
  const fitting = (room: number, side: number): number =>
    Math.max(0, Math.floor((room - margin + spacing) / (side + spacing)));
  return { columns: fitting(sheet.width, width), rows: fitting(sheet.height, height) };
}

/** Where a sheet's picture lies, counting from 0 in reading order. */
export function areaInSheet(
  { width, height, margin, spacing }: SheetLayout,
  columns: number,
  index: number,
): Area {
  const [column, row] = [index % columns, Math.floor(index / columns)];
  return { x: margin + column * (width + spacing), y: margin + row * (height + spacing), width, height };
}
