// The read-only view of a Session that panes get.
// Tests: tests/replay/session.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { Ref, type Value } from "../runtime/values.ts";
import { enterWorld } from "../runtime/world.ts";
import type { Carried } from "./carry/carry.ts";
import type { Excursion, Excursions } from "./excursions/excursions.ts";
import { type DrawingTest, findEarlierDrawing } from "./inspect/earlier-drawing.ts";
import type { Inspector } from "./inspect/inspector.ts";
import type { InspectedFrame } from "./inspect/probed-run.ts";
import type { Focus } from "./inspect/value-log.ts";
import type { Navigator } from "./navigator.ts";
import type { Pacer } from "./pacer.ts";
import type { CanvasSetting } from "./picture-log.ts";
import type { FileHistory } from "./recording/recorded-files.ts";
import { writeRecording } from "./recording/recording-file.ts";
import type { Recording } from "./recording/recording.ts";
import { type Job, jumpNear, replayTo } from "./replaying.ts";
import { isMoving, type SessionState, settledState } from "./session-state.ts";
import type { TrailDrawings, TrailFrame } from "./excursions/trail-frames.ts";

export interface Failure {
  readonly frame: number;
  readonly error: Diagnostic;
}

/** The parts of a Session that its view reads. */
export interface SessionParts {
  readonly recording: Recording;
  readonly navigator: Navigator;
  readonly history: FileHistory;
  readonly excursions: Excursions;
  readonly trail: TrailDrawings;
  readonly inspector: Inspector;
  readonly pacer: Pacer;
  state: SessionState;
  /** How many frames the user asked for. An error may keep the run short of them, until the next edit. */
  target: number;
  /** How many frames had begun when the run was last in sight. An excursion does not change it. */
  played: number;
  /** The frame that was on show when the state was last carried. */
  carriedAt: number;
  /** How many frames come before the mark. */
  mark: number | null;
  failure: Failure | null;
  /** Brings back the frames that Resume erased. */
  undoResume: (() => void) | null;
  /** Prompt commands that wait for the end of a frame, a replay or another command. */
  readonly commands: string[];
  /** Queues an excursion, and returns a function that cancels it. */
  explore(excursion: Excursion): () => void;
}

export class SessionView {
  constructor(private readonly parts: Readonly<SessionParts>) {}

  get state(): SessionState {
    return this.parts.state;
  }

  get program(): Program {
    return this.parts.navigator.program;
  }

  /** The texts that runtime diagnostics point into: the program's files, and the prompt commands. */
  get sources(): ReadonlyMap<string, string> {
    return this.parts.navigator.current.run.program.sources;
  }

  get seed(): number {
    return this.parts.recording.seed;
  }

  /** The frame on show, or the one that a replay is going to. It is -1 before the first. */
  get frame(): number {
    const { state, target, played } = this.parts;
    return (state.kind === "seeking" ? target : played) - 1;
  }

  /** Where the timeline begins: at 0, or where the state was last carried across an edit. */
  get firstFrame(): number {
    return this.parts.navigator.origin ? this.parts.carriedAt : 0;
  }

  /** How many frames are recorded. */
  get length(): number {
    return this.parts.recording.length;
  }

  /** The frame just before the mark of Replay from here, if there is one. */
  get mark(): number | null {
    return this.parts.mark === null ? null : this.parts.mark - 1;
  }

  /** The runtime error that ends the recorded play. It stays when the user goes back, until something changes that play. */
  get failure(): Failure | null {
    return this.parts.failure;
  }

  get speed(): number {
    return this.parts.pacer.speed;
  }

  get canUndoResume(): boolean {
    return this.parts.undoResume !== null;
  }

  /** The frame from which today's code took over, if the recording's earlier frames were played with other code. */
  get codeChangedAt(): number | null {
    return this.parts.recording.codeChangedAt;
  }

  /** While an edit is replayed from the start, about how long all of that takes. Otherwise null. */
  get replayMs(): number | null {
    return this.parts.navigator.replaced?.workMs ?? null;
  }

  /** What became of the game's state at the last edit, if it was to be carried. */
  get carried(): Carried | null {
    return this.parts.navigator.carried;
  }

  /** An estimate of the memory that the checkpoints keep alive. */
  get checkpointBytes(): number {
    return this.parts.navigator.current.checkpoints?.bytes ?? 0;
  }

  /** How far a replay has come, from 0 to 1. Null unless the session is seeking. */
  get progress(): number | null {
    const { state, target, navigator } = this.parts;
    if (state.kind !== "seeking") return null;
    const { played, replayedFrom } = navigator.current;
    return Math.max(0, Math.min(1, (played - replayedFrom) / Math.max(1, target - replayedFrom)));
  }

