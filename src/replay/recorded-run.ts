// A run whose clock, input, files and prompt commands all pass through a recording. It plays a live frame and records it,
// or a recorded frame again, and it can go back to any of its checkpoints. Its Session decides which.
// Tests: tests/replay/recorded-run.test.ts

import type { Host } from "../host/host.ts";
import { type Diagnostic, note } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { LiveClock } from "../runner/live-clock.ts";
import { runTests, type TestResult } from "../runner/run-tests.ts";
import { type FrameInput, Run, type RunLimits } from "../runner/run.ts";
import { Ref, type Value } from "../runtime/values.ts";
import { hashOf } from "../text/hash.ts";
import { listenForRefs, noteStart, type Start } from "./carry/start.ts";
import type { Checkpoint } from "./checkpoints/checkpoint-tree.ts";
import { type CheckpointLimits, Checkpoints } from "./checkpoints/checkpoints.ts";
import { type Output, partsOf, type Snapshot } from "./checkpoints/snapshot.ts";
import { BEFORE_START, inputAfter, rounded } from "./recording/frame-inputs.ts";
import type { FileHistory } from "./recording/recorded-files.ts";
import {
  type PromptListener,
  RecordedPrompt,
  recordingClock,
  replayedClock,
} from "./recording/recorded-prompt.ts";
import type { Recording } from "./recording/recording.ts";
import { type HostMode, ReplayHost } from "./replay-host.ts";

/** What a frame is taken to cost at the least. A browser's clock may be too coarse to time it. */
const MIN_FRAME_MS = 0.05;
const MAX_REFS_COMPARED = 100;

export interface RecordedRunListener extends PromptListener {
  /** A frame that the user sees is finished and painted. `workMs` is the time that it took. */
  onFrame?(workMs: number): void;
  onWarning?(warning: Diagnostic): void;
  /** A frame's hud differs from the one on record. Later frames are not compared. */
  onOtherHud?(frame: number, hud: string): void;
  /** The top level, a frame or a prompt command has ended. */
  onWorkDone(): void;
  /** A slice has overrun by far, in a page that is in sight. A hidden page may just have been kept waiting. */
  onStall?(ms: number): void;
}

export interface RecordedRunSetup extends RunLimits {
  readonly program: Program;
  readonly recording: Recording;
  readonly host: Host;
  readonly history: FileHistory;
  /** A run that is live from its start needs an empty recording. */
  readonly mode: HostMode;
  /** Without these it takes no checkpoints. */
  readonly checkpoints?: CheckpointLimits;
  readonly output?: Output;
  /** While this is true, the run's sound is not silenced, because the next run is about to take it over. */
  readonly isHandingOver?: () => boolean;
  /** Makes it a test run: the top level is followed by the tests that it registered, and by no frames. */
  readonly onTest?: (result: TestResult) => void;
}

export class RecordedRun {
  readonly run: Run;
  readonly host: ReplayHost;
  readonly prompt: RecordedPrompt;
  readonly recording: Recording;
  readonly checkpoints: Checkpoints<Snapshot> | null;
  /** What the top level made. Null until it has ended without an error. */
  start: Start | null = null;
  /** How many frames have begun. */
  played = 0;
  /** The time that the program's code took for those frames. A replay does not paint, so painting is left out. */
  workMs = 0;
  /** Whether the top level or a frame is under way, or was when the run was stopped. */
  isInCode = true;
  /** True at a checkpoint that kept no picture, because the next frame covers the canvas. The run cannot rest there. */
  lacksPicture = false;
  lastInput = BEFORE_START;
  /** Where the latest replay began. */
  replayedFrom = 0;
  /** What the first top-level refs held before the last frame, so that the State tab can mark what that frame changed. */
  valuesBeforeFrame = new Map<Ref, Value>();
  private namedRefs: Ref[] = [];
  private readonly clock: LiveClock;

