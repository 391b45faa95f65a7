// The small pieces that Inspect's views share: a value in brief with its swatch or sprite, and "call 3 of 40" with its arrows.
// Tests: tests/studio/inspect/inspect.test.ts

import { pixelsOf } from "../../host/paint/pixel-data.ts";
import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import type { PixelBlock } from "../../runtime/drawing/pen.ts";
import { pixelOf, readColour } from "../../runtime/library/gfx/colour.ts";
import { Ref, type Value } from "../../runtime/values.ts";
import { commas } from "../../text/words.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { pixelCanvas, putPixels } from "../widgets/pixel-canvas.ts";
import type { Lens } from "../widgets/value-tree.ts";
import type { FrameValues } from "./frame-values.ts";
import type { Inspection } from "./inspection.ts";
import { inBrief, type Reading } from "./listing.ts";

/** A larger sprite shows only its top left corner. */
const MAX_SPRITE_SIDE = 128;

/** Shows refs as they were after so many writes. */
export function lensOf({ log }: FrameValues, writes: number): Lens {
  return { heldBy: (ref) => log.heldAt(ref, writes), pictureOf };
}

export function showValue(
  values: FrameValues,
  { value, writes, source }: Omit<Reading, "label">,
  length: number,
): (Node | string)[] {
  if (value === undefined)
    return [values.failure ? element("span", { class: "line-failure" }, "error") : "…"];
  const held = value instanceof Ref ? values.log.heldAt(value, writes) : value;
  const picture = pictureOf(held);
  const text = picture && held instanceof Rec ? "sprite" : inBrief(held, length, source);
  return [picture ?? "", held === value ? text : `<ref ${text}>`];
}

/** `onList` is called by the button that has the count. */
export function createCallStepper(
  inspection: Inspection,
  values: FrameValues,
  point: number,
  onList: () => void,
): HTMLElement {
  const total = values.log.counts[point];
  const ordinal = values.shownFor(point)?.ordinal;
  const all = `${commas(total)}${values.isCutShort && values.log.isFull ? "+" : ""}`;
  const arrow = (label: string, icon: "chevron" | "chevron-left", to: number): HTMLElement =>
    iconButton({ label, icon, onClick: () => inspection.select({ point, ordinal: to }) });
  const next = (ordinal ?? -1) + 1;
  const count = button({
    label: ordinal === undefined ? `${all} calls elsewhere` : `call ${commas(next)} of ${all}`,
    look: "quiet",
    tooltip: "List all the calls",
    onClick: () => {
      inspection.select({ point, ordinal: ordinal ?? 0 });
      onList();
    },
  });
  // The arrows come first, so that they stay under the pointer as the number grows.
  return element(
    "span",
    { class: "call-stepper" },
    arrow("Previous call", "chevron-left", ((ordinal ?? 0) + total - 1) % total),
    arrow("Next call", "chevron", all.endsWith("+") ? next : next % total),
    count,
  );
}

function pictureOf(value: Value): HTMLElement | null {
  const block = value instanceof Rec ? spritePixels(value) : swatchPixels(value);
  if (!block) return null;
  const canvas = pixelCanvas(value instanceof Rec ? "value-sprite" : "value-swatch");
  putPixels(canvas, block);
  return canvas;
}

/** Drawing takes any three numbers as a colour, but those out of range are more likely something else. */
function swatchPixels(value: Value): PixelBlock | null {
  const colour = readColour(value);
  if (!colour) return null;
  const channels = [colour.red, colour.green, colour.blue, colour.alpha];
  const isInRange = (item: Value, index: number): boolean => Math.abs(Number(item) - channels[index]) < 0.6;
  if (value instanceof List && !itemsOf(value).every(isInRange)) return null;
  return { width: 1, height: 1, pixels: Int32Array.of(pixelOf(colour)) };
}

/** The first sprite frame. The library's own reader is not used, because it reports a bad sprite as the run's error. */
function spritePixels(record: Rec): PixelBlock | null {
  const [palette, frames] = [record.get("palette"), record.get("frames")];
  const first = itemsOf(frames).at(0);
  const rows = itemsOf(first)
    .filter((row) => typeof row === "string")
    .map((row) => Array.from(row.slice(0, 2 * MAX_SPRITE_SIDE)).slice(0, MAX_SPRITE_SIDE));
  const width = Math.max(0, ...rows.map((row) => row.length));
  if (!(palette instanceof Rec) || width === 0) return null;
  const colours = new Map<number, number>();
  for (const char of new Set(rows.flat())) {
    const colour = readColour(palette.get(char) ?? null);
    if (colour) colours.set(char.codePointAt(0) ?? 0, pixelOf(colour));
  }
  return pixelsOf({ rows: rows.map((row) => row.join("")), width, colours });
}

/** The first items of a list, and none of anything else. */
export function itemsOf(value: Value | undefined): Value[] {
  if (!(value instanceof List)) return [];
  return Array.from({ length: Math.min(value.length, MAX_SPRITE_SIDE) }, (_, index) => value.at(index));
}
