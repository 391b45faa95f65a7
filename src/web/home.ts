// Finds the workspace that belongs to this page: the browser's own, or the one that a saved studio carries.
// Call it before the page is changed. Tests: tests/studio/backup/home.test.ts

import type { Home } from "../studio/parts.ts";
import { WorkspaceStore } from "../vfs/persist.ts";
import {
  prefixesElsewhere,
  prefixOf,
  readSavedWorkspace,
  SAVED_WORKSPACE_ID,
  writeSavedWorkspace,
} from "../vfs/stored/saved-studio.ts";
import { Settings } from "../vfs/stored/settings.ts";
import { PREFIX, type KeyValueStorage } from "../vfs/stored/storage.ts";
import type { Item } from "../vfs/tree.ts";

/** The setting that lists the prefixes whose edits the user has brought here, or declined. */
const ANSWERED = "answered-places";

/** True of Safari, and of every browser on an iPhone or iPad. How a quota is counted shows only once it is full. */
function isWebKit({ vendor }: Pick<Navigator, "vendor">): boolean {
  return vendor === "Apple Computer, Inc.";
}

/** Asks the browser not to erase the storage by itself. WebKit and Chromium decide silently, and Firefox would prompt. */
export function askToKeepStorage(
  browser: Pick<Navigator, "vendor"> & { storage?: Partial<StorageManager> },
): void {
  if (isWebKit(browser) || browser.vendor === "Google Inc.") browser.storage?.persist?.().catch(() => false);
}

export function openHome(
  page: Document,
  storage: KeyValueStorage | null,
): { store: WorkspaceStore; settings: Settings; home: Home } {
  const json = page.getElementById(SAVED_WORKSPACE_ID)?.textContent;
  const saved = typeof json === "string" ? readSavedWorkspace(json) : null;
  const prefix = saved ? prefixOf(saved, page.location.pathname) : PREFIX;
  const store = new WorkspaceStore(storage, {
    prefix,
    firstItems: saved?.items,
    countsBytes: isWebKit(navigator),
  });
  const settings = new Settings(storage, prefix, saved?.settings);

  const answered = settings.get(ANSWERED)?.split(" ") ?? [];
  const otherPlaces = saved
    ? prefixesElsewhere(prefix, store.area.allKeys()).filter((other) => !answered.includes(other))
    : [];
  const carried = new Map(saved?.items.map(({ path, text }) => [path, text]));
  const edits = otherPlaces.map((other) =>
    new WorkspaceStore(storage, { prefix: other })
      .read()
      .filter(({ path, text }) => carried.get(path) !== text),
  );
  const offered = otherPlaces.filter((_, index) => edits[index].length > 0);

  return {
    store,
    settings,
    home: {
      pageWith: pageWriter(page),
      problem: saved?.problem ?? null,
      losses: saved?.losses ?? [],
      editsElsewhere: edits.flat(),
      markEditsAnswered: () => settings.set(ANSWERED, [...answered, ...offered].join(" ")),
    },
  };
}

/** Scripts and style are copied to the letter, so the hashes in the page's policy hold for the copy too. */
function pageWriter(page: Document): Home["pageWith"] {
  const copy = page.documentElement.cloneNode(true) as HTMLElement;
  copy.querySelector(`#${SAVED_WORKSPACE_ID}`)?.remove();
  const holder = Object.assign(page.createElement("script"), {
    type: "application/json",
    id: SAVED_WORKSPACE_ID,
  });
  // The workspace follows the rescue script and precedes the studio itself, so that a file that is cut off keeps both.
  copy.querySelector("head > script[type=module]")?.after(holder);

  return (items: readonly Item[], settings) => {
    const id = Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
    // With the shortest first, a cut loses the fewest files.
    const sorted = items.toSorted((a, b) => (a.text?.length ?? 0) - (b.text?.length ?? 0));
    holder.textContent = writeSavedWorkspace({ id, items: sorted, settings });
    return `<!doctype html>\n${copy.outerHTML}`;
  };
}
