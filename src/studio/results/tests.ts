// The Tests tab: each test of the last test run, passed or failed, as a link to its place.
// Tests: tests/studio/results/testing.test.ts

import { nameOf } from "../../vfs/path.ts";
import { addressOf } from "../address.ts";
import type { Parts } from "../parts.ts";
import type { RunState, TestReport } from "../model/run-model.ts";
import { button, element } from "../widgets/dom.ts";
import { showProblem } from "./diagnostics.ts";

export function createTests({ store, controller }: Parts, runTests: () => void): HTMLElement {
  const summary = element("span", { role: "status" });
  const list = element("ul", { class: "test-list" });
  const trouble = element("div", { class: "test-problems" });
  const output = element("pre", { class: "test-output" });
  const again = button({ label: "Run tests", tooltip: "Run the tests in the open file", onClick: runTests });

  function showTest({ name, span, error, sources }: RunState["tests"][number]): HTMLElement {
    const link = element("a", { href: addressOf(span.file, `L${span.line}`) }, name);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      controller.reveal(span, sources.get(span.file));
    });
    const verdict = element("span", { class: "test-verdict" }, error ? "FAIL" : "ok");
    const place = element("span", { class: "test-place" }, `${nameOf(span.file)}:${span.line}`);
    const item = element("li", { class: error ? "failed" : "passed" }, verdict, " ", link, " ", place);
    if (error) item.append(showProblem({ diagnostic: error, sources }, controller));
    return item;
  }

  store.watch(
    ({ run }) => [run.tests, run.phase, run.start, run.background],
    ({ run }) => {
      const report = reportOf(run);
      const { tests = [], problems = [], printed = "" } = report ?? {};
      if (tests.length === 0) list.replaceChildren();
      for (const test of tests.slice(list.childElementCount)) list.append(showTest(test));
      trouble.replaceChildren(...problems.map((problem) => showProblem(problem, controller)));
      output.textContent = printed;
      summary.textContent = summarise(report, (path) => controller.readText(path) !== null);
    },
  );
  return element(
    "div",
    { id: "tests", class: "tests" },
    element("div", { class: "test-bar" }, summary, again),
    list,
    trouble,
    output,
  );
}

function reportOf({ background, last, phase, tests }: RunState): TestReport | null {
  return (
    background ??
    (last?.purpose === "test" ? { entry: last.entry, phase, tests, problems: [], printed: "" } : null)
  );
}

function summarise(report: TestReport | null, exists: (path: string) => boolean): string {
  if (!report) return "The results of (test …) appear here.";
  const { entry, phase, tests } = report;
  const failed = tests.filter(({ error }) => error).length;
  const tally = `${tests.length - failed} passed, ${failed} failed`;
  if (phase === "running") return `Running: ${tally}`;
  if (phase === "stopped") return `Stopped: ${tally}`;
  if (tests.length > 0) return tally;
  const name = nameOf(entry);
  if (phase === "error") return "There is an error, so the tests did not run.";
  const beside = entry.replace(/\.tw$/i, "_test.tw");
  const advice = exists(beside)
    ? `Open ${nameOf(beside)}, beside it.`
    : 'Write one as (test "name" (fn () (assert …))).';
  return `${name} has no tests. ${advice}`;
}
