// One execution of a program. Its owner drives it: first runTopLevel(), and then runFrame() for each frame.
// A run knows nothing of pausing or replay. Tests: tests/runner/run.test.ts

import type { Host, Input } from "../host/host.ts";
import { type Diagnostic, hint } from "../lang/diagnostics.ts";
import type { Program, Site } from "../lang/program.ts";
import type { Span } from "../lang/span.ts";
import { Drawing } from "../runtime/drawing.ts";
import { NO_SITE } from "../runtime/machine.ts";
import { load, type Loaded } from "../runtime/runtime.ts";
import type { Value } from "../runtime/values.ts";
import { type Callback, type SavedWorld, type Warning, World } from "../runtime/world.ts";
import { PaintQueue } from "./paint-queue.ts";
import { Scheduler } from "./scheduler.ts";
import type { Step } from "./step.ts";
import { type Budget, DEFAULT_BURST, Task } from "./task.ts";
import { internalError, ownSiteOf, spanAt } from "./trace.ts";

/** All that one frame learns of the world, apart from files. */
export interface FrameInput {
  /** The frame callback's argument, in milliseconds since the first frame. */
  readonly t: number;
  /** The value of `time/now`. */
  readonly now: number;
  readonly input: Input;
}

export interface RunLimits {
  /** The fuel for one burst. */
  readonly burst?: number;
  readonly maxSteps?: number;
}

export interface RunOptions extends RunLimits {
  /** Gives `time/now` outside a frame. */
  readonly readClock: () => number;
  readonly onWarning: (warning: Diagnostic) => void;
  /** Whether someone is watching the frames. If not, a slow one is nothing to warn of. */
  readonly isWatched: () => boolean;
  /** A slice has overrun by far. */
  readonly onStall?: (ms: number) => void;
}

export interface SavedRun extends Readonly<Pick<Run, "error" | "isStopped">> {
  readonly world: SavedWorld;
}

export const SLICE_MS = 5;
/** The engine takes a whole slice to read more JavaScript than this, so the page gets a turn before it runs. */
const LONG_LOAD_LENGTH = 1_000_000;
/** Leaves a 60 Hz frame a few milliseconds to paint in. */
const FRAME_BUDGET_MS = 12;
/** The first frames run code that the engine has not optimised yet, and any frame may meet a garbage collection. */
const SLOW_CODE = {
  overrunsBeforeWarning: 3,
  message: `a frame takes longer than its budget of ${FRAME_BUDGET_MS} ms, so the picture changes less often`,
  hints: ["do less in each frame, or check that the frame function ends"],
};
/** The rasteriser of pixel mode is several times slower until the engine has optimised it, which takes many frames. */
const SLOW_PAINTING = {
  overrunsBeforeWarning: 30,
  message: "a frame takes longer to paint than the screen shows it for, so the picture changes less often",
  hints: ["draw fewer or smaller shapes in each frame"],
};

type Slowness = typeof SLOW_CODE;

/** Is told how a call ended. After an error the value is nil. */
export type Finished = (error: Diagnostic | null, value: Value) => void;

export class Run {
  /** The value of the top level's last form, and after that of the latest frame. */
  value: Value = null;
  /** The error that ended the run: one in the top level, in a frame, or in Twig itself. */
  error: Diagnostic | null = null;
  isStopped = false;
  /** The program, together with the code that join() has added to it. */
  readonly program: Program & {
    sites: Site[];
    functionNames: Program["functionNames"][number][];
    sources: Map<string, string>;
  };
  readonly world: World;
  readonly budget: Budget;
  private loaded: Loaded | null = null;
  private topLevel: Task | null = null;
  private scheduler: Scheduler;
  private paintQueue: PaintQueue;
  /** Who waits for the work under way. If Twig itself fails, each of them is told. */
  private readonly waiting = new Set<Finished>();
  /** How many animation frames in a row have been missed, by their cause. */
  private readonly overruns = new Map<Slowness, number>();
  private hasWarned = false;

  constructor(
    program: Program,
    private readonly host: Host,
    private readonly options: RunOptions,
  ) {
    this.program = {
      ...program,
      sites: [...program.sites],
      functionNames: [...program.functionNames],
      sources: new Map(program.sources),
    };
    this.world = new World(this.program, host, options.readClock, (warning) => this.warn(warning));
    this.budget = { burst: options.burst ?? DEFAULT_BURST, maxSteps: options.maxSteps ?? Infinity, spent: 0 };
    this.scheduler = this.createScheduler();
    this.paintQueue = new PaintQueue(this.world, this.scheduler);
  }

