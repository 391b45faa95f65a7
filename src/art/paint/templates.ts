// The text of an empty sprite and of an empty map, made to suit the art that the program has already.
// Tests: tests/art/templates.test.ts

import { quote } from "../../text/literals.ts";
import { allAssets, SPRITE } from "../assets.ts";
import { freeName, type Place } from "../new-asset.ts";
import { attempt, NotLiteral } from "../source.ts";
import { writeMap, writeRecord, writeSprite } from "../write.ts";
import { type Artwork, readArtwork } from "./artwork.ts";
import { STARTER_COLOURS } from "./swatches.ts";

const SIDE = 16;
const MAX_TILE_SIZE = 64;
const MAP = { width: 20, height: 15 };

/** Shares the palette of an earlier sprite, if that has a name and a full set of colours. */
export function spriteTemplate(name: string, place: Place): string {
  const { source } = place;
  const shared = spritesBefore(place).findLast(
    ({ call, swatches }) =>
      call.span.file === place.file &&
      call.args[0].kind === "name" &&
      swatches.size >= STARTER_COLOURS.length &&
      !swatches.has("."),
  );
  const palette = shared ? source.textOf(shared.call.args[0].span) : freeName(source, "palette");
  const sprite = writeSprite(name, { palette, frames: [emptyRows(SIDE, SIDE)] });
  const colours = writeRecord(STARTER_COLOURS.map(([char, hex]) => [char, quote(hex)]));
  return shared ? sprite : `(let ${palette} ${colours})\n\n${sprite}`;
}

/** Its tiles are as large as the last square sprite. */
export function mapTemplate(name: string, place: Place): string {
  const tile = spritesBefore(place).findLast(
    ({ width, height }) => width === height && width > 1 && width <= MAX_TILE_SIZE,
  );
  const legend = [["#", quote(STARTER_COLOURS[1][1])]] as const;
  return writeMap(name, { size: tile?.width ?? SIDE, legend, rows: emptyRows(MAP.width, MAP.height) });
}

function spritesBefore({ source, file, offset }: Place): Artwork[] {
  return allAssets(source, [SPRITE]).flatMap(({ span, call }) => {
    const isBefore = span.file !== file || span.end <= offset;
    const sprite = isBefore && attempt(() => readArtwork(source, call));
    return sprite && !(sprite instanceof NotLiteral) ? [sprite] : [];
  });
}

function emptyRows(width: number, height: number): string[] {
  return new Array<string>(height).fill(".".repeat(width));
}
