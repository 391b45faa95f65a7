// The menu items for share links, the Open share link dialog, and the strip above a shared file.
// The controller opens and forks a link. Tests: tests/studio/sharing/sharing.test.ts

import { isShared } from "../model/paths.ts";
import type { Parts } from "../parts.ts";
import { openDialog } from "../widgets/dialog.ts";
import { button, element, iconButton } from "../widgets/dom.ts";
import { copyLink, LINK_FIELD } from "./copy-link.ts";
import { readLink } from "./link.ts";

export function addSharing(parts: Parts): void {
  parts.commands.add("Share", { label: "Copy share link", onChoose: () => void copyLink(parts) });
  parts.commands.add("Open", { label: "Open share link", onChoose: () => askForLink(parts) });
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

function askForLink({ controller }: Parts): void {
  const error = element("p", { id: "share-error", class: "share-error", role: "alert" });
  const field = element("input", {
    ...LINK_FIELD,
    "aria-label": "Share link",
    "aria-describedby": error.id,
    placeholder: "index.html#share=…",
  });
  const row = element(
    "div",
    { class: "share-row" },
    field,
    button({ label: "Open", look: "primary", onClick: open }),
  );
  const advice = element("p", {}, "Paste a link. Its program opens for reading, apart from your own files.");
  const dialog = openDialog({ title: "Open share link", content: [advice, row, error] });

  function open(): void {
    const link = readLink(field.value);
    if ("problem" in link) {
      error.textContent = link.problem;
      field.setAttribute("aria-invalid", "true");
      field.select();
    } else {
      dialog.close();
      controller.openShared(link);
    }
  }

  field.addEventListener("input", () => {
    error.textContent = "";
    field.removeAttribute("aria-invalid");
  });
  field.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    // The focus goes back to the Project button, which must not get this Enter as a press.
    event.preventDefault();
    open();
  });
}
