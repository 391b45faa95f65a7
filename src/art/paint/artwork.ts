// Reads a sprite or a map from its source. To an editor the two are alike: grids of characters, and a table that says
// how each character looks. A sprite's tiles are one pixel wide. Tests: tests/art/artwork.test.ts

import type { Call, Form } from "../../lang/ast.ts";
import { colourOf, pixelOf, readColour } from "../../runtime/library/gfx/colour.ts";
import { quote } from "../../text/literals.ts";
import { commas, shorten } from "../../text/words.ts";
import { attempt, NotLiteral, type Source } from "../source.ts";
import { hexOf } from "../write.ts";
import { type Grid, makeGrid, type Size } from "./grid.ts";
import { readLines, readRowList, type Rows } from "./rows.ts";

export interface Artwork extends Size {
  readonly kind: "sprite" | "map";
  readonly source: Source;
  readonly call: Call;
  /** The side of a cell, in the game's pixels. */
  readonly tileSize: number;
  /** The palette or the legend, if it is written out. */
  readonly table: Call | undefined;
  readonly swatches: ReadonlyMap<string, Swatch>;
  /** A map has one. All the grids have the artwork's size. */
  readonly frames: readonly { readonly grid: Grid; readonly rows: Rows }[];
  /** What the eraser writes. */
  readonly blank: string;
  /** What the cells past the end of a short row read as. */
  readonly padding: string;
  /** The first part of the table or the tile size that is computed. The grids can be edited all the same. */
  readonly computed: NotLiteral | undefined;
}

/** One pair of a palette or a legend. */
export interface Swatch {
  readonly label: string;
  /** From the bottom up. Undefined if any is computed. */
  readonly layers: readonly Layer[] | undefined;
}

export type Layer = ColourLayer | { readonly sprite: Artwork; readonly frame: number };

export interface ColourLayer {
  /** 0xAABBGGRR. */
  readonly pixel: number;
  /** The string or the list that spells the colour. */
  readonly form: Form;
}

/** A source file cannot spell more cells than this, but a few short rows beside one long one can claim them. */
export const MAX_CELLS = 2_000_000;
const DEFAULT_TILE_SIZE = 16;

const known = new WeakMap<Call, Artwork>();

/** Reads a call of `sprite/new` or `tiles/new`. Throws a NotLiteral if its rows are not written out. */
export function readArtwork(source: Source, call: Call): Artwork {
  const artwork = known.get(call) ?? new ArtworkReader(source, call).read();
  known.set(call, artwork);
  return artwork;
}

class ArtworkReader {
  private readonly kind: Artwork["kind"];
  private computed: NotLiteral | undefined;

  constructor(
    private readonly source: Source,
    private readonly call: Call,
  ) {
    this.kind = source.calleeOf(call) === "sprite/new" ? "sprite" : "map";
  }

  read(): Artwork {
    const { source, call, kind } = this;
    const isSprite = kind === "sprite";
    const written = isSprite ? this.spriteFrames() : [this.mapCells()];
    const size = this.sizeOf(written);
    const tileSize = isSprite ? 1 : (this.tolerate(() => this.tileSize()) ?? DEFAULT_TILE_SIZE);
    const table = this.tolerate(() =>
      source.call(call.args[isSprite ? 0 : 1], "rec/new", isSprite ? "The palette" : "The legend"),
    );
    const swatches = this.swatches(table?.args ?? []);
    const isClear = (char: string): boolean =>
      swatches.get(char)?.layers?.every((layer) => "pixel" in layer && layer.pixel >>> 24 === 0) ??
      (!swatches.has(char) && (char === "." || char === " " || (isSprite && !this.computed)));
    const blank = commonest(written, isClear) ?? [...(isSprite ? ". _~" : ".")].find(isClear) ?? " ";
    const padding = isSprite ? blank : " ";
    // A sprite may mix two spellings of a clear pixel. Read as one, they fill as one, and erasing them changes nothing.
    const synonym = isSprite ? [".", " "].find((char) => char !== blank && isClear(char)) : undefined;
    const frames = written.map((rows) => ({
      rows,
      grid: makeGrid(size, (x, y) => {
        const char = rows.rows[y]?.chars[x] ?? padding;
        return char === synonym ? blank : char;
      }),
    }));
    return {
      kind,
      source,
      call,
      ...size,
      tileSize,
      table,
      swatches,
      frames,
      blank,
      padding,
      computed: this.computed,
    };
  }

  private spriteFrames(): Rows[] {
    this.source.argument(this.call, 1, "The first frame");
    return this.call.args.slice(1).map((frame) => readRowList(this.source, frame, "This frame"));
  }

  private mapCells(): Rows {
    const { source } = this;
    const part = "The grid of cells";
    const cells = source.argument(this.call, 2, part);
    const isString = source.follow(cells).kind === "literal";
    return isString ? readLines(source, source.string(cells, part)) : readRowList(source, cells, part);
  }

