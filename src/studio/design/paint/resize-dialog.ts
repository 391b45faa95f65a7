// The dialog that resizes a sprite or a map. Where the picture is held decides which sides grow or shrink.
// Tests: tests/studio/design/design.test.ts

import { replace } from "../../../art/edits.ts";
import type { Artwork } from "../../../art/paint/artwork.ts";
import { resize } from "../../../art/paint/frames.ts";
import type { Size } from "../../../art/paint/grid.ts";
import { LIMITS } from "../../../text/limits.ts";
import { openDialog } from "../../widgets/dialog.ts";
import { element, numberInput } from "../../widgets/dom.ts";
import type { Painter } from "./painter.ts";

const MAX_SIDE = 1_024;
/** A result may take this share of a source file's limit, which leaves room for the rest of the file. */
const MAX_CELLS = LIMITS.textBytes * 0.75;
const ANCHORS = [
  "Top left",
  "Top",
  "Top right",
  "Left",
  "Centre",
  "Right",
  "Bottom left",
  "Bottom",
  "Bottom right",
];

export function canHaveSize(artwork: Artwork, { width, height }: Size): boolean {
  const fitsSides =
    width <= Math.max(artwork.width, MAX_SIDE) && height <= Math.max(artwork.height, MAX_SIDE);
  return fitsSides && width * height * artwork.frames.length <= MAX_CELLS;
}

export function askForSize(painter: Painter): void {
  const { kind, source, call } = painter.artwork;
  const sideInput = (side: number): HTMLInputElement => numberInput(side, 1, Math.max(side, MAX_SIDE));
  const width = sideInput(painter.artwork.width);
  const height = sideInput(painter.artwork.height);
  const tileSize = sideInput(painter.artwork.tileSize);
  const sizeForm = source.follow(call.args[0]);
  const hasTileSize = kind === "map" && sizeForm.kind === "literal";
  const anchors = ANCHORS.map((name) =>
    element("input", { type: "radio", name: "anchor", "aria-label": name, title: name }),
  );
  anchors[0].checked = true;
  width.autofocus = true;
  tileSize.step = "any";

  const form = element(
    "form",
    { class: "paint-resize" },
    element("label", {}, "Width", width),
    element("label", {}, "Height", height),
    hasTileSize ? element("label", {}, "Tile size", tileSize) : "",
    element("fieldset", {}, element("legend", {}, "Hold the picture at"), element("div", {}, ...anchors)),
    element("button", { type: "submit", class: "button primary" }, "Apply"),
  );
  const dialog = openDialog({ title: `Resize the ${kind}`, content: [form] });
  dialog.element.classList.add("paint-dialog");
  width.select();

  form.addEventListener("input", () => {
    const fits = canHaveSize(painter.artwork, {
      width: width.valueAsNumber || 1,
      height: height.valueAsNumber || 1,
    });
    height.setCustomValidity(fits ? "" : "That is more than a file can hold.");
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const { artwork } = painter;
    const anchor = anchors.findIndex(({ checked }) => checked);
    const size = { width: width.valueAsNumber, height: height.valueAsNumber };
    const x = Math.trunc(((artwork.width - size.width) * (anchor % 3)) / 2);
    const y = Math.trunc(((artwork.height - size.height) * Math.floor(anchor / 3)) / 2);
    const isNewTileSize = hasTileSize && tileSize.valueAsNumber !== artwork.tileSize;
    const sizeSpan = artwork.source.follow(artwork.call.args[0]).span;
    dialog.close();
    painter.context.edit([
      ...(isNewTileSize ? [replace(sizeSpan, String(tileSize.valueAsNumber))] : []),
      ...resize(artwork, { x, y, ...size }),
    ]);
  });
}
