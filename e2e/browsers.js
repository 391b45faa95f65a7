// How to launch each browser, for the browser tests and the benchmark.

import { findChromium, findFirefox } from "../src/build/find-browser.js";

/** This list replaces Playwright's own. */
const DISABLED_FEATURES = [
  // Each new window would load the address bar's popups as web pages, which takes longer than opening the studio.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // These get in the way of automation.
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "PaintHolding",
  "Translate",
  // No background traffic.
  "AimEnabled",
  "DialMediaRouteProvider",
  "HttpsUpgrades",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
];

export const CHROMIUM = {
  executablePath: findChromium(),
  args: ["--disable-quic", `--disable-features=${DISABLED_FEATURES.join(",")}`],
};

export const FIREFOX = {
  channel: "moz-firefox",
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
};
