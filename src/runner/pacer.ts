// Says when a run's frames begin, and what the time and the input are then. Live play asks the host; a replay has its own pacer.
// Tests: tests/runner/run.test.ts

import type { Host, Input } from "../host/host.ts";

/** All that one frame learns of the world, files aside. */
export interface FrameInput {
  /** The frame callback's argument, in milliseconds since the first frame. */
  readonly t: number;
  /** The value of `time/now`. */
  readonly now: number;
  readonly input: Input;
}

export interface Pacer {
  /** The value of `time/now` outside a frame. */
  readClock(): number;
  /** The run is ready for a frame. Nothing says that `begin` must ever be called. */
  awaitFrame(begin: () => void): void;
  /** Asked once, as the frame begins. */
  takeFrameInput(): FrameInput;
}

export class LivePacer implements Pacer {
  private clockOrigin: number;
  /** The host's frame time when `t` was 0. The next frame settles it, so that its `t` is `firstT`. */
  private frameOrigin: number | null = null;
  private firstT = 0;
  private frameTime = 0;

  constructor(private readonly host: Pick<Host, "now" | "nextFrame" | "takeInput">) {
    this.clockOrigin = host.now();
  }

  readClock(): number {
    return this.host.now() - this.clockOrigin;
  }

  awaitFrame(begin: () => void): void {
    this.host.nextFrame((time) => {
      this.frameTime = time;
      begin();
    });
  }

  takeFrameInput(): FrameInput {
    this.frameOrigin ??= this.frameTime - this.firstT;
    return { t: this.frameTime - this.frameOrigin, now: this.readClock(), input: this.host.takeInput() };
  }

  /** After a pause or a jump: the clock reads `now`, and the next frame gets `t`. */
  carryOnFrom({ t, now }: Pick<FrameInput, "t" | "now">): void {
    this.clockOrigin = this.host.now() - now;
    this.frameOrigin = null;
    this.firstT = t;
  }
}
