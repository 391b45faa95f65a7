// The edits that change an artwork's grids, and those that add, remove and move a sprite's frames.
// Tests: tests/art/frames.test.ts, tests/laws/design.test.ts

import { quote } from "../../text/literals.ts";
import { type Edit, gapBefore, insertArguments, newLineLike, removeArguments, replace } from "../edits.ts";
import type { Artwork } from "./artwork.ts";
import { type Area, crop, type Grid, ORIGIN, type Point, rowsOf } from "./grid.ts";
import { writeRows } from "./rows.ts";

/** The frames of a `sprite/new` are its arguments after the palette. */
const FIRST_FRAME = 1;

export function setGrid(artwork: Artwork, frame: number, after: Grid, origin = ORIGIN): Edit[] {
  const { rows, grid: before } = artwork.frames[frame];
  return writeRows(rows, { before, after, origin, padding: artwork.padding });
}

/** Changes every frame in the same way. A frame that the sprite names twice is written once. */
export function setGrids(artwork: Artwork, change: (grid: Grid) => Grid, origin?: Point): Edit[] {
  const frames = new Map(artwork.frames.map(({ rows }, index) => [rows.form, index]));
  return [...frames.values()].flatMap((frame) =>
    setGrid(artwork, frame, change(artwork.frames[frame].grid), origin),
  );
}

/** Makes the artwork cover `area`, which is given in its present cells and overlaps them. */
export function resize(artwork: Artwork, area: Area): Edit[] {
  return setGrids(artwork, (grid) => crop(grid, area, artwork.blank), { x: -area.x, y: -area.y });
}

/** Adds a frame after the one at `frame`, in the same layout. */
export function addFrame({ source, call, frames }: Artwork, frame: number, grid: Grid): Edit[] {
  const argument = call.args[FIRST_FRAME + frame];
  const { form } = frames[frame].rows;
  const gapAt = (row: number): string =>
    form === argument && form.kind === "call" && form.args.length > 0
      ? gapBefore(source, form, Math.min(row, 1, form.args.length - 1))
      : `${newLineLike(source, argument.span)}  `;
  const text = `(list${rowsOf(grid)
    .map((row, y) => gapAt(y) + quote(row))
    .join("")})`;
  return [insertArguments(source, call, FIRST_FRAME + frame + 1, [text])];
}

/** Assumes that the sprite has another frame. If the removed one was the largest, the sprite keeps its size all the same. */
export function removeFrame(artwork: Artwork, frame: number): Edit[] {
  const { source, call, frames, width, height, padding } = artwork;
  const others = frames.filter((_, index) => index !== frame);
  const isTall = others.some(({ rows }) => rows.rows.length === height);
  const isWide = others.some(({ rows }) => rows.rows.some(({ chars }) => chars.length === width));
  const [{ rows, grid }] = others;
  return [
    removeArguments(source, call, FIRST_FRAME + frame, FIRST_FRAME + frame + 1),
    ...(isTall && isWide
      ? []
      : writeRows(rows, { before: grid, after: grid, origin: ORIGIN, padding, setsSize: true })),
  ];
}

export function moveFrame({ source, call }: Artwork, from: number, to: number): Edit[] {
  const spans = call.args.slice(FIRST_FRAME).map(({ span }) => span);
  const moved = spans.toSpliced(from, 1).toSpliced(to, 0, spans[from]);
  return spans.flatMap((span, index) => {
    if (span === moved[index]) return [];
    // A bracket needs no space beside it, but a name that takes its place does.
    const touches = (offset: number): string => (/[\s)]/.test(source.fileText(span.file)[offset]) ? "" : " ");
    return [replace(span, touches(span.start - 1) + source.textOf(moved[index]) + touches(span.end))];
  });
}
