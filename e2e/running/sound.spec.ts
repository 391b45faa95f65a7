// What programs sound like. Most tests give the page an OfflineAudioContext, whose clock they set and whose samples they
// read, so nothing depends on the machine's speed or its speakers.

import type { Page } from "@playwright/test";
import { expect, type Studio, test } from "../studio.ts";

declare global {
  interface Window {
    offline: OfflineAudioContext;
    device?: AudioContext;
    voicesStarted: number;
  }
}

const RATE = 48_000;

async function record(studio: Studio, source: string) {
  await studio.page.addInitScript((rate) => {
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
  await studio.runSource(source);
}

const setClock = (page: Page, seconds: number) =>
  page.evaluate((currentTime) => void Object.assign(window.offline, { currentTime }), seconds);

/** Renders the one second of audio, and gives ways to measure a stretch of it. */
async function render(page: Page) {
  const samples = await page.evaluate(async () => [
    ...(await window.offline.startRendering()).getChannelData(0),
  ]);
  const during = (from: number, to: number) => samples.slice(from * RATE, to * RATE);
  const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return {
    peak: (from: number, to: number) => largest(during(from, to)),
    pitch: (from: number, to: number) =>
      during(from, to).filter((sample, at, all) => sample >= 0 && all[at - 1] < 0).length / (to - from),
    /** A low sine moves little from one sample to the next, so a click stands out. */
    sharpestStep: largest(samples.slice(1).map((sample, at) => sample - samples[at])),
  };
}

test("notes have their pitch, rests are silent, and nothing clicks @main", async ({ studio, page }) => {
  await record(
    studio,
    '(sound/play (list (list 203 200) (list 0 200) (list 101 97) (list 100 303 300)) "sine" 1)',
  );
  await studio.expectState("done");
  const { peak, pitch, sharpestStep } = await render(page);
  expect(pitch(0.05, 0.2)).toBeCloseTo(203, -1.3);
  expect(pitch(0.7, 0.8)).toBeCloseTo(250, -1.4);
  expect([peak(0.25, 0.4), peak(0.85, 1)]).toEqual([0, 0]);
  expect(peak(0, 1)).toBeGreaterThan(0.2);
  expect(sharpestStep).toBeLessThan(peak(0, 1) / 15);
});

test("a flood of loud sounds stays within what a speaker can give @main", async ({ studio, page }) => {
  await record(studio, '(sound/noise 500 1) (times 200000 (fn (_) (sound/tone 440 500 "square" 1)))');
  await studio.expectState("done");
  const loudest = (await render(page)).peak(0, 1);
  expect(loudest).toBeGreaterThan(0.5);
  expect(loudest).toBeLessThanOrEqual(1);
});

const HUM = `(sound/tone 101 9000 "sine" 1) (sound/music (list (list (list (list 77 9000)) "sine" 1)))
  (gfx/on-frame (fn (_) (gfx/hud "on") (when (input/key-pressed? "e") (error "ended"))))`;

const ENDINGS: Record<string, (studio: Studio) => Promise<void>> = {
  Stop: (studio) => studio.button("Stop").click(),
  Mute: (studio) => studio.button("Mute").click(),
  "a runtime error": async (studio) => {
    await studio.canvas.press("e");
    await studio.expectState("error");
  },
  "a new run": async (studio) => {
    await studio.editor.fill("nil");
    await studio.runCurrentFile();
    await studio.expectState("done");
  },
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`${name} ends sounds and music, without a click @main`, async ({ studio, page }) => {
    await record(studio, HUM);
    await expect(studio.hud).toHaveText("on");
    await setClock(page, 0.5);
    await end(studio);
    const { peak, sharpestStep } = await render(page);
    expect(peak(0.4, 0.5)).toBeGreaterThan(0.2);
    expect(peak(0.56, 1)).toBe(0);
    expect(sharpestStep).toBeLessThan(peak(0, 1) / 15);
  });
}

test("Stop ends the music of a program that is done", async ({ studio, page }) => {
  await record(studio, '(sound/music (list (list (list (list 77 9000)) "sine" 1)))');
  await studio.expectState("done");
  await setClock(page, 0.5);
  await studio.button("Stop").click();
  const { peak } = await render(page);
  expect([peak(0.4, 0.5) > 0.2, peak(0.56, 1)]).toEqual([true, 0]);
});

test("Mute leaves the keys with the game, and lasts through a reload", async ({ studio, page }) => {
  await record(studio, HUM);
  await expect(studio.canvas).toBeFocused();
  await studio.button("Mute").click();
  await expect(studio.canvas).toBeFocused();
  await page.reload();
  await expect(studio.button("Mute")).toHaveAttribute("aria-pressed", "true");
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText("on");
  expect((await render(page)).peak(0, 1)).toBe(0);
});

test("on a real device, blocked sounds are dropped and a key lets the next through", async ({
  studio,
  page,
}) => {
  await page.addInitScript(() => {
    window.voicesStarted = 0;
    // Pressing Run has unblocked the sound, so this blocks it again, as a page that nobody has touched is.
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        window.device = this;
        void this.suspend();
        Object.defineProperty(this, "state", { value: "suspended", configurable: true });
      }
      override resume() {
        Reflect.deleteProperty(this, "state");
        return super.resume();
      }
      override createOscillator() {
        window.voicesStarted++;
        return super.createOscillator();
      }
    };
  });
  await studio.runSource(`(times 5 (fn (_) (sound/tone 440 5000)))
    (gfx/on-frame (fn (_) (gfx/hud "on") (when (input/key-pressed? "z") (sound/tone 880 50) (print "z"))))`);
  await expect(studio.hud).toHaveText("on");
  await page.keyboard.press("a");
  await expect.poll(() => page.evaluate(() => window.device?.currentTime)).toBeGreaterThan(0.1);
  await page.keyboard.press("z");
  await expect(studio.output).toHaveText("z");
  expect(await page.evaluate(() => window.voicesStarted)).toBe(1);
});
