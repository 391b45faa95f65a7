// The bitmap font of pixel mode: Latin-1, arrows and a heart, in cells of 6 by 10. A glyph is a picture in white.
// Tests: tests/host/pixel/font.test.ts

import type { PixelBlock } from "../../../runtime/drawing/pen.ts";
import { packSheet } from "./font-sheet.ts" with { type: "macro" };
import { WHITE } from "./raster.ts";

export const CELL = { width: 6, height: 10 } as const;

/** The rows of a cell from the top. In each, bit 0 is the leftmost pixel. */
type Rows = readonly number[];

const BLANK: Rows = new Array<number>(CELL.height).fill(0);
/** Each pair is a character that the sheet lacks, and the one that it looks like. */
const LOOKALIKES = ["  ", "\t ", "\r ", "\u00a0 ", "\ufe0e ", "\ufe0f ", "\u00ad-", "❤♥"];
const CEDILLA = "\u0327";
/** The rows above a small letter such as `a`. */
const ACCENT_ROWS = 3;

const sheet = new Map<string, Rows>();
for (const [character, ...digits] of packSheet().match(/.{11}/g) ?? [])
  sheet.set(
    character,
    digits.map((digit) => parseInt(digit, 32)),
  );
for (const [character, like] of LOOKALIKES) sheet.set(character, sheet.get(like) ?? BLANK);

/** Stands for a character that no font has. */
export const BOX = pictureOf([0, 31, 17, 17, 17, 17, 17, 31, 0, 0]);
const glyphs = new Map<string, PixelBlock>();

/** Undefined for a character that the font lacks. */
export function glyphOf(character: string): PixelBlock | undefined {
  if (!glyphs.has(character)) {
    const rows = sheet.get(character) ?? accented(character);
    if (rows) glyphs.set(character, pictureOf(rows));
  }
  return glyphs.get(character);
}

/** Builds a letter of Latin-1 from its plain letter and its accent. */
function accented(character: string): Rows | undefined {
  if (character < "À" || character > "ÿ") return undefined;
  const [letter, accent] = character.normalize("NFD");
  const [plain, mark] = [sheet.get(letter) ?? BLANK, sheet.get(accent) ?? BLANK];
  const body = accent === CEDILLA ? plain : letter >= "a" ? withoutDot(plain) : shortened(plain);
  return body.map((row, index) => row | mark[index]);
}

function withoutDot(rows: Rows): Rows {
  return rows.map((row, index) => (index < ACCENT_ROWS ? 0 : row));
}

/** Makes room above a capital, by leaving out the last row that repeats the one before it. */
function shortened(rows: Rows): Rows {
  const repeat = rows.findLastIndex((row, index) => row !== 0 && row === rows[index - 1]);
  return [0, ...rows.toSpliced(repeat, 1)];
}

function pictureOf(rows: Rows): PixelBlock {
  const pixels = new Int32Array(CELL.width * CELL.height).map((_, at) =>
    (rows[Math.floor(at / CELL.width)] >> (at % CELL.width)) & 1 ? WHITE : 0,
  );
  return { ...CELL, pixels };
}
