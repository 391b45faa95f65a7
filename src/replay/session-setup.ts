// What a Session is given, what it reports, and how it makes each of its runs from those.
// Tests: tests/replay/session.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { Navigator } from "./navigator.ts";
import { RecordedRun, type RecordedRunListener, type RecordedRunSetup } from "./recorded-run.ts";
import type { FileHistory } from "./recording/recorded-files.ts";
import type { HostMode } from "./replay-host.ts";
import type { TrailDrawings } from "./excursions/trail-frames.ts";

export interface SessionSetup extends Omit<RecordedRunSetup, "host" | "history" | "mode" | "isHandingOver"> {
  /** Makes the host for one run. */
  readonly createHost: () => Host;
  /** How many frames of the recording to replay at first. */
  readonly target?: number;
}

export interface SessionListener extends Omit<RecordedRunListener, "onWorkDone" | "onStall"> {
  /** Something in the view may have changed. This is called after every frame that the user sees. */
  onChange(): void;
  onCommandStopped?(stopped: StoppedCommand): void;
}

export interface StoppedCommand {
  readonly isUndone: boolean;
  /** How many files the command made. Undoing it leaves them. */
  readonly newFiles: number;
  /** The commands that were waiting behind it. */
  readonly dropped: readonly string[];
}

interface Shared {
  readonly history: FileHistory;
  readonly trail: TrailDrawings;
  readonly onWorkDone: () => void;
  readonly onStall: (ms: number) => void;
  readonly isHandingOver: () => boolean;
}

export function createNavigator(
  setup: SessionSetup,
  listener: SessionListener,
  { history, trail, onWorkDone, onStall, isHandingOver }: Shared,
): Navigator {
  const emptyOutput = setup.output?.save();
  /** Each warning is given once for a program, however often its frames are replayed. */
  const warnings = new WeakMap<Program, Set<string>>();

  function createRun(program: Program, mode: HostMode): RecordedRun {
    const given = warnings.get(program) ?? new Set<string>();
    warnings.set(program, given);
    if (mode === "muted") emptyOutput?.restore();
    const run = new RecordedRun(
      { ...setup, program, host: setup.createHost(), history, mode, isHandingOver },
      {
        onWorkDone,
        onStall,
        onFrame: (workMs) => listener.onFrame?.(workMs),
        onOtherHud: (frame, hud) => listener.onOtherHud?.(frame, hud),
        onCommand: (text) => listener.onCommand?.(text),
        onAnswer: (answer) => listener.onAnswer?.(answer),
        onWarning(warning): void {
          const key = JSON.stringify([warning.span, warning.message]);
          if (!given.has(key)) listener.onWarning?.(warning);
          given.add(key);
        },
      },
    );
    run.host.onDrawing = (drawing, source): void => {
      if (source === "frame") trail.offer(run.played - 1, drawing);
    };
    return run;
  }

  const mode = setup.target === undefined ? "live" : "muted";
  return new Navigator(setup.program, mode, createRun);
}
