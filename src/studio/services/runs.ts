// The run service: starts one program at a time on a clean stage, and reports on it as actions.
// Exports Runs and Stage. Tests: tests/studio/running.test.ts

import type { Files, Host } from "../../host/host.ts";
import type { Program } from "../../lang/program.ts";
import { RunService } from "../../runner/run-service.ts";
import type { RunAction } from "../run-model.ts";
import { PaceMeter } from "./pace-meter.ts";

/** Where a program's printing, picture and hud go. None of them is in the model: they change too fast. */
export interface Stage {
  clear(): void;
  /** Shows now whatever is waiting for the next animation frame. */
  flush(): void;
  createHost(seed: number, files: Files): Host;
  /** A seed for a run that was given none. */
  drawSeed(): number;
}

export class Runs {
  /** The program that ran last. */
  program: Program | null = null;
  private readonly runner = new RunService();

  constructor(readonly stage: Stage) {}

  start(program: Program, seed: number, files: Files, report: (action: RunAction) => void): void {
    this.program = program;
    this.stage.clear();
    const host = this.stage.createHost(seed, files);
    const meter = new PaceMeter();
    this.runner.start(program, host, {
      onFrame: (workMs) => {
        const pace = meter.countFrame(host.now(), workMs);
        if (pace) report({ type: "paced", pace });
      },
      onDiagnostic: (diagnostic) =>
        report({ type: "reported", problem: { diagnostic, sources: program.sources } }),
      onEnd: (outcome) => {
        this.stage.flush();
        report({ type: "ended", outcome });
      },
    });
  }

  stop(): void {
    this.runner.stop();
    this.stage.flush();
  }
}