  /** Art with no cells gets one, to start from. */
  private sizeOf(frames: readonly Rows[]): Size {
    let [width, height] = [1, 1];
    for (const { rows } of frames) {
      height = Math.max(height, rows.length);
      for (const { chars } of rows) width = Math.max(width, chars.length);
    }
    if (width * height * frames.length <= MAX_CELLS) return { width, height };
    throw new NotLiteral(
      this.call.span,
      `Design edits at most ${commas(MAX_CELLS)} cells, and this has more.`,
    );
  }

  private tileSize(): number {
    const { value, span } = this.source.number(this.call.args[0], "The tile size");
    if (value >= 1) return value;
    if (value <= 0) throw new NotLiteral(span, "The tile size should be above 0.");
    // A cell is drawn with at least one pixel, so smaller tiles would enlarge their sprites without limit.
    const message = `Design cannot show tiles smaller than a pixel, so it shows them at ${DEFAULT_TILE_SIZE}.`;
    throw new NotLiteral(span, message);
  }

  private swatches(pairs: readonly Form[]): Map<string, Swatch> {
    const swatches = new Map<string, Swatch>();
    for (let index = 0; index + 1 < pairs.length; index += 2) {
      const char = this.tolerate(() => this.key(pairs[index]));
      if (char === undefined) continue;
      const value = pairs[index + 1];
      const part = `The ${this.kind === "sprite" ? "colour" : "tile"} of ${quote(char)}`;
      const layers = this.tolerate(() => this.layers(value, part));
      swatches.set(char, { label: this.labelOf(value, layers?.[0]), layers });
    }
    return swatches;
  }

  private key(form: Form): string {
    const { value, span } = this.source.string(form, "This key");
    if ([...value].length === 1) return value;
    throw new NotLiteral(span, "This key should be one character.");
  }

  private labelOf(value: Form, layer: Layer | undefined): string {
    if (value.kind === "literal") return String(value.value);
    if (layer && "pixel" in layer && layer.form === value) return hexOf(layer.pixel);
    if (layer && "sprite" in layer && this.source.calleeOf(value) === "sprite/frames")
      return `${this.labelOf((value as Call).args[0], undefined)}, frame ${layer.frame}`;
    return shorten(this.source.textOf(value.span).slice(0, 100).replace(/\s+/g, " "), 30);
  }

  private layers(form: Form, part: string): Layer[] {
    if (this.kind === "sprite") return [this.colour(form, part)];
    // As at run time, a list that starts with a number is one colour.
    const items = this.source.findCall(form, "list")?.args;
    const first = items?.[0] && this.source.follow(items[0]);
    const isColour = first?.kind === "literal" && typeof first.value === "number";
    return (items && !isColour ? items : [form]).map(
      (item) => this.picture(item, part) ?? this.colour(item, part),
    );
  }

  /** The first sprite frame of a `sprite/new`, or of any number of `sprite/frames` around one. */
  private picture(form: Form, part: string): Layer | undefined {
    const { source } = this;
    let frame = 0;
    for (let pick; (pick = source.findCall(form, "sprite/frames")); form = pick.args[0]) {
      const index = source.number(source.argument(pick, frame + 1, "The frame's index"), "The frame's index");
      if (!Number.isInteger(index.value) || index.value < 0)
        throw new NotLiteral(index.span, "The frame's index should be a whole number from 0.");
      frame = index.value;
    }
    const call = source.findCall(form, "sprite/new");
    const sprite = call && readArtwork(source, call);
    if (sprite && frame >= sprite.frames.length)
      throw new NotLiteral(form.span, `${part} is a frame that its sprite does not have.`);
    this.computed ??= sprite?.computed;
    return sprite && { sprite, frame };
  }

  private colour(written: Form, part: string): ColourLayer {
    const { source } = this;
    const form = source.follow(written);
    const channels = source.findCall(form, "list")?.args.map((item) => source.number(item, part).value);
    if (channels?.length === 3 || channels?.length === 4) {
      const [red, green, blue, alpha = 1] = channels;
      return { pixel: pixelOf(colourOf(red, green, blue, alpha)), form };
    }
    if (channels) throw new NotLiteral(form.span, `${part} should have three or four numbers.`);
    const colour = form.kind === "literal" ? readColour(form.value) : undefined;
    return colour ? { pixel: pixelOf(colour), form } : source.reject(form, part, "a colour");
  }

  /** Notes a computed part that the grids can do without. */
  private tolerate<Result>(read: () => Result): Result | undefined {
    const result = attempt(read);
    if (!(result instanceof NotLiteral)) return result;
    this.computed ??= result;
    return undefined;
  }
}

function commonest(frames: readonly Rows[], isWanted: (char: string) => boolean): string | undefined {
  const tallies = new Map<string, { count: number }>();
  for (const { chars } of frames.flatMap(({ rows }) => rows)) {
    for (const char of chars) {
      const tally = tallies.get(char);
      if (tally) tally.count++;
      else tallies.set(char, { count: 1 });
    }
  }
  return [...tallies].filter(([char]) => isWanted(char)).sort(([, a], [, b]) => b.count - a.count)[0]?.[0];
}
