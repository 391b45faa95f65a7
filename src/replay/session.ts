// Owns the play of one program: its recording, its position and its state. The studio and `twig run --replay` both use it.
// To go back, or to take an edit, it replaces its RecordedRun with a new one, which replays from the start.
// Tests: tests/replay/session.test.ts, tests/laws/session.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { RecordedRun, type RecordedRunListener, type RecordedRunOptions } from "./recorded-run.ts";
import type { Recording } from "./recording.ts";
import {
  motionOf,
  type SessionParts,
  type SettledState,
  SessionView,
  settledState,
} from "./session-state.ts";

export interface SessionListener extends RecordedRunListener {
  /** Something in the view may have changed. This is called after every live frame. */
  onChange(): void;
  /** The program is about to run again from its start, and so will print everything again. */
  onRestart?(): void;
  onCommandStopped?(stopped: StoppedCommand): void;
}

export interface StoppedCommand {
  readonly isUndone: boolean;
  /** How many files the command made. Undoing it leaves them. */
  readonly newFiles: number;
  /** The commands that were waiting behind it. */
  readonly dropped: readonly string[];
}

export interface SessionSetup extends RecordedRunOptions {
  readonly program: Program;
  readonly recording: Recording;
  /** Makes the host for one run, with its random numbers at the start of the recording's seed. */
  readonly createHost: () => Host;
}

const PLAYING = { kind: "playing" } as const;
const PAUSED = { kind: "paused" } as const;

export class Session {
  readonly view: SessionView;
  private readonly parts: SessionParts;
  /** Presses of Step that wait for the frame under way. */
  private steps = 0;
  private afterSeeking: (() => void) | null = null;
  private readonly warnings = new Set<string>();

  /** With a `target`, it replays that many frames and pauses. Without one it plays, and the recording must be empty. */
  constructor(
    private readonly setup: SessionSetup,
    private listener: SessionListener,
  ) {
    const { program, recording, createHost, target } = setup;
    this.parts = {
      program,
      recording,
      createHost,
      state: target === undefined ? PLAYING : { kind: "seeking", next: PAUSED },
      current: this.createRun(program, target),
      target: target ?? 0,
      commands: [],
    };
    this.view = new SessionView(this.parts);
  }

  /** Plays on from the frame on show. The recording loses the frames after it. */
  play(): void {
    this.steps = 0;
    this.setMotion(PLAYING);
    this.advance();
  }

  /** A frame that is under way still runs to its end. */
  pause(): void {
    this.setMotion(PAUSED);
    this.advance();
  }

  /** Pauses one frame further on. Past the end of the recording, that frame is new, and is recorded. */
  step(): void {
    const { recording } = this.parts;
    if (this.framesWanted < recording.length) return this.seek(this.framesWanted);
    if (!isAlive(settledState(this.parts.state))) return;
    this.steps++;
    this.pause();
  }

  /** Pauses at a recorded frame. */
  seek(frame: number): void {
    const { parts } = this;
    const { current } = parts;
    parts.target = Math.max(0, Math.min(frame + 1, parts.recording.length));
    if (parts.target < current.played || current.hasEnded) return this.restart(PAUSED);
    this.steps = 0;
    this.setMotion(PAUSED);
    parts.state = { kind: "seeking", next: PAUSED };
    current.replayTo(parts.target);
  }

  /** Replays the recorded play with new code. That code reads the `editedFiles` as they are now, not as recorded. */
  edit(program: Program, editedFiles: Iterable<string>): void {
    const { parts } = this;
    parts.program = program;
    this.warnings.clear();
    for (const path of editedFiles) parts.recording.forgetFile(path);
    parts.recording.forgetHashes(0);
    parts.target = this.framesWanted;
    this.restart({ kind: motionOf(parts.state) });
  }

  /** Runs a prompt command between two frames, and records it. */
  evaluate(text: string): void {
    this.parts.commands.push(text);
    this.advance();
  }

