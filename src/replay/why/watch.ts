// A watch is an expression over a program's top-level names. It runs in a world of its own, and its writes to refs are
// undone, so it has no effect on the run that it reads. Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import { type Host, NO_DEVICES } from "../../host/host.ts";
import { compileCommand, unreachedLets } from "../../lang/tools/prompt-command.ts";
import { Run } from "../../runner/run.ts";
import { runSlice } from "../../runner/step.ts";
import { DEFAULT_BURST, Task } from "../../runner/task.ts";
import type { List } from "../../runtime/data/list.ts";
import { briefly } from "../../runtime/data/show.ts";
import { NO_SITE } from "../../runtime/machine.ts";
import { SeededRandom } from "../../runtime/random.ts";
import { RefLog } from "../../runtime/ref.ts";
import type { TwigFunction, Value } from "../../runtime/values.ts";
import { enterWorld } from "../../runtime/world.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { reading } from "../recording/recording.ts";
import { type Sample, toSample } from "./sample.ts";
import type { Track } from "./survey.ts";

/** A watch cannot pause, since the run would move on under it. This many steps take a few milliseconds. */
const MAX_STEPS = 200_000;
/** A watch that has gone past MAX_STEPS this often is no longer run in every frame. */
const MAX_OVERRUNS = 10;
const LONGEST_TEXT = 200;

export interface Reading {
  readonly sample: Sample;
  /** The value, or the error's message. */
  readonly text: string;
  readonly isError: boolean;
}

/** The watch's code, for one run. */
interface Compiled {
  readonly sandbox: Run;
  readonly random: SeededRandom;
  /** The function, or why the text does not compile. */
  readonly callee: TwigFunction | string;
  /** How many sites the run had. A prompt command adds more, with the numbers that this code's own have. */
  readonly sites: number;
}

export class Watch implements Track {
  /** By frame, with holes where it has yet to be run. */
  readonly samples: (Sample | undefined)[] = [];
  private readonly compiled = new WeakMap<RecordedRun, Compiled>();
  private overruns = 0;

  constructor(readonly text: string) {}

  get hasGivenUp(): boolean {
    return this.overruns >= MAX_OVERRUNS;
  }

  canSample(run: RecordedRun): boolean {
    return !this.hasGivenUp && typeof this.compile(run).callee !== "string";
  }

  forgetOverruns(): void {
    this.overruns = 0;
  }

  sample(run: RecordedRun): Sample {
    return !this.hasGivenUp && this.evaluate(run, toSample, () => false);
  }

  read(run: RecordedRun): Reading {
    const { overruns } = this;
    const found = this.evaluate<Reading>(
      run,
      (value) => ({ sample: toSample(value), text: briefly(value, LONGEST_TEXT), isError: false }),
      (text) => ({ sample: false, text, isError: true }),
    );
    this.overruns = overruns;
    return found;
  }

  private evaluate<Result>(
    recorded: RecordedRun,
    onValue: (value: Value) => Result,
    onError: (message: string) => Result,
  ): Result {
    const { sandbox, random, callee } = this.compile(recorded);
    if (typeof callee === "string") return onError(callee);
    const { run, host, lastInput } = recorded;
    const { world } = sandbox;
    world.restore(run.world.save());
    world.hasWideCharacters ||= run.world.hasWideCharacters;
    world.frameTime = lastInput.now;
    world.input = lastInput.input;
    world.refLog = new RefLog();
    random.state = host.randomNumbers.state;
    const args = run.bindings().map(([, value]) => value ?? null);
    const budget = { burst: DEFAULT_BURST, maxSteps: MAX_STEPS, spent: 0 };
    try {
      const task = new Task(sandbox.program, world, budget, { callee, site: NO_SITE }, args);
      const end = runSlice(task.step, Infinity);
      if (!task.error && "value" in end) return onValue((end.value as List).at(0));
      if (budget.spent > MAX_STEPS) this.overruns++;
      return onError(task.error?.message.replace(/^the program/, "the watch") ?? "");
    } finally {
      undoWrites(world.refLog, run.world.refLog);
      world.drawing.empty();
      enterWorld(run.world);
    }
  }

  private compile(recorded: RecordedRun): Compiled {
    const { run } = recorded;
    const sites = run.program.sites.length;
    const known = this.compiled.get(recorded);
    if (known?.sites === sites) return known;
    const outer = run.bindings().map(([name]) => name);
    const unreached = unreachedLets(run.program, run.unfinishedAt);
    const scope = { outer, unreached, earlier: [], joins: run.program };
    const { program, diagnostics } = compileCommand(this.text, "the watch", scope);
    const random = new SeededRandom(0);
    const options = { readClock: (): number => 0, onWarning: ignore, isWatched: (): boolean => false };
    const sandbox = new Run(run.program, createQuietHost(recorded, random), options);
    const callee = program
      ? (sandbox.join(program).bindings()[0][1] as TwigFunction)
      : (diagnostics.find(({ severity }) => severity === "error")?.message ?? "");
    const compiled = { sandbox, random, callee, sites };
    // A top level that is still running has yet to reach some of its names.
    if (recorded.start) this.compiled.set(recorded, compiled);
    return compiled;
  }
}

/** Each ref also gets its epoch back, or the run's own log would list it twice. */
function undoWrites(log: RefLog, runLog: RefLog): void {
  if (log.refs.length === 0) return;
  log.swap();
  const logged = new Set(runLog.refs);
  for (const ref of log.refs) ref.epoch = logged.has(ref) ? runLog.epoch : ref.firstEpoch;
}

function ignore(): void {}

/** Nothing gets out of it. Its only files are those that the run has read or written. */
function createQuietHost({ host, recording }: RecordedRun, random: SeededRandom): Host {
  return {
    ...NO_DEVICES,
    seed: host.seed,
    readText: (path) => host.saveFiles().copies.get(path)?.text ?? recording.files.get(reading(path)) ?? null,
    writeText: () => true,
    listDir: () => null,
    now: () => host.now(),
    random: () => random.next(),
    print: ignore,
    nextTask: ignore,
    nextFrame: ignore,
  };
}
