// The row of the open file's assets, each a button with its picture and its name.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../art/assets.ts";
import type { Steps } from "../../lang/steps.ts";
import { debounce, type Timers } from "../widgets/debounce.ts";
import { button, element } from "../widgets/dom.ts";
import { LatestWork } from "../widgets/slices.ts";
import { Thumbnail } from "../widgets/thumbnail.ts";

/** After a stroke, the grid and the running game come first. */
const PICTURE_DELAY_MS = 150;

export class AssetList {
  readonly element = element("div", { class: "asset-list", role: "group", "aria-label": "Values" });
  private items: { readonly name: string; readonly button: HTMLElement; readonly picture: Thumbnail }[] = [];
  private chosen: HTMLElement | undefined;

  private assets: readonly Asset[] = [];
  private readonly work: LatestWork;
  private readonly drawSoon: () => void;

  constructor(
    timers: Timers,
    private readonly onChoose: (name: string) => void,
  ) {
    this.work = new LatestWork(timers);
    this.drawSoon = debounce(timers, PICTURE_DELAY_MS, () => this.work.start(this.drawPictures()));
  }

  show(assets: readonly Asset[], open: Asset): void {
    this.assets = assets;
    // The buttons are kept while the names are, so that an edit takes the focus from none of them.
    if (assets.map(({ name }) => name).join(" ") !== this.items.map(({ name }) => name).join(" ")) {
      this.items = assets.map(({ name }) => this.createItem(name));
      this.element.replaceChildren(...this.items.map((item) => item.button));
      this.work.start(this.drawPictures());
    } else this.drawSoon();
    for (const [index, item] of this.items.entries())
      item.button.setAttribute("aria-pressed", String(assets[index] === open));
    const chosen = this.items[assets.indexOf(open)].button;
    if (chosen !== this.chosen) chosen.scrollIntoView({ block: "nearest", inline: "nearest" });
    this.chosen = chosen;
  }

  private *drawPictures(): Steps {
    for (const [index, { picture }] of this.items.entries()) {
      picture.show(this.assets[index]);
      yield;
    }
  }

  private createItem(name: string): AssetList["items"][number] {
    const picture = new Thumbnail();
    const made = button({ label: name, look: "quiet", onClick: () => this.onChoose(name) });
    made.dataset.asset = name;
    made.prepend(picture.element);
    return { name, button: made, picture };
  }
}
