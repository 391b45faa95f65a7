// `sprite/new` and `sprite/frames`, and the reader that checks a sprite. A sprite is a plain record, which a program may
// have built or changed by hand, so each one is checked the first time it is seen. Tests: tests/programs/tiles.cases

import { LIMITS } from "../../../text/limits.ts";
import { quote } from "../../../text/literals.ts";
import { code, commas, count, ordinal, shorten } from "../../../text/words.ts";
import { countPoints, isCharacter } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { Rec, newRecord, shapeOf } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { define } from "../../define.ts";
import { wrongField } from "../../errors.ts";
import { andThen, costOf, type Job, spend, work } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Result, Value } from "../../values.ts";
import { adviceOnColour, type Colour, readColour } from "../gfx/colour.ts";

/** Colours by the code point of their character. */
export type Palette = ReadonlyMap<number, Colour>;

/** A checked sprite. No sprite frame is wider or taller than it is, and there is at least one. */
export interface SpriteValue {
  readonly width: number;
  readonly height: number;
  readonly palette: Palette;
  /** Each sprite frame's rows. */
  readonly frames: readonly (readonly string[])[];
}

interface SpriteFrame {
  readonly rows: readonly string[];
  readonly width: number;
}

const SPRITE_SHAPE = shapeOf(["width", "height", "palette", "frames"]);
const MAX_SIDE = LIMITS.canvasSide;

// Values never change, so what has been checked once stays right.
const knownSprites = new WeakMap<Rec, SpriteValue>();
const knownPalettes = new WeakMap<Rec, Palette>();
const knownFrames = new WeakMap<List, SpriteFrame>();

export const SPRITE_VALUES = [
  define("sprite/new palette:record frame:list more…:list → record", {
    doc: "A sprite: a record of `width`, `height`, `palette` and `frames`. Each frame is a list of strings, as for `gfx/sprite`. The size is that of the widest and the tallest.",
    usage: "palette frame…",
    example: [
      '(sprite/new (rec/new "k" "black") (list ".k" "kkk"))',
      '(rec/new "width" 3 "height" 2 "palette" (rec/new "k" "black") "frames" (list (list ".k" "kkk")))',
    ],
    checks: { palette: checkPalette },
    run: (palette: Rec, first: List, more: Value[]) => {
      const frames = List.of(more).cons(first);
      return withSprite("sprite/new", newRecord(SPRITE_SHAPE, [0, 0, palette, frames]), ({ width, height }) =>
        newRecord(SPRITE_SHAPE, [width, height, palette, frames]),
      );
    },
  }),
  define("sprite/frames sprite:record index:whole more…:whole → record", {
    doc: "A sprite of the same size with just those frames, in that order. They count from 0, and must exist.",
    usage: "sprite index…",
    example: [
      '(get (sprite/frames (sprite/new (rec/new) (list "a") (list "b")) 1 0) "frames")',
      '(list (list "b") (list "a"))',
    ],
    run: (sprite: Rec, first: number, more: Value[]) => work(pickFrames(sprite, List.of(more).cons(first))),
  }),
];

function* pickFrames(record: Rec, indices: List): Job {
  const sprite = yield* readSprite("sprite/frames", record);
  if (!sprite) return undefined;
  const frames = record.get("frames") as List;
  const picked: Value[] = [];
  while (picked.length < indices.length) {
    const index = indices.at(picked.length) as number;
    if (index < 0 || index >= frames.length)
      return fail(
        `\`sprite/frames\` got the index ${index}, but the sprite has ${count(frames.length, "frame")}`,
        `its indices run from 0 to ${frames.length - 1}`,
      );
    picked.push(frames.at(index));
    if (spend(1)) yield;
  }
  return record.with("width", sprite.width).with("height", sprite.height).with("frames", List.of(picked));
}

/** Calls `use` with the checked sprite, or fails in the name of the library function `caller`. */
export function withSprite(caller: string, record: Rec, use: (sprite: SpriteValue) => Result): Result {
  const known = knownSprites.get(record);
  return known ? use(known) : work(andThen(readSprite(caller, record), (sprite) => sprite && use(sprite)));
}

