// A clock that moves only when a test says so.

export class FakeTimers {
  now = 0;
  private timers = new Set<{ at: number; callback: () => void }>();
  private frames: (() => void)[] = [];

  after(ms: number, callback: () => void) {
    const timer = { at: this.now + ms, callback };
    this.timers.add(timer);
    return () => void this.timers.delete(timer);
  }

  clock() {
    return this.now;
  }

  nextFrame(callback: () => void) {
    this.frames.push(callback);
  }

  advance(ms: number) {
    const until = this.now + ms;
    for (;;) {
      const [next] = [...this.timers].toSorted((a, b) => a.at - b.at);
      if (!next || next.at > until) break;
      this.timers.delete(next);
      this.now = next.at;
      next.callback();
    }
    this.now = until;
  }

  /** Runs what was waiting for an animation frame, and says whether anything was. */
  frame() {
    const waiting = this.frames.splice(0);
    for (const callback of waiting) callback();
    return waiting.length > 0;
  }
}
