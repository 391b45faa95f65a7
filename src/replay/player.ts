// One run along a recording. It only goes forward: muted through the frames on record, and live past them, adding to it.
// Whenever the run comes to rest between frames, doNext() says what follows.
// Tests: tests/replay/player.test.ts

import type { Host } from "../host/host.ts";
import { type Diagnostic, note } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { LivePacer, type FrameInput, type Pacer } from "../runner/pacer.ts";
import { Run, type RunListener, type RunOptions } from "../runner/run.ts";
import { hashOf } from "../text/hash.ts";
import { BEFORE_START, inputAfter, rounded } from "./frame-inputs.ts";
import type { Recording } from "./recording.ts";
import { ReplayHost } from "./replay-host.ts";
import { type PromptListener, replayedClock, RecordedPrompt, recordingClock } from "./recorded-prompt.ts";

/** The page has nothing else to draw meanwhile, so a replay takes longer turns than a run does. */
const REPLAY_SLICE_MS = 12;

/** `onFrame` is for live frames only. The end is told once its picture shows. */
export interface PlayerListener extends RunListener, PromptListener {
  /** A replay has come to its target, or to the program's end, and shows. */
  onArrive?(): void;
  /** A replay gives the page its turn. */
  onProgress?(): void;
  /** The run is between frames, and has nothing more to do until it is asked. */
  onRest?(): void;
  /** The first frame whose hud is not the one on record. */
  onOtherHud?(frame: number): void;
}

export interface PlayerOptions extends Omit<RunOptions, "pacer"> {
  /** How many frames to replay, and then wait. Without it the recording is new, and the run is live from its start. */
  readonly target?: number;
}

export class Player implements Pacer {
  readonly run: Run;
  readonly host: ReplayHost;
  readonly prompt: RecordedPrompt;
  /** How many frames have begun. */
  played = 0;
  /** Whether the top level or a frame is under way, or was when the run was stopped. */
  isInCode = true;
  isStopped = false;
  private readonly live: LivePacer;
  private readonly topLevelClock: () => number;
  private moment = BEFORE_START;
  private target: number;
  private steps = 0;
  /** "resuming" lasts until the first live frame is asked for. */
  private motion: "paused" | "resuming" | "playing";
  /** Set while the run waits for a frame. */
  private begin: (() => void) | null = null;
  private ending: { error: Diagnostic | null } | null = null;
  private isWaiting = false;
  private isAdvancing = false;

  constructor(
    program: Program,
    readonly recording: Recording,
    host: Host,
    private listener: PlayerListener,
    { target, ...options }: PlayerOptions = {},
  ) {
    const isNew = target === undefined;
    this.target = target ?? 0;
    this.motion = isNew ? "playing" : "paused";
    this.live = new LivePacer(host);
    this.host = new ReplayHost(host, recording, () => this.run.world);
    this.host.isLive = isNew;
    const { readings } = recording;
    this.topLevelClock = isNew
      ? recordingClock(() => this.live.readClock(), readings)
      : replayedClock(readings, 0);
    this.run = new Run(program, this.host, this.listenToRun(), { ...options, pacer: this });
    this.prompt = new RecordedPrompt(this.run, recording, listener, () => this.comeToRest());
    if (isNew) return;
    this.host.backlog.startBlank(this.run.world);
    this.host.holdMusic();
  }

  /** Whether no more frames can come. */
  get isOver(): boolean {
    return this.isStopped || (!this.isInCode && !this.begin);
  }

  get isAtRest(): boolean {
    return !this.isWaiting && !this.prompt.current && (this.isStopped || !this.isInCode);
  }

  /** Pauses, and replays until this many frames are played. Past the recording they are made up, and not kept. */
  seek(target: number): void {
    this.pause();
    this.target = target;
    this.advance();
  }

  pause(): void {
    if (this.motion !== "paused") this.host.holdMusic();
    this.motion = "paused";
  }

  /** Plays live from the target on, and drops what the recording has after it. */
  resume(): void {
    if (this.motion === "paused") this.motion = "resuming";
    this.advance();
  }

  /** Adds a made-up frame to the recording. Assumes that the target is its end. */
  step(): void {
    this.steps++;
    this.advance();
  }

  evaluate(text: string): void {
    this.prompt.typed.push(text);
    this.advance();
  }

  /** Ends the entry under way, and nothing else. */
  cancelEntry(): void {
    this.prompt.cancel(this.played);
    this.comeToRest();
  }

  /** Ends the run. A replay shows how far it came, and entries can still be evaluated. */
  stop(): void {
    this.run.stop();
    this.prompt.cancel(this.played);
    this.isStopped = true;
    this.begin = this.ending = null;
    this.host.releaseMusic();
    this.advance();
  }

  /** Ends the run, and nothing more comes of it. */
  close(): void {
    this.prompt.typed.length = 0;
    this.host.isLive = true;
    this.listener = { onDiagnostic: () => {}, onEnd: () => {} };
    this.stop();
  }

  readClock(): number {
    return (this.prompt.current?.clock ?? this.topLevelClock)();
  }