  constructor(
    private readonly setup: RecordedRunSetup,
    private readonly listener: RecordedRunListener,
  ) {
    const { program, recording, host, history, burst, maxSteps } = setup;
    this.recording = recording;
    this.clock = new LiveClock(host);
    this.host = new ReplayHost(host, recording, history, () => this.run.world, setup.isHandingOver);
    const topLevelClock =
      setup.mode === "live"
        ? recordingClock(() => this.clock.read(), recording.readings)
        : replayedClock(recording.readings, 0);
    this.run = new Run(program, this.host, {
      burst,
      maxSteps,
      readClock: () => (this.prompt.current?.clock ?? topLevelClock)(),
      isWatched: () => this.host.isLive,
      onWarning: (warning) => listener.onWarning?.(warning),
      onStall: (ms) => host.isVisible?.() && listener.onStall?.(ms),
    });
    this.prompt = new RecordedPrompt(this.run, recording, listener, () => listener.onWorkDone());
    this.checkpoints = setup.checkpoints ? new Checkpoints(this.run.world, setup.checkpoints) : null;
    this.host.picture.startBlank(this.run.world);
    this.setMode(setup.mode);
    if (setup.mode !== "live") {
      this.host.picture.loseCanvas();
      this.host.holdMusic();
    }
    listenForRefs(this.run);
    this.run.runTopLevel(() => this.afterTopLevel());
  }

  /** Whether program code or a prompt command is under way. */
  get isWorking(): boolean {
    return (this.isInCode && !this.run.isStopped) || this.prompt.current !== null;
  }

  /** Whether no more frames can come. */
  get hasEnded(): boolean {
    if (this.run.isStopped) return true;
    return !this.isInCode && (!this.run.wantsFrame || this.setup.onTest !== undefined);
  }

  /** Whether a replay would lead to where this run is. It would not after a stop inside code, or past what is recorded. */
  get canUndoCommand(): boolean {
    const { recording } = this;
    const canStart = this.checkpoints?.first !== undefined || !recording.isShortOfReadings;
    return !this.isInCode && this.played <= recording.length && canStart;
  }

  /** The frame in which the run failed, if it failed in a frame. */
  get failedFrame(): number | null {
    return this.run.error && this.start && this.played > 0 ? this.played - 1 : null;
  }

  get error(): Diagnostic | null {
    const { failedFrame, run } = this;
    if (!run.error || failedFrame === null) return run.error;
    return { ...run.error, notes: [...run.error.notes, note(`this happened in frame ${failedFrame}`)] };
  }

  setMode(mode: HostMode): void {
    const { output } = this.setup;
    this.host.mode = mode;
    if (mode === "muted" || mode === "hidden") output?.hold();
    else output?.draw();
  }

  /** Makes the live clock go on from the last frame, so that the program sees no gap. */
  resetClock(speed = 1): void {
    this.clock.continueFrom(inputAfter(this.lastInput), speed);
  }

  /** Plays and records a frame with the host's input. `time` is that of the host's animation frame. */
  playLiveFrame(time: number): void {
    this.playFrame(() => this.record(rounded(this.clock.takeFrameInput(time))));
  }

  /** Plays and records a frame with the keys of the last frame still held. */
  stepFrame(): void {
    this.playFrame(() => this.record(inputAfter(this.lastInput)));
  }

  /** Plays the next recorded frame. Past the end of the recording, it makes one up and does not record it. */
  replayFrame(): void {
    const { recording, played } = this;
    this.playFrame(() =>
      played < recording.length ? recording.inputAt(played) : inputAfter(this.lastInput),
    );
  }

  /** Evaluates a typed command. */
  evaluate(text: string): void {
    // A checkpoint from before the command lets Stop undo it.
    if (!this.isInCode && this.host.shortenPicture()) this.checkpointIfDue();
    this.dropCheckpointsFrom(this.played);
    this.host.markWrites();
    this.prompt.evaluateTyped(text, this.played, () => this.clock.read());
  }

  /** Ends the run. Prompt commands still work, and so does going back to a checkpoint. */
  stop(): void {
    this.run.stop();
    this.prompt.cancel(this.played);
  }

  /** Ends the run after a JavaScript exception in Twig itself. */
  crash(thrown: unknown): void {
    this.prompt.cancel(this.played);
    this.run.crash(thrown);
  }

