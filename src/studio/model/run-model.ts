// The part of the model that follows a program from compiling to its end.
// Tests: tests/studio/running/run-model.test.ts

import { type Diagnostic, mapPaths } from "../../lang/diagnostics.ts";
import type { TestResult } from "../../runner/run-tests.ts";
import { isTwig, isWithin } from "../../vfs/path.ts";
import { movedPath, type Move } from "./paths.ts";

type Sources = ReadonlyMap<string, string>;

/** A diagnostic with the texts that its spans count into. The files may have changed since. */
export interface Problem {
  readonly diagnostic: Diagnostic;
  readonly sources: Sources;
}

export interface Pace {
  readonly framesPerSecond: number;
  /** The program's own mean time per frame. */
  readonly workMs: number;
}

/** What the status line shows. Once a program has started, this follows the state of its Session. */
export type Phase = "idle" | "running" | "paused" | "done" | "stopped" | "error";

/** Code that runs whatever the phase: a prompt command, or the frames that lead up to a pause. */
export type Busy = "evaluating" | "settling" | null;

export const ON_EDIT_CHOICES = ["restart", "replay", "continue"] as const;
export type OnEdit = (typeof ON_EDIT_CHOICES)[number];

export type Purpose = "play" | "test";

export interface LastRun {
  readonly entry: string;
  /** The entry and all that it includes. */
  readonly files: readonly string[];
  readonly seed: number;
  readonly purpose: Purpose;
  /** The renames since the program was compiled. Its code still knows the old paths. */
  readonly moves: readonly Move[];
}

/** How a run of tests stands. */
export interface TestReport {
  readonly entry: string;
  readonly phase: Phase;
  readonly tests: RunState["tests"];
  /** What kept the tests from running, and what they printed, where Diagnostics and Output do not have it. */
  readonly problems: readonly Problem[];
  readonly printed: string;
}

export interface RunState {
  readonly phase: Phase;
  /** Whether what runs is a recording. */
  readonly isWatching: boolean;
  /** Compiling is not a phase, because a running program goes on during a compile. */
  readonly compiling: boolean;
  readonly busy: Busy;
  /** Null until the user has picked one. */
  readonly onEdit: OnEdit | null;
  readonly last: LastRun | null;
  /** The last compile, if it failed. */
  readonly failed: { readonly entry: string; readonly sources: Sources } | null;
  /** Each new object here says that a run has begun. */
  readonly start: { readonly byHand: boolean; readonly animated: boolean } | null;
  readonly pace: Pace | null;
  readonly problems: readonly Problem[];
  /** The results of the last run, if it was a test run. */
  readonly tests: readonly (TestResult & { readonly sources: Sources })[];
  /** The tests that were run beside a game. They are kept until a program is started by hand. */
  readonly background: TestReport | null;
}

export type RunAction =
  | { readonly type: "compiling" }
  | { readonly type: "compile-dropped" }
  | {
      readonly type: "compiled";
      readonly entry: string;
      readonly ok: boolean;
      readonly diagnostics: readonly Diagnostic[];
      readonly sources: Sources;
    }
  | {
      readonly type: "warnings-found";
      readonly diagnostics: readonly Diagnostic[];
      readonly sources: Sources;
    }
  | {
      readonly type: "started";
      readonly entry: string;
      readonly files: readonly string[];
      readonly seed: number;
      readonly byHand: boolean;
      readonly animated: boolean;
      readonly purpose: Purpose;
    }
  | { readonly type: "phase-changed"; readonly phase: Phase; readonly isWatching?: boolean }
  | { readonly type: "error-cleared" }
  | { readonly type: "busy"; readonly busy: Busy }
  | { readonly type: "on-edit-set"; readonly onEdit: OnEdit }
  | { readonly type: "tested"; readonly result: TestResult; readonly sources: Sources }
  | { readonly type: "background-set"; readonly report: TestReport }
  | { readonly type: "paced"; readonly pace: Pace }
  | { readonly type: "reported"; readonly problem: Problem }
  | { readonly type: "stopped" }
  | { readonly type: "closed" }
  | ({ readonly type: "moved" } & Move)
  | ({ readonly type: "forked" } & Move)
  | { readonly type: "removed"; readonly path: string };

export const NO_RUN: RunState = {
  phase: "idle",
  isWatching: false,
  compiling: false,
  busy: null,
  onEdit: null,
  last: null,
  failed: null,
  start: null,
  pace: null,
  problems: [],
  tests: [],
  background: null,
};

