// The Open share link dialog.
// Tests: tests/studio/sharing/sharing.test.ts

import type { Parts } from "../parts.ts";
import { openDialog } from "../widgets/dialog.ts";
import { button, element, onEnter } from "../widgets/dom.ts";
import { LINK_FIELD } from "./copy-link.ts";
import { readLink } from "./link.ts";

export function askForLink({ controller }: Parts): void {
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
  onEnter(field, open);
}
