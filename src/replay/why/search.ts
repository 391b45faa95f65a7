// Looks for the nearest frame in which something happens, backwards or forwards. Each search is the job of an excursion.
// Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { RecordedRun } from "../recorded-run.ts";
import { firstPlayed, type Job, jumpNear, replayTo } from "../replaying.ts";

export interface Search<Reading> {
  /** Called between frames, once the prompt commands that follow a frame have run too. */
  read(): Reading;
  isHit(before: Reading, after: Reading): boolean;
}

/** Is told how much of the work is done, from 0 to 1. */
export type OnProgress = (share: number) => void;

/** Takes the run to where so many frames are played. */
export function* travelTo(run: RecordedRun, played: number): Job {
  jumpNear(run, played, { anew: true });
  yield* replayTo(run, played);
}

/** The last such frame before `end`. Frames only run forwards, so it goes back a checkpoint at a time. */
export function* findLast<Reading>(
  run: RecordedRun,
  end: number,
  search: Search<Reading>,
  onProgress: OnProgress,
): Job<number | null> {
  const first = firstPlayed(run);
  for (let to = end; to > first;) {
    jumpNear(run, to, { anew: true });
    const from = run.played;
    let found: number | null = null;
    yield* visitHits(run, to, search, (frame, isHit) => {
      if (isHit) found = frame;
      onProgress((end - to + frame - from) / (end - first));
      return false;
    });
    if (found !== null) return found;
    to = from;
  }
  return null;
}

/** The first such frame from the run's position on, and before `end`. */
export function* findNext<Reading>(
  run: RecordedRun,
  end: number,
  search: Search<Reading>,
  onProgress: OnProgress,
): Job<number | null> {
  const from = run.played;
  let found: number | null = null;
  yield* visitHits(run, end, search, (frame, isHit) => {
    if (isHit) found = frame;
    onProgress((frame - from) / (end - from));
    return isHit;
  });
  return found;
}

/** Replays the frames before `end`, until `visit` returns true. */
function* visitHits<Reading>(
  run: RecordedRun,
  end: number,
  search: Search<Reading>,
  visit: (frame: number, isHit: boolean) => boolean,
): Job {
  yield* replayTo(run, run.played);
  let before = search.read();
  while (run.played < end && !run.hasEnded) {
    yield* replayTo(run, run.played + 1);
    const after = search.read();
    if (visit(run.played - 1, search.isHit(before, after))) return;
    before = after;
  }
}
