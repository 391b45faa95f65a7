import { expect, test } from "bun:test";
import { LONGEST_MS, GifRecording } from "../../../src/studio/export/gif-recording.ts";
import { FakeTimers } from "../fake-timers.ts";
import { readGif, rgb } from "./read-gif.ts";

/** Films a colour that follows the clock. `msPerReading` is how long each step of the encoding seems to take. */
function film({ msPerReading = 0 } = {}) {
  const timers = new FakeTimers();
  const tasks = [];
  const gifs = [];
  const progress = [];
  const recording = new GifRecording({
    camera: { size: { width: 1, height: 1 }, takePicture: () => Uint32Array.of(rgb(timers.now / 50, 0, 0)) },
    timers: { after: (_, task) => tasks.push(task), nextFrame: (callback) => timers.nextFrame(callback) },
    now: () => (timers.now += msPerReading),
    onProgress: (ms) => progress.push(ms),
    onDone: (gif) => gifs.push(gif),
  });

  function frames(count: number, ms = 1000 / 60) {
    for (let frame = 0; frame < count; frame++) {
      timers.now += ms;
      timers.frame();
      for (const task of tasks.splice(0)) task();
    }
  }

  async function result() {
    frames(2000);
    expect([gifs.length, tasks.length, timers.frame()]).toEqual([1, 0, false]);
    return readGif(await gifs[0].bytes());
  }

  return { recording, progress, frames, result };
}

test.each([30, 60, 144])(
  "at %d Hz it ends by itself after ten seconds, which play as ten seconds",
  async (hertz) => {
    const { frames, progress, result } = film();
    frames(11 * hertz, 1000 / hertz);
    const gif = await result();
    expect(gif.ms).toBeWithin(LONGEST_MS - 20, LONGEST_MS + 1);
    expect(progress.at(-1)).toBeWithin(LONGEST_MS - 20, LONGEST_MS + 1);
    let shownAt = 0;
    for (const { pixels, ms } of gif.frames) {
      expect(Math.abs((pixels[0] & 0xff) - shownAt / 50)).toBeLessThan(1.2);
      shownAt += ms;
    }
  },
);

test("ended early, it keeps what it has", async () => {
  const { recording, frames, result } = film();
  frames(60);
  recording.end();
  expect((await result()).ms).toBeWithin(1000, 1100);
});

test("ended at once, it has one picture", async () => {
  const { recording, result } = film();
  recording.end();
  expect((await result()).frames).toHaveLength(1);
});

test("slow encoding costs pictures, not time", async () => {
  const [quick, slow] = [await film().result(), await film({ msPerReading: 10 }).result()];
  expect(slow.frames.length).toBeLessThan(quick.frames.length / 2);
  expect(slow.ms).toBeWithin(LONGEST_MS - 20, LONGEST_MS + 1);
});

test("the time that the page is hidden is left out", () => {
  const { frames, progress } = film();
  frames(1, 60_000);
  expect(progress[0]).toBeLessThan(1000);
});
