// A small picture of an asset, or the icon of its kind if it has nothing to show.
// Tests: e2e/design/design.spec.ts

import type { Asset } from "../../art/assets.ts";
import { attempt, NotLiteral } from "../../art/source.ts";
import { element } from "./dom.ts";
import { icon } from "./icons.ts";
import { pixelCanvas, putPixels } from "./pixel-canvas.ts";

const SIDE = 44;

export class Thumbnail {
  readonly element = element("span", { class: "thumbnail", "aria-hidden": "true" });
  private readonly canvas = pixelCanvas();

  show({ kind, source, call }: Asset): void {
    const {
      readArtwork,
    }: typeof import("../../art/paint/artwork.ts") = require("../../art/paint/artwork.ts");
    const { renderSmall }: typeof import("../../art/paint/render.ts") = require("../../art/paint/render.ts");
    const isPainted = kind === "sprite" || kind === "map";
    const iconName = isPainted || kind === "tune" ? kind : "code";
    const artwork = isPainted ? attempt(() => readArtwork(source, call)) : undefined;
    const block =
      artwork && !(artwork instanceof NotLiteral) && renderSmall(artwork, artwork.frames[0].grid, SIDE);
    const hasPicture = block && block.pixels.some((pixel) => pixel !== 0);
    if (hasPicture) putPixels(this.canvas, block);
    // A click is lost if what was pressed leaves the page.
    if (hasPicture ? !this.canvas.parentNode : !this.element.querySelector(`.icon-${iconName}`))
      this.element.replaceChildren(hasPicture ? this.canvas : icon(iconName));
  }
}
