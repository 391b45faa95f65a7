// Gives the page an OfflineAudioContext in place of its speakers, and measures the one second that it holds.

import type { Page } from "@playwright/test";

declare global {
  interface Window {
    offline: OfflineAudioContext;
  }
}

/** The same as in a saved WAV. */
const RATE = 44_100;

/** Call it before the page is loaded. */
export async function recordSound(page: Page) {
  await page.addInitScript((rate) => {
    const offline = (window.offline = new OfflineAudioContext(1, rate, rate));
    Object.defineProperties(offline, {
      state: { value: "running" },
      currentTime: { value: 0, writable: true },
    });
    // The page must not see the offline context change state when rendering starts.
    offline.addEventListener = () => {};
    Object.assign(window, {
      AudioContext: function () {
        return offline;
      },
    });
  }, RATE);
}

/** Renders the one second of audio, and gives ways to measure a stretch of it. */
export async function listen(page: Page) {
  const samples = await page.evaluate(async () => [
    ...(await window.offline.startRendering()).getChannelData(0),
  ]);
  return measure(samples);
}

export function measure(samples: number[]) {
  const during = (from: number, to: number) => samples.slice(from * RATE, to * RATE);
  const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return {
    /** The root mean square. */
    loudness: (from: number, to: number) => Math.hypot(...during(from, to)) / Math.sqrt((to - from) * RATE),
    peak: (from: number, to: number) => largest(during(from, to)),
    pitch: (from: number, to: number) =>
      during(from, to).filter((sample, at, all) => sample >= 0 && all[at - 1] < 0).length / (to - from),
    /** The part of the time for which the wave is above 0. */
    highShare: (from: number, to: number) =>
      during(from, to).filter((sample) => sample > 0).length / ((to - from) * RATE),
    /** A low sine moves little from one sample to the next, so a click stands out. */
    sharpestStep: largest(samples.slice(1).map((sample, at) => sample - samples[at])),
  };
}
