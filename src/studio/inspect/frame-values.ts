// Finds the way round one frame's values. One evaluation is selected, and that decides which call each function shows.
// Knows no DOM. Tests: tests/studio/inspect/frame-values.test.ts

import type { Point, Program } from "../../lang/program.ts";
import { isOwnCode } from "../../replay/inspect/own-code.ts";
import type { InspectedFrame } from "../../replay/inspect/probed-run.ts";
import { countBefore, type Evaluation, type Place, type ValueLog } from "../../replay/inspect/value-log.ts";

export type Step = "into" | "over" | "out" | "back into" | "back over";

/** What a call did itself: its forms by point, each of which runs at most once, and the calls that it made. */
interface Body {
  readonly forms: Map<number, Evaluation>;
  readonly calls: Evaluation[];
}

export class FrameValues {
  readonly log: ValueLog;
  readonly points: readonly Point[];
  selected: Evaluation | null = null;
  /** For each evaluation, the position just past all that is inside it. */
  private readonly ends: Int32Array;
  private readonly calls: Evaluation[] = [];
  private readonly callsByPoint: Evaluation[][];
  private readonly bodies = new Map<Evaluation | null, Body>();
  /** For each function, the ordinal of the call that the selection was last in. */
  private readonly picks = new Map<number, number>();
  /** The innermost call of each function that the selection is in. */
  private readonly around = new Map<number, Evaluation>();

  constructor(
    readonly program: Program,
    readonly inspected: InspectedFrame,
  ) {
    const { evaluations, points } = (this.log = inspected.log);
    const ends = (this.ends = new Int32Array(evaluations.length));
    this.points = points;
    this.callsByPoint = points.map(() => []);
    for (let index = evaluations.length - 1; index >= 0; index--) {
      const { parent } = evaluations[index];
      ends[index] ||= index + 1;
      if (parent) ends[parent.index] ||= ends[index];
    }
    for (const evaluation of evaluations) {
      if (!evaluation.args) continue;
      this.calls.push(evaluation);
      this.callsByPoint[evaluation.point].push(evaluation);
    }
    this.select(this.failure ?? (inspected.frame < 0 ? null : (this.calls.at(0) ?? null)));
  }

  get failure(): Evaluation | null {
    return (this.inspected.error && this.log.open.at(-1)) ?? null;
  }

  /** Whether it is code that was stopped, and may have more calls than were counted. */
  get isCutShort(): boolean {
    return !this.inspected.error && this.log.open.length > 0;
  }

  /** The selection if it is a call of a function, and otherwise the call that it is in. */
  get selectedCall(): Evaluation | null {
    const { selected } = this;
    return selected?.args ? selected : (selected?.call ?? null);
  }

  /** Chooses the calls that were chosen in another frame, or before an edit. An error stays selected. */
  follow(earlier: FrameValues): void {
    const [before, now] = [functionKeys(earlier.points), functionKeys(this.points)];
    const translate = (point: number): number => (before[point] ? now.indexOf(before[point]) : -1);
    for (const [point, ordinal] of earlier.picks) this.picks.set(translate(point), ordinal);
    const old = earlier.selectedCall;
    const calls = old ? this.callsOf(translate(old.point)) : [];
    const call = calls.findLast(({ ordinal }) => ordinal <= (old?.ordinal ?? 0));
    this.select(this.failure ?? call ?? this.selected);
  }

  select(evaluation: Evaluation | null): void {
    this.selected = evaluation;
    this.around.clear();
    for (let call = this.selectedCall; call; call = call.call) {
      if (this.around.has(call.point)) continue;
      this.around.set(call.point, call);
      this.picks.set(call.point, call.ordinal);
    }
  }

  find({ point, ordinal }: Place): Evaluation | undefined {
    return this.log.evaluations.find((other) => other.point === point && other.ordinal === ordinal);
  }

  callsOf(point: number): readonly Evaluation[] {
    return this.callsByPoint[point] ?? [];
  }

  contains(outer: Evaluation, { index }: Evaluation): boolean {
    return outer.index <= index && index < this.ends[outer.index];
  }

