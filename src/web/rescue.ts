// Runs before the studio's script. If the studio does not start, as in a file that is cut off, it shows the files that the page
// still holds, and says which are missing. It is kept small, and needs no style sheet. Tests: e2e/files/saved-studio.spec.ts

import { element } from "../studio/widgets/dom.ts";
import { download } from "../studio/widgets/download.ts";
import { count } from "../text/words.ts";
import { nameOf, shortPath } from "../vfs/path.ts";
import { readSavedWorkspace, SAVED_WORKSPACE_ID } from "../vfs/stored/saved-studio.ts";

const MAX_PREVIEW_LENGTH = 5_000;

function showFile(path: string, text: string): HTMLElement {
  const save = element("button", { type: "button" }, `Download ${shortPath(path)}`);
  save.addEventListener("click", () => download(nameOf(path), text));
  const listing = element("pre", { tabindex: "0" }, text.slice(0, MAX_PREVIEW_LENGTH));
  listing.style.cssText = "max-height: 9em; overflow: auto; margin: 0.5em 0 1.5em";
  return element("section", {}, save, listing);
}

function showWorkspace(json: string): HTMLElement[] {
  const { items, problem, losses } = readSavedWorkspace(json);
  const files = items.flatMap(({ path, text }) => (text === null ? [] : [showFile(path, text)]));
  const advice = `Recovered ${count(files.length, "file")}. Import this page into another copy of Twig to get all that is left at once.`;
  return [
    element("p", {}, `${problem ?? "None of your files is missing."} ${files.length > 0 ? advice : ""}`),
    element("ul", {}, ...losses.map((loss) => element("li", {}, loss))),
    ...files,
  ];
}

// The studio's script is deferred, so by this event it has run, if it ever will.
document.addEventListener("DOMContentLoaded", () => {
  if (document.querySelector("#studio main")) return;
  const json = document.getElementById(SAVED_WORKSPACE_ID)?.textContent;
  const page = element(
    "main",
    {},
    element("h1", {}, "Twig cannot start: this page is cut off or damaged"),
    ...(json === undefined
      ? [element("p", {}, "It holds no saved files. Download or copy it again.")]
      : showWorkspace(json)),
  );
  page.style.cssText = "max-width: 44em; margin: auto; padding: 1em; font: 16px/1.5 system-ui, sans-serif";
  for (const sheet of document.querySelectorAll("style")) sheet.remove();
  document.body.replaceChildren(page);
});
