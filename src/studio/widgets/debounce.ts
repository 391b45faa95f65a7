// Debounce and throttle: ways to turn many requests for an action into one call.
// Tests: tests/studio/debounce.test.ts

/** The page's clock, which tests replace with one that they advance by hand. */
export interface Timers {
  /** Returns a function that cancels the call. */
  after(ms: number, callback: () => void): () => void;
  nextFrame(callback: () => void): void;
  /** Milliseconds since some fixed moment. */
  clock(): number;
}

/** Acts `ms` after the last request. */
export function debounce(timers: Timers, ms: number, act: () => void): () => void {
  let cancel: (() => void) | undefined;
  return (): void => {
    cancel?.();
    cancel = timers.after(ms, act);
  };
}

/** Acts `ms` after the first request, so requests that never let up cannot put it off. */
export function throttle(timers: Timers, ms: number, act: () => void): () => void {
  return coalesce((callback) => timers.after(ms, callback), act);
}

export function oncePerFrame(timers: Timers, act: () => void): () => void {
  return coalesce((callback) => timers.nextFrame(callback), act);
}

function coalesce(schedule: (callback: () => void) => void, act: () => void): () => void {
  let waiting = false;
  return (): void => {
    if (waiting) return;
    waiting = true;
    schedule(() => {
      waiting = false;
      act();
    });
  };
}
