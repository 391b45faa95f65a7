// Reads a tile map's legend, which says what each character looks like.
// Tests: tests/programs/tiles.cases

import { quote } from "../../../text/literals.ts";
import { code } from "../../../text/words.ts";
import { isCharacter } from "../../data/code-points.ts";
import { List } from "../../data/list.ts";
import { Rec } from "../../data/record.ts";
import { describe } from "../../data/show.ts";
import { type Job, spend } from "../../job.ts";
import { fail } from "../../machine.ts";
import type { Value } from "../../values.ts";
import { adviceOnColour, type Colour, readColour } from "../gfx/colour.ts";
import { keyIsNoCharacter, readSprite, type SpriteValue } from "./sprite-value.ts";

export type Layer = Colour | SpriteValue;

/** For each character, what to draw, from the bottom up. */
export type Legend = ReadonlyMap<string, readonly Layer[]>;

const knownLegends = new WeakMap<Rec, Legend>();

/** The checked legend, or a failure in the name of the library function `caller`. */
export function* readLegend(caller: string, record: Rec): Job<Legend | undefined> {
  const known = knownLegends.get(record);
  if (known) return known;
  const legend = new Map<string, Layer[]>();
  for (let slot = 0; slot < record.slots; slot++) {
    if (spend(4)) yield;
    const [char, look] = [record.keyAt(slot), record.valueAt(slot)];
    if (look === undefined) continue;
    if (!isCharacter(char)) return keyIsNoCharacter(caller, "legend", char);
    const values = isListOfLayers(look) ? look : List.of([look]);
    const layers: Layer[] = [];
    while (layers.length < values.length) {
      const layer = yield* readLayer(caller, char, values.at(layers.length));
      if (!layer) return undefined;
      layers.push(layer);
      if (spend(4)) yield;
    }
    legend.set(char, layers);
  }
  knownLegends.set(record, legend);
  return legend;
}

/** A list that starts with a number is one colour. */
function isListOfLayers(look: Value): look is List {
  return look instanceof List && (look.length === 0 || typeof look.at(0) !== "number");
}

function* readLayer(caller: string, char: string, value: Value): Job<Layer | undefined> {
  if (value instanceof Rec && value.get("frames") !== undefined) return yield* readSprite(caller, value);
  return (
    readColour(value) ??
    fail(
      `${code(caller)} expects a sprite, a colour or a list of those for ${quote(char)} in the legend, but got ${describe(value)}`,
      ...adviceOnColour(value),
    )
  );
}
