// The pictures that a map uses, gathered into sprites. Each is kept once, already flipped, as a sprite frame.
// Tests: tests/convert/tiled.test.ts

import type { Steps } from "../../lang/steps.ts";
import { LIMITS } from "../../text/limits.ts";
import { quote } from "../../text/literals.ts";
import { flipped, type Picture } from "../pictures/picture.ts";
import { MAX_COLOURS, reduceColours } from "../pictures/reduce.ts";
import { spriteText } from "../pictures/sprite.ts";
import type { Converted } from "../twig-text.ts";
import { refuse, refuseAsTooLarge } from "../unconvertible.ts";
import type { Tileset } from "./tileset.ts";

const [HORIZONTAL, VERTICAL, DIAGONAL] = [1 << 31, 1 << 30, 1 << 29];
/** The fourth bit from the top turns a hexagonal tile, and may be left over in any map. */
const ID_BITS = (1 << 28) - 1;

const MAX_DECODED_PIXELS = 50_000_000;

export interface Tile {
  readonly tileset: Tileset;
  /** Counts from 0 within the tileset. */
  readonly id: number;
  readonly picture: Picture;
}

/** Pictures of one size and one tileset, which share a palette. */
interface Sheet {
  readonly name: string;
  readonly frames: Picture[];
  colours: ReadonlySet<number>;
}

export class TileArt {
  private readonly sheets: Sheet[] = [];
  /** For each tileset and size, the sheet that is being filled. */
  private readonly openSheets = new Map<string, Sheet>();
  private readonly notes = new Set<string>();
  private pixels = 0;

  constructor(private readonly nameSheet: (tileset: Tileset) => string) {}

  /** Keeps the picture, and returns the Twig that gives it as a sprite. */
  *add(tileset: Tileset, stored: Picture): Steps<string> {
    this.pixels += stored.pixels.length;
    if (this.pixels > LIMITS.textBytes) refuseAsTooLarge();
    const picture = yield* reduceColours(stored);
    if (picture !== stored)
      this.notes.add(
        `A tile of ${quote(tileset.name)} has more than ${MAX_COLOURS} colours, so they were reduced.`,
      );
    const key = `${tileset.firstId} ${picture.width} ${picture.height}`;
    const own = new Set(picture.pixels);
    let sheet = this.openSheets.get(key);
    let colours = new Set([...(sheet?.colours ?? []), ...own]);
    // Starting another sheet keeps every colour exact, however many the whole tileset has.
    if (!sheet || colours.size > MAX_COLOURS) {
      colours = own;
      sheet = { name: this.nameSheet(tileset), frames: [], colours };
      this.sheets.push(sheet);
      this.openSheets.set(key, sheet);
    }
    sheet.colours = colours;
    yield;
    return `(sprite/frames ${sheet.name} ${sheet.frames.push(picture) - 1})`;
  }

  *write(): Steps<Converted> {
    const values: string[] = [];
    for (const { name, frames } of this.sheets) values.push(yield* spriteText(name, frames));
    return { values, notes: [...this.notes] };
  }
}

/** Finds the tile that a cell or an object shows. Assumes that the tilesets are in the order of their first ids. */
export function* findTile(tilesets: readonly Tileset[], cell: number): Steps<Tile> {
  const globalId = cell & ID_BITS;
  const tileset =
    tilesets.findLast(({ firstId }) => firstId <= globalId) ??
    refuse(`it uses tile ${globalId}, which is in no tileset`);
  const id = globalId - tileset.firstId;
  const picture = flipped(yield* tileset.pictureOf(id), {
    diagonal: (cell & DIAGONAL) !== 0,
    horizontal: (cell & HORIZONTAL) !== 0,
    vertical: (cell & VERTICAL) !== 0,
  });
  if (tilesets.reduce((sum, { decodedPixels }) => sum + decodedPixels, 0) > MAX_DECODED_PIXELS)
    refuse(`its pictures are over the limit of ${MAX_DECODED_PIXELS / 1e6} million pixels in all`);
  return { tileset, id, picture };
}

export function isEmptyCell(cell: number): boolean {
  return (cell & ID_BITS) === 0;
}
