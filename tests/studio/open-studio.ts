// Mounts the whole studio on the test's page, with the real compiler and runner, a fake clock and no canvas.

import { KeyState } from "../../src/host/input/key-state.ts";
import { NO_INPUT } from "../../src/host/host.ts";
import { seededRandom } from "../../src/runtime/random.ts";
import { MAX_LENGTH_SAVED_AT_ONCE } from "../../src/studio/files/controller.ts";
import { mountStudio } from "../../src/studio/studio.ts";
import { WorkspaceStore } from "../../src/vfs/persist.ts";
import { Settings } from "../../src/vfs/stored/settings.ts";
import { PREFIX } from "../../src/vfs/stored/storage.ts";
import { Vfs } from "../../src/vfs/vfs.ts";
import { MemoryStorage } from "../vfs/memory-storage.ts";
import { FakeAudition } from "./fake-audition.ts";
import { FakeTimers } from "./fake-timers.ts";
import { fill, find } from "./page.ts";

export const MAIN = "/workspace/main.tw";
export const START = "/system/docs/00-start-here.md";
export const GAME = "/system/games/game.tw";

const SYSTEM = {
  files: {
    [START]: "# Output\n\nPlay [the game](../games/game.tw).\n",
    [GAME]: '(print "game")\n',
    "/system/src/lexer.ts": "export {};\n",
  },
};

/** Storage that holds these workspace files, by their paths inside it. */
export function storageWith(files: Record<string, string>) {
  const keys = Object.entries(files).map(([path, text]) => [`${PREFIX}file:/workspace/${path}`, text]);
  return new MemoryStorage(Object.fromEntries(keys));
}

export function openStudio(storage = storageWith({ "main.tw": '(print "main")' }), systemFiles = {}) {
  const timers = new FakeTimers();
  const vfs = new Vfs(
    { files: { ...SYSTEM.files, ...systemFiles } },
    new WorkspaceStore(storage, { now: () => timers.now }),
  );
  const tasks: (() => void)[] = [];
  const speaker = { muted: false };
  const audition = new FakeAudition();
  const memory = { collections: 0 };
  let seedsDrawn = 0;
  mountStudio(document.body, {
    vfs,
    settings: new Settings(storage),
    home: {
      pageWith: (entries) => JSON.stringify(entries),
      problem: null,
      losses: [],
      editsElsewhere: [],
      markEditsAnswered() {},
    },
    timers,
    drawSeed: () => 100 + seedsDrawn++,
    collectGarbage: () => memory.collections++,
    setMuted: (muted) => void (speaker.muted = audition.isMuted = muted),
    audition,
    openDisplay: () => ({
      keys: new KeyState(),
      clear() {},
      createHost: ({ seed, files, print, showHud }) => ({
        readText: (path) => files.readText(path),
        writeText: (path, text) => files.writeText(path, text),
        listDir: (path) => files.listDir(path),
        now: () => timers.now,
        random: seededRandom(seed),
        nextTask: (callback) => void tasks.push(callback),
        nextFrame: (callback) => timers.nextFrame(() => callback(timers.now)),
        takeInput: () => NO_INPUT,
        claimInput() {},
        paint: () => true,
        playSound() {},
        playMusic() {},
        silence() {},
        print,
        showHud,
      }),
    }),
  });

  /** Lets `ms` go by, in animation frames of 20 ms. */
  function wait(ms = 20) {
    for (let passed = 0; passed < ms; passed += 20) {
      timers.advance(Math.min(20, ms - passed));
      while (tasks.length > 0) tasks.shift()?.();
      timers.frame();
    }
  }

  return {
    vfs,
    storage,
    speaker,
    memory,
    audition,
    timers,
    wait,
    stored: (path: string) => storage.getItem(`${PREFIX}file:${path}`),
  };
}

export const row = (path: string) => find(`[data-path="${path}"]`);
export const open = (path: string) => row(path).click();
export const openPath = () => document.querySelector<HTMLElement>("[aria-current]")?.dataset.path;
export const editor = () => find<HTMLTextAreaElement>("#editor");
export const type = (text: string) => fill("#editor", text);
/** Types a text so long that it is not saved at once, and returns it. */
export function typeUnsaved(start: string) {
  const text = `${start}\n${";".repeat(MAX_LENGTH_SAVED_AT_ONCE)}`;
  type(text);
  return text;
}
export const output = () => find("#output").textContent;
export const state = () => find("#status").dataset.state;