export function* readSprite(caller: string, record: Rec): Job<SpriteValue | undefined> {
  const known = knownSprites.get(record);
  if (known) return known;
  const [colours, art] = [record.get("palette"), record.get("frames")];
  const wrong = (key: string, expected: string): undefined =>
    wrongField(caller, "a sprite", record, key, expected);
  if (!(colours instanceof Rec)) return wrong("palette", "a record");
  if (!(art instanceof List) || art.length === 0) return wrong("frames", "a list of one or more frames");
  // A sprite from `sprite/frames` may be larger than all its frames, so the record's own size is where this starts.
  let [width, height] = [record.get("width") ?? 0, record.get("height") ?? 0];
  if (!isSide(width)) return wrong("width", A_SIDE);
  if (!isSide(height)) return wrong("height", A_SIDE);

  const palette = yield* readPalette(caller, colours);
  if (!palette) return undefined;
  const frames: (readonly string[])[] = [];
  while (frames.length < art.length) {
    const frame = yield* readFrame(caller, art.at(frames.length), frames.length);
    if (!frame) return undefined;
    frames.push(frame.rows);
    width = Math.max(width, frame.width);
    height = Math.max(height, frame.rows.length);
    if (spend(4)) yield;
  }
  const sprite = { width, height, palette, frames };
  knownSprites.set(record, sprite);
  return sprite;
}

const A_SIDE = `a whole number from 0 to ${commas(MAX_SIDE)}`;

function isSide(value: Value): value is number {
  return typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= MAX_SIDE;
}

export function* readPalette(caller: string, record: Rec): Job<Palette | undefined> {
  const known = knownPalettes.get(record);
  if (known) return known;
  const palette = new Map<number, Colour>();
  for (let slot = 0; slot < record.slots; slot++) {
    if (spend(4)) yield;
    const [key, value] = [record.keyAt(slot), record.valueAt(slot)];
    if (value === undefined) continue;
    if (!isCharacter(key)) return keyIsNoCharacter(caller, "palette", key);
    const colour = readColour(value);
    if (!colour)
      return fail(
        `${code(caller)} expects a colour for each key of the palette, but that of ${quote(key)} is ${describe(value)}`,
        ...adviceOnColour(value),
      );
    palette.set(key.codePointAt(0) ?? 0, colour);
  }
  knownPalettes.set(record, palette);
  return palette;
}

/** The library table's check for a parameter that is a palette. */
export function checkPalette(record: Rec, caller: string): Job<Palette | undefined> {
  return readPalette(caller, record);
}

export function keyIsNoCharacter(caller: string, table: "palette" | "legend", key: string): undefined {
  return fail(
    `${code(caller)} expects each key of the ${table} to be one character, but got ${quote(shorten(key, 30))}`,
  );
}

function* readFrame(caller: string, list: Value, index: number): Job<SpriteFrame | undefined> {
  const wrong = (problem: string): undefined =>
    fail(
      `${code(caller)} expects each frame to be a list of strings, but the ${ordinal(index + 1)} ${problem}`,
    );
  if (!(list instanceof List)) return wrong(`is ${describe(list)}`);
  return yield* readRows(list, (row, at) => wrong(`has ${describe(row)} as its ${ordinal(at + 1)} row`));
}

/** Checks the rows of one picture. `notARow` fails for an item that is not a string. */
export function* readRows(
  list: List,
  notARow: (row: Value, index: number) => undefined,
): Job<SpriteFrame | undefined> {
  const known = knownFrames.get(list);
  if (known) return known;
  if (list.length > MAX_SIDE) return tooLarge("taller");
  const rows: string[] = [];
  let width = 0;
  for (const row of list.toArray()) {
    if (typeof row !== "string") return notARow(row, rows.length);
    width = Math.max(width, row.length > 2 * MAX_SIDE ? Infinity : countPoints(row));
    if (width > MAX_SIDE) return tooLarge("wider");
    rows.push(row);
    if (spend(1 + costOf(row))) yield;
  }
  const frame = { rows, width };
  knownFrames.set(list, frame);
  return frame;
}

function tooLarge(way: "wider" | "taller"): undefined {
  return fail(`this sprite is ${way} than the limit of ${commas(MAX_SIDE)} pixels`);
}
