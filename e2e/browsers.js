// How to launch each browser, for the browser tests and the benchmark.

import { findChromium, findFirefox } from "../src/build/find-browser.js";

export const CHROMIUM = { executablePath: findChromium(), args: ["--disable-quic"] };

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
