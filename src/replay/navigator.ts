// Takes a session's run to any frame, and through an edit. It goes back by a checkpoint where it can. New code needs a new run,
// which either replays from the start or has the old run's state carried into it. Tests: tests/replay/carry.test.ts

import type { Program } from "../lang/program.ts";
import { type Carried, carry, type Origin, originOf } from "./carry/carry.ts";
import type { RecordedRun } from "./recorded-run.ts";
import type { HostMode } from "./replay-host.ts";
import { canReach, type Job, jumpNear, replayTo, show } from "./replaying.ts";

export class Navigator {
  current: RecordedRun;
  /** The state that was carried into the current run. Null if that began at the start of the recording. */
  origin: Origin | null = null;
  /** What became of the state at the last edit, if it was to be carried. */
  carried: Carried | null = null;
  /** The old code's run, while new code replays from the start. The user may yet choose to carry its state instead. */
  replaced: RecordedRun | null = null;
  /** An edit whose run has not been made yet. `carryAt` is the position to carry the state from, if any. */
  private pending: { readonly carryAt: number | null } | null = null;
  private readonly editedFiles = new Set<string>();
  /** Whether the current run still waits for the origin's state. It waits for ever if its top level fails. */
  private isCarrying = false;

  constructor(
    public program: Program,
    mode: HostMode,
    private readonly createRun: (program: Program, mode: HostMode) => RecordedRun,
  ) {
    this.current = createRun(program, mode);
  }

  /** Whether the state is on its way from the old code's run to the new. */
  get isHandingOver(): boolean {
    return this.isCarrying || (this.pending?.carryAt ?? null) !== null;
  }

  /** The next goTo() uses the new code. It carries the state from `carryAt`, or with null it replays from the start. */
  edit(program: Program, editedFiles: Iterable<string>, carryAt: number | null): void {
    if (carryAt !== null && this.replaced) this.takeBack(this.replaced);
    const { current, origin } = this;
    const first = current.checkpoints?.first?.snapshot.played;
    this.program = program;
    this.carried = null;
    for (const path of editedFiles) this.editedFiles.add(path);
    // Code that failed may have damaged the state that it was given, so the next edit gets that state as it was before.
    const keepsOrigin =
      origin !== null &&
      carryAt !== null &&
      (this.isCarrying || (current.error !== null && carryAt <= origin.snapshot.played));
    if (keepsOrigin) this.pending = { carryAt: null };
    else if (carryAt !== null && first !== undefined) this.pending = { carryAt: Math.max(carryAt, first) };
    else {
      if (first !== undefined) this.replaced ??= current;
      this.origin = null;
      this.pending = { carryAt: null };
    }
  }

  /**
   * Abandons whatever is in the way at once, and returns the job that goes on to the position and shows it.
   * With `anew`, the run's present state is not used, even if it is at that position.
   */
  goTo(played: number, { anew = false } = {}): Job {
    const { current, pending } = this;
    const carryAt = pending?.carryAt ?? null;
    const isStuck = !canReach(current, played) || (anew && !current.checkpoints?.first);
    if (carryAt === null && (pending || this.isCarrying || isStuck)) this.restart();
    else {
      current.setMode("muted");
      jumpNear(current, carryAt ?? played, { anew });
    }
    return this.travel(played, carryAt);
  }

  private *travel(played: number, carryAt: number | null): Job {
    if (carryAt !== null) {
      yield* replayTo(this.current, carryAt);
      this.origin = originOf(this.current);
      this.restart();
      yield;
    }
    if (this.origin && this.isCarrying) yield* this.carryFrom(this.origin);
    yield* replayTo(this.current, played);
    yield* show(this.current);
    this.replaced = null;
  }

  private takeBack(replaced: RecordedRun): void {
    if (replaced !== this.current) this.current.stop();
    this.current = replaced;
    this.replaced = null;
    replaced.host.picture.loseCanvas();
  }

  private *carryFrom(origin: Origin): Job {
    const { current } = this;
    const carried = yield* carry(origin, current);
    current.setMode("muted");
    if (!current.start) return;
    this.carried = carried;
    if ("problem" in carried) {
      this.origin = null;
      this.restart();
      yield;
    } else {
      this.isCarrying = false;
      current.checkpointIfDue();
    }
  }

  private restart(): void {
    const { current, origin } = this;
    const { recording } = current;
    current.stop();
    for (const path of this.editedFiles) recording.forgetFile(path);
    this.editedFiles.clear();
    if (this.pending || recording.codeChangedAt !== null)
      recording.forgetHashes(origin?.snapshot.played ?? 0);
    if (this.pending || this.isCarrying) recording.codeChangedAt = origin?.snapshot.played ?? null;
    this.pending = null;
    this.isCarrying = origin !== null;
    this.current = this.createRun(this.program, origin ? "hidden" : "muted");
  }
}
