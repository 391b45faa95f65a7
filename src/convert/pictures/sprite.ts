// Turns a PNG file into a sprite, and pictures into the text of one.
// Tests: tests/convert/png.test.ts

import type { Size } from "../../art/paint/grid.ts";
import { hexOf, type Pair, writeSprite } from "../../art/write.ts";
import type { Steps } from "../../lang/steps.ts";
import { LIMITS } from "../../text/limits.ts";
import { quote } from "../../text/literals.ts";
import { assignCharacters, rowsOf } from "../characters.ts";
import type { Converted } from "../twig-text.ts";
import { refuse, refuseAsTooLarge } from "../unconvertible.ts";
import { areaInSheet, cropped, type Picture } from "./picture.ts";
import { readChunks } from "./png-chunks.ts";
import { decodePng } from "./png.ts";
import { MAX_COLOURS, reduceColours } from "./reduce.ts";

/** The least text that a sprite frame takes, besides its pixels. */
const BYTES_PER_FRAME = '  (list\n    "")\n'.length;

export function* convertPng(bytes: Uint8Array, name: string, frame?: Size): Steps<Converted> {
  const { picture, notes } = yield* readPicture(bytes);
  const frames = frame ? yield* cutIntoFrames(picture, frame) : [picture];
  return { values: [yield* spriteText(name, frames)], notes };
}

/** A PNG's picture with no more colours than a sprite takes, and notes on what that lost. */
export function* readPicture(bytes: Uint8Array): Steps<{ picture: Picture; notes: string[] }> {
  const file = readChunks(bytes);
  const stored = yield* decodePng(file);
  const picture = yield* reduceColours(stored);
  const notes = [
    ...(picture === stored
      ? []
      : [`It has more than ${MAX_COLOURS} colours, so they were reduced to ${MAX_COLOURS}.`]),
    ...(file.isAnimated ? ["Left out its animation."] : []),
  ];
  return { picture, notes };
}

function* cutIntoFrames(sheet: Picture, frame: Size): Steps<Picture[]> {
  const [columns, rows] = [sheet.width / frame.width, sheet.height / frame.height];
  if (!Number.isInteger(columns) || !Number.isInteger(rows))
    refuse(
      `it is ${sheet.width}×${sheet.height}, which does not divide into frames of ${frame.width}×${frame.height}`,
    );
  if (columns * rows * BYTES_PER_FRAME > LIMITS.textBytes) refuseAsTooLarge();
  const layout = { ...frame, margin: 0, spacing: 0 };
  const frames: Picture[] = [];
  while (frames.length < columns * rows) {
    frames.push(cropped(sheet, areaInSheet(layout, columns, frames.length)));
    yield;
  }
  return frames;
}

export function* spriteText(name: string, pictures: readonly Picture[]): Steps<string> {
  const characters = yield* assignCharacters(pictures.map(({ pixels }) => pixels));
  const palette = [...characters].map(([pixel, character]): Pair => [character, quote(hexOf(pixel))]);
  const frames: string[][] = [];
  for (const { pixels, width } of pictures) frames.push(yield* rowsOf(pixels, width, characters));
  return writeSprite(name, { palette, frames });
}
