// A game that never clears its canvas shows the paint of many frames. This finds the last one whose drawing passes a test.
// Tests: tests/studio/inspect/inspect.test.ts

import type { Drawing } from "../../runtime/drawing.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { canReach, type Job, jumpNear, replayTo } from "../replaying.ts";

export type DrawingTest = (drawing: Drawing) => Job<boolean>;

/**
 * The job of an excursion, which takes over `onDrawing`. It looks from the frame before the run's last back to `first`,
 * in stretches that grow, since a run can only play forwards. Gives -1 if no frame passes.
 */
export function* findEarlierDrawing(run: RecordedRun, first: number, test: DrawingTest): Job<number> {
  let drawn: Drawing | null = null;
  run.host.onDrawing = (drawing, source): void => {
    if (source === "frame") drawn = drawing.copy();
  };
  for (let end = run.played - 1, length = 1; end > first; end -= length, length *= 4) {
    const start = Math.max(first, end - length);
    let found = -1;
    if (!canReach(run, start)) break;
    jumpNear(run, start);
    yield* replayTo(run, start);
    for (let frame = start; frame < end; frame++) {
      drawn = null;
      yield* replayTo(run, frame + 1);
      if (drawn && (yield* test(drawn))) found = frame;
    }
    if (found >= 0) return found;
  }
  return -1;
}
