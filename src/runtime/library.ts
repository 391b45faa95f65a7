// The one table of the standard library, gathered from a file per group under library/.
// Tests: tests/runtime/library.test.ts

import type { LibraryFunction } from "./define.ts";
import { ARITHMETIC } from "./library/arithmetic.ts";
import { COMPARE } from "./library/compare.ts";
import { SPRITE_VALUES } from "./library/game/sprite-value.ts";
import { TILES } from "./library/game/tiles.ts";
import { COLOUR_FUNCTIONS } from "./library/gfx/colour-functions.ts";
import { GFX } from "./library/gfx/gfx.ts";
import { PIXEL_HELPERS, PIXELS } from "./library/gfx/pixels.ts";
import { SHAPES } from "./library/gfx/shapes.ts";
import { GFX_SPRITE, SPRITE_DRAW } from "./library/gfx/sprites.ts";
import { DRAWING_STATE } from "./library/gfx/state.ts";
import { TILES_DRAW } from "./library/gfx/tiles.ts";
import { FS, TIME } from "./library/io/fs.ts";
import { INPUT } from "./library/io/input.ts";
import { JSON_GROUP } from "./library/json/json.ts";
import { LIST_CALLBACKS, LIST_HELPERS } from "./library/list/callbacks.ts";
import { SORT_HELPERS, SORTING } from "./library/list/sort.ts";
import { LIST } from "./library/list/list.ts";
import { BIT, MATH } from "./library/math.ts";
import { NESTED, NESTED_HELPERS } from "./library/nested.ts";
import { REC, REC_HELPERS } from "./library/rec.ts";
import { REF } from "./library/ref.ts";
import { SOUND } from "./library/sound/sound.ts";
import { TUNE } from "./library/sound/tune.ts";
import { COLLECTIONS, CONTROL, OUTPUT } from "./library/std.ts";
import { STR } from "./library/str/str.ts";

/** The library's functions by group, in the order of the reference page. */
export const GROUPS: ReadonlyMap<string, readonly LibraryFunction[]> = new Map([
  ["Output", OUTPUT],
  ["Compare", COMPARE],
  ["Arithmetic", ARITHMETIC],
  ["Collections", [...COLLECTIONS, ...NESTED]],
  ["Control", CONTROL],
  ["list/", [...LIST, ...LIST_CALLBACKS, ...SORTING]],
  ["rec/", REC],
  ["str/", STR],
  ["math/", MATH],
  ["bit/", BIT],
  ["ref/", REF],
  ["json/", JSON_GROUP],
  ["time/", TIME],
  ["fs/", FS],
  ["gfx/", [...GFX, ...COLOUR_FUNCTIONS, ...SHAPES, GFX_SPRITE, ...PIXELS, ...DRAWING_STATE]],
  ["sprite/", [...SPRITE_VALUES, SPRITE_DRAW]],
  ["tiles/", [...TILES, TILES_DRAW]],
  ["input/", INPUT],
  ["sound/", SOUND],
  ["tune/", TUNE],
]);

export const LIBRARY = byName([...GROUPS.values()].flat());

/** Only the library functions that are written in Twig can see these. */
export const PRIVATE = byName([
  ...LIST_HELPERS,
  ...SORT_HELPERS,
  ...REC_HELPERS,
  ...NESTED_HELPERS,
  ...PIXEL_HELPERS,
]);

function byName(functions: readonly LibraryFunction[]): ReadonlyMap<string, LibraryFunction> {
  return new Map(functions.map((fn) => [fn.name, fn]));
}
