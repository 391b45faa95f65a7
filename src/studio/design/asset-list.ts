// The row of the open file's assets, each a button with its picture and its name.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../art/assets.ts";
import { button, element } from "../widgets/dom.ts";
import { Thumbnail } from "../widgets/thumbnail.ts";

export class AssetList {
  readonly element = element("div", { class: "asset-list", role: "group", "aria-label": "Values" });
  private items: { readonly name: string; readonly button: HTMLElement; readonly picture: Thumbnail }[] = [];
  private chosen: HTMLElement | undefined;

  constructor(private readonly onChoose: (name: string) => void) {}

  show(assets: readonly Asset[], open: Asset): void {
    // The buttons are kept while the names are, so that an edit takes the focus from none of them.
    if (assets.map(({ name }) => name).join(" ") !== this.items.map(({ name }) => name).join(" ")) {
      this.items = assets.map(({ name }) => this.createItem(name));
      this.element.replaceChildren(...this.items.map((item) => item.button));
    }
    for (const [index, item] of this.items.entries()) {
      item.picture.show(assets[index]);
      item.button.setAttribute("aria-pressed", String(assets[index] === open));
    }
    const chosen = this.items[assets.indexOf(open)].button;
    if (chosen !== this.chosen) chosen.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.chosen = chosen;
  }

  private createItem(name: string): AssetList["items"][number] {
    const picture = new Thumbnail();
    const made = button({ label: name, look: "quiet", onClick: () => this.onChoose(name) });
    made.dataset.asset = name;
    made.prepend(picture.element);
    return { name, button: made, picture };
  }
}