  /** Ends the prompt command that is running. If there is none, ends the program. */
  stop(): void {
    const { parts } = this;
    if (parts.current.prompt.current?.isTyped) return this.stopCommand();
    if (parts.state.kind === "seeking" || isAlive(parts.state))
      parts.state = { kind: "stopped", was: motionOf(parts.state) };
    this.steps = 0;
    parts.current.stop();
    this.advance();
  }

  /** Ends the session for good. The listener hears nothing more. */
  close(): void {
    const { parts } = this;
    this.listener = { onChange: (): void => {} };
    parts.state = { kind: "stopped", was: motionOf(parts.state) };
    parts.commands.length = 0;
    parts.current.close();
  }

  /** Live play moves the position past the frame that was last asked for. */
  private get framesWanted(): number {
    const { target, current, recording } = this.parts;
    return Math.min(Math.max(target, current.played), recording.length);
  }

  /** Does nothing once the program has ended. */
  private setMotion(next: typeof PLAYING | typeof PAUSED): void {
    const { parts } = this;
    const { state, current } = parts;
    if (!isAlive(settledState(state)) || state.kind === next.kind) return;
    parts.state = state.kind === "seeking" ? { kind: "seeking", next } : next;
    if (parts.state.kind === "playing") current.goLive();
    else if (state.kind === "playing") current.host.holdMusic();
  }

  /** Decides what happens next. Every command calls this, and so does the run whenever it has finished some work. */
  private advance(): void {
    const { parts } = this;
    const { current, commands } = parts;
    if (current.isIdle) this.settle();
    const { kind } = parts.state;
    if (commands.length > 0 && current.canEvaluate) current.evaluate(commands.splice(0, 1)[0]);
    else if (current.isIdle && kind === "playing") current.requestFrame(() => parts.state.kind === "playing");
    else if (current.isIdle && kind === "paused" && this.steps > 0) {
      this.steps--;
      current.stepFrame();
    }
    this.listener.onChange();
  }

  /** Brings the state up to date with an idle run, which may have finished a replay, or ended. */
  private settle(): void {
    const { parts, afterSeeking } = this;
    const { current, state } = parts;
    const next = settledState(state);
    if (isAlive(next) && current.hasEnded) {
      const { error } = current;
      parts.state = error ? { kind: "failed", was: next.kind, error } : { kind: "done", was: next.kind };
    } else parts.state = next;
    if (parts.state === state) return;
    if (parts.state.kind === "playing") current.goLive();
    else if (parts.state.kind === "done") current.host.releaseMusic();
    this.afterSeeking = null;
    afterSeeking?.();
  }

  /** A command is recorded only once it has its answer, so a replay to the same frame undoes one that is stopped. */
  private stopCommand(): void {
    const { parts } = this;
    const { current } = parts;
    const dropped = parts.commands.splice(0);
    if (current.isInCode || !current.isReplayable) {
      current.prompt.cancel(current.played);
      this.listener.onCommandStopped?.({ isUndone: false, newFiles: 0, dropped });
      return this.advance();
    }
    const newFiles = current.host.takeBackWrites();
    const wasStopped = current.run.isStopped;
    const wanted = this.framesWanted;
    parts.target = current.played;
    this.restart(settledState(parts.state));
    this.afterSeeking = (): void => {
      parts.target = wanted;
      if (wasStopped) parts.current.stop();
      this.listener.onCommandStopped?.({ isUndone: true, newFiles, dropped });
    };
  }

  private restart(next: SettledState): void {
    const { parts } = this;
    parts.current.close();
    this.steps = 0;
    this.afterSeeking = null;
    this.listener.onRestart?.();
    parts.state = { kind: "seeking", next };
    parts.current = this.createRun(parts.program, parts.target);
    this.listener.onChange();
  }

  private createRun(program: Program, target: number | undefined): RecordedRun {
    const { setup, listener } = this;
    const options = { ...setup, target, warnings: this.warnings };
    return new RecordedRun(
      program,
      setup.recording,
      setup.createHost(),
      listener,
      () => this.advance(),
      options,
    );
  }
}

function isAlive(state: SettledState): state is Extract<SettledState, { kind: "playing" | "paused" }> {
  return state.kind === "playing" || state.kind === "paused";
}
