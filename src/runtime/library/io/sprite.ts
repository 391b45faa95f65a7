// `gfx/sprite`: checks pixel art that is kept as text. The same art gives the same Sprite objects, even when a program
// builds its lists anew for each call, so the host can keep one bitmap for each.
// Tests: tests/runtime/sprite.test.ts

import { quote } from "../../../text/literals.ts";
import { LIMITS } from "../../../text/limits.ts";
import { commas, ordinal, shorten } from "../../../text/words.ts";
import { countPoints, widthAt } from "../../data/code-points.ts";
import type { List } from "../../data/list.ts";
import type { Rec } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import type { Sprite } from "../../drawing/pen.ts";
import { andThen, costOf, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result } from "../../values.ts";
import { adviceOnColour, pixelOf, readColour } from "../gfx/colour.ts";
import { drawn, pen } from "./queue.ts";

/** Larger art is cut into bands of whole rows, so that the host can stop between them. */
const MAX_PIXELS_IN_BAND = 512 * 512;
const LONGEST_SIDE = LIMITS.canvasSide;

type Bands = readonly Sprite[];

/**
 * Known art is a tree, with a step for each colour and then each row. One long key would be simpler, but an engine
 * must hash that anew each time, and it has the hash of a row already.
 */
interface Branch {
  next?: Map<string | number, Branch>;
  bands?: Bands;
}

/** A program can make new art without end, so past this size the tree starts again. */
const MAX_BYTES_KEPT = 20_000_000;
const BYTES_IN_BRANCH = 200;

let root: Branch = {};
let bytesKept = 0;
/** A short cut past the tree, for the very lists that were seen before. */
const byIdentity = new WeakMap<List, { readonly palette: Rec; readonly bands: Bands }>();

export const SPRITE = [
  define("gfx/sprite rows:list palette:record x:finite y:finite scale?:finite → nil", {
    doc: "Draws pixel art from its top left corner. `rows` is a list of strings, and `palette` gives characters their colours. Other characters are transparent. Each is `scale` wide, 1 unless told otherwise.",
    example: ['(gfx/sprite (list ".#." "###") (rec/new "#" (list 255 200 0)) 20 20 8)', "nil"],
    run: (rows: List, palette: Rec, x: number, y: number, scale: number = 1) => {
      const known = byIdentity.get(rows);
      if (known?.palette === palette) return draw(known.bands, x, y, scale);
      return work(andThen(read(rows, palette), (bands) => bands && draw(bands, x, y, scale)));
    },
  }),
];

function draw(bands: Bands, x: number, y: number, scale: number): Result {
  let top = 0;
  for (const band of bands) {
    pen().sprite(band, x, y + top * scale, scale);
    top += band.rows.length;
  }
  spend(bands.length);
  return drawn();
}

function* read(list: List, palette: Rec): Job<Bands | undefined> {
  let branch = root;
  const colours = new Map<number, number>();
  for (let slot = 0; slot < palette.slots; slot++) {
    if (spend(4)) yield;
    const [key, value] = [palette.keyAt(slot), palette.valueAt(slot)];
    if (value === undefined) continue;
    if (key.length !== widthAt(key, 0))
      return wrong("key of the palette to be one character", `got ${quote(shorten(key, 30))}`);
    const colour = readColour(value);
    if (!colour)
      return wrong(
        "value of the palette to be a colour",
        `that of ${quote(key)} is ${describe(value)}`,
        ...adviceOnColour(value),
      );
    const [point, packed] = [key.codePointAt(0) ?? 0, pixelOf(colour)];
    colours.set(point, packed);
    branch = step(step(branch, point), packed);
  }

  if (list.length > LONGEST_SIDE) return tooLarge("taller");
  const rows: string[] = [];
  let width = 0;
  for (let index = 0; index < list.length; index++) {
    const row = list.at(index);
    if (typeof row !== "string")
      return wrong("row to be a string", `the ${ordinal(index + 1)} is ${describe(row)}`);
    width = Math.max(width, row.length > 2 * LONGEST_SIDE ? Infinity : countPoints(row));
    if (width > LONGEST_SIDE) return tooLarge("wider");
    rows.push(row);
    branch = step(branch, row);
    if (spend(1 + costOf(row))) yield;
  }

  const bands = (branch.bands ??= cut({ rows, width, colours }));
  byIdentity.set(list, { palette, bands });
  return bands;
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

function wrong(expected: string, found: string, ...hints: string[]): undefined {
  return fail(`\`gfx/sprite\` expects each ${expected}, but ${found}`, ...hints);
}

function tooLarge(way: "wider" | "taller"): undefined {
  return fail(`this sprite is ${way} than the limit of ${commas(LONGEST_SIDE)} pixels`);
}

function cut({ rows, width, colours }: Sprite): Bands {
  if (width === 0) return [];
  const height = Math.floor(MAX_PIXELS_IN_BAND / width);
  const bands: Sprite[] = [];
  for (let top = 0; top < rows.length; top += height)
    bands.push({ rows: rows.slice(top, top + height), width, colours });
  return bands;
}
