// Turns the browser's times into a time that skips the waits while the page is hidden.
// Knows no DOM. Tests: tests/host/frame-clock.test.ts

const USUAL_FRAME_MS = 1000 / 60;

export class FrameClock {
  private skipped = 0;
  private lastStamp: number | null = null;
  private interrupted = false;

  /** Makes the wait until the next reading count as one usual frame at most. It cannot count as 0, because programs divide by it. */
  interrupt(): void {
    this.interrupted = true;
  }

  /** `stamp` is what `requestAnimationFrame` or `performance.now` gave. */
  timeOf(stamp: number): number {
    if (this.interrupted && this.lastStamp !== null) {
      this.skipped += Math.max(0, stamp - this.lastStamp - USUAL_FRAME_MS);
    }
    this.interrupted = false;
    this.lastStamp = stamp;
    return stamp - this.skipped;
  }
}
