// Calls the tests that a run has registered, one after another. A failure ends only its own test.
// Exports runTests() and TestResult. Assumes that the top level has ended. Tests: tests/studio/testing.test.ts

import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Span } from "../lang/span.ts";
import type { Run } from "./run.ts";
import { spanAt } from "./trace.ts";

export interface TestResult {
  readonly name: string;
  /** Where its `(test …)` stands. */
  readonly span: Span;
  readonly error: Diagnostic | null;
}

/** Stopping the run stops these too, and then neither callback is called again. */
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
