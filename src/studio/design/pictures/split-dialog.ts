// The dialog that splits a sheet into sprite frames. Its preview shows the cuts, and fades what they leave out.
// Tests: e2e/design/pictures.spec.ts

import type { Artwork } from "../../../art/paint/artwork.ts";
import { renderFrame } from "../../../art/paint/render.ts";
import { splitIntoFrames } from "../../../convert/editing/split.ts";
import { areaInSheet, measureSheet, type SheetLayout } from "../../../convert/pictures/picture.ts";
import { commas, count } from "../../../text/words.ts";
import { openDialog } from "../../widgets/dialog.ts";
import { element, numberInput } from "../../widgets/dom.ts";
import { putPixels } from "../../widgets/pixel-canvas.ts";
import type { Painter } from "../paint/painter.ts";
import { hasRoomFor } from "./room.ts";

const MAX_FRAMES = 4_096;
/** The preview's longer side is at least so many pixels, so that the cuts are thin lines. */
const PREVIEW_SIDE = 512;

export function askForSplit(painter: Painter): void {
  const { artwork } = painter;
  const side = likelySide(artwork);
  const [width, height] = [numberInput(side, 1), numberInput(side, 1)];
  const [margin, spacing] = [numberInput(0, 0), numberInput(0, 0)];
  const preview = new Preview(artwork, painter.frame);
  const summary = element("p", { role: "status" });
  const submit = element("button", { type: "submit", class: "button primary" }, "Split");
  const form = element(
    "form",
    { class: "split-form" },
    preview.canvas,
    element("label", {}, "Frame width", width),
    element("label", {}, "Frame height", height),
    element("label", { title: "The border around the sheet" }, "Margin", margin),
    element("label", { title: "The gap between frames" }, "Spacing", spacing),
    summary,
    submit,
  );
  width.autofocus = true;
  const dialog = openDialog({ title: "Split into frames", content: [form] });
  dialog.element.classList.add("split-dialog");
  width.select();

  function readLayout(): SheetLayout {
    return {
      width: width.valueAsNumber,
      height: height.valueAsNumber,
      margin: margin.valueAsNumber,
      spacing: spacing.valueAsNumber,
    };
  }

  function update(): void {
    const layout = readLayout();
    const problem = form.checkValidity()
      ? problemWith(artwork, layout)
      : "Each size is a whole number of pixels.";
    summary.textContent = problem ?? `${count(framesFrom(artwork, layout), "frame")}, in reading order.`;
    submit.disabled = problem !== null;
    preview.show(problem ? null : layout);
  }

  form.addEventListener("input", update);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    painter.editFrames(splitIntoFrames(painter.artwork, readLayout()), 0);
  });
  update();
}

/** A strip most likely holds squares. Otherwise, the usual size of a tile that divides the sheet. */
function likelySide({ width, height }: Artwork): number {
  const shorter = Math.min(width, height);
  const divides = (side: number): boolean =>
    width % side === 0 && height % side === 0 && side < Math.max(width, height);
  return [...(shorter <= 64 ? [shorter] : []), 16, 8].find(divides) ?? shorter;
}

function framesFrom(artwork: Artwork, layout: SheetLayout): number {
  const { columns, rows } = measureSheet(artwork, layout);
  return columns * rows * artwork.frames.length;
}

function problemWith(artwork: Artwork, layout: SheetLayout): string | null {
  const frames = framesFrom(artwork, layout);
  if (frames === 0) return `No frame fits in ${artwork.width}×${artwork.height}.`;
  if (frames > MAX_FRAMES) return `That is over the limit of ${commas(MAX_FRAMES)} frames.`;
  return hasRoomFor(artwork, 0, frames * (layout.height + 1))
    ? null
    : "That many frames would not fit in a file.";
}

class Preview {
  readonly canvas = element("canvas", { role: "img", "aria-label": "The sheet, with its cuts" });
  private readonly sheet = element("canvas");
  private readonly scale: number;

  constructor(artwork: Artwork, frame: number) {
    putPixels(this.sheet, renderFrame(artwork, frame));
    this.scale = Math.ceil(PREVIEW_SIDE / Math.max(artwork.width, artwork.height));
    this.canvas.width = artwork.width * this.scale;
    this.canvas.height = artwork.height * this.scale;
  }

  show(layout: SheetLayout | null): void {
    const { canvas, sheet, scale } = this;
    const context = canvas.getContext("2d");
    if (!context) return;
    context.setTransform(scale, 0, 0, scale, 0, 0);
    context.clearRect(0, 0, sheet.width, sheet.height);
    context.imageSmoothingEnabled = false;
    context.globalAlpha = 0.25;
    context.drawImage(sheet, 0, 0);
    if (!layout) return;
    context.globalAlpha = 1;
    context.lineWidth = 2 / scale;
    context.strokeStyle = getComputedStyle(canvas).color;
    const { columns, rows } = measureSheet(sheet, layout);
    for (let index = 0; index < columns * rows; index++) {
      const { x, y, width, height } = areaInSheet(layout, columns, index);
      context.drawImage(sheet, x, y, width, height, x, y, width, height);
      context.strokeRect(x, y, width, height);
    }
  }
}