  awaitFrame(begin: () => void): void {
    this.begin = begin;
    this.isInCode = false;
    this.comeToRest();
  }

  takeFrameInput(): FrameInput {
    return this.moment;
  }

  private listenToRun(): RunListener {
    const { listener, recording } = this;
    let error: Diagnostic | null = null;
    return {
      onAnimate: () => listener.onAnimate?.(),
      onFrame: (workMs) => {
        const frame = this.played - 1;
        if (!recording.agreesOnHud(frame, hashOf(this.run.world.hud))) listener.onOtherHud?.(frame);
        if (this.host.isLive) listener.onFrame?.(workMs);
      },
      onDiagnostic: (diagnostic) => {
        if (diagnostic.severity === "error") error = diagnostic;
        else if (this.host.isLive) listener.onDiagnostic(diagnostic);
      },
      onEnd: () => {
        this.ending = { error };
        this.isInCode = false;
        this.comeToRest();
      },
    };
  }

  /** The run is calling, and has yet to give up its turn. Replaying from here would nest each frame inside the last. */
  private comeToRest(): void {
    if (this.isAdvancing) return;
    if (this.host.isLive) this.advance();
    else this.waitForTask();
  }

  private advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    const deadline =
      this.host.isLive && this.played >= this.target ? Infinity : this.host.now() + REPLAY_SLICE_MS;
    while (!this.isWaiting && !this.prompt.current && this.doNext())
      if (deadline < Infinity && this.host.now() >= deadline) this.waitForTask();
    this.isAdvancing = false;
    if (this.isAtRest) this.listener.onRest?.();
  }

  /** False when there is nothing to do. */
  private doNext(): boolean {
    const { prompt, host, begin, played } = this;
    // The top level may never end, so entries do not wait for it.
    const hasEarlyEntry = played === 0 && host.isLive && prompt.typed.length > 0;
    if (this.isInCode && !this.isStopped && !hasEarlyEntry) return false;
    if (host.isPainting && !host.isLive) this.finishPainting();
    else if (prompt.hasRecordedBy(played)) prompt.replayNext(this.moment.now);
    else if (begin && played < this.target) this.replayFrame(begin);
    else if (!host.isLive) this.arrive();
    else if (this.ending) this.end(this.ending.error);
    else if (prompt.typed.length > 0) this.evaluateTyped();
    else if (begin && this.steps > 0) this.stepFrame(begin);
    else if (begin && this.motion !== "paused") this.awaitLiveFrame();
    else return false;
    return true;
  }

  private replayFrame(begin: () => void): void {
    const { recording, played, host } = this;
    host.isLive = false;
    this.playFrame(begin, played < recording.length ? recording.inputAt(played) : inputAfter(this.moment));
  }

  private finishPainting(): void {
    if (!this.host.show()) this.waitForTask();
  }

  private arrive(): void {
    if (!this.host.show()) return this.waitForTask();
    this.host.isLive = true;
    this.live.carryOnFrom(inputAfter(this.moment));
    this.listener.onArrive?.();
  }

  private end(error: Diagnostic | null): void {
    this.ending = null;
    this.host.releaseMusic();
    const frame = this.played > 0 ? [note(`this happened in frame ${this.played - 1}`)] : [];
    if (error) this.listener.onDiagnostic({ ...error, notes: [...error.notes, ...frame] });
    this.listener.onEnd(error ? "error" : "done");
  }

  private evaluateTyped(): void {
    this.host.markWrites();
    this.prompt.evaluateTyped(this.played, () => this.live.readClock());
  }

  private stepFrame(begin: () => void): void {
    this.steps--;
    this.recordFrame(begin, inputAfter(this.moment));
  }

  private awaitLiveFrame(): void {
    const { live, host } = this;
    if (this.motion === "resuming") {
      this.motion = "playing";
      this.recording.dropFuture(this.played);
      live.carryOnFrom(inputAfter(this.moment));
      // What was pressed during the pause was not meant for the game.
      host.takeInput();
      host.releaseMusic();
    }
    this.isWaiting = true;
    live.awaitFrame(() => {
      this.isWaiting = false;
      const isWanted =
        this.motion === "playing" && this.played >= this.target && this.prompt.typed.length === 0;
      if (this.begin && isWanted && !this.prompt.current)
        this.recordFrame(this.begin, rounded(live.takeFrameInput()));
      else this.advance();
    });
  }

  private recordFrame(begin: () => void, moment: FrameInput): void {
    const { recording } = this;
    if (!recording.isFull && this.played === recording.length) recording.addFrame(moment);
    this.playFrame(begin, moment);
  }

  private playFrame(begin: () => void, moment: FrameInput): void {
    this.begin = null;
    this.isInCode = true;
    this.moment = moment;
    this.played++;
    this.host.beginFrame();
    begin();
  }

  private waitForTask(): void {
    if (this.isWaiting) return;
    this.isWaiting = true;
    this.host.nextTask(() => {
      this.isWaiting = false;
      if (!this.host.isLive) this.listener.onProgress?.();
      this.advance();
    });
  }
}
