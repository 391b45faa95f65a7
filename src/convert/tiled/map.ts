// Turns a Tiled map into Twig: a sprite of the tiles in use, and a value for each layer, from the bottom up.
// Tests: tests/convert/tiled.test.ts

import type { Point } from "../../art/paint/grid.ts";
import type { Steps } from "../../lang/steps.ts";
import { LIMITS } from "../../text/limits.ts";
import { quote } from "../../text/literals.ts";
import { commas, shorten } from "../../text/words.ts";
import { type FileFinder, type InputFile, textOf } from "../files.ts";
import { MAX_PICTURE_SIDE } from "../pictures/png-chunks.ts";
import type { Converted, Names } from "../twig-text.ts";
import { refuse, refuseAsTooLarge, Unconvertible, within } from "../unconvertible.ts";
import { readCells } from "./cells.ts";
import { type Fields, readDocument } from "./document.ts";
import { numberText, ObjectLayerWriter } from "./object-layer.ts";
import { TileArt } from "./tile-art.ts";
import { TileLayerWriter } from "./tile-layer.ts";
import { Tileset } from "./tileset.ts";

const MAX_GROUP_DEPTH = 100;

export interface MapOptions {
  /** The map's file name, without its extension. */
  readonly stem: string;
  readonly find: FileFinder;
  readonly names: Names;
}

interface Layer {
  readonly fields: Fields;
  readonly type: string;
  /** Its own offset, added to those of the groups around it. */
  readonly offset: Point;
}

/** Tells a map from other JSON. One that is damaged is known by a field that only Tiled writes. */
export function isTiledJson(file: InputFile): boolean {
  let text = "";
  try {
    text = textOf(file);
    return text.includes('"tilewidth"') && isMap(readDocument(file));
  } catch (error) {
    if (error instanceof Unconvertible) return /"(tiledversion|nextobjectid|renderorder)"/.test(text);
    throw error;
  }
}

function isMap(map: Fields): boolean {
  return map.json.type === "map" || (Array.isArray(map.json.layers) && map.has("orientation"));
}

export function* convertMap(file: InputFile, { stem, find, names }: MapOptions): Steps<Converted> {
  const map = readDocument(file);
  if (!isMap(map)) refuse("it is not a Tiled map");
  const tilesets: Tileset[] = [];
  for (const reference of map.children("tilesets")) {
    tilesets.push(new Tileset(reference, file, find));
    yield;
  }
  tilesets.sort((a, b) => a.firstId - b.firstId);
  const size = tileSizeOf(map);
  for (const tileset of tilesets) tileset.checkSheet();

  const layers = layersIn(map, { x: 0, y: 0 }, 0);
  const kept = layers.filter(({ type }) => type === "tilelayer" || type === "objectgroup");
  if (kept.length === 0) refuse("it has no tile layer and no object layer");
  const sizeOf = ({ fields }: Layer): number[] =>
    ["width", "height"].map((side) => fields.whole(side, 1, map.whole(side, 1)));
  const areas = kept.filter(({ type }) => type === "tilelayer").map(sizeOf);
  if (areas.reduce((sum, [columns, rows]) => sum + columns * rows, 0) > LIMITS.textBytes) refuseAsTooLarge();

  // Layers are named first, so that no sprite takes a layer's name.
  const layerNames = kept.map(({ fields }) => names.take(fields.text("name"), "layer"));
  const art = new TileArt(({ name }) => names.take(`${stem} ${name}`, "tiles"));
  const tileLayers = new TileLayerWriter(size, tilesets, art);
  const objectLayers = new ObjectLayerWriter(file, find, tilesets, art);
  const values: string[] = [];
  for (const [index, layer] of kept.entries()) {
    if (layer.type === "objectgroup") {
      values.push(yield* objectLayers.write(layerNames[index], layer.fields, layer.offset));
      continue;
    }
    const [columns, rows] = sizeOf(layer);
    const cells = within(describe(layer), () => readCells(layer.fields, columns * rows));
    values.push(yield* tileLayers.write(layerNames[index], cells, columns));
  }

  const sprites = yield* art.write();
  const leftOut = [
    ...leftOutOfMap(map, tileLayers),
    ...layers.flatMap(leftOutOfLayer),
    ...tilesets.flatMap((tileset) => tileset.leftOut()),
  ];
  return {
    values: [...sprites.values, ...values],
    notes: [...leftOut.map((what) => `Left out ${what}.`), ...sprites.notes],
  };
}

/** Refuses the kinds of map that `tiles/new` cannot hold. */
function tileSizeOf(map: Fields): number {
  const orientation = map.text("orientation") || "orthogonal";
  if (orientation !== "orthogonal")
    refuse(`it is ${shorten(orientation, 30)}, and only orthogonal maps can be imported`);
  if (map.flag("infinite", false))
    refuse("it is an infinite map. Turn off Infinite in Tiled's Map Properties");
  const [width, height] = [map.whole("tilewidth", 1), map.whole("tileheight", 1)];
  if (width !== height) refuse(`its tiles are ${width}×${height}, and only square tiles can be imported`);
  if (width > MAX_PICTURE_SIDE)
    refuse(`its tiles are over the limit of ${commas(MAX_PICTURE_SIDE)} pixels a side`);
  return width;
}

/** Every layer from the bottom up, with each group before the layers that are in it. */
function layersIn(parent: Fields, origin: Point, depth: number): Layer[] {
  if (depth > MAX_GROUP_DEPTH) refuse("its groups are nested too deeply");
  return parent.children("layers").flatMap((fields) => {
    const offset = { x: origin.x + fields.number("offsetx", 0), y: origin.y + fields.number("offsety", 0) };
    return [{ fields, type: fields.text("type"), offset }, ...layersIn(fields, offset, depth + 1)];
  });
}

function describe({ fields, type }: Layer): string {
  const kind = type === "group" ? "group" : type === "imagelayer" ? "image layer" : "layer";
  return `the ${kind} ${quote(shorten(fields.text("name"), 80))}`;
}

function leftOutOfMap(map: Fields, { hasOverlaps, hasCutOffTiles }: TileLayerWriter): string[] {
  return [
    map.has("backgroundcolor") && `the map's background colour, ${map.text("backgroundcolor")}`,
    map.has("properties") && "the map's properties",
    hasOverlaps &&
      !["", "right-down"].includes(map.text("renderorder")) &&
      "the order in which large tiles overlap",
    hasCutOffTiles && "the parts of tiles that lie outside the map",
  ].filter((what) => what !== false);
}

function leftOutOfLayer(layer: Layer): string[] {
  const { fields, type, offset } = layer;
  if (!["tilelayer", "objectgroup", "group"].includes(type)) return [describe(layer)];
  const isMoved = type === "tilelayer" && (offset.x !== 0 || offset.y !== 0);
  const settings = [
    fields.number("opacity", 1) !== 1 && `the opacity (${fields.number("opacity")})`,
    !fields.flag("visible", true) && "the hidden state",
    fields.has("tintcolor") && "the tint",
    !["", "normal"].includes(fields.text("mode")) && "the blend mode",
    ["parallaxx", "parallaxy"].some((key) => fields.number(key, 1) !== 1) && "the parallax",
    fields.has("properties") && "the properties",
    type === "objectgroup" &&
      fields.children("objects").some((object) => object.has("text")) &&
      "the text styles",
  ];
  return [
    ...(isMoved
      ? [`the offset of ${describe(layer)}: draw it at ${numberText(offset.x)}, ${numberText(offset.y)}`]
      : []),
    ...settings.flatMap((what) => (what ? `${what} of ${describe(layer)}` : [])),
  ];
}
