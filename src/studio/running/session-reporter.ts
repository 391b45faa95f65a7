// Listens to a Session, and passes on what it does: its state and its problems to the model, and its prompt to the output.
// Tests: tests/studio/running/running.test.ts

import type { Diagnostic } from "../../lang/diagnostics.ts";
import { renderDiagnostic } from "../../lang/errors/render-diagnostic.ts";
import type { Root } from "../../project/root.ts";
import type { SessionListener, StoppedCommand } from "../../replay/session-setup.ts";
import { isMoving, type SessionState, settledState } from "../../replay/session-state.ts";
import type { SessionView } from "../../replay/session-view.ts";
import type { Answer } from "../../runner/prompt.ts";
import type { TestResult } from "../../runner/run-tests.ts";
import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { Ref } from "../../runtime/values.ts";
import { code, count } from "../../text/words.ts";
import type { Busy, Phase, RunAction } from "../model/run-model.ts";
import { PaceMeter } from "./pace-meter.ts";
import type { OutputPane } from "./stage.ts";

/** In characters. A longer list or record is shown as a tree. */
const LONGEST_FLAT_ANSWER = 160;

const PHASES: Record<ReturnType<typeof settledState>["kind"], Phase> = {
  playing: "running",
  watching: "running",
  paused: "paused",
  failed: "error",
  done: "done",
  stopped: "stopped",
};

export interface ReporterParts {
  readonly view: () => SessionView;
  /** Maps the paths in the session's diagnostics to those that are shown. */
  readonly root: () => Root;
  readonly output: OutputPane;
  readonly dispatch: (action: RunAction) => void;
  readonly clock: () => number;
  /** Called after each change, once the model has it. */
  readonly onChange: () => void;
  readonly onOtherHud?: (frame: number) => void;
}

export class SessionReporter implements SessionListener {
  private meter = new PaceMeter();
  /** What the model was last told. */
  private state: SessionState | null = null;
  private error: Diagnostic | null = null;
  private busy: Busy | undefined;

  constructor(private readonly parts: ReporterParts) {}

  onChange(): void {
    const { dispatch, onChange } = this.parts;
    const view = this.parts.view();
    const { state } = view;
    const busy = busyOf(view);
    if (busy !== this.busy) dispatch({ type: "busy", busy: (this.busy = busy) });
    const error = state.kind === "failed" ? state.error : (view.failure?.error ?? null);
    if (error !== this.error) {
      this.error = error;
      if (error) this.report(error);
      else dispatch({ type: "error-cleared" });
    }
    if (state !== this.state) {
      this.state = state;
      this.meter = new PaceMeter();
      const { kind } = settledState(state);
      dispatch({ type: "phase-changed", phase: PHASES[kind], isWatching: kind === "watching" });
    }
    onChange();
  }

  onFrame(workMs: number): void {
    const pace = this.meter.countFrame(this.parts.clock(), workMs);
    if (pace) this.parts.dispatch({ type: "paced", pace });
  }

  reportTest({ name, span, error }: TestResult): void {
    const root = this.parts.root();
    const result = { name, span: root.realSpan(span), error: error && root.realDiagnostic(error) };
    this.parts.dispatch({ type: "tested", result, sources: root.realSources(this.parts.view().sources) });
  }

  onWarning(warning: Diagnostic): void {
    this.report(warning);
  }

  onOtherHud(frame: number): void {
    this.parts.onOtherHud?.(frame);
  }

  onCommand(text: string): void {
    this.parts.output.print(`› ${text.replaceAll("\n", "\n  ")}`);
  }

  onAnswer({ text, value = null, hides, diagnostics, sources }: Answer): void {
    const { output, root } = this.parts;
    const showPath = (path: string): string => root().toReal(path);
    for (const diagnostic of diagnostics) output.print(renderDiagnostic(diagnostic, { sources, showPath }));
    for (const name of hides)
      output.print(
        `This ${code(name)} hides the top-level one from later commands. The program still uses its own.`,
      );
    const hasParts = value instanceof List || value instanceof Rec || value instanceof Ref;
    if (text !== null && text.length > LONGEST_FLAT_ANSWER && hasParts) output.showTree(value);
    else if (text !== null) output.print(text);
  }

  onCommandStopped({ isUndone, newFiles, dropped }: StoppedCommand): void {
    const { output } = this.parts;
    const left = newFiles > 0 ? `, but for the ${count(newFiles, "new file")} that it wrote` : "";
    output.print(`The command was stopped${isUndone ? ", and undone" : ""}${left}.`);
    for (const text of dropped) output.print(`This was waiting behind it, and did not run: ${text}`);
  }

  private report(diagnostic: Diagnostic): void {
    const root = this.parts.root();
    const sources = root.realSources(this.parts.view().sources);
    this.parts.dispatch({
      type: "reported",
      problem: { diagnostic: root.realDiagnostic(diagnostic), sources },
    });
  }
}

function busyOf({ isEvaluating, isAtRest, isHeld, state }: SessionView): Busy {
  if (isHeld) return null;
  if (isEvaluating) return "evaluating";
  return isAtRest || isMoving(state) ? null : "settling";
}
