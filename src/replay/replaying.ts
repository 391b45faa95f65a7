// The steps of a replay, as jobs, and the runner that spreads a job over short tasks.
// Tests: tests/replay/recorded-run.test.ts

import type { RecordedRun } from "./recorded-run.ts";

/** The page has nothing else to draw during a replay, so a replay's slices are longer than a run's. */
const SLICE_MS = 12;

/** A job goes on after a `yield` once the run's code has ended. After `yield "turn"`, the page gets a turn first. */
export type Job<Result = void> = Generator<"turn" | void, Result, void>;

export interface JobListener {
  /** The run that the job has to wait for. A job may replace it. */
  run(): RecordedRun;
  /** A slice has ended, perhaps the job's last. */
  onSlice(): void;
}

export class JobRunner {
  private job: Job | null = null;
  /** True while a slice runs, and while the next one is scheduled. */
  private isDue = false;

  constructor(private readonly listener: JobListener) {}

  get isBusy(): boolean {
    return this.job !== null;
  }

  /** Replaces the job under way. The first slice runs at once if it can. */
  start(job: Job): void {
    this.job = job;
    if (!this.isDue) this.runSlice();
  }

  startLater(job: Job): void {
    this.job = job;
    this.wake();
  }

  cancel(): void {
    this.job = null;
  }

  /** Call this when the run's code has ended. */
  wake(): void {
    if (this.isDue || !this.job) return;
    this.isDue = true;
    this.listener.run().host.nextTask(() => this.runSlice());
  }

  private runSlice(): void {
    const { listener } = this;
    const hadJob = this.isBusy;
    const { host } = listener.run();
    const deadline = host.now() + SLICE_MS;
    this.isDue = true;
    try {
      for (let { job } = this; job && !listener.run().isWorking; { job } = this) {
        const step = job.next();
        if (step.done && this.job === job) this.job = null;
        if (step.value === "turn" || host.now() >= deadline) break;
      }
    } catch (thrown) {
      this.job = null;
      listener.run().crash(thrown);
    }
    this.isDue = false;
    if (!listener.run().isWorking) this.wake();
    if (hadJob) listener.onSlice();
  }
}

/** The earliest position that the run can go back to. */
export function firstPlayed(run: RecordedRun): number {
  return run.checkpoints?.first?.snapshot.played ?? 0;
}

/** Whether the run can get to a position by itself, with no restart. */
export function canReach(run: RecordedRun, played: number): boolean {
  const first = run.checkpoints?.first;
  return first ? first.snapshot.played <= played : run.played <= played && !run.hasEnded;
}

/** Goes to the best checkpoint for a position, unless the present is better. With `anew`, the present is never used. */
export function jumpNear(run: RecordedRun, played: number, { anew = false } = {}): void {
  const checkpoint = run.checkpoints?.before(played);
  if (!checkpoint) return;
  const isOnTheWay = run.played < played || (run.played === played && !run.lacksPicture);
  const isPresentBetter = checkpoint.snapshot.played <= run.played && isOnTheWay && !run.hasEnded;
  if (anew || !isPresentBetter) run.goTo(checkpoint);
  else run.replayedFrom = run.played;
}

/** Replays frames and prompt commands until so many frames are played, or the run ends. */
export function* replayTo(run: RecordedRun, played: number): Job {
  const { host, prompt } = run;
  if (host.picture.isPainting) yield* show(run);
  for (;;) {
    if (prompt.hasRecordedBy(run.played)) {
      prompt.replayNext(run.lastInput.now);
      yield;
    } else if (run.played < played && !run.hasEnded) {
      while (!host.shortenPicture()) yield "turn";
      run.replayFrame();
      yield;
    } else return;
  }
}

/** Paints the picture and shows the hud that a replay has come to. */
export function* show(run: RecordedRun): Job {
  while (!run.host.show()) yield "turn";
}
