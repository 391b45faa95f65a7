// A run whose clock, input, files and prompt commands all pass through a recording. It only goes forward: either it
// replays recorded frames, muted and at full speed, or it plays one live frame and records it. Its Session decides which.
// Tests: tests/replay/recorded-run.test.ts

import type { Host } from "../host/host.ts";
import { type Diagnostic, note } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { LiveClock } from "../runner/live-clock.ts";
import { runTests, type TestResult } from "../runner/run-tests.ts";
import { type FrameInput, Run, type RunLimits } from "../runner/run.ts";
import { hashOf } from "../text/hash.ts";
import { BEFORE_START, inputAfter, rounded } from "./frame-inputs.ts";
import { type PromptListener, RecordedPrompt, recordingClock, replayedClock } from "./recorded-prompt.ts";
import type { Recording } from "./recording.ts";
import { ReplayHost } from "./replay-host.ts";

/** The page has nothing else to draw during a replay, so a replay's slices are longer than a run's. */
const REPLAY_SLICE_MS = 12;

export interface RecordedRunListener extends PromptListener {
  /** A live frame is finished and painted. `workMs` is the time that it took. */
  onFrame?(workMs: number): void;
  /** Each warning comes once for a program, however often its frames are replayed. */
  onWarning?(warning: Diagnostic): void;
  /** A frame's hud differs from the one on record. Later frames are not compared. */
  onOtherHud?(frame: number, hud: string): void;
}

export interface RecordedRunOptions extends RunLimits {
  /** How many frames to replay. Without it the run is live from its start, and the recording must be empty. */
  readonly target?: number;
  /** Makes it a test run: the top level is followed by the tests that it registered, and by no frames. */
  readonly onTest?: (result: TestResult) => void;
  /** The warnings that earlier runs of this program have given. This run adds its own. */
  readonly warnings?: Set<string>;
}

export class RecordedRun {
  readonly run: Run;
  readonly host: ReplayHost;
  readonly prompt: RecordedPrompt;
  /** How many frames have begun. */
  played = 0;
  /** Whether the top level or a frame is under way, or was when the run was stopped. */
  isInCode = true;
  /** How many frames the replay under way is to reach. Null when there is no replay. */
  private target: number | null;
  private readonly clock: LiveClock;
  private lastInput = BEFORE_START;
  /** True while the replay's loop runs, and while its next slice is scheduled. */
  private isReplayDue = false;
  private isFrameRequested = false;

  constructor(
    program: Program,
    private readonly recording: Recording,
    host: Host,
    private readonly listener: RecordedRunListener,
    /** Called when a piece of work ends, and between the slices of a replay. */
    private onProgress: () => void,
    private readonly options: RecordedRunOptions = {},
  ) {
    const { target = null, burst, maxSteps, warnings = new Set() } = options;
    this.target = target;
    this.clock = new LiveClock(host);
    this.host = new ReplayHost(host, recording, () => this.run.world);
    this.host.isLive = target === null;
    const topLevelClock = this.host.isLive
      ? recordingClock(() => this.clock.read(), recording.readings)
      : replayedClock(recording.readings, 0);
    this.run = new Run(program, this.host, {
      burst,
      maxSteps,
      readClock: () => (this.prompt.current?.clock ?? topLevelClock)(),
      isWatched: () => this.host.isLive,
      onWarning: (warning) => {
        const key = JSON.stringify([warning.span, warning.message]);
        if (!warnings.has(key)) listener.onWarning?.(warning);
        warnings.add(key);
      },
    });
    this.prompt = new RecordedPrompt(this.run, recording, listener, () => this.afterWork());
    if (!this.host.isLive) {
      this.host.backlog.startBlank(this.run.world);
      this.host.holdMusic();
    }
    this.run.runTopLevel(() => this.afterTopLevel());
  }

  /** Whether nothing is under way: no program code, no prompt command and no replay. */
  get isIdle(): boolean {
    return !this.isWorking && this.target === null;
  }

  /** The top level may never end, so a prompt command does not wait for it, as it waits for a frame. */
  get canEvaluate(): boolean {
    return this.isIdle || (this.played === 0 && this.target === null && !this.prompt.current);
  }

  /** Whether no more frames can come. */
  get hasEnded(): boolean {
    if (this.run.isStopped) return true;
    return !this.isInCode && (!this.run.wantsFrame || this.options.onTest !== undefined);
  }

  get error(): Diagnostic | null {
    const { error } = this.run;
    if (!error || this.played === 0) return error;
    return { ...error, notes: [...error.notes, note(`this happened in frame ${this.played - 1}`)] };
  }

  /** Whether a replay would lead to where this run is. It would not if the recording had no room for part of the play. */
  get isReplayable(): boolean {
    return this.played <= this.recording.length && !this.recording.isShortOfReadings;
  }