  /** Whether the program has a frame callback, and has neither failed nor been stopped. */
  get wantsFrame(): boolean {
    return this.world.onFrame !== null && this.error === null && !this.isStopped;
  }

  /** How far the top level has come, if it has failed, been stopped, or is still running. */
  get unfinishedAt(): Span | null {
    let site = this.topLevel?.outermostSite ?? NO_SITE;
    if (site === NO_SITE) return null;
    for (let caller: number | undefined = site; caller; caller = this.program.sites[site - 1].calledFrom)
      site = caller;
    return spanAt(this.program, site);
  }

  /** The program's top-level names. A name whose `let` has not run has no value, unless that is a literal or a `fn`. */
  bindings(): ReturnType<Loaded["bindings"]> {
    return this.loaded?.bindings() ?? [];
  }

  /** Starts in the host's next task. Calls back once the top level has ended and its drawing is painted. */
  runTopLevel(done: () => void): void {
    const { scheduler } = this;
    const finish = this.expect((error, value) => {
      this.value = value;
      this.failIf(error);
      done();
    });
    // The top level may never end, so it takes a turn for one slice at a time, and call() can come in between.
    const inTurn = (slice: () => void): void =>
      scheduler.takeTurn(() => {
        slice();
        scheduler.endTurn();
      });
    scheduler.nextTask(() => {
      this.loaded = load(this.program.run ?? this.program.js);
      const task = this.createTask({ callee: this.loaded.main, site: NO_SITE }, []);
      this.topLevel = task;
      const begin = (): void => inTurn(() => this.runInSlices(task, task.step, inTurn, finish));
      if (this.program.js.length > LONG_LOAD_LENGTH) scheduler.nextTask(begin);
      else begin();
    });
  }

  /**
   * Runs the frame callback once, and paints what it drew. A quick frame calls back before this returns, with the
   * milliseconds that its code and its painting took. Assumes that the run wants a frame, and that the last one has ended.
   */
  runFrame(takeInput: () => FrameInput, done: (codeMs: number, paintMs: number) => void): void {
    const { scheduler, world } = this;
    const overrunsBefore = new Map(this.overruns);
    let [codeMs, paintMs] = [0, 0];
    const finish = this.expect((error) => {
      this.failIf(error);
      scheduler.endTurn();
      done(codeMs, paintMs);
    });
    // A frame that outlasts its budget goes on in the next animation frame. The canvas keeps the last whole picture.
    const runSlice = (task: Task, step: Step): void => {
      const began = this.host.now();
      const next = scheduler.slice(step, FRAME_BUDGET_MS);
      codeMs += this.host.now() - began;
      if (scheduler.isStopped) return;
      if (typeof next === "function") {
        this.countOverrun(SLOW_CODE);
        return scheduler.nextFrame(() => runSlice(task, next));
      }
      this.value = next.value;
      world.leaveFrame();
      if (task.error) {
        world.drawing.empty();
        return finish(task.error, null);
      }
      this.paintQueue.showFrame(
        () => this.countOverrun(SLOW_PAINTING),
        (ms) => {
          for (const [cause, count] of overrunsBefore)
            if (this.overruns.get(cause) === count) this.overruns.delete(cause);
          paintMs = ms;
          finish(null, null);
        },
      );
    };
    scheduler.takeTurn(() => {
      const { t, now, input } = takeInput();
      world.frameTime = now;
      world.input = input;
      world.drawing.empty();
      world.drawing.reset();
      const task = this.createTask(world.onFrame as Callback, [t]);
      runSlice(task, task.step);
    });
  }

  /** Calls a function as top-level code, between frames. Returns a function that cancels the call, and `done` with it. */
  call(callback: Callback, done: Finished, args: Value[] = []): () => void {
    const { scheduler } = this;
    let state: "waiting" | "running" | "over" = "waiting";
    const end = (): void => {
      const hasTurn = state === "running";
      state = "over";
      this.waiting.delete(answer);
      if (hasTurn) scheduler.endTurn();
    };
    const answer: Finished = (error, value) => {
      end();
      done(error, value);
    };
    const finish = this.expect(answer);
    const unlessOver = (slice: () => void): void => {
      if (state === "running") slice();
    };
    scheduler.takeTurn(() => {
      if (state === "over") return scheduler.endTurn();
      state = "running";
      const task = this.createTask(callback, args);
      scheduler.nextTask(() => unlessOver(() => this.runInSlices(task, task.step, unlessOver, finish)));
    });
    return end;
  }

