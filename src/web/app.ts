// The page's entry point: hands the studio the real browser's storage, clock, canvas, input and sound.
// Tests: e2e/running/running.spec.ts

import { InputTracker } from "../host/input-tracker.ts";
import { Screen } from "../host/screen.ts";
import { Audition } from "../host/sound/audition.ts";
import { Speaker } from "../host/sound/speaker.ts";
import type { Timers } from "../studio/widgets/debounce.ts";
import { runInSlices } from "../studio/widgets/slices.ts";
import { loadForRunning } from "../studio/files/late-compiler.ts";
import type { Display } from "../studio/running/stage.ts";
import { mountStudio } from "../studio/studio.ts";
import { openStorage } from "../vfs/stored/storage.ts";
import { Vfs } from "../vfs/vfs.ts";
import { collectGarbage } from "./collect-garbage.ts";
import { askToKeepStorage, openHome } from "./home.ts";
import { readSystemFiles } from "./read-system-files.ts";

/** Random seeds are below this, so that they are short enough to type back in. */
const SEED_RANGE = 1_000_000;
const PRELOAD_DELAY_MS = 200;

const { store, settings, home } = openHome(
  document,
  openStorage(() => localStorage),
);
askToKeepStorage(navigator);
const vfs = new Vfs(readSystemFiles(document), store);

const timers: Timers = {
  after: (ms, callback) => {
    const timer = setTimeout(callback, ms);
    return (): void => clearTimeout(timer);
  },
  nextFrame: (callback) => requestAnimationFrame(callback),
  clock: () => performance.now(),
};

const speaker = new Speaker(window, { opensOnGesture: true });
const audition = new Audition(window, speaker);

function openDisplay(canvas: HTMLCanvasElement): Display {
  const screen = new Screen(canvas);
  const input = new InputTracker(screen);
  return {
    keys: input.keys,
    clear: () => screen.reset(),
    createHost(outlets) {
      const {
        createBrowserHost,
      }: typeof import("../host/browser-host.ts") = require("../host/browser-host.ts");
      return createBrowserHost({ ...outlets, screen, input, speaker });
    },
  };
}

mountStudio(document.getElementById("studio") ?? document.body, {
  vfs,
  settings,
  home,
  timers,
  drawSeed: () => Math.floor(Math.random() * SEED_RANGE),
  openDisplay,
  collectGarbage: () => collectGarbage(navigator),
  setMuted: (muted) => audition.setMuted(muted),
  audition,
});

// Most visits lead to Run, so its code is loaded once the first screen is up.
timers.nextFrame(() => timers.after(PRELOAD_DELAY_MS, () => runInSlices(timers, loadForRunning(), () => {})));