  /** Null stands for the top level, and for whatever calls the frame callback. */
  bodyOf(call: Evaluation | null): Body {
    let body = this.bodies.get(call);
    if (body) return body;
    this.bodies.set(call, (body = { forms: new Map(), calls: [] }));
    const end = call ? this.ends[call.index] : this.ends.length;
    for (let index = call ? call.index + 1 : 0; index < end;) {
      const evaluation = this.log.evaluations[index];
      if (evaluation.args) body.calls.push(evaluation);
      else body.forms.set(evaluation.point, evaluation);
      index = evaluation.args ? this.ends[index] : index + 1;
    }
    return body;
  }

  /** The forms directly inside a form that ran. A literal among arguments has no evaluation. */
  partsOf(form: Evaluation): Evaluation[] {
    return [...this.bodyOf(form.call).forms.values()].filter(({ parent }) => parent === form);
  }

  /** The evaluation that the code shows for a point. Null if it did not run in the chosen call. */
  shownFor(point: number): Evaluation | null {
    const { kind, owner } = this.points[point];
    if (kind === "function") return this.chosenCall(point);
    const call = owner === null ? null : this.chosenCall(owner);
    return owner !== null && !call ? null : (this.bodyOf(call).forms.get(point) ?? null);
  }

  /** Where a step from the selection leads, if anywhere. */
  after(step: Step): Evaluation | undefined {
    const { selected, calls } = this;
    if (!selected) return step === "into" || step === "over" ? calls.at(0) : undefined;
    if (step === "into") return calls[countBefore(calls, selected.index + 1)];
    if (step === "over") return calls[countBefore(calls, this.ends[selected.index])];
    if (step === "out") return selected.call ?? undefined;
    const earlier = step === "back into" ? calls : this.bodyOf(selected.call).calls;
    return earlier[countBefore(earlier, selected.index) - 1] ?? selected.call ?? undefined;
  }

  /** The form itself, or else the nearest call around it that is not in one of Twig's helper files. */
  ownCode(form: Evaluation): Evaluation {
    for (let outer: Evaluation | null = form; outer; outer = outer.parent) {
      const { kind, span } = this.points[outer.point];
      if (isOwnCode(this.program, span) && (outer === form || kind === "call")) return outer;
    }
    return form;
  }

  /** The call that the selection is in, or else the one that is most closely related to it. */
  private chosenCall(point: number): Evaluation | null {
    const calls = this.callsOf(point);
    if (this.around.has(point) || calls.length === 0) return this.around.get(point) ?? null;
    const { owner } = this.points[point];
    const ownerCall = owner === null ? null : this.chosenCall(owner);
    const anchor = ownerCall && !this.around.has(ownerCall.point) ? ownerCall : this.selected;
    const next = countBefore(calls, anchor?.index ?? 0);
    const pick = this.picks.get(point);
    const picked = pick === undefined ? undefined : calls.find(({ ordinal }) => ordinal === pick);
    const candidates = [picked, calls[next - 1], calls[next]].filter((call) => call !== undefined);
    for (let scope = anchor; scope; scope = scope.parent) {
      for (const call of candidates) if (this.contains(scope, call)) return call;
      // A callback that this call of its owner never used must not show the values of another.
      if (scope === ownerCall && isWithinCallOf(scope.point, calls[0])) return null;
    }
    return candidates[0];
  }
}

function isWithinCallOf(point: number, evaluation: Evaluation): boolean {
  for (let { call } = evaluation; call; { call } = call) if (call.point === point) return true;
  return false;
}

/** For each function, a name that outlasts most edits. Other points get "". */
function functionKeys(points: readonly Point[]): string[] {
  const seen = new Map<string, number>();
  const keys: string[] = [];
  for (const { kind, name, span, owner } of points) {
    const key = kind === "function" ? `${owner === null ? span.file : keys[owner]} ${name}` : "";
    if (key) seen.set(key, (seen.get(key) ?? 0) + 1);
    keys.push(key && `${key} ${seen.get(key)}`);
  }
  return keys;
}
