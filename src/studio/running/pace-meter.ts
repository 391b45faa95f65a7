// Turns a stream of finished frames into a frame rate and a mean time per frame, slowly enough to be read.
// Tests: tests/studio/running/pace-meter.test.ts

import type { Pace } from "../model/run-model.ts";

const READING_MS = 500;

export class PaceMeter {
  private since: number | null = null;
  private frames = 0;
  private workMs = 0;

  /** Returns a reading about twice a second, and null in between. */
  countFrame(now: number, workMs: number): Pace | null {
    if (this.since === null) {
      this.since = now;
      return null;
    }
    this.frames++;
    this.workMs += workMs;
    const elapsed = now - this.since;
    if (elapsed < READING_MS) return null;
    const pace = { framesPerSecond: (1000 * this.frames) / elapsed, workMs: this.workMs / this.frames };
    this.since = now;
    this.frames = 0;
    this.workMs = 0;
    return pace;
  }
}
