// The files that the studio ships, and the pages among them, for the tests that keep the docs true.

import { gatherSystemFiles } from "../../src/build/gather-system-files.ts";

export const { files: FILES, html: HTML } = gatherSystemFiles();
export const PAGES = Object.keys(HTML);
export const CHAPTERS = PAGES.filter((path) => path.startsWith("/system/docs/"));

/** The links of a rendered page, as written. */
export function linksIn(html: string) {
  return Array.from(html.matchAll(/<(?:a href|img src)="([^"]*)"/g), ([, href]) => href);
}
