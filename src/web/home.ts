// Finds the workspace that belongs to this page: the browser's own, or the one that a saved studio carries.
// Call it before the page is changed. Tests: tests/studio/backup/home.test.ts

import type { Home } from "../studio/parts.ts";
import { WorkspaceStore } from "../vfs/persist.ts";
import {
  SAVED_WORKSPACE_ID,
  prefixesElsewhere,
  prefixOf,
  readSavedWorkspace,
  writeSavedWorkspace,
} from "../vfs/stored/saved-studio.ts";
import { Settings } from "../vfs/stored/settings.ts";
import { PREFIX, type KeyValueStorage } from "../vfs/stored/storage.ts";
import type { Item } from "../vfs/tree.ts";

export function openHome(
  page: Document,
  storage: KeyValueStorage | null,
): { store: WorkspaceStore; settings: Settings; home: Home } {
  const json = page.getElementById(SAVED_WORKSPACE_ID)?.textContent;
  const saved = typeof json === "string" ? readSavedWorkspace(json) : null;
  const prefix = saved ? prefixOf(saved, page.location.pathname) : PREFIX;
  const store = new WorkspaceStore(storage, { prefix, firstItems: saved?.items });

  // Script and style are copied to the letter, so the hashes in the page's policy hold for the copy too.
  const blank = page.documentElement.cloneNode(true) as HTMLElement;
  blank.querySelector(`#${SAVED_WORKSPACE_ID}`)?.remove();

  function pageWith(items: readonly Item[], settings: ReadonlyMap<string, string>): string {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
    const html = blank.outerHTML;
    const end = html.lastIndexOf("</body>");
    const hold = `<script type="application/json" id="${SAVED_WORKSPACE_ID}">${writeSavedWorkspace({ id, items, settings })}</script>`;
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
    settings: new Settings(storage, prefix, saved?.settings),
    home: {
      pageWith,
      problem: saved?.problem ?? null,
      editsElsewhere: saved ? findEditsElsewhere(saved.items) : [],
    },
  };
}
