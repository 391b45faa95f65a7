// Drives a run from start to end in real time, with no recording and no pause: for an exported game and `twig run`.
// Tests: tests/runner/run.test.ts

import type { Host } from "../host/host.ts";
import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import { LiveClock } from "./live-clock.ts";
import { Run, type RunLimits } from "./run.ts";

export interface LiveListener {
  /** A warning, or the error that ends the run. */
  onDiagnostic(diagnostic: Diagnostic): void;
  /** Not called for a run that is stopped from outside. */
  onEnd(outcome: "done" | "error"): void;
}

export interface LiveOptions extends RunLimits {
  /** The run ends after this many frames. */
  readonly maxFrames?: number;
  /** False when there is no screen, so that a slow frame gives no warning. */
  readonly isWatched?: boolean;
}

export function playLive(
  program: Program,
  host: Host,
  listener: LiveListener,
  { maxFrames = Infinity, isWatched = true, ...limits }: LiveOptions = {},
): Run {
  const clock = new LiveClock(host);
  const run = new Run(program, host, {
    ...limits,
    readClock: () => clock.read(),
    onWarning: (warning) => listener.onDiagnostic(warning),
    isWatched: () => isWatched,
  });
  let frames = 0;

  function runFrame(time: number): void {
    if (!run.isStopped) run.runFrame(() => clock.takeFrameInput(time), awaitFrameOrEnd);
  }

  function awaitFrameOrEnd(): void {
    if (run.wantsFrame && frames++ < maxFrames) return host.nextFrame(runFrame);
    if (run.error) listener.onDiagnostic(run.error);
    listener.onEnd(run.error ? "error" : "done");
  }

  run.runTopLevel(awaitFrameOrEnd);
  return run;
}
