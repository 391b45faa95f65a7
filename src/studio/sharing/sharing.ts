// The menu items for share links, and the strip above a shared file.
// The controller opens and forks a link. Tests: tests/studio/sharing/sharing.test.ts

import { isShared } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { button, element, iconButton } from "../widgets/dom.ts";

const loadCopying = (): typeof import("./copy-link.ts") => require("./copy-link.ts");
const loadAsking = (): typeof import("./ask-for-link.ts") => require("./ask-for-link.ts");

export function addSharing(parts: Parts): void {
  parts.commands.add("Share", {
    label: "Copy share link",
    onChoose: () => void loadCopying().copyLink(parts),
  });
  parts.commands.add("Open", { label: "Open share link", onChoose: () => loadAsking().askForLink(parts) });
  parts.root.querySelector(".banner")?.before(createStrip(parts));
}

function createStrip({ store, controller }: Parts): HTMLElement {
  const strip = element("div", { class: "shared-banner", role: "status" });
  const content = [
    element(
      "p",
      {},
      element("strong", {}, "A shared program, read-only. "),
      "It runs only when you run it, and cannot read or change your files.",
    ),
    button({ label: "Fork to workspace", icon: "fork", onClick: () => controller.fork() }),
    iconButton({ label: "Close the shared program", icon: "close", onClick: () => controller.closeShared() }),
  ];
  store.watch(
    ({ path }) => [isShared(path)],
    ({ path }) => strip.replaceChildren(...(isShared(path) ? content : [])),
  );
  return strip;
}
