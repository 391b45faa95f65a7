// A survey replays the recording in a run of its own, and takes a sample of each frame. It leaves the game alone, so it
// goes on while the user moves along the timeline. Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { Program } from "../../lang/program.ts";
import { carry, type Origin } from "../carry/carry.ts";
import type { CheckpointLimits } from "../checkpoints/checkpoints.ts";
import { alongside, createProbedRun, type HiddenSetup } from "../inspect/probed-run.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { canReach, type Job, jumpNear, replayTo } from "../replaying.ts";

const SLICE_MS = 8;
/** A survey goes back only when the play has changed, so it needs few checkpoints. */
const CHECKPOINTS: CheckpointLimits = { spacingMs: 250, maxBytes: 15_000_000, maxCount: 30 };

export interface Track {
  /** By frame, with holes for the survey to fill. */
  readonly samples: unknown[];
  /** Called just before a frame that is to be sampled. */
  prepare?(run: RecordedRun): void;
  sample(run: RecordedRun): unknown;
}

/** The play to survey. */
export interface Stretch {
  /** The game's program, or another build of it. */
  readonly program: Program;
  /** Where the game's run began, if its state was carried. */
  readonly origin: Origin | null;
  readonly from: number;
  readonly to: number;
}

export class Survey {
  /** From 0 to 1 while it works, and otherwise null. */
  progress: number | null = null;
  private run: RecordedRun | null = null;
  private job: Job | null = null;
  /** The frame that the run could not get to, because it ended. */
  private endsAt = Infinity;

  constructor(private readonly setup: HiddenSetup) {}

  /** Fills the tracks' holes, in short tasks. Does nothing while it is at work already. */
  start(game: RecordedRun, tracks: readonly Track[], stretch: Stretch, done: () => void): void {
    const { host } = game;
    const to = Math.min(stretch.to, this.endsAt);
    if (this.job || firstHole(tracks, stretch.from, to) === to) return;
    const job = (this.job = this.fill(tracks, { ...stretch, to }));
    this.progress = 0;
    const runSlice = (): void => {
      const deadline = host.now() + SLICE_MS;
      while (this.job === job) {
        const step = job.next();
        if (step.done) {
          this.pause();
          done();
        } else if (step.value === "turn" || host.now() >= deadline) return host.nextTask(runSlice);
      }
    };
    host.nextTask(runSlice);
  }

  /** The next start() goes on from here. */
  pause(): void {
    this.job = this.progress = null;
    // A frame that is under way may never end, and a run with no checkpoint may be partly carried.
    const checkpoint = this.run?.checkpoints?.before(this.run.played);
    if (!checkpoint) this.dropRun();
    else if (this.run?.isWorking) this.run.goTo(checkpoint);
  }

  /** Call this when the play after so many frames has changed. With null, it is all of the play, or the code. */
  forgetFrom(played: number | null): void {
    this.pause();
    this.endsAt = Infinity;
    const { run } = this;
    if (!run || played === null || !canReach(run, played)) return this.dropRun();
    if (run.played > played) jumpNear(run, played, { anew: true });
    run.dropCheckpointsFrom(played);
  }

  private dropRun(): void {
    this.run?.stop();
    this.run = null;
  }

  private *fill(tracks: readonly Track[], stretch: Stretch): Job {
    const { from, to } = stretch;
    let frame = firstHole(tracks, from, to);
    if (this.run && !canReach(this.run, frame)) this.dropRun();
    const run = this.run ?? (yield* this.createRun(stretch));
    for (; run && frame < to; frame = firstHole(tracks, frame, to)) {
      if (run.played !== frame) jumpNear(run, frame + 1, { anew: run.played > frame });
      while (run.played < frame && !run.hasEnded) {
        this.progress = (run.played - from) / (to - from);
        yield* alongside(run, replayTo(run, run.played + 1));
      }
      yield* alongside(run, replayTo(run, frame));
      for (const track of tracks) track.prepare?.(run);
      yield* alongside(run, replayTo(run, frame + 1));
      if (run.played <= frame) break;
      for (const track of tracks) {
        track.samples[frame] ??= track.sample(run);
        yield;
      }
      this.progress = (frame - from) / (to - from);
    }
    if (frame < to) this.endsAt = frame;
  }

  private *createRun({ program, origin }: Stretch): Job<RecordedRun | null> {
    const run = (this.run = createProbedRun(program, { ...this.setup, checkpoints: CHECKPOINTS }));
    while (run.isWorking) yield "turn";
    if (origin && "problem" in (yield* carry(origin, run))) return null;
    return run;
  }
}

/** The first frame from `from` on that some track lacks, or else `to`. */
export function firstHole(tracks: readonly Pick<Track, "samples">[], from: number, to: number): number {
  let frame = from;
  while (frame < to && tracks.every(({ samples }) => samples[frame] !== undefined)) frame++;
  return Math.min(frame, to);
}
