import { expect, test } from "bun:test";
import type { Diagnostic } from "../../../src/lang/diagnostics.ts";
import { autoRunTarget, NO_RUN, reduceRun, type RunAction } from "../../../src/studio/model/run-model.ts";

const after = (...actions: RunAction[]) => actions.reduce(reduceRun, NO_RUN);
const running: RunAction = { type: "phase-changed", phase: "running" };
const started: RunAction = {
  type: "started",
  entry: "/w/a.tw",
  files: ["/w/a.tw", "/w/lib.tw"],
  seed: 1,
  byHand: true,
  animated: false,
};

function diagnostic(kind: Diagnostic["kind"], file: string): Diagnostic {
  return {
    kind,
    severity: "error",
    fixes: [],
    message: "",
    notes: [],
    span: { file, start: 0, end: 1, line: 1, column: 1 },
  };
}

function failed(entry: string, ...includes: string[]): RunAction {
  const sources = new Map([entry, ...includes].map((path) => [path, "x"]));
  return { type: "compiled", entry, ok: false, diagnostics: [diagnostic("parse", entry)], sources };
}

const crashed: RunAction = {
  type: "reported",
  problem: { diagnostic: diagnostic("runtime", "/w/a.tw"), sources: new Map([["/w/a.tw", "x"]]) },
};

test("a failed compile is an error, but leaves a running program running", () => {
  expect(after(failed("/w/a.tw")).phase).toBe("error");
  expect(after(running, started, failed("/w/a.tw"))).toMatchObject({
    phase: "running",
    problems: { length: 1 },
  });
});

test("closing the session stops a running program, and leaves one that has ended as it is", () => {
  expect(after(running, started, { type: "closed" }).phase).toBe("stopped");
  expect(after(started, { type: "phase-changed", phase: "done" }, { type: "closed" }).phase).toBe("done");
});

test("a restart drops the last run's errors and keeps those of the text", () => {
  const { problems } = after(started, failed("/w/a.tw"), crashed, started);
  expect(problems.map((problem) => problem.diagnostic.kind)).toEqual(["parse"]);
});

test("Auto-run picks the last program when the edited file is part of it, and else the edited .tw file", () => {
  expect(autoRunTarget(after(started), "/w/lib.tw")).toBe("/w/a.tw");
  expect(autoRunTarget(after(started), "/w/b.tw")).toBe("/w/b.tw");
  expect(autoRunTarget(after(started), "/w/notes.txt")).toBeNull();
  expect(autoRunTarget(NO_RUN, "/w/lib.tw")).toBe("/w/lib.tw");
});

test("a new include counts as part of the last program while that fails to compile", () => {
  expect(autoRunTarget(after(started, failed("/w/a.tw", "/w/new.tw")), "/w/new.tw")).toBe("/w/a.tw");
  expect(autoRunTarget(after(started, failed("/w/b.tw", "/w/new.tw")), "/w/new.tw")).toBe("/w/new.tw");
});

test("errors name a renamed file by its new path, whether they come before or after the rename", () => {
  const moved: RunAction = { type: "moved", from: "/w/a.tw", to: "/w/b.tw" };
  for (const run of [after(started, crashed, moved), after(started, moved, crashed)]) {
    expect(run.problems[0].diagnostic.span.file).toBe("/w/b.tw");
    expect([...run.problems[0].sources.keys()]).toEqual(["/w/b.tw"]);
    expect(autoRunTarget(run, "/w/lib.tw")).toBe("/w/b.tw");
  }
});

test("deleting a program forgets it and its errors", () => {
  expect(after(started, crashed, { type: "removed", path: "/w/a.tw" })).toMatchObject({
    last: null,
    problems: [],
  });
});
