// Where the project is, and where its build goes: dist/, or the folder that TWIG_DIST names.
// Plain Node, as are all the .js files here: they run before Bun is installed.
// Tests: tests/build/scripts.test.ts

import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = resolve(ROOT, process.env.TWIG_DIST || "dist");
export const PAGE = join(DIST, "index.html");
