// One run of a program: its top-level code in slices, and then its frame callback once a frame, each followed by its painting.
// The studio, the command line and the tests all run programs through this.
// Exports Run, RunListener and RunOptions. Tests: tests/runner/run.test.ts

import type { Host } from "../host/host.ts";
import { type Diagnostic, hint } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { Drawing } from "../runtime/drawing.ts";
import { NO_SITE } from "../runtime/machine.ts";
import { load, type Loaded } from "../runtime/runtime.ts";
import type { Value } from "../runtime/values.ts";
import { type Callback, World } from "../runtime/world.ts";
import { Scheduler } from "./scheduler.ts";
import type { Step } from "./step.ts";
import { type Budget, DEFAULT_BURST, Task } from "./task.ts";
import { spanAt } from "./trace.ts";

export interface RunListener {
  /** The top level has ended, and frames begin. */
  onAnimate?(): void;
  /** A frame is finished and painted. `workMs` is the time that the program took for it. */
  onFrame?(workMs: number): void;
  /** A runtime error, or the warning about slow frames. */
  onDiagnostic(diagnostic: Diagnostic): void;
  /** Never called once the run is stopped. */
  onEnd(outcome: "done" | "error"): void;
}

export interface RunOptions {
  readonly burst?: number;
  readonly maxSteps?: number;
  /** The run ends after this many frames. */
  readonly maxFrames?: number;
}

export const SLICE_MS = 5;
/** Leaves a 60 Hz frame a few milliseconds to paint in. */
export const FRAME_BUDGET_MS = 12;
/** The first frames run code that the engine has not optimised yet, and any frame may meet a garbage collection. */
const OVERRUNS_BEFORE_WARNING = 3;
/** Top-level code waits for the painting once it is this many commands ahead. */
const MOST_COMMANDS_AHEAD = 20_000;

export class Run {
  /** The value of the program's last form, once the top level has ended. */
  value: Value = null;
  readonly world: World;
  readonly loaded: Loaded;
  private readonly scheduler: Scheduler;
  private readonly budget: Budget;
  private hudShown = "";
  private frames = 0;
  private firstFrameTime: number | undefined;
  private overruns = 0;
  private hasWarned = false;
  private isPainting = false;
  /** What to do when the top level's drawing has all been painted. */
  private afterPainting: (() => void) | null = null;

  constructor(
    private readonly program: Program,
    private readonly host: Host,
    private readonly listener: RunListener,
    private readonly options: RunOptions = {},
  ) {
    this.world = new World(program, host);
    this.loaded = load(program.js);
    this.scheduler = new Scheduler(host);
    this.budget = { burst: options.burst ?? DEFAULT_BURST, maxSteps: options.maxSteps ?? Infinity, spent: 0 };
    this.call({ callee: this.loaded.main, site: NO_SITE }, (error, value) => {
      this.value = value;
      if (error || !this.wantsFrame()) return this.end(error);
      this.listener.onAnimate?.();
      this.nextFrame();
    });
  }

  stop(): void {
    this.scheduler.stop();
  }

  /** Calls a function of no arguments as top-level code. */
  call(callback: Callback, done: (error: Diagnostic | null, value: Value) => void): void {
    const { scheduler, world } = this;
    const task = new Task(this.program, world, this.budget, callback, []);
    const isFarAhead = (): boolean => world.drawing.count >= MOST_COMMANDS_AHEAD;
    const slice = (step: Step): void => {
      const next = scheduler.slice(step, SLICE_MS, isFarAhead);
      if (scheduler.isStopped) return;
      this.showHud();
      this.paintTopLevel();
      if (typeof next !== "function") this.whenPainted(() => done(task.error, next.value));
      else if (isFarAhead()) this.whenPainted(() => scheduler.nextTask(() => slice(next)));
      else scheduler.nextTask(() => slice(next));
    };
    scheduler.nextTask(() => slice(task.step));
  }

  private paintTopLevel(): void {
    if (this.isPainting || this.world.drawing.count === 0) return;
    this.isPainting = true;
    this.scheduler.nextFrame(() => {
      const { drawing } = this.world;
      this.world.drawing = new Drawing();
      this.paint(drawing, "top-level", () => {
        this.isPainting = false;
        this.paintTopLevel();
        const waiting = this.afterPainting;
        this.afterPainting = null;
        if (waiting) this.whenPainted(waiting);
      });
    });
  }

  private whenPainted(callback: () => void): void {
    if (this.isPainting) this.afterPainting = callback;
    else callback();
  }

  private paint(drawing: Drawing, source: "frame" | "top-level", done: () => void): void {
    if (this.host.paint(drawing, source)) done();
    else this.scheduler.nextFrame(() => this.paint(drawing, source, done));
  }

  private wantsFrame(): boolean {
    return this.world.onFrame !== null && this.frames < (this.options.maxFrames ?? Infinity);
  }

  private nextFrame(): void {
    this.scheduler.nextFrame((time) => {
      const { world, host } = this;
      const callback = world.onFrame as Callback;
      this.firstFrameTime ??= time;
      world.frameTime = host.now() - world.startedAt;
      world.input = host.takeInput();
      world.drawing.empty();
      world.drawing.reset();
      const task = new Task(this.program, world, this.budget, callback, [time - this.firstFrameTime]);
      this.continueFrame(task, task.step, 0);
    });
  }

  /** A frame that outlasts its budget carries on in the next one, and the canvas keeps the last whole picture meanwhile. */
  private continueFrame(task: Task, step: Step, spentMs: number): void {
    const began = this.host.now();
    const next = this.scheduler.slice(step, FRAME_BUDGET_MS);
    const workMs = spentMs + this.host.now() - began;
    if (this.scheduler.isStopped) return;
    if (typeof next === "function") {
      if (++this.overruns >= OVERRUNS_BEFORE_WARNING) this.warnOfSlowFrames();
      return this.scheduler.nextFrame(() => this.continueFrame(task, next, workMs));
    }
    if (task.error) return this.end(task.error);
    if (spentMs === 0) this.overruns = 0;
    const finish = (): void => {
      this.showHud();
      this.frames++;
      this.listener.onFrame?.(workMs);
      if (this.wantsFrame()) this.nextFrame();
      else this.end(null);
    };
    if (this.world.drawing.count > 1) this.paint(this.world.drawing, "frame", finish);
    else finish();
  }

  private warnOfSlowFrames(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    this.listener.onDiagnostic({
      kind: "runtime",
      severity: "warning",
      message: `a frame takes longer than its budget of ${FRAME_BUDGET_MS} ms, so the picture changes less often`,
      span: spanAt(this.program, this.world.onFrame?.site ?? NO_SITE),
      notes: [hint("do less in each frame, or check that the frame function ends")],
    });
  }

  private showHud(): void {
    if (this.world.hud !== this.hudShown) this.host.showHud((this.hudShown = this.world.hud));
  }

  private end(error: Diagnostic | null): void {
    if (error) this.listener.onDiagnostic(error);
    if (!this.scheduler.isStopped) this.listener.onEnd(error ? "error" : "done");
  }
}
