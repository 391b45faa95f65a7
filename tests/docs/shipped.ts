// The files that the studio ships, and the pages among them, for the tests that keep the docs true.

import { systemFiles } from "../../src/build/gather-system-files.ts";

export const FILES = systemFiles();
export const PAGES = Object.keys(FILES).filter((path) => path.endsWith(".md"));
export const CHAPTERS = PAGES.filter((path) => path.startsWith("/system/docs/"));