  /** Loads code that was compiled to join this program, such as a prompt command. */
  join(code: Program): Loaded {
    for (const site of code.sites) this.program.sites.push(site);
    for (const names of code.functionNames) this.program.functionNames.push(names);
    for (const [path, text] of code.sources) this.program.sources.set(path, text);
    this.world.admitCode(code);
    return load(code.js);
  }

  get isHeld(): boolean {
    return this.scheduler.isHeld;
  }

  /** Keeps the work under way waiting between two slices, until release(), stop() or restore(). */
  hold(): void {
    this.scheduler.hold();
  }

  release(): void {
    this.scheduler.release();
  }

  /** Ends all the work under way, and calls none of it back. The program's values stay, and call() still works. */
  stop(): void {
    this.isStopped = true;
    this.abandonWork();
    this.host.silence();
  }

  /** The run's state between frames, apart from what its refs hold. */
  save(): SavedRun {
    return { world: this.world.save(), error: this.error, isStopped: this.isStopped };
  }

  /** Abandons the work under way, as stop() does. */
  restore({ world, error, isStopped }: SavedRun): void {
    this.world.restore(world);
    this.error = error;
    this.isStopped = isStopped;
    this.abandonWork();
  }

  /** Ends the run after a JavaScript exception, which is a fault in Twig and not in the program. */
  crash(thrown: unknown): void {
    const waiting = [...this.waiting];
    this.error = internalError(thrown, spanAt(this.program, NO_SITE));
    this.stop();
    for (const done of waiting) done(this.error, null);
  }

  private abandonWork(): void {
    this.waiting.clear();
    this.scheduler.stop();
    this.topLevel?.abandon();
    this.world.drawing = new Drawing();
    this.world.leaveFrame();
    this.scheduler = this.createScheduler();
    this.paintQueue = new PaintQueue(this.world, this.scheduler);
  }

  private createScheduler(): Scheduler {
    const onThrow = (thrown: unknown): void => {
      // With no work under way, the exception came from the owner's own callback, and is the owner's to handle.
      if (this.waiting.size === 0) throw thrown;
      this.crash(thrown);
    };
    return new Scheduler(this.host, onThrow, this.options.onStall);
  }

  private createTask(callback: Callback, args: Value[]): Task {
    return new Task(this.program, this.world, this.budget, callback, args);
  }

  /** Registers work that is about to start. The result calls `done` at most once, and never after stop(). */
  private expect(done: Finished): Finished {
    this.waiting.add(done);
    return (error, value): void => {
      if (this.waiting.delete(done)) done(error, value);
    };
  }

  /** Runs a slice of top-level code now, and each further slice in a task of its own, when `allow` lets it. */
  private runInSlices(task: Task, step: Step, allow: (slice: () => void) => void, done: Finished): void {
    const { scheduler, paintQueue } = this;
    const next = scheduler.slice(step, SLICE_MS, () => paintQueue.isFarBehind);
    if (scheduler.isStopped) return;
    if (typeof next !== "function") {
      if (task === this.topLevel) paintQueue.paintSetUp();
      return paintQueue.whenPainted(() => done(task.error, next.value));
    }
    const goOn = (): void => scheduler.nextTask(() => allow(() => this.runInSlices(task, next, allow, done)));
    if (paintQueue.isFarBehind) return paintQueue.whenPainted(goOn);
    paintQueue.catchUp();
    goOn();
  }

  private failIf(error: Diagnostic | null): void {
    if (!error) return;
    this.error = error;
    this.host.silence();
  }

  private countOverrun(cause: Slowness): void {
    if (!this.options.isWatched() || this.hasWarned) return;
    const count = (this.overruns.get(cause) ?? 0) + 1;
    this.overruns.set(cause, count);
    if (count < cause.overrunsBeforeWarning) return;
    this.hasWarned = true;
    this.warn({
      site: ownSiteOf(this.world.onFrame, this.program),
      message: cause.message,
      hints: cause.hints,
    });
  }

  private warn({ site, message, hints }: Warning): void {
    const [span, notes] = [spanAt(this.program, site), hints.map((text) => hint(text))];
    this.options.onWarning({ kind: "runtime", severity: "warning", message, span, notes, fixes: [] });
  }
}
