// `gfx/sprite` and `sprite/draw`: the two ways to draw pixel art that is kept as text.
// Tests: tests/runtime/sprite.test.ts

import { ordinal } from "../../../text/words.ts";
import type { List } from "../../data/list.ts";
import type { Rec } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import { type Options, readOptions } from "../../options.ts";
import { isTruthy, type Result, type Value } from "../../values.ts";
import {
  checkPalette,
  type Palette,
  readPalette,
  readRows,
  type SpriteValue,
  withSprite,
} from "../game/sprite-value.ts";
import { type Bands, bandsOf, bandsOfFrame, FLIP_X, FLIP_Y, frameIndex, knownBands } from "./art.ts";
import type { Colour } from "./colour.ts";
import { drawn, pen } from "./queue.ts";

const OPTIONS = {
  frame: "finite",
  "flip-x": "any",
  "flip-y": "any",
  scale: "finite",
  rotate: "finite",
  palette: "record",
} as const;

/** What `gfx/sprite` made of each list of rows, and the palette that it last came with. */
const artByRows = new WeakMap<List, { readonly palette: Rec; readonly bands: Bands }>();
/** For each `"palette"` option, the sprites that it has recoloured. */
const recolouredBy = new WeakMap<Rec, WeakMap<SpriteValue, SpriteValue>>();

export const GFX_SPRITE = define(
  "gfx/sprite rows:list palette:record x:finite y:finite scale?:finite → nil",
  {
    doc: "Draws pixel art from its top left corner. `rows` is a list of strings, and `palette` gives characters their colours. Other characters are transparent. Each is `scale` wide, 1 unless told otherwise.",
    example: ['(gfx/sprite (list ".#." "###") (rec/new "#" "gold") 20 20 8)', "nil"],
    checks: { palette: checkPalette },
    run: (rows: List, palette: Rec, x: number, y: number, scale: number = 1) => {
      const known = artByRows.get(rows);
      if (known?.palette !== palette) return work(drawNewArt(rows, palette, x, y, scale));
      queueBands(known.bands, x, y, scale);
      return drawn();
    },
  },
);

export const SPRITE_DRAW = define("sprite/draw sprite:record x:finite y:finite option… → nil", {
  doc: 'Draws a sprite from its top left corner. The options are `"frame"` (rounded down, and wraps), `"flip-x"` and `"flip-y"` (in place), `"scale"` (from the top left), `"rotate"` (radians about its centre, after any flip) and `"palette"` (colours that replace its own).',
  example: [
    '(sprite/draw (sprite/new (rec/new "#" "gold") (list "#." "##")) 20 20 "scale" 8 "flip-x" true)',
    "nil",
  ],
  options: OPTIONS,
  run: (record: Rec, x: number, y: number, pairs: Value[]) => {
    const options = readOptions("sprite/draw", OPTIONS, pairs);
    return options && withSprite("sprite/draw", record, (sprite) => drawSprite(sprite, x, y, options));
  },
});

function* drawNewArt(list: List, palette: Rec, x: number, y: number, scale: number): Job {
  const colours = yield* readPalette("gfx/sprite", palette);
  const art = colours && (yield* readRows(list, notARow));
  if (!colours || !art) return undefined;
  const bands = yield* bandsOf(art.rows, art.width, colours);
  artByRows.set(list, { palette, bands });
  queueBands(bands, x, y, scale);
  return drawn();
}

function notARow(row: Value, index: number): undefined {
  return fail(
    `\`gfx/sprite\` expects each row to be a string, but the ${ordinal(index + 1)} is ${describe(row)}`,
  );
}

function drawSprite(original: SpriteValue, x: number, y: number, options: Options<typeof OPTIONS>): Result {
  const { frame = 0, scale = 1, rotate = 0, palette } = options;
  const index = frameIndex(original, frame);
  const flips =
    (isTruthy(options["flip-x"] ?? false) ? FLIP_X : 0) | (isTruthy(options["flip-y"] ?? false) ? FLIP_Y : 0);
  const sprite = palette ? recolouredBy.get(palette)?.get(original) : original;
  const bands = sprite && knownBands(sprite, index, flips);
  if (!bands)
    return work(prepare(original, index, flips, palette, () => drawSprite(original, x, y, options)));

  if (rotate === 0) queueBands(bands, x, y, scale);
  else {
    const [halfWidth, halfHeight] = [(original.width * scale) / 2, (original.height * scale) / 2];
    pen().save();
    pen().translate(x + halfWidth, y + halfHeight);
    pen().rotate(rotate);
    queueBands(bands, -halfWidth, -halfHeight, scale);
    pen().restore();
  }
  return drawn();
}

/** Fills the caches that drawSprite() reads, and then calls `draw`. */
function* prepare(
  original: SpriteValue,
  index: number,
  flips: number,
  palette: Rec | undefined,
  draw: () => Result,
): Job {
  const sprite = palette ? yield* recolour(original, palette) : original;
  if (!sprite) return undefined;
  yield* bandsOfFrame(sprite, index, flips);
  return draw();
}

function* recolour(original: SpriteValue, record: Rec): Job<SpriteValue | undefined> {
  const sprites = recolouredBy.get(record) ?? new WeakMap<SpriteValue, SpriteValue>();
  recolouredBy.set(record, sprites);
  if (!sprites.has(original)) {
    const replacements = yield* readPalette("sprite/draw", record);
    if (!replacements) return undefined;
    sprites.set(original, { ...original, palette: yield* merge(original.palette, replacements) });
  }
  return sprites.get(original);
}

function* merge(...palettes: Palette[]): Job<Palette> {
  const merged = new Map<number, Colour>();
  for (const palette of palettes) {
    for (const [point, colour] of palette) {
      merged.set(point, colour);
      if (spend(2)) yield;
    }
  }
  return merged;
}

function queueBands(bands: Bands, x: number, y: number, scale: number): void {
  let top = 0;
  for (const band of bands) {
    pen().sprite(band, x, y + top * scale, scale);
    top += band.rows.length;
  }
  spend(bands.length);
}
