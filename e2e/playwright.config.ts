// The browser tests. Chromium runs them all; Firefox, where it is installed, runs those tagged @main.

import { join } from "node:path";
import { defineConfig, type Project } from "@playwright/test";
import { findChromium, findFirefox } from "../src/build/find-browser.js";
import { DIST, ROOT } from "../src/build/locations.js";

const chromium: Project = {
  name: "chromium",
  use: {
    browserName: "chromium",
    offline: true,
    launchOptions: { executablePath: findChromium(), args: ["--disable-quic"] },
  },
};

const firefox: Project = {
  name: "firefox",
  grep: /@main/,
  use: {
    browserName: "firefox",
    channel: "moz-firefox",
    launchOptions: {
      executablePath: findFirefox(),
      firefoxUserPrefs: {
        // Automation turns this off, and users have it on.
        "security.fileuri.strict_origin_policy": true,
        // No background traffic.
        "app.normandy.enabled": false,
        "app.update.enabled": false,
        "browser.region.network.url": "",
        "browser.safebrowsing.update.enabled": false,
        "datareporting.policy.dataSubmissionEnabled": false,
        "extensions.update.enabled": false,
        "media.gmp-manager.updateEnabled": false,
        "network.captive-portal-service.enabled": false,
        "network.connectivity-service.enabled": false,
        "network.dns.disabled": true,
        "services.settings.server": "data:,#remote-settings-dummy/v1",
      },
    },
  },
};

export default defineConfig({
  testDir: ".",
  // A build kept apart keeps its results apart too, so that two runs do not erase each other's.
  outputDir: join(process.env.TWIG_DIST ? DIST : ROOT, "test-results"),
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: { viewport: { width: 1440, height: 900 }, screenshot: "only-on-failure" },
  projects: findFirefox() ? [chromium, firefox] : [chromium],
});
