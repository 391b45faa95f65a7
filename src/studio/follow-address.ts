// Keeps the page's address and the open file in step, so that Back and Forward go from file to file.
// While a shared file is open, the address is its share link. Tests: tests/studio/files.test.ts

import { addressOf, type Target, targetIn } from "./address.ts";
import type { Controller } from "./files/controller.ts";
import { findPlace } from "./markdown/places.ts";
import { isShared } from "./model/paths.ts";
import type { Store } from "./model/store.ts";
import { isShareLink } from "./sharing/mail.ts";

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
    const { readLink }: typeof import("./sharing/link.ts") = require("./sharing/link.ts");
    const link = readLink(hash);
    if ("problem" in link) controller.say(link.problem);
    else controller.openShared(link);
    returnToSharedFile();
  }

  /** All the files of a link have one address, so each step of the browser's history remembers which was open. */
  function returnToSharedFile(): void {
    const path: unknown = page.history.state;
    if (
      typeof path === "string" &&
      isShared(path) &&
      controller.readText(path) !== null &&
      path !== store.state.path
    )
      controller.open(path);
  }

  function goTo({ path, place }: Target): void {
    const range = findPlace(path, store.state.text, place);
    if (range) store.dispatch({ type: "focus-requested", range });
    else controller.say(`There is no “${place}” in ${path}.`);
  }

  // The `#L12` part is left out, so that Back returns to where the reader had scrolled, and not to that line.
  function write(how: "pushState" | "replaceState"): void {
    const { path, shared } = store.state;
    const { hash } = page.location;
    const address = path === null ? "#" : shared && isShared(path) ? shared.fragment : addressOf(path);
    const isOurs = hash === "" || targetIn(hash) || isShareLink(hash);
    const sharedPath = isShared(path) ? path : null;
    if (isOurs && (address !== hash || sharedPath !== page.history.state))
      page.history[how](sharedPath, "", address);
  }

  read();
  store.watch(
    ({ path }) => [path],
    ({ text }) => {
      if (isReading) return;
      // The address may be the user's only copy of a share link, so Back always returns to it.
      if (isShareLink(page.location.hash)) return write("pushState");
      const before = targetIn(page.location.hash);
      const left = before && controller.readText(before.path);
      // Back skips a file that has been renamed or deleted, and the original of a fork.
      write(left === null || left === text ? "replaceState" : "pushState");
    },
  );
  page.addEventListener("hashchange", read);
  // A step between two files of one link changes no address.
  page.addEventListener("popstate", () => page.location.hash === store.state.shared?.fragment && read());
}
