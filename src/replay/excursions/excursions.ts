// An excursion takes a resting run to other frames, out of sight, and brings it back: for the trail, for the huds of a
// recording to be saved, and to make checkpoints before they are needed. Tests: tests/replay/excursions.test.ts

import type { Checkpoint } from "../checkpoints/checkpoint-tree.ts";
import type { Snapshot } from "../checkpoints/snapshot.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { type Job, jumpNear, replayTo } from "../replaying.ts";

export interface Excursion {
  /** It may leave the run anywhere. */
  job(run: RecordedRun): Job;
  /** Called once the run is back, or when a command to the session has cut the excursion short. */
  onEnd(isComplete: boolean): void;
  /** Called in place of onEnd() when the excursion is cancelled while it is under way. */
  onWithdrawn?(): void;
}

export class Excursions {
  private readonly waiting: Excursion[] = [];
  private away: {
    readonly excursion: Excursion;
    readonly run: RecordedRun;
    readonly home: Checkpoint<Snapshot>;
    readonly valuesBeforeFrame: RecordedRun["valuesBeforeFrame"];
  } | null = null;

  private filledAt = -1;

  get isAway(): boolean {
    return this.away !== null;
  }

  add(excursion: Excursion): void {
    this.waiting.push(excursion);
  }

  /** Cancels the excursion. Returns true if it was under way, and then its job must be cancelled. */
  withdraw(excursion: Excursion): boolean {
    const index = this.waiting.indexOf(excursion);
    if (index >= 0) this.waiting.splice(index, 1);
    if (this.away?.excursion !== excursion) return false;
    this.comeBack();
    excursion.onWithdrawn?.();
    return true;
  }

  /** Ends them all. Returns true if one was under way, and then its job must be cancelled. */
  interrupt(): boolean {
    const current = this.comeBack();
    for (const excursion of [...(current ? [current] : []), ...this.waiting.splice(0)])
      excursion.onEnd(false);
    return current !== null;
  }

  /** The job of the next excursion, if there is one. Assumes that the run is idle. */
  next(run: RecordedRun): Job | null {
    const excursion = run.checkpoints && this.waiting.shift();
    if (!excursion || !run.checkpoints) return null;
    run.host.shortenPicture();
    const home = (run.checkpoints.pinned = run.checkpoints.add(run.save()));
    this.away = { excursion, run, home, valuesBeforeFrame: new Map(run.valuesBeforeFrame) };
    run.setMode("hidden");
    return this.travel(excursion, run);
  }

  /** The job of an excursion that fills the wide gaps just before the run's position, so that each further step back is quick. */
  fillGaps(run: RecordedRun): Job | null {
    const { played, workMs, checkpoints } = run;
    // Where memory is short, the new checkpoints are dropped again, so each position gets one try.
    if (this.filledAt === played) return null;
    this.filledAt = played;
    const gaps = checkpoints?.findGapsBefore(played, workMs) ?? [];
    if (gaps.length === 0) return null;
    function* job(): Job {
      for (const [from, to] of gaps) {
        jumpNear(run, from + 1, { anew: true });
        yield* replayTo(run, to - 1);
      }
    }
    this.add({ job, onEnd: () => {} });
    return this.next(run);
  }

  private *travel(excursion: Excursion, run: RecordedRun): Job {
    yield* excursion.job(run);
    this.comeBack();
    excursion.onEnd(true);
  }

  private comeBack(): Excursion | null {
    if (!this.away) return null;
    const { excursion, run, home, valuesBeforeFrame } = this.away;
    this.away = null;
    run.goTo(home);
    run.valuesBeforeFrame = valuesBeforeFrame;
    if (run.checkpoints) run.checkpoints.pinned = null;
    // Frames past the end of the recording were made up.
    run.dropCheckpointsFrom(Math.max(run.played, run.recording.length));
    run.host.show();
    run.setMode("live");
    return excursion;
  }
}
