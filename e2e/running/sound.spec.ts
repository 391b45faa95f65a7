// What programs sound like. Most tests give the page an OfflineAudioContext, whose clock they set and whose samples they
// read, so nothing depends on the machine's speed or its speakers.

import type { Page } from "@playwright/test";
import { listen, recordSound } from "../listen.ts";
import { expect, type Studio, test } from "../studio.ts";

declare global {
  interface Window {
    device?: AudioContext;
    isSuspended?: boolean;
    voicesStarted: number;
  }
}

async function record(studio: Studio, source: string) {
  await recordSound(studio.page);
  await studio.runSource(source);
}

const setClock = (page: Page, seconds: number) =>
  page.evaluate((currentTime) => void Object.assign(window.offline, { currentTime }), seconds);

test("notes have their pitch, rests are silent, and nothing clicks @main", async ({ studio, page }) => {
  await record(
    studio,
    '(sound/play (list (list 203 200) (list 0 200) (list 101 97) (list 100 303 300)) "sine" 1)',
  );
  await studio.expectState("done");
  const { peak, pitch, sharpestStep } = await listen(page);
  expect(pitch(0.05, 0.2)).toBeCloseTo(203, -1.3);
  expect(pitch(0.7, 0.8)).toBeCloseTo(250, -1.4);
  expect([peak(0.25, 0.4), peak(0.85, 1)]).toEqual([0, 0]);
  expect(peak(0, 1)).toBeGreaterThan(0.2);
  expect(sharpestStep).toBeLessThan(peak(0, 1) / 15);
});

test.describe("a tune", () => {
  /** At 150 beats a minute, a step lasts a tenth of a second. The first begins at 0.02. */
  async function play(studio: Studio, ...tracks: string[]) {
    await record(
      studio,
      `(sound/play (tune/new 150 ${tracks.map((track) => `(tune/track ${track})`).join(" ")}))`,
    );
    await studio.expectState("done");
    return listen(studio.page);
  }

  test("plays its notes, holds, rests and slides once @main", async ({ studio }) => {
    const { peak, pitch } = await play(
      studio,
      '"sine" 1 "A4 - . A5>A6 | - -"',
      '"sine" 1 ". . . . . . . A3"',
    );
    expect(pitch(0.02, 0.22)).toBeCloseTo(440, -1.3);
    expect(peak(0.11, 0.12)).toBeCloseTo(0.25, 2);
    expect(pitch(0.42, 0.52)).toBeCloseTo(1320, -1.5);
    expect(pitch(0.72, 0.82)).toBeCloseTo(220, -1.5);
    expect([peak(0.23, 0.31), peak(0.63, 0.71), peak(0.83, 1)]).toEqual([0, 0, 0]);
  });

  test("rises over its attack, and then dies away over its fade @main", async ({ studio }) => {
    const { peak } = await play(studio, '"sine" 1 "A5 - - - - - - - -" "attack" 200 "fade" 400');
    const levelAt = (time: number) => peak(time + 0.019, time + 0.021) / 0.25;
    for (const [time, level] of [
      [0.1, 0.5],
      [0.2, 1],
      [0.4, 0.5],
      [0.5, 0.25],
    ])
      expect(levelAt(time)).toBeCloseTo(level, 1.5);
    expect(peak(0.63, 1)).toBe(0);
  });

  test("wavers six times a second by its vibrato @main", async ({ studio }) => {
    const { pitch } = await play(studio, '"sine" 1 "A8 - - - - - - - -" "vibrato" 2');
    const semitonesAt = (cycles: number) =>
      12 * Math.log2(pitch(0.01 + cycles / 6, 0.03 + cycles / 6) / 7040);
    for (const [cycles, semitones] of [
      [0.25, 2],
      [0.75, -2],
      [3, 0],
      [4.25, 2],
    ])
      expect(semitonesAt(cycles)).toBeCloseTo(semitones, 0.3);
  });

  test("has a pulse that is high for a quarter of each cycle @main", async ({ studio }) => {
    const { pitch, highShare } = await play(studio, '"pulse" 1 "A3 - - - - -"');
    expect(pitch(0.1, 0.6)).toBeCloseTo(220, -0.7);
    expect(highShare(0.1, 0.6)).toBeCloseTo(0.25, 1.5);
  });

  test("has noise that follows the pitch @main", async ({ studio }) => {
    const { pitch, peak } = await play(studio, '"noise" 1 "C3 - - - - C5 - - - -"');
    expect(pitch(0.55, 1) / pitch(0.05, 0.5)).toBeCloseTo(4, -0.2);
    expect(Math.min(peak(0.05, 0.5), peak(0.55, 1))).toBeGreaterThan(0.2);
  });
});

test("a hidden page pauses the music, and its clocks skip the wait @main", async ({ studio, page }) => {
  await page.addInitScript(() => {
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        window.device = this;
      }
      // A machine with no speakers may never start the device, so these only note what was asked for.
      override suspend = async () => void (window.isSuspended = true);
      override resume = async () => void (window.isSuspended = false);
    };
  });
  await studio.runSource(`(sound/music (tune/new 120 (tune/track "sine" 0.1 "C4")))
    (gfx/on-frame (fn (_) (gfx/hud (str (< (time/now) 600000) " " (input/key-down? "z")))))`);
  await expect(studio.hud).toHaveText("true false");
  const setHidden = (value: boolean, skippedMs: number) =>
    page.evaluate(
      (change) => {
        const now = performance.now.bind(performance);
        performance.now = () => now() + change.skippedMs;
        Object.defineProperty(document, "hidden", { value: change.value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      },
      { value, skippedMs },
    );
  await setHidden(true, 0);
  await expect.poll(() => page.evaluate(() => window.isSuspended)).toBe(true);
  await setHidden(false, 3_600_000);
  expect(await page.evaluate(() => window.isSuspended)).toBe(false);
  await page.keyboard.down("z");
  await expect(studio.hud).toHaveText("true true");
});

test("a flood of loud sounds stays within what a speaker can give @main", async ({ studio, page }) => {
  await record(studio, '(sound/noise 500 1) (times 200000 (fn (_) (sound/tone 440 500 "square" 1)))');
  await studio.expectState("done");
  const loudest = (await listen(page)).peak(0, 1);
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
    const { peak, sharpestStep } = await listen(page);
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
  const { peak } = await listen(page);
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
  expect((await listen(page)).peak(0, 1)).toBe(0);
});

test("on a real device, blocked sounds are dropped and a key lets the next through", async ({
  studio,
  page,
}) => {
  await page.addInitScript(() => {
    window.voicesStarted = 0;
    // Pressing Run would unblock the sound, so this device stays blocked until the key A is pressed.
    let isBlocked = true;
    addEventListener("keydown", ({ key }) => (isBlocked &&= key !== "a"), { capture: true });
    window.AudioContext = class extends AudioContext {
      constructor() {
        super();
        window.device = this;
        void this.suspend();
        Object.defineProperty(this, "state", { value: "suspended", configurable: true });
      }
      override resume() {
        if (isBlocked) return Promise.resolve();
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
