// Decides in which animation frames a session plays a frame: in live play, which can be slowed down, and while a recording
// is watched, at any speed. Tests: tests/replay/watching.test.ts

import type { Host } from "../host/host.ts";

/** Watching may play several frames in one animation frame, for this long. */
const WATCH_BUDGET_MS = 10;
/** When frames cannot keep up, watching slows down rather than falling further behind than this. */
const MAX_LAG_MS = 100;
/** Animation frames are not evenly spaced, so a recorded frame that is this close to its time counts as due. */
const SLACK_MS = 8;

export class Pacer {
  speed = 1;
  private isRequested = false;
  /** Each animation frame adds the speed to this, and each live frame takes 1. */
  private credit = 0;
  /** The `t` that watching has come to. Null until its first frame. */
  private watchedT: number | null = null;
  private lastTime = 0;
  private deadline = -Infinity;

  /** Live play cannot go faster than the screen. */
  get liveSpeed(): number {
    return Math.min(this.speed, 1);
  }

  /** Call this when play or watching starts, or jumps. */
  reset(): void {
    this.credit = 1 - this.liveSpeed;
    this.watchedT = null;
    this.deadline = -Infinity;
  }

  /** Calls back at the next animation frame, unless that has been asked for already. */
  request(host: Pick<Host, "nextFrame" | "now">, callback: (time: number) => void): void {
    if (this.isRequested) return;
    this.isRequested = true;
    host.nextFrame((time) => {
      this.isRequested = false;
      if (this.watchedT !== null) this.watchedT += (time - this.lastTime) * this.speed;
      this.lastTime = time;
      this.deadline = host.now() + WATCH_BUDGET_MS;
      callback(time);
    });
  }

  /** Call this once in each animation frame of live play. */
  isLiveFrameDue(): boolean {
    this.credit += this.liveSpeed;
    if (this.credit < 1) return false;
    this.credit -= 1;
    return true;
  }

  /** Whether to play a recorded frame with this `t` now. */
  isRecordedFrameDue(t: number, now: number): boolean {
    if (now >= this.deadline) return false;
    this.watchedT = Math.min(this.watchedT ?? t, t + MAX_LAG_MS * this.speed);
    return t <= this.watchedT + SLACK_MS * this.liveSpeed;
  }
}
