// Turns an object layer into a list of records. Each record is a box, with x and y at its top left, in the map's pixels.
// Tests: tests/convert/tiled.test.ts

import type { Point } from "../../art/paint/grid.ts";
import type { Steps } from "../../lang/steps.ts";
import { LIMITS } from "../../text/limits.ts";
import { quote } from "../../text/literals.ts";
import type { FileFinder, InputFile } from "../files.ts";
import { refuse, refuseAsTooLarge } from "../unconvertible.ts";
import { Fields, readLinked } from "./document.ts";
import { listText, propertiesOf, recordText } from "./properties.ts";
import { findTile, isEmptyCell, type Tile, type TileArt } from "./tile-art.ts";
import { Tileset } from "./tileset.ts";

const SHAPES = ["point", "ellipse", "capsule", "polygon", "polyline", "text"];

/** What an object takes its missing fields from. Its tile is numbered by its own tilesets, not the map's. */
interface Template {
  readonly object: Fields;
  readonly tilesets: readonly Tileset[];
}

type KeptTile = Tile & { readonly sprite: string };

export class ObjectLayerWriter {
  private readonly templates = new Map<string, Template>([["", { object: new Fields({}), tilesets: [] }]]);
  private readonly tiles = new Map<string, KeptTile>();
  private length = 0;

  constructor(
    private readonly map: InputFile,
    private readonly find: FileFinder,
    private readonly tilesets: readonly Tileset[],
    private readonly art: TileArt,
  ) {}

  // (list (rec/new "id" 1 "name" "door" "type" "" "x" 8 "y" 16 "width" 8 "height" 8 … "properties" (rec/new)) …)
  *write(name: string, layer: Fields, offset: Point): Steps<string> {
    const records: string[] = [];
    for (const object of layer.children("objects")) {
      const record = yield* this.recordOf(object, offset);
      if ((this.length += record.length) > LIMITS.textBytes) refuseAsTooLarge();
      records.push(record);
      yield;
    }
    return `(let ${name} (list${records.map((record) => `\n  ${record}`).join("")}))`;
  }

  private *recordOf(own: Fields, offset: Point): Steps<string> {
    const template = this.templateAt(own.text("template"));
    const object = new Fields({ ...template.object.json, ...own.json });
    const tile = yield* this.tileOf(object.whole("gid", 0, 0), own.has("gid") ? "" : own.text("template"));
    const inherited = tile?.tileset.tile(tile.id) ?? new Fields({});
    const [width, height] = (["width", "height"] as const).map(
      (side) => object.number(side, 0) || (tile?.picture[side] ?? 0),
    );
    const corner = cornerOf(tile?.tileset, width, height, object.number("rotation", 0));
    const shape = tile ? "tile" : (SHAPES.find((name) => object.json[name]) ?? "rectangle");
    const fields = new Map([
      ["id", numberText(object.number("id", 0))],
      ["name", quote(object.text("name"))],
      ["type", quote(classOf(object) || classOf(inherited))],
      ["x", numberText(object.number("x", 0) + offset.x + corner.x)],
      ["y", numberText(object.number("y", 0) + offset.y + corner.y)],
      ["width", numberText(width)],
      ["height", numberText(height)],
      ["shape", quote(shape)],
    ]);
    if (object.number("rotation", 0) !== 0) fields.set("rotation", numberText(object.number("rotation")));
    if (!object.flag("visible", true)) fields.set("visible", "false");
    if (shape.startsWith("poly")) fields.set("points", listText(object.children(shape).map(pointText)));
    if (shape === "text") fields.set("text", quote(object.child("text").text("text")));
    if (tile) fields.set("sprite", tile.sprite);
    const properties = new Map(
      [inherited, template.object, own].flatMap((owner) => [...propertiesOf(owner)]),
    );
    return recordText(fields.set("properties", recordText(properties)));
  }

  /** `template` is the path of the template whose tilesets number the tile, or "" for the map's. */
  private *tileOf(cell: number, template: string): Steps<KeptTile | undefined> {
    if (isEmptyCell(cell)) return undefined;
    const key = `${cell} ${template}`;
    if (!this.tiles.has(key)) {
      const tile = yield* findTile(template ? this.templateAt(template).tilesets : this.tilesets, cell);
      this.tiles.set(key, { ...tile, sprite: yield* this.art.add(tile.tileset, tile.picture) });
    }
    return this.tiles.get(key);
  }

  private templateAt(written: string): Template {
    let template = this.templates.get(written);
    if (!template) {
      const { file, fields } = readLinked("template", written, this.map, this.find);
      const tilesets = fields.has("tileset") ? [new Tileset(fields.child("tileset"), file, this.find)] : [];
      this.templates.set(written, (template = { object: fields.child("object"), tilesets }));
    }
    return template;
  }
}

/** Tiled 1.9 wrote "class" where every other version writes "type". */
function classOf(owner: Fields): string {
  return owner.text("type") || owner.text("class");
}

/** Where an object's top left corner lies from its x and y. Only a tile's is elsewhere, and it turns about its x and y. */
function cornerOf(tileset: Tileset | undefined, width: number, height: number, degrees: number): Point {
  if (!tileset) return { x: 0, y: 0 };
  const { objectAlignment: alignment, offset } = tileset;
  const x = offset.x - (alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? width : width / 2);
  const y =
    offset.y - (alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? height : height / 2);
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

function pointText(point: Fields): string {
  return recordText(["x", "y"].map((axis) => [axis, numberText(point.number(axis))]));
}

/** Rounds away the error that adding an offset leaves. */
export function numberText(number: number): string {
  return Number.isFinite(number) ? String(Number(number.toFixed(9))) : refuse("a position is too large");
}
