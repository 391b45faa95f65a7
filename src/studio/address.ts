// Keeps the page's address and the open file in step, through `#open=/path`, and leaves a trail for Back.
// A second `#` names a place in the file: `#open=/path#L12`. While a shared file is open, the address is its link.
// Tests: tests/studio/address.test.ts

import type { Controller } from "./files/controller.ts";
import { isShared } from "./model/paths.ts";
import { findPlace } from "./markdown/places.ts";
import { isShareLink, readLink } from "./sharing/link.ts";
import type { Store } from "./model/store.ts";

const OPEN = "#open=";

export interface Target {
  readonly path: string;
  /** As findPlace() reads it. "" is the file as a whole. */
  readonly place: string;
}

export function addressOf(path: string, place = ""): string {
  return OPEN + encoded(path) + (place && `#${encoded(place)}`);
}

export function targetIn(hash: string): Target | null {
  return hash.startsWith(OPEN) ? splitTarget(hash.slice(OPEN.length)) : null;
}

export function splitTarget(link: string): Target {
  const [path, place = ""] = link.split("#").map(decoded);
  return { path, place };
}

function encoded(text: string): string {
  // Half a surrogate pair has no encoding.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2F", "/");
}

/** A `%` that starts no escape was typed by hand, and stands for itself. */
function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function followAddress(page: Window, store: Store, controller: Controller): void {
  let isReading = false;

  function read(): void {
    const { hash } = page.location;
    const target = targetIn(hash);
    isReading = true;
    if (isShareLink(hash)) openLink(hash);
    if (target && controller.open(target.path) && target.place !== "") goTo(target);
    isReading = false;
    write("replaceState");
  }

  function openLink(hash: string): void {
    const link = readLink(hash);
    if ("problem" in link) controller.say(link.problem);
    else controller.openShared(link);
  }

  function goTo({ path, place }: Target): void {
    const range = findPlace(path, store.state.text, place);
    if (range) store.dispatch({ type: "focus-requested", range });
    else controller.say(`There is no “${place}” in ${path}.`);
  }

  // The place is left out, so that Back returns to where the reader was, not to where they came in.
  function write(how: "pushState" | "replaceState"): void {
    const { path, shared } = store.state;
    const { hash } = page.location;
    const address = path === null ? "#" : shared && isShared(path) ? shared.fragment : addressOf(path);
    const isOurs = hash === "" || targetIn(hash) || isShareLink(hash);
    if (address !== hash && isOurs) page.history[how](null, "", address);
  }

  read();
  store.watch(
    ({ path }) => [path],
    ({ text }) => {
      if (isReading) return;
      // The link may be nowhere else, so Back always returns to it.
      if (isShareLink(page.location.hash)) return write("pushState");
      const before = targetIn(page.location.hash);
      const left = before && controller.readText(before.path);
      // A file that was renamed or deleted is nothing to go back to, and a fork stands in for its original.
      write(left === null || left === text ? "replaceState" : "pushState");
    },
  );
  page.addEventListener("hashchange", read);
}
