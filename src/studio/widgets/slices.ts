// Spreads long work, such as a compile, over many short tasks, so that the page keeps answering.
// Assumes that each step is short. Tests: tests/studio/slices.test.ts

import type { Steps } from "../../lang/steps.ts";
import type { Timers } from "./debounce.ts";

const SLICE_MS = 10;

/**
 * Runs the steps, and hands their result to `done`. The first slice runs at once, so small work is done before this returns.
 * Returns a function that drops the rest of the work.
 */
export function runInSlices<Result>(
  timers: Timers,
  steps: Steps<Result>,
  done: (result: Result) => void,
  sliceMs = SLICE_MS,
): () => void {
  // Callers keep the returned function, which must not keep the work: a generator holds its data even once it has ended.
  let work: { steps: Steps<Result>; done: typeof done; cancel?: () => void } | null = { steps, done };
  const runSlice = (): void => {
    const current = work;
    if (!current) return;
    const deadline = timers.clock() + sliceMs;
    let step = current.steps.next();
    while (!step.done && timers.clock() < deadline) step = current.steps.next();
    if (step.done) {
      work = null;
      current.done(step.value);
    } else current.cancel = timers.after(0, runSlice);
  };
  runSlice();
  return (): void => {
    work?.cancel?.();
    work = null;
  };
}

/** Like runInSlices(). If the work outlasts its first slice, `offerCancel` is given the function that drops the rest. */
export function runStoppably<Result>(
  timers: Timers,
  steps: Steps<Result>,
  { done, offerCancel }: { done: (result: Result) => void; offerCancel: (drop: () => void) => void },
): void {
  let isDone = false;
  const drop = runInSlices(timers, steps, (result) => {
    isDone = true;
    done(result);
  });
  if (!isDone) offerCancel(drop);
}

/** Runs one piece of work at a time, in slices. Starting another drops the one before. */
export class LatestWork {
  private cancel: (() => void) | undefined;

  constructor(private readonly timers: Timers) {}

  start<Result>(steps: Steps<Result>, done: (result: Result) => void = () => {}, sliceMs?: number): void {
    this.drop();
    this.cancel = runInSlices(this.timers, steps, done, sliceMs);
  }

  drop(): void {
    this.cancel?.();
  }
}
