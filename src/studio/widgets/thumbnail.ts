// A small picture of an asset, or the icon of its kind if it has none.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../art/assets.ts";
import { element } from "./dom.ts";
import { icon } from "./icons.ts";

export class Thumbnail {
  readonly element = element("span", { class: "thumbnail", "aria-hidden": "true" });

  show(asset: Asset): void {
    this.element.replaceChildren(icon(asset.kind));
  }
}
