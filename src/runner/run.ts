// One run of a program: its top-level code in slices, and then its frame callback once a frame, each followed by its painting.
// The studio, the command line and the tests all run programs through this.
// Tests: tests/runner/run.test.ts

import type { Host } from "../host/host.ts";
import { type Diagnostic, hint } from "../lang/diagnostics.ts";
import type { Program, Site } from "../lang/program.ts";
import { Drawing } from "../runtime/drawing.ts";
import { NO_SITE } from "../runtime/machine.ts";
import { load, type Loaded } from "../runtime/runtime.ts";
import type { Value } from "../runtime/values.ts";
import { type Callback, World } from "../runtime/world.ts";
import { PaintQueue } from "./paint-queue.ts";
import { LivePacer, type FrameInput, type Pacer } from "./pacer.ts";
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
  readonly pacer?: Pacer;
}

export const SLICE_MS = 5;
/** Leaves a 60 Hz frame a few milliseconds to paint in. */
const FRAME_BUDGET_MS = 12;
/** The first frames run code that the engine has not optimised yet, and any frame may meet a garbage collection. */
const OVERRUNS_BEFORE_WARNING = 3;

/** How a call ended. After an error its value is nil. */
export type Finished = (error: Diagnostic | null, value: Value) => void;

export class Run {
  /** The value of the program's last form, once the top level has ended. */
  value: Value = null;
  /** The program, with all the code that has joined it since. */
  readonly program: Program & {
    sites: Site[];
    functionNames: Program["functionNames"][number][];
    sources: Map<string, string>;
  };
  readonly world: World;
  readonly loaded: Loaded;
  private readonly budget: Budget;
  private readonly pacer: Pacer;
  private scheduler: Scheduler;
  private paintQueue: PaintQueue;
  private frames = 0;
  private overruns = 0;
  private hasWarned = false;

  constructor(
    program: Program,
    private readonly host: Host,
    private readonly listener: RunListener,
    private readonly options: RunOptions = {},
  ) {
    this.program = {
      ...program,
      sites: [...program.sites],
      functionNames: [...program.functionNames],
      sources: new Map(program.sources),
    };
    this.pacer = options.pacer ?? new LivePacer(host);
    this.world = new World(this.program, host, () => this.pacer.readClock());
    this.loaded = load(program.js);
    this.budget = { burst: options.burst ?? DEFAULT_BURST, maxSteps: options.maxSteps ?? Infinity, spent: 0 };
    this.scheduler = new Scheduler(host);
    this.paintQueue = new PaintQueue(this.world, this.scheduler);
    const main = new Task(
      this.program,
      this.world,
      this.budget,
      { callee: this.loaded.main, site: NO_SITE },
      [],
    );
    const { scheduler } = this;
    // The top level may never end, so it takes a turn for each slice only.
    const inTurn = (slice: () => void): void =>
      scheduler.takeTurn(() => {
        slice();
        scheduler.endTurn();
      });
    this.inSlices(main, inTurn, (error, value) => {
      this.value = value;
      if (error || !this.wantsFrame()) return this.end(error);
      this.listener.onAnimate?.();
      if (!scheduler.isStopped) this.nextFrame();
    });
  }

  /** Ends all that is under way. Its values stay, and call() still works. */
  stop(): void {
    this.scheduler.stop();
    this.host.silence();
    this.world.drawing = new Drawing();
    this.world.leaveFrame();
    this.scheduler = new Scheduler(this.host);
    this.paintQueue = new PaintQueue(this.world, this.scheduler);
  }

  /** Loads code that was compiled to join this program. */
  join(code: Program): Loaded {
    for (const site of code.sites) this.program.sites.push(site);
    for (const names of code.functionNames) this.program.functionNames.push(names);
    for (const [path, text] of code.sources) this.program.sources.set(path, text);
    this.world.admitCode(code);
    return load(code.js);
  }

  /** Calls a function as top-level code, between frames. Returns the way to cancel it, after which `done` is not called. */
  call(callback: Callback, done: Finished, args: Value[] = []): () => void {
    const { scheduler } = this;
    let state: "waiting" | "running" | "over" = "waiting";
    const finish = (): void => {
      const hasTurn = state === "running";
      state = "over";
      if (hasTurn) scheduler.endTurn();
    };
    scheduler.takeTurn(() => {
      if (state === "over") return scheduler.endTurn();
      state = "running";
      const task = new Task(this.program, this.world, this.budget, callback, args);
      this.inSlices(
        task,
        (slice) => state === "running" && slice(),
        (error, value) => {
          if (state === "running") done(error, value);
          finish();
        },
      );
    });
    return finish;
  }

  private inSlices(task: Task, allow: (slice: () => void) => void, done: Finished): void {
    const { scheduler, paintQueue } = this;
    const later = (step: Step): void => scheduler.nextTask(() => allow(() => slice(step)));
    const slice = (step: Step): void => {
      const next = scheduler.slice(step, SLICE_MS, () => paintQueue.isFarBehind);
      if (scheduler.isStopped) return;
      if (typeof next !== "function") paintQueue.whenPainted(() => done(task.error, next.value));
      else if (paintQueue.isFarBehind) paintQueue.whenPainted(() => later(next));
      else {
        paintQueue.catchUp();
        later(next);
      }
    };
    later(task.step);
  }

  private wantsFrame(): boolean {
    return this.world.onFrame !== null && this.frames < (this.options.maxFrames ?? Infinity);
  }

  private nextFrame(): void {
    const { scheduler, pacer } = this;
    pacer.awaitFrame(
      () => scheduler.isStopped || scheduler.takeTurn(() => this.beginFrame(pacer.takeFrameInput())),
    );
  }

  private beginFrame({ t, now, input }: FrameInput): void {
    const { world } = this;
    world.frameTime = now;
    world.input = input;
    world.drawing.empty();
    world.drawing.reset();
    const task = new Task(this.program, world, this.budget, world.onFrame as Callback, [t]);
    this.continueFrame(task, task.step, 0);
  }

  /** A frame that outlasts its budget carries on in the next one, and the canvas keeps the last whole picture meanwhile. */
  private continueFrame(task: Task, step: Step, spentMs: number): void {
    const { scheduler, world, host } = this;
    const began = host.now();
    const next = scheduler.slice(step, FRAME_BUDGET_MS);
    const workMs = spentMs + host.now() - began;
    if (scheduler.isStopped) return;
    if (typeof next === "function") {
      if (++this.overruns >= OVERRUNS_BEFORE_WARNING) this.warnOfSlowFrames();
      return scheduler.nextFrame(() => this.continueFrame(task, next, workMs));
    }
    world.leaveFrame();
    if (task.error) {
      world.drawing.empty();
      this.end(task.error);
      return scheduler.endTurn();
    }
    if (spentMs === 0) this.overruns = 0;
    this.paintQueue.showFrame(() => {
      this.frames++;
      this.listener.onFrame?.(workMs);
      if (scheduler.isStopped) return;
      if (this.wantsFrame()) this.nextFrame();
      else this.end(null);
      scheduler.endTurn();
    });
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

  private end(error: Diagnostic | null): void {
    const { scheduler } = this;
    if (error) {
      this.host.silence();
      this.listener.onDiagnostic(error);
    }
    if (!scheduler.isStopped) this.listener.onEnd(error ? "error" : "done");
  }
}
