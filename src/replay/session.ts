// Owns the play of one program: its recording, its position and its state. The studio and `twig run --replay` both use it.
// Each command changes the state and calls advance(), which decides what the run does next.
// Tests: tests/replay/session.test.ts, tests/laws/session.test.ts

import type { Program } from "../lang/program.ts";
import { type Excursion, Excursions } from "./excursions.ts";
import { Inspector } from "./inspect/inspector.ts";
import { Pacer } from "./pacer.ts";
import type { RecordedRun } from "./recorded-run.ts";
import { JobRunner, show } from "./replaying.ts";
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
import { TrailDrawings } from "./trail-frames.ts";

export class Session {
  readonly view: SessionView;
  private readonly parts: SessionParts;
  private readonly jobs = new JobRunner({ run: () => this.current, onSlice: () => this.advance() });
  /** Presses of Step that wait for the frame under way. */
  private steps = 0;
  private loops = false;
  private afterSeeking: (() => void) | null = null;
  private isClosed = false;

  /** With a `target`, it replays that many frames and pauses. Without one it plays, and the recording must be empty. */
  constructor(
    setup: SessionSetup,
    private readonly listener: SessionListener,
  ) {
    const { recording, target } = setup;
    const isOpened = target !== undefined;
    const history = {
      isOpened,
      hasGoneBack: isOpened,
      written: new Set<string>(),
      held: new Map<string, string>(),
    };
    const trail = new TrailDrawings();
    const onWorkDone = (): void => (this.jobs.isBusy ? this.jobs.wake() : this.advance());
    const navigator = createNavigator(setup, listener, { history, trail, onWorkDone });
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
    if (isOpened) this.jobs.startLater(navigator.goTo(target));
  }

  /** Plays live from the frame on show. The recording loses the frames after it, until undoResume(). */
  play(): void {
    this.setMotion("playing");
  }

  /** Plays the recorded frames after the one on show. With `loops`, it goes round from the mark, or from the first frame. */
  watch({ loops = false } = {}): void {
    this.loops = loops;
    if (hasEnded(this.parts.state) || this.framesWanted >= this.parts.recording.length) this.watchAgain();
    else this.setMotion("watching");
  }

  /** A frame that is under way still runs to its end. */
  pause(): void {
    this.setMotion("paused");
  }

  /** Pauses one frame further on. Past the end of the recording, that frame is new, and is recorded. */
  step(): void {
    if (this.framesWanted < this.parts.recording.length) return this.seek(this.framesWanted);
    if (hasEnded(this.parts.state)) return;
    this.steps++;
    this.pause();
  }

  /** Pauses at a recorded frame. */
  seek(frame: number): void {
    const played = Math.min(Math.max(frame, this.view.firstFrame) + 1, this.parts.recording.length);
    this.goTo(played, { kind: "paused" });
  }

  /** Watching takes any speed. Live play takes those below 1. */
  setSpeed(speed: number): void {
    const { pacer, state } = this.parts;
    pacer.speed = speed;
    if (state.kind === "playing") this.current.resetClock(pacer.liveSpeed);
    this.listener.onChange();
  }

  /** Sets the mark just after a frame, or with null clears it. An edit is replayed from the mark. */
  setMark(frame: number | null): void {
    const { parts, view } = this;
    parts.mark =
      frame === null ? null : Math.min(Math.max(frame, view.firstFrame) + 1, parts.recording.length);
    this.listener.onChange();
  }

  /** Brings back the frames that play() last erased, and pauses where it took over. */
  undoResume(): void {
    this.parts.undoResume?.();
  }

  /** Writes the files that were held back over the newer real ones. */
  saveHeldFiles(): void {
    this.current.host.saveHeldFiles();
    this.listener.onChange();
  }

  /**
   * Takes new code, which reads the `editedFiles` as they are now. "replay" takes it through the recorded play, from the
   * mark or from the start. "continue" gives it the game as it stands, and unless that is playing, runs the frame on show again.
   */
  edit(program: Program, editedFiles: Iterable<string>, how: "replay" | "continue" = "replay"): void {
    this.comeBack();
    const { parts, current } = this;
    let played = Math.max(this.framesWanted, parts.mark ?? 0);
    let carryAt = parts.mark;
    if (how === "continue") {
      played = current.failedFrame === null ? Math.max(parts.target, parts.played) : parts.played;
      const isBetweenFrames = isMoving(parts.state) && !(current.isInCode && parts.state.kind !== "seeking");
      carryAt = isBetweenFrames ? played : played - 1;
      if (parts.mark !== null && parts.mark < played) parts.mark = null;
    }
    parts.carriedAt = Math.max(0, (how === "continue" ? played : (carryAt ?? 0)) - 1);
    parts.undoResume = null;
    this.forgetFuture();
    parts.navigator.edit(program, editedFiles, carryAt);
    this.goTo(played, { kind: motionOf(parts.state) });
  }

