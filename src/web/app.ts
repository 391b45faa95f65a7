// The page's entry point: hands the studio the real browser's storage, clock, canvas and input.
// Exports nothing. Tests: e2e/running.spec.ts

import { createBrowserHost } from "../host/browser-host.ts";
import type { Files } from "../host/host.ts";
import { InputTracker } from "../host/input-tracker.ts";
import { Screen } from "../host/screen.ts";
import type { Timers } from "../studio/debounce.ts";
import type { Display } from "../studio/parts.ts";
import { mountStudio } from "../studio/studio.ts";
import { openStorage, Settings, WorkspaceStore } from "../vfs/persist.ts";
import { Vfs } from "../vfs/vfs.ts";
import { readSeed } from "./read-seed.ts";

/** Drawn seeds stay short enough to type back in. */
const SEED_RANGE = 1_000_000;

const seed = readSeed(document);
const storage = openStorage(() => localStorage);
const vfs = new Vfs(seed, new WorkspaceStore(storage));

/** The files as a running program sees them. Unlike typing, its writes are refused when storage is full. */
const files: Files = {
  readText: (path) => vfs.readText(path),
  writeText: (path, text) => vfs.writeText(path, text, { whenFull: "refuse" }).ok,
  listDir: (path) => vfs.listDir(path),
};

const timers: Timers = {
  after: (ms, callback) => {
    const timer = setTimeout(callback, ms);
    return (): void => clearTimeout(timer);
  },
  nextFrame: (callback) => requestAnimationFrame(callback),
};

function openDisplay(canvas: HTMLCanvasElement): Display {
  const screen = new Screen(canvas);
  const input = new InputTracker(screen);
  return {
    clear: () => screen.reset(),
    createHost: (outlets) => createBrowserHost({ ...outlets, files, screen, input }),
  };
}

mountStudio(document.getElementById("studio") ?? document.body, {
  vfs,
  settings: new Settings(storage),
  pages: seed.html,
  timers,
  drawSeed: () => Math.floor(Math.random() * SEED_RANGE),
  openDisplay,
});
