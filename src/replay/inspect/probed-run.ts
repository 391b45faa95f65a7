// Runs the probed build of a program out of sight, with no sound and no file writes, and collects the values of one frame.
// Tests: tests/replay/inspect.test.ts

import type { Host } from "../../host/host.ts";
import type { Diagnostic } from "../../lang/diagnostics.ts";
import type { Program } from "../../lang/program.ts";
import { Drawing } from "../../runtime/drawing.ts";
import type { Value } from "../../runtime/values.ts";
import { enterWorld } from "../../runtime/world.ts";
import type { CanvasSetting } from "../picture-log.ts";
import { RecordedRun, type RecordedRunSetup } from "../recorded-run.ts";
import { newFileHistory } from "../recording/recorded-files.ts";
import type { Job } from "../replaying.ts";
import { type Focus, MAX_EVALUATIONS, ValueLog } from "./value-log.ts";

export interface InspectedFrame {
  /** It is -1 for the top level. */
  readonly frame: number;
  readonly log: ValueLog;
  /** All that the frame drew. `log.drawnBy` has an item for each of its commands. */
  readonly drawing: Drawing;
  readonly canvas: CanvasSetting;
  readonly error: Diagnostic | null;
  /** The program's top-level names, with their values. */
  bindings(): readonly (readonly [string, Value | undefined])[];
  /** Call this before showing its values, since functions find their names in the run. */
  enter(): void;
}

export interface CollectOptions extends Focus {
  /** For a frame that may never end. */
  readonly stopsWhenFull?: boolean;
}

export interface HiddenSetup extends Pick<
  RecordedRunSetup,
  "recording" | "checkpoints" | "burst" | "maxSteps"
> {
  readonly createHost: () => Host;
}

const ignore = (): void => {};
const SILENT = { print: ignore, showHud: ignore, playSound: ignore, playMusic: ignore, silence: ignore };

/** Its top level starts in the next task. */
export function createProbedRun(program: Program, setup: HiddenSetup): RecordedRun {
  const { recording, checkpoints, burst, maxSteps } = setup;
  const host = { ...setup.createHost(), ...SILENT };
  const history = newFileHistory({ isOpened: false });
  return new RecordedRun(
    { program, recording, checkpoints, burst, maxSteps, host, history, mode: "hidden" },
    { onWorkDone: ignore },
  );
}

/** A job runner waits only for its session's own run. This makes a job wait for another. */
export function* alongside<Result>(run: RecordedRun, job: Job<Result>): Job<Result> {
  for (;;) {
    while (run.isWorking) yield "turn";
    const step = job.next();
    if (step.done) return step.value;
    yield step.value;
  }
}

/** Collects the top level of a run that has just been made, and otherwise the run's next frame. */
export function* collect(recorded: RecordedRun, options: CollectOptions = {}): Job<InspectedFrame> {
  const { run, host } = recorded;
  const { world } = run;
  const log = new ValueLog(run.program.points ?? [], options);
  const drawing = new Drawing();
  host.onDrawing = (drawn): void => {
    if (drawing.count < MAX_EVALUATIONS) drawing.append(drawn);
  };
  world.probes = log;
  if (!recorded.isInCode) recorded.replayFrame();
  while (recorded.isWorking) {
    if (options.stopsWhenFull && log.isFull) recorded.stop();
    else yield "turn";
  }
  world.probes = host.onDrawing = null;
  // The frame's own drawing has been emptied by now, so a last call in tail position has yet to be given its commands.
  log.finish(run.error || run.isStopped ? undefined : run.value, drawing.count);
  return {
    frame: recorded.played - 1,
    log,
    drawing,
    canvas: world.save(),
    error: recorded.error,
    bindings: () => run.bindings(),
    enter: () => enterWorld(world),
  };
}
