// Keeps at most one program running. Starting another cancels the last completely: no late print, drawing or file write.
// Exports RunService. Tests: tests/runner/run.test.ts

import type { Host } from "../host/host.ts";
import type { Program } from "../lang/program.ts";
import { Run, type RunListener, type RunOptions } from "./run.ts";

export type { RunListener };

export class RunService {
  private current: Run | null = null;

  /** The program's first slice runs in the host's next task. */
  start(program: Program, host: Host, listener: RunListener, options?: RunOptions): Run {
    this.stop();
    this.current = new Run(program, host, listener, options);
    return this.current;
  }

  stop(): void {
    this.current?.stop();
  }
}
