// The step before the browser tests: installs Chromium when there is none, and says which other browsers are missing.
// Plain Node. Tests: tests/build/scripts.test.ts

import { spawnSync } from "node:child_process";
import { findChromium, findFirefox, findOnPath, findWebKit } from "./find-browser.js";

/**
 * @param {string} command
 * @returns {void}
 */
function install(command) {
  console.log(`The browser tests need Chromium. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

const canUseApt = process.getuid?.() === 0 && findOnPath(["apt-get"]) !== undefined;
if (!findChromium() && canUseApt)
  install("apt-get update; apt-get install -y --no-install-recommends chromium");
if (!findChromium()) install("playwright install --no-shell chromium");
if (!findChromium()) {
  console.error("Chromium could not be installed. Put it on PATH, or set TWIG_CHROMIUM to it or to Chrome.");
  process.exitCode = 1;
}
if (!findFirefox()) console.log("Skipping the Firefox tests: Firefox is not installed.");
if (!findWebKit())
  console.log("Skipping the WebKit tests: they need Debian's packages webkit2gtk-driver, xvfb and xauth.");
