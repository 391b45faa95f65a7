// The private half of a Session. It makes the run follow the session's state: advance() is called after each command and each
// piece of work, and starts the next frame, replay, prompt command or excursion. Tests: tests/laws/session.test.ts

import { type Excursion, Excursions } from "./excursions/excursions.ts";
import { TrailDrawings } from "./excursions/trail-frames.ts";
import { Inspector } from "./inspect/inspector.ts";
import { Pacer } from "./pacer.ts";
import type { RecordedRun } from "./recorded-run.ts";
import { newFileHistory } from "./recording/recorded-files.ts";
import { JobRunner } from "./replaying.ts";
import { createNavigator, type SessionListener, type SessionSetup } from "./session-setup.ts";
import {
  hasEnded,
  isMoving,
  type Motion,
  motionOf,
  type SettledState,
  settledState,
} from "./session-state.ts";
import { type SessionParts, SessionView } from "./session-view.ts";
import { StallWatch } from "./stall-watch.ts";
import { Questions } from "./why/questions.ts";

export class SessionDriver {
  readonly view: SessionView;
  readonly questions: Questions;
  readonly parts: SessionParts;
  readonly jobs = new JobRunner({ run: () => this.current, onSlice: () => this.advance() });
  /** Presses of Step that wait for the frame under way. */
  steps = 0;
  loops = false;
  afterSeeking: (() => void) | null = null;
  /** What the session was doing when it held its run. */
  motionBeforeHold: Motion = "playing";
  private readonly stalls = new StallWatch();
  private isClosed = false;

  constructor(
    setup: SessionSetup,
    private readonly listener: SessionListener,
  ) {
    const { recording, target } = setup;
    const isOpened = target !== undefined;
    const history = newFileHistory({ isOpened });
    const trail = new TrailDrawings();
    const onWorkDone = (): void => (this.jobs.isBusy ? this.jobs.wake() : this.advance());
    // The first run is made before the parts are.
    let hasStarted = false;
    const isHandingOver = (): boolean => hasStarted && this.keepsSound;
    const onStall = (ms: number): void => this.noteStall(ms);
    const navigator = createNavigator(setup, listener, {
      history,
      trail,
      onWorkDone,
      onStall,
      isHandingOver,
    });
    this.parts = {
      recording,
      navigator,
      history,
      trail,
      excursions: new Excursions(),
      inspector: new Inspector(setup),
      pacer: new Pacer(),
      state: isOpened ? { kind: "seeking", next: { kind: "paused" } } : { kind: "playing" },
      target: target ?? 0,
      played: 0,
      carriedAt: 0,
      mark: null,
      failure: null,
      undoResume: null,
      commands: [],
      explore: (excursion) => this.explore(excursion),
    };
    this.view = new SessionView(this.parts);
    hasStarted = true;
    this.questions = new Questions(setup, this.parts, this.view);
    if (isOpened) this.jobs.startLater(navigator.goTo(target));
  }

  close(): void {
    this.isClosed = true;
    this.parts.inspector.stop();
    this.questions.close();
    this.jobs.cancel();
    this.parts.state = { kind: "stopped", was: motionOf(this.parts.state) };
    this.current.stop();
  }

  private get current(): RecordedRun {
    return this.parts.navigator.current;
  }

  /** Live play moves the position past the frame that was last asked for. */
  get framesWanted(): number {
    const { state, target, played, recording } = this.parts;
    return Math.min(state.kind === "seeking" ? target : Math.max(target, played), recording.length);
  }

  goTo(played: number, next: SettledState, options?: { anew: boolean }): void {
    this.comeBack();
    const { parts } = this;
    this.steps = 0;
    this.afterSeeking = null;
    parts.history.hasGoneBack = true;
    parts.target = played;
    parts.state = { kind: "seeking", next };
    this.current.host.holdMusic();
    parts.trail.aimAt(parts.recording, next.kind === "paused" ? played - 1 : -1);
    this.jobs.startLater(parts.navigator.goTo(played, options));
    this.listener.onChange();
  }

  watchAgain(): void {
    const { parts, view } = this;
    const from = parts.mark !== null && parts.mark < view.length ? parts.mark : view.firstFrame + 1;
    this.goTo(Math.min(from, view.length), { kind: from < view.length ? "watching" : "paused" });
  }

  /** Does nothing once the program has ended. */
  setMotion(kind: Motion): void {
    const { parts } = this;
    this.current.run.release();
    if (kind !== "paused") this.steps = 0;
    if (!hasEnded(parts.state) && motionOf(parts.state) !== kind) {
      this.comeBack();
      if (parts.state.kind === "seeking") parts.state = { kind: "seeking", next: { kind } };
      else this.enter({ kind });
    }
    this.advance();
  }

  /** A playing game's music goes on while its state is carried across an edit. */
  private get keepsSound(): boolean {
    const { state, navigator } = this.parts;
    return state.kind === "seeking" && state.next.kind === "playing" && navigator.isHandingOver;
  }

  /** Makes the run and its host suit a new state. */
  private enter(state: SettledState): void {
    const { parts, current } = this;
    parts.state = state;
    parts.pacer.reset();
    current.setMode(state.kind === "watching" ? "watching" : "live");
    if (state.kind === "playing") this.takeOver();
    if (state.kind === "paused") current.host.holdMusic();
    else if (isMoving(state) || state.kind === "done") current.host.releaseMusic();
    else if (state.kind === "failed") current.host.silence();
    if (state.kind === "failed" && current.failedFrame !== null)
      parts.failure = { frame: current.failedFrame, error: state.error };
  }

