// Shares the thread with the page: runs a program for a few milliseconds, and then waits for the host's next task or frame.
// Once it is stopped, nothing that it was asked to do happens. Tests: tests/runner/scheduler.test.ts

import type { Host } from "../host/host.ts";
import { runSlice, type Step } from "./step.ts";

/** Reading the clock (0.2 µs) costs little beside a burst (10 µs), and a burst that reads a file may take milliseconds. */
const BURSTS_PER_CLOCK_READ = 1;

/** A slice that ends this long after its deadline has stalled. */
const STALL_MS = 100;

export class Scheduler {
  isStopped = false;
  /** While it is held, the callbacks that have come due. */
  private held: (() => void)[] | null = null;
  /** The callbacks that have asked for a turn. The first one has it. */
  private readonly turns: (() => void)[] = [];

  constructor(
    private readonly host: Pick<Host, "now" | "nextTask" | "nextFrame">,
    /** Gets whatever a scheduled callback throws. */
    private readonly onThrow: (thrown: unknown) => void,
    private readonly onStall?: (ms: number) => void,
  ) {}

  get isHeld(): boolean {
    return this.held !== null;
  }

  /** Runs thunks until the step is done, `milliseconds` have passed, or `mustWait` says so. Returns where it got to. */
  slice(step: Step, milliseconds: number, mustWait: () => boolean = () => false): Step {
    const deadline = this.host.now() + milliseconds;
    let current = step;
    let overrun: number;
    do {
      const result = runSlice(current, BURSTS_PER_CLOCK_READ);
      current = "next" in result ? result.next : result;
      overrun = this.host.now() - deadline;
    } while (typeof current === "function" && !this.isStopped && !mustWait() && overrun < 0);
    if (overrun >= STALL_MS) this.onStall?.(overrun);
    return current;
  }

  nextTask(callback: () => void): void {
    if (!this.isStopped) this.host.nextTask(() => this.run(callback));
  }

  nextFrame(callback: () => void): void {
    if (!this.isStopped) this.host.nextFrame(() => this.run(callback));
  }

  /** Calls back, at once if it can, when nothing else has the turn. So a prompt command never runs inside a frame. */
  takeTurn(callback: () => void): void {
    if (this.turns.push(callback) === 1) this.run(callback);
  }

  endTurn(): void {
    this.turns.shift();
    if (this.turns.length > 0) this.run(this.turns[0]);
  }

  /** Keeps every callback waiting until release(). */
  hold(): void {
    this.held ??= [];
  }

  release(): void {
    const held = this.held ?? [];
    this.held = null;
    for (const callback of held) this.nextTask(callback);
  }

  stop(): void {
    this.isStopped = true;
  }

  private run(callback: () => void): void {
    if (this.isStopped) return;
    if (this.held) return void this.held.push(callback);
    try {
      callback();
    } catch (thrown) {
      this.onThrow(thrown);
    }
  }
}
