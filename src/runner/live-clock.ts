// Reads the time and the input for live play from the host. A replay takes them from its recording instead.
// Tests: tests/runner/run.test.ts

import type { Host } from "../host/host.ts";
import type { FrameInput } from "./run.ts";

export class LiveClock {
  /** The host's time when `time/now` was 0. */
  private clockOrigin: number;
  /** The host's animation frame time when `t` was 0. The next frame sets it, so that the frame's `t` is `firstT`. */
  private frameOrigin: number | null = null;
  private firstT = 0;
  /** Below 1, the program's time passes more slowly than the host's. */
  private speed = 1;

  constructor(private readonly host: Pick<Host, "now" | "takeInput">) {
    this.clockOrigin = host.now();
  }

  /** The value of `time/now` outside a frame. */
  read(): number {
    return (this.host.now() - this.clockOrigin) * this.speed;
  }

  /** Call this once as a frame begins, with the time that the host gave its animation frame. */
  takeFrameInput(frameTime: number): FrameInput {
    this.frameOrigin ??= frameTime - this.firstT / this.speed;
    return { t: (frameTime - this.frameOrigin) * this.speed, now: this.read(), input: this.host.takeInput() };
  }

  /** Sets the clock to `now`, and gives the next frame this `t`. So the program does not see the length of a pause. */
  continueFrom({ t, now }: Pick<FrameInput, "t" | "now">, speed = 1): void {
    this.speed = speed;
    this.clockOrigin = this.host.now() - now / speed;
    this.frameOrigin = null;
    this.firstT = t;
  }
}
