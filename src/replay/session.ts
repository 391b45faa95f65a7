// Owns the play of one program: its recording, its position and its state. The studio and `twig run --replay` both use it.
// This file has the commands. Each changes the state, and the driver then decides what the run does next.
// Tests: tests/replay/session.test.ts, tests/laws/session.test.ts

import type { Program } from "../lang/program.ts";
import type { RecordedRun } from "./recorded-run.ts";
import { show } from "./replaying.ts";
import { SessionDriver } from "./session-driver.ts";
import type { SessionListener, SessionSetup } from "./session-setup.ts";
import { hasEnded, isMoving, motionOf, settledState } from "./session-state.ts";
import type { SessionParts, SessionView } from "./session-view.ts";
import type { Questions } from "./why/questions.ts";

export class Session {
  readonly view: SessionView;
  readonly questions: Questions;
  private readonly parts: SessionParts;
  private readonly driver: SessionDriver;

  /** With a `target`, it replays that many frames and pauses. Without one it plays, and the recording must be empty. */
  constructor(
    setup: SessionSetup,
    private readonly listener: SessionListener,
  ) {
    this.driver = new SessionDriver(setup, listener);
    this.parts = this.driver.parts;
    this.view = this.driver.view;
    this.questions = this.driver.questions;
  }

  /** Plays live from the frame on show. The recording loses the frames after it, until undoResume(). */
  play(): void {
    this.driver.setMotion("playing");
  }

  /** Plays the recorded frames after the one on show. With `loops`, it goes round from the mark, or from the first frame. */
  watch({ loops = false } = {}): void {
    this.driver.loops = loops;
    if (hasEnded(this.parts.state) || this.driver.framesWanted >= this.parts.recording.length)
      this.driver.watchAgain();
    else this.driver.setMotion("watching");
  }

  /** A frame that is under way still runs to its end. */
  pause(): void {
    this.driver.setMotion("paused");
  }

  /** Takes up what the session was doing when it held its run. */
  goOn(): void {
    this.driver.setMotion(this.driver.motionBeforeHold);
  }

  /** Pauses one frame further on. Past the end of the recording, that frame is new, and is recorded. */
  step(): void {
    if (this.driver.framesWanted < this.parts.recording.length) return this.seek(this.driver.framesWanted);
    if (hasEnded(this.parts.state)) return;
    this.driver.steps++;
    this.pause();
  }

  /** Pauses at a recorded frame. */
  seek(frame: number): void {
    const played = Math.min(Math.max(frame, this.view.firstFrame) + 1, this.parts.recording.length);
    this.driver.goTo(played, { kind: "paused" });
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
    this.driver.comeBack();
    const { parts, current } = this;
    let played = Math.max(this.driver.framesWanted, parts.mark ?? 0);
    let carryAt = parts.mark;
    if (how === "continue") {
      played = current.failedFrame === null ? Math.max(parts.target, parts.played) : parts.played;
      // The timeline's first frame may be one that old code played, and that cannot run again.
      const isAtStart = played === current.checkpoints?.first?.snapshot.played;
      if (isAtStart && !isMoving(parts.state) && played < parts.recording.length) played++;
      const isBetweenFrames = isMoving(parts.state) && !(current.isInCode && parts.state.kind !== "seeking");
      carryAt = isBetweenFrames ? played : played - 1;
      if (parts.mark !== null && parts.mark < played) parts.mark = null;
    }
    parts.carriedAt = Math.max(0, (how === "continue" ? played : (carryAt ?? 0)) - 1);
    parts.undoResume = null;
    this.driver.forgetFuture();
    parts.navigator.edit(program, editedFiles, carryAt);
    this.driver.goTo(played, { kind: motionOf(parts.state) });
  }

  /** Runs a prompt command between two frames, and records it. */
  evaluate(text: string): void {
    this.driver.comeBack();
    this.parts.commands.push(text);
    if (motionOf(this.parts.state) === "watching") this.pause();
    this.driver.advance();
  }

  /** Ends the prompt command that is running. If there is none, ends the program. */
  stop(): void {
    this.driver.comeBack();
    const { parts, current } = this;
    if (current.prompt.current?.isTyped) return this.stopCommand();
    if (parts.state.kind === "seeking" || !hasEnded(parts.state))
      parts.state = { kind: "stopped", was: motionOf(parts.state) };
    this.driver.steps = 0;
    current.stop();
    current.host.releaseMusic();
    // A replay shows the frame that it had reached.
    if (current.host.mode === "muted") this.driver.jobs.start(show(current));
    else this.driver.jobs.cancel();
    this.driver.advance();
  }

  /** Ends the session for good. The listener hears nothing more. */
  close(): void {
    this.driver.close();
  }

  private get current(): RecordedRun {
    return this.parts.navigator.current;
  }

  /** A command is recorded only once it has its answer, so a replay to the same frame undoes one that is stopped. */
  private stopCommand(): void {
    const { parts, current } = this;
    const dropped = parts.commands.splice(0);
    if (!current.canUndoCommand) {
      current.prompt.cancel(current.played);
      this.listener.onCommandStopped?.({ isUndone: false, newFiles: 0, dropped });
      this.driver.jobs.wake();
      return this.driver.advance();
    }
    const newFiles = current.host.takeBackWrites();
    const wasStopped = current.run.isStopped;
    const { target } = parts;
    this.driver.goTo(current.played, settledState(parts.state), { anew: true });
    this.driver.afterSeeking = (): void => {
      parts.target = Math.min(target, parts.recording.length);
      if (wasStopped) this.current.stop();
      this.listener.onCommandStopped?.({ isUndone: true, newFiles, dropped });
    };
  }
}
