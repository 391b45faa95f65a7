// Puts a thumbnail in the margin beside the `let` of each sprite, map and tune. It opens that asset in Design.
// Tests: tests/studio/design/design.test.ts

import type { Asset } from "../../art/assets.ts";
import type { Steps } from "../../lang/steps.ts";
import { DESIGN } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";
import { LatestWork } from "../widgets/slices.ts";
import { Thumbnail } from "../widgets/thumbnail.ts";

export function addAssetMarks(margin: HTMLElement, { store, platform }: Parts): void {
  const work = new LatestWork(platform.timers);
  const marks: { readonly button: HTMLElement; readonly picture: Thumbnail }[] = [];

  function addMark(): void {
    const picture = new Thumbnail();
    const button = element(
      "button",
      { type: "button", class: "asset-mark", tabindex: "-1" },
      picture.element,
    );
    button.addEventListener("click", () => {
      store.dispatch({ type: "asset-chosen", name: button.dataset.name ?? "" });
      store.dispatch({ type: "focus-requested", range: null });
    });
    margin.append(button);
    marks.push({ button, picture });
  }

  function* draw(assets: readonly Asset[]): Steps {
    for (const { button } of marks.splice(assets.length)) button.remove();
    for (const [index, asset] of assets.entries()) {
      if (index === marks.length) addMark();
      const { button, picture } = marks[index];
      button.dataset.name = asset.name;
      button.title = `Open ${asset.name} in Design`;
      button.setAttribute("aria-label", button.title);
      button.style.setProperty("--line-index", String(asset.span.line - 1));
      picture.show(asset);
      yield;
    }
  }

  store.watch(
    ({ assets, view }) => [assets, view],
    ({ assets, view }) => (view === DESIGN ? work.drop() : work.start(draw(assets))),
  );
}
