// The strip above the open file, which explains why something did not happen, or offers to fork.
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
    if (banner.kind === "message") return [element("p", {}, banner.text), dismiss];
    return [element("p", {}, "This file is read-only, but you can change a copy."), fork, dismiss];
  }

  store.watch(
    ({ banner }) => [banner?.kind === "message" ? banner.text : banner?.kind],
    ({ banner }) => {
      strip.replaceChildren(...(banner ? contentOf(banner) : []));
      if (banner) strip.scrollIntoView({ block: "nearest" });
    },
  );
  return strip;
}