  /** Prepares for live play, which replaces whatever the recording had after this frame. */
  private takeOver(): void {
    const { parts, current } = this;
    const { played } = current;
    const { failure, mark, history } = parts;
    const { held } = history;
    const restoreRecording = parts.recording.dropFuture(played);
    history.held = new Map(held);
    if (restoreRecording)
      parts.undoResume = (): void => {
        this.goTo(played, { kind: "paused" }, { anew: true });
        this.current.checkpoints?.dropFrom(played, () => false);
        restoreRecording();
        history.held = held;
        this.forgetFuture();
        Object.assign(parts, { failure, mark, undoResume: null });
        this.listener.onChange();
      };
    if (mark !== null && mark > played) parts.mark = null;
    parts.target = played;
    this.forgetFuture();
    current.dropCheckpointsFrom(played);
    current.resetClock(parts.pacer.liveSpeed);
    // What was pressed during the pause was not meant for the game.
    current.host.takeInput();
  }

  forgetFuture(): void {
    this.parts.failure = null;
    this.parts.trail.clear();
    this.parts.inspector.forget();
    this.questions.forgetFuture();
  }

  /** Every command calls this, and so does the run whenever it has finished some work. */
  advance(): void {
    if (this.isClosed) return;
    const { parts, current, jobs } = this;
    if (parts.excursions.isAway && jobs.isBusy) return;
    // The job of an excursion ends early only if Twig itself has failed.
    if (parts.excursions.isAway) this.comeBack();
    const isIdle = !jobs.isBusy && !current.isWorking;
    if (isIdle) this.settle();
    // The top level may never end, so a prompt command does not wait for it, as it waits for a frame.
    const isInTopLevel = !jobs.isBusy && current.played === 0 && !current.prompt.current;
    if (parts.commands.length > 0 && (isIdle || isInTopLevel)) this.evaluateNext();
    else if (isIdle) this.moveOn();
    if (!parts.excursions.isAway) parts.played = this.current.played;
    if (!this.isClosed) this.listener.onChange();
    if (isIdle) this.startExcursion();
  }

  /** Brings the state up to date with an idle run, which may have finished a replay, or ended. */
  private settle(): void {
    const { parts, current, afterSeeking } = this;
    const { error } = current;
    const was = motionOf(parts.state);
    let next = settledState(parts.state);
    if (!hasEnded(next) && current.hasEnded)
      next = error ? { kind: "failed", was, error } : { kind: "done", was };
    const hasArrived = parts.state.kind === "seeking";
    parts.played = current.played;
    if (hasArrived) current.resetClock();
    if (next !== parts.state || current.host.mode === "muted" || current.host.mode === "hidden")
      this.enter(next);
    this.afterSeeking = null;
    afterSeeking?.();
  }

  private evaluateNext(): void {
    const { parts, current } = this;
    if (parts.state.kind !== "failed") this.forgetFuture();
    try {
      current.evaluate(parts.commands.splice(0, 1)[0]);
    } catch (thrown) {
      current.crash(thrown);
      this.advance();
    }
  }

  /** Starts the next frame, or waits for its time. Assumes that the run is idle. */
  private moveOn(): void {
    const { parts, current } = this;
    const { state, pacer, recording } = parts;
    if (state.kind === "paused" && this.steps > 0) {
      this.steps--;
      parts.trail.clear();
      current.stepFrame();
    } else if (state.kind === "watching" && current.prompt.hasRecordedBy(current.played))
      current.prompt.replayNext(current.lastInput.now);
    else if (state.kind === "watching" && current.played >= recording.length) {
      if (this.loops) this.watchAgain();
      else this.enter({ kind: "paused" });
    } else if (
      state.kind === "watching" &&
      pacer.isRecordedFrameDue(recording.inputAt(current.played).t, current.host.now())
    )
      current.replayFrame();
    else if (isMoving(state)) pacer.request(current.host, (time) => this.onAnimationFrame(time));
  }

  private onAnimationFrame(time: number): void {
    const { parts, current } = this;
    if (!isMoving(parts.state) || this.jobs.isBusy || current.isWorking) return;
    if (parts.state.kind === "playing" && parts.pacer.isLiveFrameDue()) {
      parts.played = current.played + 1;
      current.playLiveFrame(time);
    } else this.advance();
  }

  private explore(excursion: Excursion): () => void {
    const { excursions } = this.parts;
    excursions.add(excursion);
    this.startExcursion();
    return (): void => {
      if (!excursions.withdraw(excursion)) return;
      this.jobs.cancel();
      this.advance();
    };
  }

  private startExcursion(): void {
    const { parts, current, jobs } = this;
    if (this.isClosed || jobs.isBusy || !this.view.isAtRest) return;
    const job =
      parts.excursions.next(current) ??
      (parts.state.kind === "paused" ? parts.excursions.fillGaps(current) : null);
    if (job) jobs.startLater(job);
  }

  /** Holds a run that keeps stalling, before it crashes the tab. Any command lets it go on. */
  private noteStall(ms: number): void {
    const { parts, current } = this;
    if (parts.excursions.isAway || !this.stalls.isTooMany(ms, current.host.now())) return;
    this.motionBeforeHold = motionOf(parts.state);
    this.setMotion("paused");
    current.run.hold();
    this.listener.onChange();
  }

  /** Every command that needs the run calls this first. It ends an excursion or a hold. */
  comeBack(): void {
    this.current.run.release();
    if (this.parts.excursions.interrupt()) this.jobs.cancel();
  }
}
