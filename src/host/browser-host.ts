// The Host of a program that runs in a page: the browser's clock and frames, the canvas, the speaker, the keyboard and mouse.
// Tests: e2e/running/canvas.spec.ts

import { seededRandom } from "../runtime/random.ts";
import { FrameClock } from "./frame-clock.ts";
import type { Files, Host } from "./host.ts";
import type { InputTracker } from "./input-tracker.ts";
import { keepPicture } from "./kept-picture.ts";
import { Painter } from "./paint/painter.ts";
import type { Screen } from "./screen.ts";
import type { Speaker } from "./sound/speaker.ts";

export interface BrowserHostOptions {
  readonly files: Files;
  readonly seed: number;
  readonly screen: Screen;
  readonly input: InputTracker;
  readonly speaker: Speaker;
  readonly print: (text: string) => void;
  readonly showHud: (text: string) => void;
}

export function createBrowserHost(options: BrowserHostOptions): Host {
  const { files, seed, screen, input, speaker, print, showHud } = options;
  // The same listener is added only once, however many hosts there are.
  document.addEventListener("visibilitychange", interruptClock);
  const painter = new Painter(screen, now);
  // Keys pressed before now were meant for the previous program, or were the shortcut that started this one.
  input.forgetPresses();
  return {
    readText: (path) => files.readText(path),
    writeText: (path, text) => files.writeText(path, text),
    listDir: (path) => files.listDir(path),
    now,
    seed,
    random: seededRandom(seed),
    print,
    showHud,
    nextTask,
    nextFrame: (callback) => screen.nextFrame(callback),
    isVisible: () => !document.hidden,
    takeInput: () => input.take(),
    claimInput: (claim) => input.claims.add(claim),
    playSound: (sound) => speaker.playSound(sound),
    playMusic: (tracks) => speaker.playMusic(tracks),
    silence(): void {
      speaker.silence();
      input.claims.clear();
    },
    keepPicture: () => keepPicture(screen.shown),
    paint(drawing, source): boolean {
      const done = painter.paint(drawing, source);
      screen.followPicture();
      return done;
    },
  };
}

const clock = new FrameClock();

function interruptClock(): void {
  clock.interrupt();
}

/** Skips the time that a program waits while the page is hidden. The time that it works there counts, or its slice would never end. */
function now(): number {
  if (document.hidden) clock.interrupt();
  return clock.timeOf(performance.now());
}

const tasks: (() => void)[] = [];
let channel: MessageChannel | null = null;

/** A message to ourselves arrives at once, where a chain of `setTimeout` waits 4 ms a link. */
function nextTask(callback: () => void): void {
  if (!channel) {
    channel = new MessageChannel();
    channel.port1.onmessage = (): void => tasks.shift()?.();
  }
  tasks.push(callback);
  channel.port2.postMessage(null);
}
