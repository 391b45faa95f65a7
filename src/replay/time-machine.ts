// A recorded run that can be paused, moved through and edited. Going back, or changing the code, starts a new player.
// Tests: tests/replay/time-machine.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { Player, type PlayerListener, type PlayerOptions } from "./player.ts";
import type { Recording } from "./recording.ts";
import { reading } from "./recorded-files.ts";
import { MAX_READINGS } from "./recorded-prompt.ts";

export interface MachineListener extends PlayerListener {
  /** For a run that starts, or starts again: its output begins empty. */
  createHost(how: { readonly isReplay: boolean }): Host;
  onEntryStopped?(stopped: StoppedEntry): void;
}

export interface StoppedEntry {
  readonly isUndone: boolean;
  /** How many files it made. Undoing leaves them. */
  readonly newFiles: number;
  /** The entries that were waiting behind it. */
  readonly dropped: readonly string[];
}

/** What a timeline shows. */
export interface Position {
  /** The frame that shows, or is on its way. -1 before the first. */
  readonly frame: number;
  readonly length: number;
  /** How far a replay has come, from 0 to 1, or null when there is none. */
  readonly progress: number | null;
  readonly isFull: boolean;
}

export class TimeMachine {
  player: Player;
  isPaused: boolean;
  /** The frames that the user asked for. An error may keep the player short of them, until the next edit. */
  private wanted: number;
  private afterArrival: (() => void) | null = null;

  /** Given a `target`, it replays to there and pauses. Otherwise it plays, into a recording that is empty. */
  constructor(
    public program: Program,
    readonly recording: Recording,
    private readonly listener: MachineListener,
    private readonly options: PlayerOptions = {},
  ) {
    this.isPaused = options.target !== undefined;
    this.wanted = options.target ?? 0;
    this.player = this.createPlayer(options.target);
  }

  get position(): Position {
    const { player, recording } = this;
    const isReplaying = !player.host.isLive;
    return {
      frame: (isReplaying ? this.wanted : player.played) - 1,
      length: recording.length,
      progress: isReplaying ? player.played / Math.max(1, this.wanted, player.played) : null,
      isFull: recording.isFull,
    };
  }

  get isEvaluating(): boolean {
    const { current, typed } = this.player.prompt;
    return current?.isTyped === true || typed.length > 0;
  }

  /** Whether running the recording again would lead to where the player is. */
  get isOnRecord(): boolean {
    return this.player.played <= this.recording.length && !this.isShortOfReadings;
  }

  /** Whether the top level read the clock more often than is recorded. */
  get isShortOfReadings(): boolean {
    return this.recording.readings.length >= MAX_READINGS;
  }

  /** A pause takes hold only when the frame under way, or the replay, is done. */
  get isSettling(): boolean {
    return this.isPaused && !this.player.isAtRest;
  }

  hasRead(path: string): boolean {
    return this.recording.files.has(reading(path));
  }

  pause(): void {
    this.isPaused = true;
    this.player.pause();
  }

  resume(): void {
    this.isPaused = false;
    this.player.resume();
  }

  step(): void {
    const frames = Math.max(this.wanted, this.player.played);
    if (frames < this.recording.length) return this.seek(frames);
    this.pause();
    this.player.step();
  }

  /** Pauses at this frame. */
  seek(frame: number): void {
    const { player } = this;
    this.isPaused = true;
    this.wanted = Math.min(frame + 1, this.recording.length);
    if (this.wanted < player.played || player.isOver) this.replay();
    else player.seek(this.wanted);
  }

  /** Takes the new code through the recorded play. It reads the `edited` files as they are now. */
  edit(program: Program, edited: Iterable<string>): void {
    this.program = program;
    for (const path of edited) this.recording.forgetFile(reading(path));
    this.recording.forgetHashes(0);
    this.noteLivePlay();
    this.replay();
  }

  /** Ends the entry under way if there is one, and otherwise the run. Says whether it was the run. */
  stop(): boolean {
    const { player } = this;
    if (player.prompt.current?.isTyped) {
      this.undoEntry();
      return false;
    }
    this.noteLivePlay();
    player.stop();
    return true;
  }

  /** Ends everything for good. */
  close(): void {
    this.player.close();
  }

  /** The entry was never recorded, so a replay to here is the same run without it. */
  private undoEntry(): void {
    const { player, listener } = this;
    const dropped = player.prompt.typed.splice(0);
    if (player.isInCode || !this.isOnRecord) {
      player.cancelEntry();
      return listener.onEntryStopped?.({ isUndone: false, newFiles: 0, dropped });
    }
    const newFiles = player.host.takeBackWrites();
    const wasStopped = player.isStopped;
    this.noteLivePlay();
    this.replay(player.played);
    this.afterArrival = (): void => {
      if (wasStopped) this.player.stop();
      listener.onEntryStopped?.({ isUndone: true, newFiles, dropped });
    };
  }

  private noteLivePlay(): void {
    this.wanted = Math.min(Math.max(this.wanted, this.player.played), this.recording.length);
  }

  private replay(target = this.wanted): void {
    const waiting = this.player.prompt.typed.splice(0);
    this.close();
    this.afterArrival = null;
    this.player = this.createPlayer(target);
    this.player.prompt.typed.push(...waiting);
    if (!this.isPaused) this.player.resume();
  }

  private createPlayer(target: number | undefined): Player {
    const { listener } = this;
    const onArrive = (): void => {
      this.afterArrival?.();
      this.afterArrival = null;
      listener.onArrive?.();
    };
    const host = listener.createHost({ isReplay: target !== undefined });
    return new Player(
      this.program,
      this.recording,
      host,
      { ...listener, onArrive },
      { ...this.options, target },
    );
  }
}
