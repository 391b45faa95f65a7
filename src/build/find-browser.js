// Finds the browsers for the browser tests: the one a setting names, then one on PATH, then Playwright's own.
// Plain Node. Tests: tests/build/scripts.test.ts

import { existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** @returns {string | undefined} */
export function findChromium() {
  return (
    fromSetting("TWIG_CHROMIUM") ??
    findOnPath(["chromium", "chromium-browser"]) ??
    [chromium.executablePath()].find(existsSync)
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return fromSetting("TWIG_FIREFOX") ?? findOnPath(["firefox-esr", "firefox"]);
}

/**
 * WebKitGTK as Debian installs it, with `apt-get install webkit2gtk-driver xvfb xauth`.
 * @returns {{ xvfbRun: string, driver: string, browser: string } | undefined}
 */
export function findWebKit() {
  const [xvfbRun, driver] = [findOnPath(["xvfb-run"]), findOnPath(["WebKitWebDriver"])];
  if (!xvfbRun || !driver || !findOnPath(["xauth"])) return undefined;
  const browser = readdirSync("/usr/lib")
    .map((architecture) => join("/usr/lib", architecture, "webkit2gtk-4.1/MiniBrowser"))
    .find(existsSync);
  return browser === undefined ? undefined : { xvfbRun, driver, browser };
}

/**
 * @param {string[]} names in order of preference
 * @returns {string | undefined}
 */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const suffix = process.platform === "win32" ? ".exe" : "";
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(existsSync);
}

/**
 * @param {string} name
 * @returns {string | undefined}
 */
function fromSetting(name) {
  const path = process.env[name];
  if (path && !existsSync(path)) throw new Error(`${name} names ${path}, which does not exist.`);
  return path || undefined;
}
