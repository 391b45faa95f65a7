// The status line: what the program is doing, how fast, and whether the work is saved.
// Tests: tests/studio/running/running.test.ts

import { count } from "../../text/words.ts";
import { nameOf } from "../../vfs/path.ts";
import type { State } from "../model/model.ts";
import type { Pace, RunState } from "../model/run-model.ts";
import type { Parts } from "../parts.ts";
import { element } from "../widgets/dom.ts";

const SAVING: Record<State["saving"], string> = {
  saved: "saved in this browser",
  pending: "saving…",
  failed: "cannot save",
};

export function createStatus({ store, runner }: Parts): HTMLElement {
  // Only this part is a live region. The others change too often to be read aloud.
  const phase = element("span", { class: "status-phase", role: "status" });
  const outdated = element("span", {
    class: "status-outdated",
    title: "The text has changed since. Run it, or press Reset.",
  });
  const details = element("span", { class: "status-details" });
  const saving = element("span", { class: "status-saving" });
  const status = element(
    "footer",
    { id: "status", class: "status" },
    phase,
    " ",
    outdated,
    details,
    " ",
    saving,
  );

  store.watch(
    ({ run }) => [run],
    ({ run }) => {
      status.dataset.state = run.compiling ? "compiling" : run.busy ? "running" : run.phase;
      const words = describePhase(run);
      if (phase.textContent !== words) phase.textContent = words;
      details.textContent = describeRun(run).join(" · ");
    },
  );
  store.watch(
    ({ run, edits, text, tree, awaitingRun }) => [
      run.last,
      run.failed,
      run.compiling,
      edits,
      text,
      tree,
      awaitingRun,
    ],
    ({ run, awaitingRun }) => {
      outdated.hidden = run.compiling || awaitingRun !== null || !runner.edits.isOutdated;
      outdated.textContent = outdated.hidden ? "" : "out of date ";
    },
  );
  store.watch(
    (state) => [state.saving],
    (state) => {
      saving.textContent = SAVING[state.saving];
      saving.classList.toggle("failed", state.saving === "failed");
    },
  );
  return status;
}

function describePhase({ compiling, busy, phase, problems }: RunState): string {
  if (compiling) return "compiling";
  if (busy === "evaluating") return "running";
  // A runtime error stays in Diagnostics after the user has gone back before it.
  const errors = problems.filter(
    ({ diagnostic: { severity, kind } }) => severity === "error" && (phase === "error" || kind !== "runtime"),
  ).length;
  if (errors === 0) return phase;
  return phase === "error" ? count(errors, "error") : `${phase} · ${count(errors, "error")} in the new text`;
}

function describeRun({ last, pace, phase, problems }: RunState): string[] {
  // A failed compile is about some other program than the last one that ran.
  const failedToCompile =
    phase === "error" && !problems.some(({ diagnostic }) => diagnostic.kind === "runtime");
  if (!last || failedToCompile) return [];
  return [nameOf(last.entry), `seed ${last.seed}`, ...(pace ? describePace(pace) : [])];
}

function describePace({ framesPerSecond, workMs }: Pace): string[] {
  return [`${framesPerSecond.toFixed(framesPerSecond < 1 ? 1 : 0)} fps`, `${workMs.toFixed(1)} ms a frame`];
}
