// `tiles/draw`. It queues the whole map as one command, and the pen, which knows the transform and the clip, reads only
// the cells that it can show. Tests: tests/runtime/tiles-draw.test.ts

import type { Rec } from "../../data/record.ts";
import { define } from "../../define.ts";
import type { Tile, TileGrid } from "../../drawing/pen.ts";
import { type Job, spend, work } from "../../job.ts";
import { readOptions } from "../../options.ts";
import type { Value } from "../../values.ts";
import { type Layer, type Legend, readLegend } from "../game/legend.ts";
import { type TileMap, withTileMap } from "../game/tile-map.ts";
import { bandsOf, bandsOfFrame, frameIndex } from "./art.ts";
import { drawn, pen } from "./queue.ts";

/** A legend as a pen needs it, for one size of tile and one value of the `"frame"` option. */
interface TileSet extends Pick<TileGrid, "size" | "reach" | "legend"> {
  readonly frame: number;
}

/** The tile set that was last made from each legend. */
const tileSets = new WeakMap<Legend, TileSet>();

const OPTIONS = { frame: "finite" } as const;

export const TILES_DRAW = define("tiles/draw map:record x:finite y:finite option… → nil", {
  doc: 'Draws a tile map from its top left corner, at the cost of only the cells that can be seen. The option `"frame"` picks a frame of each sprite, as for `sprite/draw`.',
  example: ['(tiles/draw (tiles/new 40 (rec/new "#" "slategray") (list "#.#" "###")) 0 0)', "nil"],
  options: OPTIONS,
  run: (record: Rec, x: number, y: number, pairs: Value[]) => {
    const options = readOptions("tiles/draw", OPTIONS, pairs);
    return (
      options &&
      withTileMap("tiles/draw", record, (map) => work(drawMap(map, x, y, Math.floor(options.frame ?? 0))))
    );
  },
});

function* drawMap(map: TileMap, x: number, y: number, frame: number): Job {
  const legend = yield* readLegend("tiles/draw", map.legend);
  if (!legend) return undefined;
  let tileSet = tileSets.get(legend);
  if (tileSet?.size !== map.size || tileSet.frame !== frame)
    tileSets.set(legend, (tileSet = yield* makeTileSet(legend, map.size, frame)));
  pen().tiles({ size: map.size, reach: tileSet.reach, legend: tileSet.legend, cells: map.grid }, x, y);
  return drawn();
}

function* makeTileSet(legend: Legend, size: number, frame: number): Job<TileSet> {
  const tilesByChar = new Map<string, Tile[]>();
  let reach = size;
  for (const [char, layers] of legend) {
    const tiles: Tile[] = [];
    for (const layer of layers) {
      tiles.push(...(yield* tilesOf(layer, size, frame)));
      if ("frames" in layer) reach = Math.max(reach, layer.width, layer.height);
      if (spend(4)) yield;
    }
    tilesByChar.set(char, tiles);
    if (spend(4)) yield;
  }
  return { size, frame, reach, legend: tilesByChar };
}

function* tilesOf(layer: Layer, size: number, frame: number): Job<Tile[]> {
  if (!("frames" in layer)) {
    const [sprite] = yield* bandsOf(["#"], 1, new Map([["#".charCodeAt(0), layer]]));
    return [{ sprite, top: 0, scale: size }];
  }
  const bands = yield* bandsOfFrame(layer, frameIndex(layer, frame), 0);
  return bands.map((sprite, index) => ({ sprite, top: index * bands[0].rows.length, scale: 1 }));
}
