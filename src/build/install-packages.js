// The first step of every npm script: runs `npm ci` unless the locked versions of the tools are installed.
// Plain Node. Tests: tests/build/scripts.test.ts

import "./check-node.js";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./locations.js";

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/**
 * @param {string} lockfile
 * @returns {Record<string, LockedPackage | undefined>}
 */
function packagesIn(lockfile) {
  const path = join(ROOT, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")).packages : {};
}

// npm writes the second lockfile last, so an interrupted install has none. This is far quicker than `npm ls`.
const wanted = packagesIn("package-lock.json");
const installed = packagesIn("node_modules/.package-lock.json");
const complete = Object.entries(wanted).every(
  ([path, locked]) => path === "" || locked?.optional || installed[path]?.version === locked?.version,
);

if (!complete) {
  console.log("Installing the build tools with npm ci…");
  // On Windows npm is a batch file, which only a shell can start.
  const npm = spawnSync("npm ci --include=dev --no-audit --no-fund", {
    cwd: ROOT,
    shell: true,
    stdio: "inherit",
  });
  process.exitCode = npm.status ?? 1;
}
