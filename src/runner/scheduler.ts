// Shares the thread with the page: runs a task for a few milliseconds, and waits for the host's next task or frame.
// Once it is stopped, nothing that it was asked to do happens. Tests: tests/runner/scheduler.test.ts

import type { Host } from "../host/host.ts";
import { runSlice, type Step } from "./step.ts";

/** A burst takes about 10 µs, and reading the clock up to 0.2. One that ends on a file or a huge string may take milliseconds. */
const BURSTS_PER_CLOCK_READ = 1;

export class Scheduler {
  isStopped = false;
  /** The first has the turn. */
  private readonly turns: (() => void)[] = [];

  constructor(private readonly host: Pick<Host, "now" | "nextTask" | "nextFrame">) {}

  /** Runs thunks until the step is done, `milliseconds` have passed, or `mustWait` says so. Returns where it got to. */
  slice(step: Step, milliseconds: number, mustWait: () => boolean = () => false): Step {
    const deadline = this.host.now() + milliseconds;
    let current = step;
    do {
      const result = runSlice(current, BURSTS_PER_CLOCK_READ);
      current = "next" in result ? result.next : result;
    } while (typeof current === "function" && !this.isStopped && !mustWait() && this.host.now() < deadline);
    return current;
  }

  nextTask(callback: () => void): void {
    if (!this.isStopped) this.host.nextTask(() => this.isStopped || callback());
  }

  nextFrame(callback: (time: number) => void): void {
    if (!this.isStopped) this.host.nextFrame((time) => this.isStopped || callback(time));
  }

  /** Calls back, at once if it can, when nothing else has the turn. So a prompt's entry never lands inside a frame. */
  takeTurn(callback: () => void): void {
    if (this.turns.push(callback) === 1) callback();
  }

  endTurn(): void {
    this.turns.shift();
    if (!this.isStopped) this.turns.at(0)?.();
  }

  stop(): void {
    this.isStopped = true;
  }
}
