// Turns a tile layer into a `tiles/new`. Tiled stands a tile on the bottom left corner of its cell, and lets it reach into
// others. So each tile is cut into pieces that fit cells, and a cell shows all that fall on it. Tests: tests/convert/tiled.test.ts

import { type Pair, writeMap } from "../../art/write.ts";
import { ITEMS_PER_STEP, type Steps } from "../../lang/steps.ts";
import { LIMITS } from "../../text/limits.ts";
import { assignCharacters, rowsOf } from "../characters.ts";
import { cropped } from "../pictures/picture.ts";
import { refuseAsTooLarge } from "../unconvertible.ts";
import { findTile, isEmptyCell, type TileArt } from "./tile-art.ts";
import type { Tileset } from "./tileset.ts";

/** Bounds the work for a map whose tiles each cover many cells. */
const MAX_PIECES_PLACED = 10_000_000;

interface Piece {
  /** How many cells it lies from its tile's own. */
  readonly across: number;
  readonly down: number;
  /** The Twig for its sprite. */
  readonly sprite: string;
}

/** Numbers the different piles of sprites that cells show. Pile 0 is the empty one. */
class Piles {
  private readonly texts = [""];
  private readonly above: Map<string, number>[] = [new Map()];
  private length = 0;

  /** The pile that has `sprite` on top of another pile. */
  add(pile: number, sprite: string): number {
    let result = this.above[pile].get(sprite);
    if (result === undefined) {
      const text = pile === 0 ? sprite : `${this.texts[pile]} ${sprite}`;
      if ((this.length += text.length) > LIMITS.textBytes) refuseAsTooLarge();
      result = this.texts.push(text) - 1;
      this.above[pile].set(sprite, result);
      this.above.push(new Map());
    }
    return result;
  }

  /** The pile's value in a legend. */
  textOf(pile: number): string {
    return this.texts[pile].includes(") (") ? `(list ${this.texts[pile]})` : this.texts[pile];
  }
}

export class TileLayerWriter {
  /** Whether any tile so far reaches outside the map. */
  hasCutOffTiles = false;
  private readonly piecesByCell = new Map<number, Piece[]>();
  private placed = 0;

  constructor(
    private readonly size: number,
    private readonly tilesets: readonly Tileset[],
    private readonly art: TileArt,
  ) {}

  /** Whether any tile so far reaches outside its cell. */
  get hasOverlaps(): boolean {
    return [...this.piecesByCell.values()].some((pieces) => pieces.length > 1);
  }

  *write(name: string, cells: Uint32Array, columns: number): Steps<string> {
    const rows = cells.length / columns;
    const piles = new Piles();
    const grid = new Int32Array(cells.length);
    for (let at = 0; at < cells.length; at++) {
      if (isEmptyCell(cells[at])) continue;
      for (const { across, down, sprite } of this.piecesByCell.get(cells[at]) ??
        (yield* this.cut(cells[at]))) {
        const [column, row] = [(at % columns) + across, Math.floor(at / columns) + down];
        if (column >= 0 && column < columns && row >= 0 && row < rows)
          grid[row * columns + column] = piles.add(grid[row * columns + column], sprite);
        else this.hasCutOffTiles = true;
        if (++this.placed > MAX_PIECES_PLACED) refuseAsTooLarge();
        if (this.placed % ITEMS_PER_STEP === 0) yield;
      }
    }
    const characters = yield* assignCharacters([grid]);
    const legend = [...characters].map(([pile, character]): Pair => [character, piles.textOf(pile)]);
    return writeMap(name, { size: this.size, legend, rows: yield* rowsOf(grid, columns, characters) });
  }

  private *cut(cell: number): Steps<Piece[]> {
    const { size } = this;
    const { tileset, picture } = yield* findTile(this.tilesets, cell);
    const [left, top] = [tileset.offset.x, tileset.offset.y + size - picture.height];
    const pieces: Piece[] = [];
    for (let down = Math.floor(top / size); down * size < top + picture.height; down++) {
      for (let across = Math.floor(left / size); across * size < left + picture.width; across++) {
        const piece = cropped(picture, {
          x: across * size - left,
          y: down * size - top,
          width: size,
          height: size,
        });
        // A blank tile keeps its own cell, since it may mark a wall or a door.
        if ((across === 0 && down === 0) || piece.pixels.some((pixel) => pixel !== 0))
          pieces.push({ across, down, sprite: yield* this.art.add(tileset, piece) });
        yield;
      }
    }
    this.piecesByCell.set(cell, pieces);
    return pieces;
  }
}
