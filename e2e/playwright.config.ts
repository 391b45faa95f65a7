// The browser tests. Chromium runs them all; Firefox, where it is installed, runs those tagged @main.
// WebKitGTK, where it is installed, runs the main flows in webkit/.

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig, type Project } from "@playwright/test";
import { findWebKit } from "../src/build/find-browser.js";
import { DIST, ROOT } from "../src/build/locations.js";
import { CHROMIUM, FIREFOX } from "./browsers.js";

const chromium: Project = {
  name: "chromium",
  testIgnore: "**/e2e/webkit/*",
  use: { browserName: "chromium", offline: true, launchOptions: CHROMIUM },
};

const firefox: Project = {
  name: "firefox",
  grep: /@main/,
  use: { browserName: "firefox", channel: FIREFOX.channel, launchOptions: FIREFOX },
};

const webkit: Project = { name: "webkit", testDir: "webkit", timeout: 60_000, expect: { timeout: 15_000 } };

export default defineConfig({
  testDir: ".",
  // A build kept apart keeps its results apart too, so that two runs do not erase each other's.
  outputDir: join(process.env.TWIG_DIST ? DIST : ROOT, "test-results"),
  forbidOnly: Boolean(process.env.CI),
  // Playwright would use one worker on two cores, and the tests spend much of their time waiting.
  workers: Math.max(2, Math.floor(availableParallelism() / 2)),
  reporter: "list",
  use: { viewport: { width: 1440, height: 900 }, screenshot: "only-on-failure" },
  projects: [chromium, ...(FIREFOX.executablePath ? [firefox] : []), ...(findWebKit() ? [webkit] : [])],
});
