// Whole jobs on a run, for those who need not watch it: taking a program to its end, and calling the tests that it registered.
// Tests: tests/cli/run.test.ts, tests/studio/results/testing.test.ts

import type { Host } from "../host/host.ts";
import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Program } from "../lang/program.ts";
import type { Span } from "../lang/span.ts";
import { Run, type RunOptions } from "./run.ts";
import { spanAt } from "./trace.ts";

/** With nobody watching, a slow frame is nothing to warn of, so only an error is told. */
export function runToEnd(
  program: Program,
  host: Host,
  options: RunOptions,
): Promise<{ run: Run; error: Diagnostic | null }> {
  return new Promise((resolve) => {
    let error: Diagnostic | null = null;
    const onDiagnostic = (diagnostic: Diagnostic): void => {
      if (diagnostic.severity === "error") error = diagnostic;
    };
    const run: Run = new Run(program, host, { onDiagnostic, onEnd: () => resolve({ run, error }) }, options);
  });
}

export interface TestResult {
  readonly name: string;
  /** Where its `(test …)` stands. */
  readonly span: Span;
  readonly error: Diagnostic | null;
}

/** Assumes that the top level has ended. A failure ends only its own test. Stopping the run stops these too. */
export function runTests(run: Run, onResult: (result: TestResult) => void, onEnd: () => void): void {
  const runFrom = (index: number): void => {
    const test = run.world.tests.at(index);
    if (!test) return onEnd();
    run.call(test, (error) => {
      onResult({ name: test.name, span: spanAt(run.program, test.site), error });
      runFrom(index + 1);
    });
  };
  runFrom(0);
}
