// Calls the tests that a run's top level has registered, one after another.
// Tests: tests/cli/run.test.ts, tests/studio/results/testing.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Span } from "../lang/span.ts";
import type { Run } from "./run.ts";
import { spanAt } from "./trace.ts";

export interface TestResult {
  readonly name: string;
  /** Where the `(test …)` form is. */
  readonly span: Span;
  readonly error: Diagnostic | null;
}

/** Assumes that the top level has ended. A failure ends only its own test. Stopping the run stops the tests too. */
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
