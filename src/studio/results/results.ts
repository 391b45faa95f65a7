// The tabs under the canvas that tell of a run, and the prompt below them.
// Tests: tests/studio/running/running.test.ts

import type { Parts } from "../parts.ts";
import { createDiagnostics } from "./diagnostics.ts";
import type { OutputView } from "./output.ts";
import { createPrompt } from "./prompt.ts";
import { addStateView, type StateView } from "./state-view.ts";
import { createTests } from "./tests.ts";

export function addResults(parts: Parts, output: OutputView): StateView {
  const { results, store, runner, commands } = parts;
  const runTests = (): void => {
    testsTab.choose();
    store.dispatch({ type: "pane-chosen", pane: "results" });
    runner.runTests();
  };
  const outputTab = results.add("Output", output.element);
  const diagnosticsTab = results.add("Diagnostics", createDiagnostics(parts));
  const stateView = addStateView(parts);
  const tests = createTests(parts, runTests);
  const testsTab = results.add("Tests", tests);
  commands.add("Check", { label: "Run tests", onChoose: runTests });
  results.element.append(
    createPrompt((text) => {
      outputTab.choose();
      runner.evaluate(text);
    }),
  );

  store.watch(
    ({ run }) => [run.problems],
    ({ run }) => diagnosticsTab.setCount(run.problems.length),
  );
  store.watch(
    ({ run }) => [run.start],
    ({ run }) => run.last?.purpose === "play" && !run.background && !tests.hidden && outputTab.choose(),
  );
  return stateView;
}
