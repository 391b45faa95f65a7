// The command line's host, for Bun and for Node. It has no screen, sound or input, and its frames come as fast as they are done.
// Tests: tests/cli/run.test.ts

import { seededRandom } from "../runtime/random.ts";
import { type Files, type Host, NO_DEVICES, NO_INPUT } from "./host.ts";

export interface BunHostOptions {
  readonly files: Files;
  readonly seed: number;
  print(this: void, text: string): void;
  /** Called at the end of each slice and frame, so that printing can be buffered and still appear promptly. */
  flush(this: void): void;
  /** Without it, nothing is painted. */
  readonly paint?: Host["paint"];
}

export function createBunHost({ files, seed, print, flush, paint }: BunHostOptions): Host {
  let framesBegun = 0;
  const later = (callback: () => void): void => {
    flush();
    setImmediate(callback);
  };
  return {
    ...NO_DEVICES,
    readText: (path) => files.readText(path),
    writeText: (path, text) => files.writeText(path, text),
    listDir: (path) => files.listDir(path),
    whyUnreadable: (path) => files.whyUnreadable?.(path),
    seed,
    now: () => performance.now(),
    random: seededRandom(seed),
    print,
    nextTask: later,
    // A frame's time counts the frames begun (calls of takeInput), so a slow frame does not change the next one's `t`.
    nextFrame: (callback) => later(() => callback((framesBegun * 1000) / 60)),
    takeInput: () => {
      framesBegun++;
      return NO_INPUT;
    },
    paint: paint ?? NO_DEVICES.paint,
  };
}
