// The states of a Session, and the read-only view of one that panes get.
// Tests: tests/laws/session.test.ts

import type { Host } from "../host/host.ts";
import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { Ref } from "../runtime/values.ts";
import { enterWorld } from "../runtime/world.ts";
import { type FrameVisitor, trailFrames, visitFrames } from "./hidden-replays.ts";
import type { RecordedRun } from "./recorded-run.ts";
import { writeRecording } from "./recording-file.ts";
import type { Recording } from "./recording.ts";

export type Motion = "playing" | "paused";

/** A state that lasts until a command or the program changes it. An edit takes an ended program back to what it `was`. */
export type SettledState =
  | { readonly kind: Motion }
  | { readonly kind: "failed"; readonly was: Motion; readonly error: Diagnostic }
  | { readonly kind: "done" | "stopped"; readonly was: Motion };

/** While seeking, a replay is on its way to a frame. `next` is the state once it is there. */
export type SessionState = SettledState | { readonly kind: "seeking"; readonly next: SettledState };

export function settledState(state: SessionState): SettledState {
  return state.kind === "seeking" ? state.next : state;
}

export function motionOf(state: SessionState): Motion {
  const settled = settledState(state);
  return "was" in settled ? settled.was : settled.kind;
}

/** The parts of a Session that its view reads. */
export interface SessionParts {
  readonly recording: Recording;
  readonly createHost: () => Host;
  program: Program;
  state: SessionState;
  current: RecordedRun;
  /** How many frames the user asked for. An error may keep the run short of them, until the next edit. */
  target: number;
  /** Prompt commands that wait for the end of a frame, a replay or another command. */
  readonly commands: string[];
}

export class SessionView {
  constructor(private readonly parts: Readonly<SessionParts>) {}

  get state(): SessionState {
    return this.parts.state;
  }

  get program(): Program {
    return this.parts.program;
  }

  /** The texts that runtime diagnostics point into: the program's files, and the prompt commands. */
  get sources(): ReadonlyMap<string, string> {
    return this.parts.current.run.program.sources;
  }

  get seed(): number {
    return this.parts.recording.seed;
  }

  /** The frame on show, or the one that a replay is going to. It is -1 before the first. */
  get frame(): number {
    const { state, target, current } = this.parts;
    return (state.kind === "seeking" ? target : current.played) - 1;
  }

  /** How many frames are recorded. */
  get length(): number {
    return this.parts.recording.length;
  }

  /** How far a replay has come, from 0 to 1. Null unless the session is seeking. */
  get progress(): number | null {
    const { state, target, current } = this.parts;
    return state.kind === "seeking" ? current.played / Math.max(1, target) : null;
  }

  get isRecordingFull(): boolean {
    return this.parts.recording.isFull;
  }

  /** Whether the top level read the clock more often than a recording holds. */
  get isShortOfReadings(): boolean {
    return this.parts.recording.isShortOfReadings;
  }

  /** Whether a prompt command is running or waiting. */
  get isEvaluating(): boolean {
    const { current, commands } = this.parts;
    return current.prompt.current?.isTyped === true || commands.length > 0;
  }

  /** Whether nothing runs, or will until the next command. A pause is not at rest until the frame under way has ended. */
  get isAtRest(): boolean {
    const { state, current } = this.parts;
    return state.kind !== "playing" && state.kind !== "seeking" && current.isIdle;
  }

  hasRead(path: string): boolean {
    return this.parts.recording.hasRead(path);
  }

  hasWritten(path: string): boolean {
    return this.parts.current.host.written.has(path);
  }

  /** The program's top-level refs, by name. Show them before another program runs, since functions find their names in the run. */
  readRefs(): [string, Ref][] {
    const { run } = this.parts.current;
    enterWorld(run.world);
    return run.bindings().filter((binding): binding is [string, Ref] => binding[1] instanceof Ref);
  }

  /** Replays the second before the frame on show and the second after it, out of sight. Returns a function that cancels. */
  visitTrail(visitor: FrameVisitor): () => void {
    const { recording, current } = this.parts;
    const hasTrail = current.isReplayable && this.frame >= 0;
    return visitFrames(this.parts, hasTrail ? trailFrames(recording, this.frame) : [], visitor);
  }

  /** Gives the recording as the text of a file, which names `programPath`. Returns a function that cancels. */
  saveRecording(programPath: string, done: (text: string) => void): () => void {
    const { recording, state } = this.parts;
    // After an edit, the frames that lie ahead have no hud on record until the new code has run them.
    const lacksHuds = settledState(state).kind === "paused" && recording.hashed < recording.length;
    return visitFrames(this.parts, lacksHuds ? [recording.length - 1] : [], {
      paint: () => true,
      onEnd: () => done(writeRecording({ program: programPath, recording })),
    });
  }
}
