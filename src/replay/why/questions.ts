// What the user may ask about a session's play: when a value changed, what a watch gives, when a line ran, and where the
// time goes. No question changes the play. Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { Host } from "../../host/host.ts";
import { compileInSteps } from "../../lang/compiler.ts";
import type { Program } from "../../lang/program.ts";
import type { Span } from "../../lang/span.ts";
import { Inspector } from "../inspect/inspector.ts";
import { collect, type HiddenSetup } from "../inspect/probed-run.ts";
import type { Focus } from "../inspect/value-log.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { type Job, jumpNear } from "../replaying.ts";
import type { SessionParts, SessionView } from "../session-view.ts";
import { Coverage } from "./coverage.ts";
import { type Cause, type Change, findCause, findChange, type StatePath } from "./last-change.ts";
import { type Profile, profile } from "./profile.ts";
import { findLast, findNext, firstPlayed, type OnProgress, travelTo } from "./search.ts";
import { firstHole, Survey } from "./survey.ts";
import { isTrue, type Reading, Watch } from "./watch.ts";

/** Without a mark, a profile is of this many frames. */
const PROFILED_FRAMES = 300;

export class Questions {
  watches: readonly Watch[] = [];
  readonly coverage = new Coverage();
  /** Whether the user wants to know when lines ran. */
  private isCovering = false;
  private readonly watchSurvey: Survey;
  private readonly lineSurvey: Survey;
  /** Whether the user has stopped the surveys. A new question starts them again. */
  private isStopped = false;
  private isClosed = false;
  /** The search under way. */
  private asked: { progress: number; cancel?: () => void } | null = null;
  /** The game's run, when the samples were taken. New code has a new run. */
  private sampled: RecordedRun | null = null;
  private probed: { readonly of: Program; readonly program: Program | null } | null = null;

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

  setCovering(isCovering: boolean): void {
    this.isCovering = isCovering;
    if (isCovering) this.isStopped = false;
    else this.lineSurvey.pause();
    this.catchUp();
  }

  /** Call this whenever the view may have changed. It samples the frame on show, and surveys the others while the game rests. */
  catchUp(): void {
    const { view, game, parts } = this;
    if (this.isClosed || (this.watches.length === 0 && !this.isCovering)) return;
    if (this.sampled !== game) this.forgetFrom(null);
    this.sampled = game;
    const isSettled = view.state.kind !== "seeking" && !view.isEvaluating && game.start !== null;
    const watches = isSettled ? this.watches.filter((watch) => watch.problemIn(game) === null) : [];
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
    this.watchSurvey.start(game, watches, { ...stretch, build: () => given(view.program) }, done);
    if (this.isCovering)
      this.lineSurvey.start(game, [this.coverage], { ...stretch, build: () => this.buildProbed() }, done);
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

  /** Finds what last changed a part of the state, up to the frame on show. With `isEarlier`, that frame is left out. */
  findLastChange(
    path: StatePath,
    { isEarlier = false },
    done: (change: Change, cause: Cause | null) => void,
  ): void {
    const inspector = new Inspector(this.setup);
    this.ask(
      (run, onProgress) => this.explain(run, inspector, path, run.played - Number(isEarlier), onProgress),
      ([change, cause]) => done(change, cause),
      () => inspector.stop(),
    );
  }

  /** Profiles the frames from the mark to the one on show, or else five seconds that end there, or soon after. Gives null if there are none. */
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
      this.coverage.points = null;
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
    game: RecordedRun,
    inspector: Inspector,
    path: StatePath,
    end: number,
    onProgress: OnProgress,
  ): Job<[Change, Cause | null]> {
    const stoppedIn = game.isInCode ? game.played - 1 : null;
    const change = yield* findChange(game, path, end, onProgress);
    const program = change.by === "program" ? yield* this.buildProbed() : null;
    const points = program?.points ?? [];
    const { origin } = this.parts.navigator;
    const writers = new Set(points.flatMap(({ name }, point) => (name.startsWith("ref/") ? [point] : [])));
    const stopsWhenFull = change.frame === stoppedIn;
    // A frame that is too large to collect whole is run again for its writes alone.
    const focuses: Focus[] = stopsWhenFull ? [{}] : [{}, { only: writers }];
    for (const focus of focuses) {
      if (!program) break;
      if (change.frame < 0 && game.played > 0) jumpNear(game, 0, { anew: true });
      const probed = change.frame < 0 ? null : yield* inspector.reach(game, origin, program, change.frame);
      const inspected = probed
        ? yield* collect(probed, { ...focus, stopsWhenFull })
        : change.frame < 0 && (yield* inspector.inspect(game, origin, program, focus));
      if (!inspected) break;
      if (inspected.log.isFull && !stopsWhenFull && !focus.only) continue;
      const cause = yield* findCause(inspected, path);
      return [
        change,
        cause ?? (change.frame < 0 ? { writes: definitionOf(path[0], program), builds: [] } : null),
      ];
    }
    return [change, null];
  }

  private *buildProbed(): Job<Program | null> {
    const of = this.view.program;
    if (this.probed?.of !== of) {
      const files = { readText: (path: string): string | null => of.sources.get(path) ?? null };
      this.probed = { of, program: (yield* compileInSteps(of.entry, files, { probes: true })).program };
    }
    return this.probed.program;
  }
}

/** The nearest frame after or before the one on show in which the samples become true. */
export function findRise(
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

/** The top-level `let` of a name. */
function definitionOf(name: string, { points = [] }: Program): Span[] {
  const found = points.findLast(
    (point) => point.kind === "let" && point.owner === null && point.name === name,
  );
  return found ? [found.span] : [];
}

function* given<Result>(result: Result): Job<Result> {
  yield;
  return result;
}
