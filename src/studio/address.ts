// Keeps the page's address and the open file in step, through `#open=/path`.
// Exports addressOf(), pathIn() and followAddress(). Tests: tests/studio/address.test.ts

import type { Controller } from "./controller.ts";
import type { Store } from "./store.ts";

const OPEN = "#open=";

export function addressOf(path: string): string {
  // Half a surrogate pair has no encoding.
  return OPEN + encodeURIComponent(path.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2F", "/");
}

export function pathIn(hash: string): string | null {
  return hash.startsWith(OPEN) ? decoded(hash.slice(OPEN.length)) : null;
}

/** A `%` that starts no escape was typed by hand, and stands for itself. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function followAddress(page: Window, store: Store, controller: Controller): void {
  function read(): void {
    const path = pathIn(page.location.hash);
    if (path !== null) controller.open(path);
  }

  // Otherwise a reload would go back to the file in the address, not to the last one. Back gets its trail too.
  function write(): void {
    const { path } = store.state;
    const { hash } = page.location;
    if (hash === "" || pathIn(hash) !== null)
      page.history.replaceState(null, "", path === null ? "#" : addressOf(path));
  }

  read();
  store.watch(({ path }) => [path], write);
  page.addEventListener("hashchange", () => {
    read();
    write();
  });
}
