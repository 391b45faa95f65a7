// One tileset of a map: a sheet that is cut into tiles, or a collection with a picture for each tile.
// A picture is decoded only when a tile of it is used. Tests: tests/convert/tiled.test.ts

import type { Point } from "../../art/paint/grid.ts";
import type { Steps } from "../../lang/steps.ts";
import { quote } from "../../text/literals.ts";
import { listed } from "../../text/words.ts";
import { bytesOf, type FileFinder, type InputFile } from "../files.ts";
import { areaInSheet, cropped, measureSheet, type Picture, pixelOf } from "../pictures/picture.ts";
import { readChunks } from "../pictures/png-chunks.ts";
import { decodePng } from "../pictures/png.ts";
import { refuse, Unconvertible } from "../unconvertible.ts";
import { fromBase64 } from "./cells.ts";
import { Fields, isJsonObject, readLinked, refuseAsMissing } from "./document.ts";

export class Tileset {
  readonly firstId: number;
  readonly name: string;
  /** The file that holds the tileset, which may be the map. */
  readonly file: InputFile;
  /** How far the tiles are drawn from their cells, in pixels. */
  readonly offset: Point;
  /** The size of all its pictures that have been decoded, and are held in memory. */
  decodedPixels = 0;
  private readonly fields: Fields;
  /** The tiles that have something of their own, such as a picture or an animation. */
  private readonly tiles: ReadonlyMap<number, Fields>;
  private readonly pictures = new Map<string, Picture>();
  private readonly used = new Set<number>();

  /** `reference` is the tileset itself, or names the file that has it. */
  constructor(
    reference: Fields,
    from: InputFile,
    private readonly find: FileFinder,
  ) {
    const source = reference.text("source");
    const { file, fields } = source
      ? readLinked("tileset", source, from, find)
      : { file: from, fields: reference };
    this.file = file;
    this.fields = fields;
    this.firstId = reference.whole("firstgid", 1);
    this.name = fields.text("name");
    const offset = fields.child("tileoffset");
    this.offset = { x: Math.round(offset.number("x", 0)), y: Math.round(offset.number("y", 0)) };
    this.tiles = new Map(tilesIn(fields).map((tile) => [tile.whole("id", 0), tile]));
    // Finding a picture marks it as a part of the map, so that it does not become a sprite as well.
    for (const owner of [fields, ...this.tiles.values()])
      if (owner.has("image")) find(owner.text("image"), file);
  }

  /** Refuses a sheet that is missing, whether or not the map uses it. */
  checkSheet(): void {
    if (this.fields.has("image")) this.pictureFile(this.fields.text("image"));
  }

  tile(id: number): Fields {
    return this.tiles.get(id) ?? new Fields({});
  }

  /** Where a tile object's x and y lie in it, such as "bottomleft". */
  get objectAlignment(): string {
    return this.fields.text("objectalignment").replace("unspecified", "") || "bottomleft";
  }

  *pictureOf(id: number): Steps<Picture> {
    this.used.add(id);
    const { fields } = this;
    const tile = this.tile(id);
    if (tile.has("image")) {
      const whole = yield* this.decode(tile);
      const [width, height] = [tile.whole("width", 1, whole.width), tile.whole("height", 1, whole.height)];
      const [x, y] = [tile.whole("x", 0, 0), tile.whole("y", 0, 0)];
      return cropped(whole, {
        x,
        y,
        width: Math.min(width, whole.width),
        height: Math.min(height, whole.height),
      });
    }
    if (fields.has("image")) {
      const sheet = yield* this.decode(fields);
      const layout = {
        width: fields.whole("tilewidth", 1),
        height: fields.whole("tileheight", 1),
        margin: fields.whole("margin", 0, 0),
        spacing: fields.whole("spacing", 0, 0),
      };
      const { columns, rows } = measureSheet(sheet, layout);
      if (id < columns * rows) return cropped(sheet, areaInSheet(layout, columns, id));
    }
    refuse(`it uses tile ${id} of the tileset ${quote(this.name)}, which has no such tile`);
  }

  /** What Twig has no place for, in the tileset and in those of its tiles that were used. */
  leftOut(): string[] {
    if (this.used.size === 0) return [];
    const { fields } = this;
    const ofTiles = (what: string, key: string): string | false => {
      const ids = [...this.used].filter(
        (id) => this.tile(id).has(key) || fields.child(`tile${key}`).has(String(id)),
      );
      return (
        ids.length > 0 &&
        `the ${what} of tile${ids.length > 1 ? "s" : ""} ${listed(ids.toSorted((a, b) => a - b).map(String), "and")}`
      );
    };
    return [
      ofTiles("animation", "animation"),
      ofTiles("collision shapes", "objectgroup"),
      ofTiles("properties", "properties"),
      ofTiles("class", "type") || ofTiles("class", "class"),
      fields.has("properties") && "the properties",
      ["wangsets", "terrains", "terraintypes"].some((key) => fields.has(key)) && "the terrains",
      fields.text("tilerendersize") === "grid" && "the scaling of tiles to the grid",
    ].flatMap((what) => (what ? `${what} in the tileset ${quote(this.name)}` : []));
  }

  private pictureFile(written: string): InputFile {
    const embedded = /^data:[^,]*,/.exec(written);
    if (embedded)
      return { path: `inside ${quote(this.name)}`, content: fromBase64(written.slice(embedded[0].length)) };
    return this.find(written, this.file) ?? refuseAsMissing("picture", written);
  }

  /** `owner` is the tileset or the tile that names the picture. */
  private *decode(owner: Fields): Steps<Picture> {
    const written = owner.text("image");
    let picture = this.pictures.get(written);
    if (picture) return picture;
    const file = this.pictureFile(written);
    try {
      picture = yield* decodePng(readChunks(bytesOf(file)));
    } catch (error) {
      if (error instanceof Unconvertible) refuse(`its picture ${file.path} cannot be used: ${error.message}`);
      throw error;
    }
    const key = /([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(owner.text("transparentcolor"));
    if (key) {
      const [red, green, blue] = key.slice(1).map((digits) => parseInt(digits, 16));
      const transparent = pixelOf(red, green, blue, 255);
      picture = { ...picture, pixels: picture.pixels.map((pixel) => (pixel === transparent ? 0 : pixel)) };
    }
    this.pictures.set(written, picture);
    this.decodedPixels += picture.pixels.length;
    return picture;
  }
}

/** Before Tiled 1.2, JSON kept the tiles in an object, by id. */
function tilesIn(tileset: Fields): Fields[] {
  if (!isJsonObject(tileset.json.tiles)) return tileset.children("tiles");
  const byId = tileset.child("tiles");
  return Object.keys(byId.json).map((id) => new Fields({ ...byId.child(id).json, id }));
}
