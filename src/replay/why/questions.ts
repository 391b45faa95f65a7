// What the user may ask about a session's play: when a value changed, what a watch gives, when a line ran, and where the
// time goes. No question changes the play. Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { Host } from "../../host/host.ts";
import type { Program } from "../../lang/program.ts";
import { Inspector } from "../inspect/inspector.ts";
import { collect, type HiddenSetup } from "../inspect/probed-run.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { firstPlayed, type Job } from "../replaying.ts";
import type { SessionParts, SessionView } from "../session-view.ts";
import { Coverage } from "./coverage.ts";
import { type Cause, type Change, findCause, findChange, type StatePath } from "./last-change.ts";
import { type Profile, profile } from "./profile.ts";
import { findLast, findNext, type OnProgress, travelTo } from "./search.ts";
import { firstHole, Survey } from "./survey.ts";
import { isTrue } from "./sample.ts";
import { type Reading, Watch } from "./watch.ts";

/** Without a mark, a profile is of this many frames. */
const PROFILED_FRAMES = 300;

export interface ChangeQuestion {
  readonly path: StatePath;
  /** The probed build of the session's program. */
  readonly probed: Program;
  /** Leaves the frame on show out. */
  readonly isEarlier?: boolean;
}

export class Questions {
  watches: readonly Watch[] = [];
  readonly coverage = new Coverage();
  /** The probed build, while the user wants to know when lines ran. */
  private covered: Program | null = null;
  private readonly watchSurvey: Survey;
  private readonly lineSurvey: Survey;
  /** Whether the user has stopped the surveys. A new question starts them again. */
  private isStopped = false;
  private isClosed = false;
  /** The search under way. */
  private asked: { progress: number; cancel?: () => void } | null = null;
  /** The game's run, when the samples were taken. New code has a new run. */
  private sampled: RecordedRun | null = null;

  constructor(
    private readonly setup: HiddenSetup,
    private readonly parts: Readonly<SessionParts>,
    private readonly view: SessionView,
  ) {
    this.watchSurvey = new Survey(setup);
    this.lineSurvey = new Survey(setup);
  }

  /** How far the work has come, from 0 to 1. Null if there is none. */
  get progress(): number | null {
    return this.asked?.progress ?? this.watchSurvey.progress ?? this.lineSurvey.progress;
  }

  /** A watch whose text is still there keeps its samples. */
  setWatches(texts: readonly string[]): void {
    this.watches = texts.map((text) => this.watches.find((watch) => watch.text === text) ?? new Watch(text));
    this.watchSurvey.pause();
    this.isStopped = false;
    this.catchUp();
  }

  /** Fills `coverage` from the probed build of the session's program, until it is called with null or the program is edited. */
  cover(probed: Program | null): void {
    this.catchUp();
    this.covered = probed;
    if (probed) this.isStopped = false;
    else this.lineSurvey.pause();
    this.catchUp();
  }

  /** Call this whenever the view may have changed. It samples the frame on show, and surveys the others while the game rests. */
  catchUp(): void {
    const { view, game, parts } = this;
    if (this.isClosed) return;
    if (this.sampled !== game) this.forgetFrom(null);
    this.sampled = game;
    if (this.watches.length === 0 && !this.covered) return;
    const isSettled = view.state.kind !== "seeking" && !view.isEvaluating && game.start !== null;
    const watches = isSettled ? this.watches.filter((watch) => watch.canSample(game)) : [];
    const isBetweenFrames =
      !parts.excursions.isAway && !game.isWorking && !game.prompt.hasRecordedBy(game.played);
    if (isBetweenFrames && view.frame >= 0 && view.frame < view.length)
      for (const watch of watches) watch.samples[view.frame] ??= watch.sample(game);

    // A game that is playing needs all the time that there is, and so does a search.
    if (view.state.kind === "playing" || view.isEvaluating || this.isStopped || this.asked)
      return this.pauseSurveys();
    if (!isSettled || !view.isAtRest || parts.excursions.isAway) return;
    const stretch = { origin: parts.navigator.origin, from: view.firstFrame, to: this.safeLength };
    const done = (): void => this.catchUp();
    this.watchSurvey.start(game, watches, { ...stretch, program: view.program }, done);
    if (this.covered)
      this.lineSurvey.start(game, [this.coverage], { ...stretch, program: this.covered }, done);
  }

  /** What a watch gives in the frame on show. Null while the run is somewhere else. */
  read(watch: Watch): Reading | null {
    const isAway = this.view.state.kind === "seeking" || this.parts.excursions.isAway;
    return isAway ? null : watch.read(this.game);
  }

  /** Gives the nearest frame after or before the one on show in which a watch becomes true, or null. */
  find(watch: Watch, direction: 1 | -1, done: (frame: number | null) => void): void {
    const { view } = this;
    const { samples } = watch;
    if (this.sampled === this.game && firstHole([watch], view.firstFrame, view.length) === view.length)
      return done(findRise(samples, view, direction));
    const end = this.safeLength;
    this.ask(function* (run, onProgress) {
      const search = {
        read: (): boolean => isTrue(watch.sample(run)),
        isHit: (before: boolean, after: boolean): boolean => after && !before,
      };
      if (direction > 0) return yield* findNext(run, end, search, onProgress);
      const { frame, firstFrame } = view;
      const found = yield* findLast(run, Math.min(frame, view.length), search, onProgress);
      if (found !== null || frame <= firstFrame) return found;
      // What is true from the start becomes true in the first frame.
      yield* travelTo(run, firstFrame + 1);
      return search.read() ? firstFrame : null;
    }, done);
  }

