// Tells when a run is probably hoarding memory. A page cannot measure its memory, so this watches for the symptom:
// garbage collections that hold up slice after slice. Tests: tests/replay/stalls.test.ts

/** A stall longer than this is a computer that slept. */
const SLEEP_MS = 30_000;
const FIRST_LIMIT_MS = 800;
/** One stall counts for at most this share of the limit, so that it takes three to reach it. */
const MAX_SHARE = 0.4;
/** Stalls are of one series while the time between two is at most this many times the length of the second. */
const MAX_GAP_RATIO = 10;

export class StallWatch {
  private limitMs = FIRST_LIMIT_MS;
  private countedMs = 0;
  private lastEnd = -Infinity;

  /** Takes a stall that has just ended, and says whether it is one too many. The limit then doubles. */
  isTooMany(ms: number, now: number): boolean {
    if (ms > SLEEP_MS || now - ms - this.lastEnd > MAX_GAP_RATIO * ms) this.countedMs = 0;
    this.lastEnd = now;
    if (ms <= SLEEP_MS) this.countedMs += Math.min(ms, MAX_SHARE * this.limitMs);
    if (this.countedMs < this.limitMs) return false;
    this.countedMs = 0;
    this.limitMs *= 2;
    return true;
  }
}
