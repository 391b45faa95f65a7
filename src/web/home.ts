// Finds the workspace that belongs to this page: the browser's own, or the one that a saved studio carries.
// Call it before the page is changed. Tests: tests/studio/backup/home.test.ts

import type { Home } from "../studio/parts.ts";
import { WorkspaceStore } from "../vfs/persist.ts";
import { CARGO_ID, prefixesElsewhere, prefixOf, readCargo, writeCargo } from "../vfs/stored/saved-studio.ts";
import { Settings } from "../vfs/stored/settings.ts";
import { PREFIX, type KeyValueStorage } from "../vfs/stored/storage.ts";
import type { Item } from "../vfs/tree.ts";

export function openHome(
  page: Document,
  storage: KeyValueStorage | null,
): { store: WorkspaceStore; settings: Settings; home: Home } {
  const json = page.getElementById(CARGO_ID)?.textContent;
  const cargo = typeof json === "string" ? readCargo(json) : null;
  const prefix = cargo ? prefixOf(cargo, page.location.pathname) : PREFIX;
  const store = new WorkspaceStore(storage, { prefix, firstEntries: cargo?.entries });

  // Script and style are copied to the letter, so the hashes in the page's policy hold for the copy too.
  const blank = page.documentElement.cloneNode(true) as HTMLElement;
  blank.querySelector(`#${CARGO_ID}`)?.remove();

  function pageWith(entries: readonly Item[], settings: ReadonlyMap<string, string>): string {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
    const html = blank.outerHTML;
    const end = html.lastIndexOf("</body>");
    const hold = `<script type="application/json" id="${CARGO_ID}">${writeCargo({ id, entries, settings })}</script>`;
    return `<!doctype html>\n${html.slice(0, end)}${hold}${html.slice(end)}`;
  }

  function findEditsElsewhere(carried: readonly Item[]): Item[] {
    const keys = store.area.allKeys();
    if (keys.some((key) => key.startsWith(prefix))) return [];
    const texts = new Map(carried.map(({ path, text }) => [path, text]));
    return prefixesElsewhere(prefix, keys)
      .flatMap((other) => new WorkspaceStore(storage, { prefix: other }).read())
      .filter(({ path, text }) => texts.get(path) !== text);
  }

  return {
    store,
    settings: new Settings(storage, prefix, cargo?.settings),
    home: {
      pageWith,
      problem: cargo?.problem ?? null,
      editsElsewhere: cargo ? findEditsElsewhere(cargo.entries) : [],
    },
  };
}
