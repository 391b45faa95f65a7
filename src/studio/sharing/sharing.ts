// Copy share link, Open share link, and the strip that says what a shared program is.
// The controller opens and forks it. Tests: tests/studio/sharing/sharing.test.ts

import { count } from "../../text/words.ts";
import { nameOf, SHARED } from "../../vfs/path.ts";
import type { Parts } from "../parts.ts";
import { isShared, isTwig } from "../model/paths.ts";
import { openDialog } from "../widgets/dialog.ts";
import { button, element, iconButton, VERBATIM } from "../widgets/dom.ts";
import { filesToShare } from "./carry.ts";
import { readLink, writeLink } from "./link.ts";

const FIELD = { class: "field share-field", type: "text", autofocus: "", ...VERBATIM };
const HOW_TO_OPEN = "It opens with Open share link, in anyone’s copy of Twig.";

export function addSharing(parts: Parts): void {
  parts.project.add(
    "Sharing",
    { label: "Copy share link", onChoose: () => void copyLink(parts) },
    { label: "Open share link", onChoose: () => askForLink(parts) },
  );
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

/** Shares the open program, or the entry file while a page or a data file is open. */
async function copyLink({ store, controller, platform }: Parts): Promise<void> {
  controller.catchUp();
  const { path, entry, shared } = store.state;
  const otherwise = shared && isShared(path) ? `${SHARED}/${shared.files[0].path}` : entry;
  const program = path !== null && isTwig(path) ? path : otherwise;
  const files = isTwig(program) ? filesToShare(platform.vfs, program) : [];
  if (files.length === 0) return controller.say("Open a .tw file to share it.");
  const link = writeLink(files);
  if ("problem" in link) return controller.say(link.problem);

  // A path on this disk is no use to anyone else, and often has the user's name in it.
  const isServed = /^https?:$/.test(location.protocol);
  const address =
    (isServed ? location.origin + location.pathname + location.search : "index.html") + link.fragment;
  const others = files.length > 1 ? ` and ${count(files.length - 1, "included file")}` : "";
  const subject = `${nameOf(program)}${others}.${isServed ? "" : ` ${HOW_TO_OPEN}`}`;
  try {
    await navigator.clipboard.writeText(address);
    controller.say(`Copied a link that holds ${subject}`);
  } catch {
    showLink(address, `The browser did not allow copying, so copy this link by hand. It holds ${subject}`);
  }
}

function showLink(address: string, advice: string): void {
  const field = element("input", { ...FIELD, "aria-label": "Link to copy", readonly: "", value: address });
  field.addEventListener("click", () => field.select());
  openDialog({ title: "Share link", content: [element("p", {}, advice), field] });
  field.setSelectionRange(0, address.length, "backward");
}

function askForLink({ controller }: Parts): void {
  const error = element("p", { id: "share-error", class: "share-error", role: "alert" });
  const field = element("input", {
    ...FIELD,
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