  /** Whether the run is held, because it is probably hoarding memory. */
  get isHeld(): boolean {
    return this.parts.navigator.current.run.isHeld;
  }

  get isRecordingFull(): boolean {
    return this.parts.recording.isFull;
  }

  /** Whether a replay is in a top level that read the clock more often than a recording holds. */
  get isShortOfReadings(): boolean {
    const { recording, navigator } = this.parts;
    return recording.isShortOfReadings && navigator.current.start === null;
  }

  /** Whether a prompt command is running or waiting. */
  get isEvaluating(): boolean {
    const { navigator, commands } = this.parts;
    return navigator.current.prompt.current?.isTyped === true || commands.length > 0;
  }

  /** Whether the frame on show is finished, and stays until the next command. An excursion may be under way. */
  get isAtRest(): boolean {
    const { state, navigator, excursions } = this.parts;
    return (
      state.kind !== "seeking" && !isMoving(state) && (excursions.isAway || !navigator.current.isWorking)
    );
  }

  /** The files that the game has written since it went back, where the real ones are newer and were left alone. */
  get heldFiles(): string[] {
    return [...this.parts.history.held.keys()];
  }

  hasRead(path: string): boolean {
    return this.parts.recording.hasRead(path);
  }

  hasWritten(path: string): boolean {
    return this.parts.history.written.has(path);
  }

  /**
   * The program's top-level refs, by name. Show them before another program runs, since functions find their names in the run.
   * Null during a replay or an excursion, when they hold the values of other frames. The listener hears when that ends.
   */
  readRefs(): [string, Ref][] | null {
    const { state, navigator, excursions } = this.parts;
    if (state.kind === "seeking" || excursions.isAway) return null;
    const { run } = navigator.current;
    enterWorld(run.world);
    return run.bindings().filter((binding): binding is [string, Ref] => binding[1] instanceof Ref);
  }

  /** What a top-level ref held before the frame on show. Undefined if that is not known. */
  valueBeforeFrame(ref: Ref): Value | undefined {
    return this.parts.navigator.current.valuesBeforeFrame.get(ref);
  }

  /** Gives the drawings of the second before the frame on show and the second after it. Returns a function that cancels. */
  gatherTrail(done: (trail: { frames: TrailFrame[]; canvas: CanvasSetting }) => void): () => void {
    const { trail, navigator } = this.parts;
    return this.parts.explore({
      job: (run) => trail.gather(run),
      onEnd: (isComplete) =>
        isComplete && done({ frames: trail.frames, canvas: navigator.current.run.world.save() }),
    });
  }

  /**
   * Collects the values of the frame on show, or of the top level if there is none. `probed` is the probed build of this
   * session's program. `done` gets null if earlier code played that frame, and `onDropped` is called instead if a
   * command to the session cuts the work short. Returns a function that cancels.
   */
  inspect(
    probed: Program,
    focus: Focus,
    done: (inspected: InspectedFrame | null) => void,
    onDropped?: () => void,
  ): () => void {
    const { inspector, navigator } = this.parts;
    let inspected: InspectedFrame | null = null;
    return this.parts.explore({
      *job(run): Job {
        inspected = yield* inspector.inspect(run, navigator.origin, probed, focus);
      },
      onEnd(isComplete): void {
        if (isComplete) return done(inspected);
        inspector.stop();
        onDropped?.();
      },
      onWithdrawn: () => inspector.stop(),
    });
  }

  /** Gives the last frame before the one on show whose drawing passes the test, or -1. Returns a function that cancels. */
  findEarlierDrawing(test: DrawingTest, done: (frame: number) => void): () => void {
    const { host } = this.parts.navigator.current;
    const { onDrawing } = host;
    const { firstFrame } = this;
    let found = -1;
    return this.parts.explore({
      *job(run): Job {
        found = yield* findEarlierDrawing(run, firstFrame, test);
      },
      onEnd(isComplete): void {
        host.onDrawing = onDrawing;
        if (isComplete) done(found);
      },
      onWithdrawn: () => (host.onDrawing = onDrawing),
    });
  }

  /** Gives the recording as the text of a file, which names `programPath`. Returns a function that cancels. */
  saveRecording(programPath: string, done: (text: string) => void): () => void {
    const { recording, state } = this.parts;
    const onEnd = (): void => done(writeRecording({ program: programPath, recording }));
    // After an edit, the frames that lie ahead have no hud on record until the new code has run them.
    if (settledState(state).kind === "paused" && recording.hashed < recording.length)
      return this.parts.explore({
        job: (run) => {
          jumpNear(run, recording.hashed);
          return replayTo(run, recording.length);
        },
        onEnd,
      });
    onEnd();
    return (): void => {};
  }
}