export function reduceRun(run: RunState, action: RunAction): RunState {
  const { last, failed, problems, background } = run;
  switch (action.type) {
    case "compiling":
      return { ...run, compiling: true };
    case "compile-dropped":
      return { ...run, compiling: false };
    case "compiled": {
      const { entry, ok, diagnostics, sources } = action;
      return {
        ...run,
        compiling: false,
        phase: ok || isAlive(run) ? run.phase : "error",
        // An include that was just added is part of the program, even while it keeps it from compiling.
        last: last?.entry === entry ? { ...last, files: union(last.files, sources.keys()) } : last,
        failed: ok ? null : { entry, sources },
        problems: diagnostics.map((diagnostic) => ({ diagnostic, sources })),
        tests: ok || isAlive(run) ? run.tests : [],
      };
    }
    case "warnings-found": {
      const warnings = action.diagnostics.map((diagnostic) => ({ diagnostic, sources: action.sources }));
      return {
        ...run,
        problems: [...warnings, ...problems.filter(({ diagnostic }) => diagnostic.kind === "runtime")],
      };
    }
    case "started": {
      const { entry, files, seed, byHand, animated, purpose } = action;
      return {
        ...run,
        last: { entry, files, seed, purpose, moves: [] },
        start: { byHand, animated },
        pace: null,
        problems: problems.filter(({ diagnostic }) => diagnostic.kind !== "runtime"),
        tests: [],
        background: byHand ? null : background,
      };
    }
    case "phase-changed":
      return { ...run, phase: action.phase, isWatching: action.isWatching ?? false, pace: null };
    case "error-cleared":
      return { ...run, problems: withoutCrash(problems) };
    case "busy":
      return { ...run, busy: action.busy };
    case "on-edit-set":
      return { ...run, onEdit: action.onEdit };
    case "tested":
      return { ...run, tests: [...run.tests, { ...action.result, sources: action.sources }] };
    case "background-set":
      return { ...run, background: action.report };
    case "paced":
      return run.phase === "running" ? { ...run, pace: action.pace } : run;
    case "reported":
      return {
        ...run,
        problems: [
          ...(action.problem.diagnostic.severity === "error" ? withoutCrash(problems) : problems),
          (last?.moves ?? []).reduce(movedProblem, action.problem),
        ],
      };
    // The session reports what Stop did to it.
    case "stopped":
      return run;
    case "closed":
      return { ...run, phase: isAlive(run) ? "stopped" : run.phase, busy: null, pace: null };
    // A fork is an exact copy, so it takes over the run and its recording.
    case "forked":
      return last && isWithin(action.from, last.entry) ? reduceRun(run, { ...action, type: "moved" }) : run;
    case "moved":
      return {
        ...run,
        last: last && movedRun(last, { from: action.from, to: action.to }),
        failed: failed && {
          entry: movedPath(failed.entry, action),
          sources: movedSources(failed.sources, action),
        },
        problems: problems.map((problem) => movedProblem(problem, action)),
        background: background && { ...background, entry: movedPath(background.entry, action) },
      };
    case "removed":
      return {
        ...run,
        last: last && isWithin(action.path, last.entry) ? null : last,
        failed: failed && isWithin(action.path, failed.entry) ? null : failed,
        background: background && isWithin(action.path, background.entry) ? null : background,
        problems: problems.filter(({ diagnostic }) => !isWithin(action.path, diagnostic.span.file)),
      };
  }
}

/** Whether there is a program that more frames may come from. */
export function isAlive({ phase }: RunState): boolean {
  return phase === "running" || phase === "paused";
}

/** Until the user picks, an edit restarts a game that is playing, and keeps the play of one that is paused, is watched or has failed. */
export function onEditOf({ onEdit, phase, isWatching }: RunState): OnEdit {
  return onEdit ?? (phase === "paused" || phase === "error" || isWatching ? "replay" : "restart");
}

/** What Auto-run compiles after an edit to a file, if anything. An input is a file that the last run read. */
export function autoRunTarget(
  { last }: RunState,
  edited: string,
  { isInput } = { isInput: false },
): string | null {
  if (last && (isInput || last.files.includes(edited))) return last.entry;
  return isTwig(edited) ? edited : null;
}

/** Drops the runtime error. There is at most one, since an error ends its run. */
function withoutCrash(problems: readonly Problem[]): readonly Problem[] {
  const kept = problems.filter((problem) => !isCrash(problem));
  return kept.length === problems.length ? problems : kept;
}

export function isCrash({ diagnostic: { kind, severity } }: Problem): boolean {
  return kind === "runtime" && severity === "error";
}

function union(first: Iterable<string>, second: Iterable<string>): string[] {
  return [...new Set([...first, ...second])];
}

function movedRun(last: LastRun, move: Move): LastRun {
  if (!last.files.some((file) => isWithin(move.from, file))) return last;
  return {
    ...last,
    entry: movedPath(last.entry, move),
    files: last.files.map((file) => movedPath(file, move)),
    moves: [...last.moves, move],
  };
}

function movedProblem({ diagnostic, sources }: Problem, move: Move): Problem {
  return {
    diagnostic: mapPaths(diagnostic, (path) => movedPath(path, move)),
    sources: movedSources(sources, move),
  };
}

function movedSources(sources: Sources, move: Move): Sources {
  return new Map([...sources].map(([path, text]) => [movedPath(path, move), text]));
}
