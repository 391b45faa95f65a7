// Turns a sprite frame into the Sprites that a Pen paints. Equal art gives the same objects, even when a program builds
// its lists anew for each call, so the host can keep one bitmap for each. Tests: tests/runtime/sprite.test.ts

import type { Sprite } from "../../drawing/pen.ts";
import { costOf, type Job, spend } from "../../job.ts";
import type { Palette, SpriteValue } from "../game/sprite-value.ts";
import { pixelOf } from "./colour.ts";

/** Large art is cut into bands of whole rows, so that the host can stop between them. Most art is one band. */
export type Bands = readonly Sprite[];
const MAX_PIXELS_IN_BAND = 512 * 512;

/** Bits that say which way a sprite frame is flipped. */
export const FLIP_X = 1;
export const FLIP_Y = 2;

/**
 * The art that has been seen is kept in a trie, with a step for each colour and then each row. One long key would be
 * simpler, but an engine must hash that anew each time, whereas it has the hash of a row already.
 */
interface Branch {
  next?: Map<string | number, Branch>;
  bands?: Bands;
}

/** A program can make new art without end, so past this size the trie is emptied. */
const MAX_BYTES_KEPT = 20_000_000;
const BYTES_IN_BRANCH = 200;

let root: Branch = {};
let bytesKept = 0;
/** Saves the walk through the trie. A sprite's bands are at the index `4 * frame + flips`. */
const bandsBySprite = new WeakMap<SpriteValue, (Bands | undefined)[]>();

/** The index of the sprite frame that a `"frame"` option means: it is rounded down, and wraps. */
export function frameIndex({ frames }: SpriteValue, frame: number): number {
  return ((Math.floor(frame) % frames.length) + frames.length) % frames.length;
}

/** What bandsOfFrame() gave for these arguments, if it has been called with them. */
export function knownBands(sprite: SpriteValue, index: number, flips: number): Bands | undefined {
  return bandsBySprite.get(sprite)?.[4 * index + flips];
}

/** A sprite frame may be smaller than its sprite. It is flipped within the whole sprite. */
export function* bandsOfFrame(sprite: SpriteValue, index: number, flips: number): Job<Bands> {
  let bands = knownBands(sprite, index, flips);
  if (bands) return bands;
  const { width, height, palette, frames } = sprite;
  const frame = frames[index];
  const rows =
    flips & FLIP_Y ? Array.from({ length: height }, (_, row) => frame.at(height - 1 - row) ?? "") : frame;
  bands = yield* bandsOf(rows, width, palette, (flips & FLIP_X) !== 0);
  const variants = bandsBySprite.get(sprite) ?? [];
  variants[4 * index + flips] = bands;
  bandsBySprite.set(sprite, variants);
  return bands;
}

/** Assumes that no row is longer than `width`. */
export function* bandsOf(
  rows: readonly string[],
  width: number,
  palette: Palette,
  isMirrored = false,
): Job<Bands> {
  let branch = step(root, isMirrored ? -width : width);
  const colours = new Map<number, number>();
  for (const [point, colour] of palette) {
    const pixel = pixelOf(colour);
    colours.set(point, pixel);
    branch = step(step(branch, point), pixel);
    if (spend(4)) yield;
  }
  for (const row of rows) {
    branch = step(branch, row);
    if (spend(1 + costOf(row))) yield;
  }
  return (branch.bands ??= cut({ rows, width, colours, isMirrored }));
}

function step(branch: Branch, key: string | number): Branch {
  const known = branch.next?.get(key);
  if (known) return known;
  bytesKept += BYTES_IN_BRANCH + (typeof key === "string" ? key.length : 0);
  if (bytesKept > MAX_BYTES_KEPT) {
    root = {};
    bytesKept = 0;
  }
  const grown: Branch = {};
  (branch.next ??= new Map()).set(key, grown);
  return grown;
}

function cut(whole: Sprite): Bands {
  if (whole.width === 0) return [];
  const height = Math.floor(MAX_PIXELS_IN_BAND / whole.width);
  const bands: Sprite[] = [];
  for (let top = 0; top < whole.rows.length; top += height)
    bands.push({ ...whole, rows: whole.rows.slice(top, top + height) });
  return bands;
}
