// Finds the sprites and the map that a drawing call drew, among those that Design can edit. A program may draw a changed copy
// of one, or a copy that was carried from another run, so they are matched by their rows.
// Knows no DOM. Tests: tests/studio/inspect/inspect.test.ts

import type { Point } from "../../lang/program.ts";
import type { Evaluation } from "../../replay/inspect/value-log.ts";
import { Rec } from "../../runtime/data/record.ts";
import { preview } from "../../runtime/data/show.ts";
import type { Value } from "../../runtime/values.ts";
import type { FrameValues } from "./frame-values.ts";
import { argumentsOf } from "./listing.ts";
import { itemsOf } from "./value-views.ts";

const COMPARED_TEXT = 5000;
const MAKERS = new Set(["sprite/new", "tiles/new"]);

/** Gives the `let` of each. `tile` is the character of the map's cell. */
export function drawnAssets(values: FrameValues, call: Evaluation, tile?: string): Point[] {
  const { points, inspected } = values;
  const bound = new Map(inspected.bindings());
  const assets = points
    .filter(
      ({ kind, owner }, point) => kind === "let" && owner === null && MAKERS.has(points[point + 1]?.name),
    )
    .map((point) => ({ point, value: bound.get(point.name) }));
  const drawn = argumentsOf(values, call).at(0)?.value;
  const legend = drawn instanceof Rec ? drawn.get("legend") : undefined;
  const look = legend instanceof Rec && tile !== undefined ? legend.get(tile) : undefined;
  const found = [look, ...itemsOf(look), drawn].flatMap((wanted) => {
    if (!(wanted instanceof Rec)) return [];
    const scored = assets.map(({ point, value }) => ({ point, score: likeness(wanted, value) }));
    const best = scored.toSorted((a, b) => b.score - a.score).at(0);
    return best?.score ? [best.point] : [];
  });
  return [...new Set(found)];
}

/** How many sprite frames or rows of cells the two share. The same palette or legend breaks a tie. For a map, the legend is enough. */
function likeness(drawn: Rec, asset: Value | undefined): number {
  if (drawn === asset) return Infinity;
  if (!(asset instanceof Rec)) return 0;
  const textOf = (value: Value | undefined): string => preview(value ?? null, COMPARED_TEXT);
  const rowsOf = (record: Rec): string[] => itemsOf(record.get("frames") ?? record.get("cells")).map(textOf);
  const coloursOf = (record: Rec): string => textOf(record.get("palette") ?? record.get("legend"));
  const rows = new Set(rowsOf(asset));
  const shared = rowsOf(drawn).filter((row) => rows.has(row)).length;
  if (shared === 0 && drawn.get("legend") === undefined) return 0;
  return shared + (coloursOf(drawn) === coloursOf(asset) ? 0.5 : 0);
}
