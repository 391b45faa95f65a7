// Compiles and runs Twig source on a FakeHost, through the real scheduler.

import { compileFromVfs } from "../../src/lang/compiler.ts";
import { renderDiagnostic } from "../../src/lang/errors/render-diagnostic.ts";
import { playLive } from "../../src/runner/play-live.ts";
import { runTests, type TestResult } from "../../src/runner/run-tests.ts";
import { FakeHost } from "./fake-host.ts";

/** Starts the program, and leaves it to the test to turn the host's queues. `outcome` is set when it ends. */
export function startTwig(source, { files = {}, seed = 0, optimise, probes, ...options } = {}) {
  const host = new FakeHost({ files: { ...files, "main.tw": source }, seed });
  const { program, diagnostics, sources } = compileFromVfs("/workspace/main.tw", host, { optimise, probes });
  const showPath = (path) => path.replace("/workspace/", "");
  const result = {
    host,
    program,
    output: host.output,
    diagnostics: [...diagnostics],
    outcome: program ? undefined : "error",
    run: null,
    /** The diagnostics as the command line shows them. */
    report: () =>
      result.diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, { sources, showPath })).join("\n"),
  };
  const listener = {
    onDiagnostic: (diagnostic) => result.diagnostics.push(diagnostic),
    onEnd: (outcome) => (result.outcome = outcome),
  };
  if (program) result.run = playLive(program, host, listener, options);
  return result;
}

/** Runs it to its end. Options: files, seed, optimise, burst, maxSteps, and maxFrames, which is 0 unless given. */
export function runTwig(source, options = {}) {
  const result = startTwig(source, { maxFrames: 0, ...options });
  result.host.runUntil(() => result.outcome);
  return result;
}

/** Calls the tests that a finished run has registered, and gives their results. */
export function testResultsOf({ run, host }: ReturnType<typeof runTwig>) {
  const results: TestResult[] = [];
  let hasEnded = false;
  runTests(
    run,
    (result) => results.push(result),
    () => (hasEnded = true),
  );
  host.runUntil(() => hasEnded);
  return results;
}
