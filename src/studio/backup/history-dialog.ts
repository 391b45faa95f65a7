// The History dialog: earlier versions and deleted files, newest first, each with its text and a Restore button.
// Tests: tests/studio/backup/backup.test.ts

import { count, shorten } from "../../text/words.ts";
import { shortPath } from "../../vfs/path.ts";
import type { Cause, Version } from "../../vfs/stored/history.ts";
import type { Parts } from "../parts.ts";
import { openDialog } from "../widgets/dialog.ts";
import { button, element, VERBATIM } from "../widgets/dom.ts";
import { restore } from "./restore.ts";

const CAUSES: Record<Cause, string> = {
  typing: "before typing",
  import: "before an import",
  restore: "before a restore",
  run: "before a program wrote it",
  rerun: "before a program wrote it",
  delete: "deleted",
};
const PAGE_SIZE = 30;
const MAX_PREVIEW_LENGTH = 20_000;

export function openHistory({ platform: { vfs }, controller }: Parts): void {
  controller.catchUp();
  const versions = vfs.store.history.list();
  const clock = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "medium" });
  const filter = element("input", {
    type: "search",
    class: "field",
    "aria-label": "Filter by name",
    placeholder: "Filter by name",
    autofocus: "",
    ...VERBATIM,
  });
  const list = element("ul", { class: "history" });
  const hint = element("p", { class: "history-hint" });
  const more = button({ label: "Show more", onClick: () => draw(list.children.length + PAGE_SIZE) });
  const dialog = openDialog({ title: "History", content: [filter, list, more, hint] });

  function bringBack(chosen: readonly Version[]): void {
    dialog.close();
    const paths = controller.batch(() => chosen.flatMap((version) => restore(vfs, version) ?? []));
    const first = paths.find((path) => vfs.readText(path) !== null);
    if (first) controller.open(first);
  }

  function createItem(version: Version): HTMLElement {
    const { path, text, cause, time } = version;
    const together = versions.filter(
      (other) => cause === "delete" && other.cause === cause && other.time === time,
    );
    const files = together.filter((other) => other.text !== null);
    const name = shortPath(path) + (text === null ? "/" : "");
    const one = button({ label: "Restore", onClick: () => bringBack([version]) });
    const when = `${CAUSES[cause]} · ${clock.format(time)}`;
    one.setAttribute("aria-label", `Restore ${name}, ${when}`);
    const all = button({
      label: `Restore all ${files.length > 1 ? count(files.length, "file") : count(together.length, "item")}`,
      tooltip: "These were deleted together",
      onClick: () => bringBack(together),
    });
    return element(
      "li",
      {},
      element("p", {}, element("strong", {}, name), " ", element("span", {}, when)),
      ...(together.length > 1 && together[0] === version ? [all, one] : [one]),
      element(
        "pre",
        { tabindex: "0" },
        text === null ? "(an empty folder)" : shorten(text, MAX_PREVIEW_LENGTH) || "(empty)",
      ),
    );
  }

  function draw(length: number): void {
    const wanted = filter.value.trim().toLowerCase();
    const found = versions.filter(({ path }) => shortPath(path).toLowerCase().includes(wanted));
    list.append(...found.slice(list.children.length, length).map(createItem));
    more.hidden = found.length <= length;
    if (found.length > 0) hint.textContent = "Restoring a version keeps the text that it replaces here too.";
    else if (versions.length > 0) hint.textContent = "No file of that name has an earlier version.";
    else hint.textContent = "Nothing yet. Earlier versions and deleted files will be kept here.";
  }

  filter.hidden = versions.length === 0;
  filter.addEventListener("input", () => {
    list.replaceChildren();
    draw(PAGE_SIZE);
  });
  draw(PAGE_SIZE);
}