  /** Runs a prompt command between two frames, and records it. */
  evaluate(text: string): void {
    this.comeBack();
    this.parts.commands.push(text);
    if (motionOf(this.parts.state) === "watching") this.pause();
    this.advance();
  }

  /** Ends the prompt command that is running. If there is none, ends the program. */
  stop(): void {
    this.comeBack();
    const { parts, current } = this;
    if (current.prompt.current?.isTyped) return this.stopCommand();
    if (parts.state.kind === "seeking" || !hasEnded(parts.state))
      parts.state = { kind: "stopped", was: motionOf(parts.state) };
    this.steps = 0;
    current.stop();
    current.host.releaseMusic();
    // A replay shows the frame that it had reached.
    if (current.host.mode === "muted") this.jobs.start(show(current));
    else this.jobs.cancel();
    this.advance();
  }

  /** Ends the session for good. The listener hears nothing more. */
  close(): void {
    this.isClosed = true;
    this.parts.inspector.stop();
    this.jobs.cancel();
    this.parts.state = { kind: "stopped", was: motionOf(this.parts.state) };
    this.current.stop();
  }

  private get current(): RecordedRun {
    return this.parts.navigator.current;
  }

  /** Live play moves the position past the frame that was last asked for. */
  private get framesWanted(): number {
    const { state, target, played, recording } = this.parts;
    return Math.min(state.kind === "seeking" ? target : Math.max(target, played), recording.length);
  }

  private goTo(played: number, next: SettledState, options?: { anew: boolean }): void {
    this.comeBack();
    const { parts } = this;
    this.current.host.holdMusic();
    this.steps = 0;
    this.afterSeeking = null;
    parts.history.hasGoneBack = true;
    parts.target = played;
    parts.state = { kind: "seeking", next };
    parts.trail.aimAt(parts.recording, next.kind === "paused" ? played - 1 : -1);
    this.jobs.startLater(parts.navigator.goTo(played, options));
    this.listener.onChange();
  }

  private watchAgain(): void {
    const { parts, view } = this;
    const from = parts.mark !== null && parts.mark < view.length ? parts.mark : view.firstFrame + 1;
    this.goTo(Math.min(from, view.length), { kind: from < view.length ? "watching" : "paused" });
  }

  /** Does nothing once the program has ended. */
  private setMotion(kind: Motion): void {
    const { parts } = this;
    if (kind !== "paused") this.steps = 0;
    if (!hasEnded(parts.state) && motionOf(parts.state) !== kind) {
      this.comeBack();
      if (parts.state.kind === "seeking") parts.state = { kind: "seeking", next: { kind } };
      else this.enter({ kind });
    }
    this.advance();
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
    if (state.kind === "failed" && current.failedFrame !== null)
      parts.failure = { frame: current.failedFrame, error: state.error };
  }

  /** Prepares for live play, which replaces whatever the recording had after this frame. */
  private takeOver(): void {
    const { parts, current } = this;
    const { played } = current;
    const { failure, mark } = parts;
    const restoreRecording = parts.recording.dropFuture(played);
    if (restoreRecording)
      parts.undoResume = (): void => {
        this.goTo(played, { kind: "paused" }, { anew: true });
        this.current.checkpoints?.dropFrom(played, () => false);
        restoreRecording();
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

  private forgetFuture(): void {
    this.parts.failure = null;
    this.parts.trail.clear();
    this.parts.inspector.forget();
  }

  /** Every command calls this, and so does the run whenever it has finished some work. */
  private advance(): void {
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

  private comeBack(): void {
    if (this.parts.excursions.interrupt()) this.jobs.cancel();
  }

  /** A command is recorded only once it has its answer, so a replay to the same frame undoes one that is stopped. */
  private stopCommand(): void {
    const { parts, current } = this;
    const dropped = parts.commands.splice(0);
    if (!current.canUndoCommand) {
      current.prompt.cancel(current.played);
      this.listener.onCommandStopped?.({ isUndone: false, newFiles: 0, dropped });
      this.jobs.wake();
      return this.advance();
    }
    const newFiles = current.host.takeBackWrites();
    const wasStopped = current.run.isStopped;
    const { target } = parts;
    this.goTo(current.played, settledState(parts.state), { anew: true });
    this.afterSeeking = (): void => {
      parts.target = Math.min(target, parts.recording.length);
      if (wasStopped) this.current.stop();
      this.listener.onCommandStopped?.({ isUndone: true, newFiles, dropped });
    };
  }
}
