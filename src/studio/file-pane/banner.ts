// The strip above the open file, which says what happened or why something did not, or offers to fork.
// Tests: tests/studio/files.test.ts

import type { Controller } from "../files/controller.ts";
import type { Banner } from "../model/model.ts";
import type { Store } from "../model/store.ts";
import { button, element, iconButton } from "../widgets/dom.ts";

export function createBanner(store: Store, controller: Controller): HTMLElement {
  const strip = element("div", { class: "banner", role: "status" });
  const dismiss = iconButton({
    label: "Dismiss",
    icon: "close",
    onClick: () => store.dispatch({ type: "banner-set", banner: null }),
  });
  const fork = button({ label: "Fork to workspace", icon: "fork", onClick: () => controller.fork() });

  function contentOf(banner: Banner): Node[] {
    if (banner.kind === "fork")
      return [element("p", {}, "This file is read-only, but you can change a copy."), fork, dismiss];
    const { text, details = [], actions = [] } = banner;
    const list = element("ul", { tabindex: "0" }, ...details.map((line) => element("li", {}, line)));
    if (details.length === 0) return [element("p", {}, text), ...actions.map(button), dismiss];
    return [element("p", {}, text), dismiss, list, ...actions.map(button)];
  }

  store.watch(
    ({ banner }) =>
      banner?.kind === "message" ? [banner.text, banner.details, banner.actions] : [banner?.kind],
    ({ banner }) => strip.replaceChildren(...(banner ? contentOf(banner) : [])),
  );
  return strip;
}