  /** Replays until this many frames are played, and shows the last. Frames past the recording are made up, and not kept. */
  replayTo(target: number): void {
    this.target = target;
    if (!this.isReplayDue) this.replaySlice();
  }

  /** The same as replayTo(), from the host's next task on. */
  replayLater(target: number): void {
    this.target = target;
    if (this.isReplayDue) return;
    this.isReplayDue = true;
    this.host.nextTask(() => this.replaySlice());
  }

  /** Prepares for live play after a pause or a replay. The recording loses whatever it had after this frame. */
  goLive(): void {
    this.recording.dropFuture(this.played);
    this.clock.continueFrom(inputAfter(this.lastInput));
    // What was pressed during the pause was not meant for the game.
    this.host.takeInput();
    this.host.releaseMusic();
  }

  /** Plays a live frame at the host's next animation frame, if the run is idle then and `isWanted` still says so. */
  requestFrame(isWanted: () => boolean): void {
    if (this.isFrameRequested) return;
    this.isFrameRequested = true;
    this.host.nextFrame((time) => {
      this.isFrameRequested = false;
      if (this.isIdle && !this.hasEnded && isWanted())
        this.playFrame(() => this.record(rounded(this.clock.takeFrameInput(time))));
    });
  }

  /** Plays and records one frame now, with the keys of the last frame still held. */
  stepFrame(): void {
    this.playFrame(() => this.record(inputAfter(this.lastInput)));
  }

  evaluate(text: string): void {
    this.host.markWrites();
    try {
      this.prompt.evaluateTyped(text, this.played, () => this.clock.read());
    } catch (thrown) {
      this.crash(thrown);
      this.onProgress();
    }
  }

  /** Ends the run. A replay shows the frame that it had reached. Prompt commands still work. */
  stop(): void {
    this.run.stop();
    this.prompt.cancel(this.played);
    this.host.releaseMusic();
    if (this.target !== null) this.replayTo(this.played);
  }

  /** Ends the run for good: nothing more is shown or reported. */
  close(): void {
    this.target = null;
    this.onProgress = (): void => {};
    this.stop();
  }

  private get isWorking(): boolean {
    return (this.isInCode && !this.run.isStopped) || this.prompt.current !== null;
  }

  private afterTopLevel(): void {
    const { onTest } = this.options;
    const finish = (): void => {
      this.isInCode = false;
      this.afterWork();
    };
    if (onTest && this.host.isLive && !this.run.error) runTests(this.run, onTest, finish);
    else finish();
  }

  private record(input: FrameInput): FrameInput {
    const { recording } = this;
    if (!recording.isFull && this.played - 1 === recording.length) recording.addFrame(input);
    return input;
  }

  private playFrame(takeInput: () => FrameInput): void {
    const { run, host, listener } = this;
    const frame = this.played++;
    this.isInCode = true;
    host.beginFrame();
    run.runFrame(
      () => (this.lastInput = takeInput()),
      (workMs) => {
        this.isInCode = false;
        if (!run.error) {
          const { hud } = run.world;
          if (!this.recording.agreesOnHud(frame, hashOf(hud))) listener.onOtherHud?.(frame, hud);
          if (host.isLive) listener.onFrame?.(workMs);
        }
        this.afterWork();
      },
    );
  }

  private afterWork(): void {
    if (this.target === null) this.onProgress();
    else this.replayLater(this.target);
  }

  private replaySlice(): void {
    const deadline = this.host.now() + REPLAY_SLICE_MS;
    this.isReplayDue = true;
    try {
      while (this.target !== null && !this.isWorking && this.replayNext(this.target))
        if (this.host.now() >= deadline) break;
    } catch (thrown) {
      this.endReplay();
      this.crash(thrown);
    }
    this.isReplayDue = false;
    if (this.target !== null && !this.isWorking) this.replayLater(this.target);
    this.onProgress();
  }

  /** Starts the replay's next piece of work. Returns false when the page must have a turn before painting can go on. */
  private replayNext(target: number): boolean {
    const { host, prompt, recording, played } = this;
    host.isLive = false;
    if (host.isPainting) return host.show();
    if (prompt.hasRecordedBy(played)) prompt.replayNext(this.lastInput.now);
    else if (played < target && !this.hasEnded)
      this.playFrame(() =>
        played < recording.length ? recording.inputAt(played) : inputAfter(this.lastInput),
      );
    else if (host.show()) this.endReplay();
    else return false;
    return true;
  }

  private crash(thrown: unknown): void {
    this.prompt.cancel(this.played);
    this.run.crash(thrown);
  }

  private endReplay(): void {
    this.target = null;
    this.host.isLive = true;
    this.clock.continueFrom(inputAfter(this.lastInput));
  }
}