  /** Finds what last changed a part of the state, up to the frame on show. */
  findLastChange(question: ChangeQuestion, done: (change: Change, cause: Cause | null) => void): void {
    const inspector = new Inspector(this.setup);
    this.ask(
      (_, onProgress) => this.explain(inspector, question, onProgress),
      ([change, cause]) => done(change, cause),
      () => inspector.stop(),
    );
  }

  /** Profiles the frames from the mark to the one on show, or else about the last five seconds. Gives null if there are none. */
  profile(painter: Pick<Host, "paint">, done: (found: Profile | null) => void): void {
    const { view, game, safeLength: end } = this;
    this.ask(
      function* (run, onProgress) {
        const { mark, frame } = view;
        const first = firstPlayed(run);
        const isMarked = mark !== null && mark < frame;
        const to = Math.min(end, isMarked ? frame + 1 : Math.max(frame + 1, first + PROFILED_FRAMES));
        const from = Math.max(first, isMarked ? mark + 1 : to - PROFILED_FRAMES);
        return from < to ? yield* profile(run, [from, to], painter, onProgress) : null;
      },
      done,
      () => (game.run.budget.sampler = null),
    );
  }

  /** Ends the search under way, and the surveys. */
  stop(): void {
    this.isStopped = true;
    this.pauseSurveys();
    this.cancelSearch();
  }

  /** The session calls this when the play after the frame on show is about to change. */
  forgetFuture(): void {
    this.forgetFrom(this.sampled === this.game ? this.game.played : null);
  }

  close(): void {
    this.isClosed = true;
    this.asked = null;
    this.forgetFrom(null);
  }

  private get game(): RecordedRun {
    return this.parts.navigator.current;
  }

  /** How many frames can be replayed. One that was stopped may never end. */
  private get safeLength(): number {
    const { game, parts, view } = this;
    const isStopped = view.state.kind === "stopped" && game.isInCode && !parts.excursions.isAway;
    return isStopped ? Math.min(view.length, game.played - 1) : view.length;
  }

  private forgetFrom(played: number | null): void {
    // A prompt command counts as a part of the frame before it.
    for (const { samples } of [...this.watches, this.coverage])
      samples.splice(Math.max(0, (played ?? 0) - 1));
    if (played === null) {
      for (const watch of this.watches) watch.forgetOverruns();
      this.covered = null;
    }
    this.isStopped = false;
    this.watchSurvey.forgetFrom(played);
    this.lineSurvey.forgetFrom(played);
  }

  private pauseSurveys(): void {
    for (const survey of [this.watchSurvey, this.lineSurvey]) if (survey.progress !== null) survey.pause();
  }

  private cancelSearch(): void {
    const { asked } = this;
    this.asked = null;
    asked?.cancel?.();
  }

  /** Starts a search in place of the last, once the game rests. `done` is not called if a command to the session cuts it short. */
  private ask<Result>(
    search: (run: RecordedRun, onProgress: OnProgress) => Job<Result>,
    done: (result: Result) => void,
    cleanUp?: () => void,
  ): void {
    this.cancelSearch();
    this.pauseSurveys();
    const asked: NonNullable<Questions["asked"]> = (this.asked = { progress: 0 });
    let result: Result;
    asked.cancel = this.parts.explore({
      *job(run): Job {
        result = yield* search(run, (share) => (asked.progress = share));
      },
      onEnd: (isComplete) => {
        this.asked = null;
        cleanUp?.();
        if (isComplete) done(result);
      },
      onWithdrawn: cleanUp,
    });
  }

  private *explain(
    inspector: Inspector,
    { path, probed, isEarlier = false }: ChangeQuestion,
    onProgress: OnProgress,
  ): Job<[Change, Cause | null]> {
    const { game } = this;
    const { origin } = this.parts.navigator;
    const stoppedIn = game.isInCode ? game.played - 1 : null;
    const change = yield* findChange(game, path, game.played - Number(isEarlier), onProgress);
    const { frame } = change;
    if (change.by !== "program") return [change, null];
    // With no frame to look at, the search has left the game at its start, where the inspector collects the top level.
    const run = frame < 0 ? null : yield* inspector.reach(game, origin, probed, frame);
    const inspected =
      frame < 0
        ? yield* inspector.inspect(game, origin, probed, {})
        : run && (yield* collect(run, { stopsWhenFull: frame === stoppedIn }));
    return [change, inspected && (yield* findCause(inspected, path))];
  }
}

/** The nearest frame after or before the one on show in which the samples become true. */
function findRise(
  samples: Watch["samples"],
  { frame: shown, firstFrame, length }: Pick<SessionView, "frame" | "firstFrame" | "length">,
  direction: 1 | -1,
): number | null {
  for (
    let frame = Math.min(shown + direction, length - 1);
    frame >= firstFrame && frame < length;
    frame += direction
  )
    if (frame !== shown && isTrue(samples[frame]) && (frame === firstFrame || !isTrue(samples[frame - 1])))
      return frame;
  return null;
}