  /** Takes a checkpoint if enough work has been done since the last. Assumes that no code is under way. */
  checkpointIfDue(): Checkpoint<Snapshot> | undefined {
    const { checkpoints } = this;
    if (checkpoints?.isDue(this.workMs) && !this.hasEndedBadly && this.host.picture.isWhole)
      return checkpoints.add(this.save());
    return undefined;
  }

  /** Call this when the frames from this one on are about to change. */
  dropCheckpointsFrom(played: number): void {
    this.checkpoints?.dropFrom(played, ({ picture }) => picture !== null);
  }

  /** Abandons the work under way, and puts the run back as it was at the checkpoint. */
  goTo(checkpoint: Checkpoint<Snapshot>): void {
    const snapshot = (this.checkpoints as Checkpoints<Snapshot>).goTo(checkpoint);
    this.run.restore(snapshot.run);
    this.restoreOutside(snapshot);
    this.isInCode = snapshot.isInCode;
    this.valuesBeforeFrame = new Map();
  }

  save(): Snapshot {
    const { played, workMs, lastInput, isInCode, host } = this;
    return {
      played,
      workMs,
      lastInput,
      isInCode,
      canResume: !this.hasEndedBadly,
      run: this.run.save(),
      random: host.randomNumbers.state,
      hud: host.hud,
      music: host.music,
      files: host.saveFiles(),
      prompt: this.prompt.save(),
      output: this.setup.output?.save(),
      picture: host.picture.save(),
      parts: partsOf,
    };
  }

  /** Restores all that lies outside the program's own values, so the snapshot may be of another run. */
  restoreOutside(snapshot: Snapshot): void {
    const { host } = this;
    this.played = this.replayedFrom = snapshot.played;
    this.workMs = snapshot.workMs;
    this.lastInput = snapshot.lastInput;
    host.randomNumbers.state = snapshot.random;
    host.hud = snapshot.hud;
    host.music = snapshot.music;
    host.restoreFiles(snapshot.files);
    this.prompt.restore(snapshot.prompt);
    snapshot.output?.restore();
    this.lacksPicture = snapshot.picture === null;
    if (snapshot.picture) host.picture.restore(snapshot.picture);
    else host.picture.restartBlank(this.run.world);
  }

  private get hasEndedBadly(): boolean {
    return this.run.isStopped || this.run.error !== null;
  }

  private afterTopLevel(): void {
    const { run, setup } = this;
    const start = noteStart(run, this.host.music);
    if (!run.error) this.start = start;
    this.namedRefs = run
      .bindings()
      .map(([, value]) => value)
      .filter((value) => value instanceof Ref)
      .slice(0, MAX_REFS_COMPARED);
    const finish = (): void => {
      this.isInCode = false;
      this.listener.onWorkDone();
    };
    if (setup.onTest && this.host.isLive && !run.error) runTests(run, setup.onTest, finish);
    else finish();
  }

  private record(input: FrameInput): FrameInput {
    const { recording } = this;
    if (!recording.isFull && this.played - 1 === recording.length) recording.addFrame(input);
    return input;
  }

  private playFrame(takeInput: () => FrameInput): void {
    const { run, host, listener } = this;
    host.shortenPicture();
    const checkpoint = this.checkpointIfDue();
    for (const ref of this.namedRefs) this.valuesBeforeFrame.set(ref, ref.value);
    const frame = this.played++;
    this.isInCode = true;
    this.lacksPicture = host.hasCovered = false;
    host.beginFrame();
    run.runFrame(
      () => (this.lastInput = takeInput()),
      (codeMs, paintMs) => {
        this.isInCode = false;
        this.workMs += Math.max(codeMs, MIN_FRAME_MS);
        // The first checkpoint keeps its picture, because the run can rest there without playing a frame.
        if (checkpoint?.parent && host.hasCovered) checkpoint.snapshot.picture = null;
        if (!run.error) {
          const { hud } = run.world;
          if (!this.recording.agreesOnHud(frame, hashOf(hud))) listener.onOtherHud?.(frame, hud);
          if (host.mode === "live" || host.mode === "watching") listener.onFrame?.(codeMs + paintMs);
        }
        listener.onWorkDone();
      },
    );
  }
}
