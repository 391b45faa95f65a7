// Brings a probed build to the frame on show. It carries a copy of the game's state where it can. Otherwise it replays the
// recording, and keeps that run with its checkpoints for the next frame. Tests: tests/replay/inspect.test.ts

import type { Program } from "../../lang/program.ts";
import { carry, type Origin, originOf } from "../carry/carry.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { canReach, type Job, jumpNear, replayTo } from "../replaying.ts";
import { alongside, collect, createProbedRun, type HiddenSetup, type InspectedFrame } from "./probed-run.ts";
import type { Focus } from "./value-log.ts";

interface KeptRun {
  readonly program: Program;
  readonly run: RecordedRun;
}

export class Inspector {
  /** The probed run that is under way, or was last. */
  private probed: RecordedRun | null = null;
  private replayed: KeptRun | null = null;
  /** A carry replaces all of a run's state, so one run serves every frame. A new one would be compiled again, and start cold. */
  private carried: KeptRun | null = null;

  constructor(private readonly setup: HiddenSetup) {}

  /** Call this when the recorded play changes. */
  forget(): void {
    this.replayed = this.carried = null;
  }

  /** Call this when a job is abandoned. */
  stop(): void {
    this.probed?.stop();
  }

  /**
   * The job of an excursion. `origin` is where the game's run began, if its state was carried.
   * Gives null if the frame on show was played by earlier code.
   */
  *inspect(
    game: RecordedRun,
    origin: Origin | null,
    program: Program,
    focus: Focus,
  ): Job<InspectedFrame | null> {
    const options = { ...focus, stopsWhenFull: game.isInCode };
    if (focus.isTopLevel || game.played === 0 || !game.start)
      return yield* collect(this.create(program), options);
    const run = yield* this.reach(game, origin, program, game.played - 1);
    return run && (yield* collect(run, options));
  }

  /** A probed run that has played so many frames, and shares no ref with the game. It may leave the game anywhere. */
  *reach(
    game: RecordedRun,
    origin: Origin | null,
    program: Program,
    played: number,
  ): Job<RecordedRun | null> {
    if (!canReach(game, played)) return null;
    let run =
      this.replayed?.program === program && canReach(this.replayed.run, played) ? this.replayed.run : null;
    if (!run) {
      jumpNear(game, played);
      yield* replayTo(game, played);
      const present = originOf(game);
      if (present && (yield* carryInto(this.reuse(program), present))) return this.probed;
      run = this.create(program);
      if (origin && !(yield* carryInto(run, origin))) return null;
    }
    this.probed = run;
    this.replayed = { program, run };
    jumpNear(run, played);
    yield* alongside(run, replayTo(run, played));
    return run.hasEnded ? null : run;
  }

  private reuse(program: Program): RecordedRun {
    if (this.carried?.program !== program || this.carried.run.hasEnded)
      this.carried = { program, run: createProbedRun(program, { ...this.setup, checkpoints: undefined }) };
    return (this.probed = this.carried.run);
  }

  private create(program: Program): RecordedRun {
    return (this.probed = createProbedRun(program, this.setup));
  }
}

/** Says whether the run can play on from there. */
function* carryInto(run: RecordedRun, origin: Origin): Job<boolean> {
  const carried = yield* alongside(run, carry(origin, run));
  return !("problem" in carried || run.hasEnded);
}
