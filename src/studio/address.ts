// Writes and reads the page address that opens a file: `#open=/path`, or `#open=/path#L12` for a place in it.
// Tests: tests/studio/address.test.ts

import { decodePercent } from "../text/lenient.ts";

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
  const [path, place = ""] = link.split("#").map(decodePercent);
  return { path, place };
}

function encoded(text: string): string {
  // Half a surrogate pair has no encoding.
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replaceAll("%2F", "/");
}
