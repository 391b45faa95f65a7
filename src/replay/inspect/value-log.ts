// Collects what the probes report during one frame: an evaluation for each time that a form or a function ran, in the order
// that they began. Values are immutable, so it keeps only pointers to them. Of a frame that is too large it keeps one whole
// stretch, and an outline of the rest: each function's first call, and the calls that lead to what is kept, or to an error.
// Tests: tests/laws/probes.test.ts, tests/replay/inspect.test.ts

import type { Point } from "../../lang/program.ts";
import type { Drawing } from "../../runtime/drawing.ts";
import type { ProbeListener } from "../../runtime/probe.ts";
import type { Ref } from "../../runtime/ref.ts";
import type { Value } from "../../runtime/values.ts";
import { running } from "../../runtime/world.ts";

export const MAX_EVALUATIONS = 1_000_000;
/** How many of those are set aside for the outline. */
export const OUTLINE_ROOM = 50_000;

/** Names one evaluation in every run of a frame, whichever part is collected. */
export interface Place {
  /** Its form or function, as an index into `Program.points`. */
  readonly point: number;
  /** How often that point had begun before it. */
  readonly ordinal: number;
}

export interface Evaluation extends Place {
  /** Its position in the log. One that was dropped has lost it to another. */
  readonly index: number;
  /** The evaluation that it is part of. For a function, that is the call. */
  readonly parent: Evaluation | null;
  /** The nearest function around it. Null at the top level, for the frame callback, and where the log does not have it. */
  readonly call: Evaluation | null;
  /** A function's arguments. */
  readonly args: readonly Value[] | null;
  /** Whether its value is its parent's too. */
  readonly isTail: boolean;
  /** Undefined if it never gave one, because the frame failed or was stopped inside it. */
  value: Value | undefined;
  /** How many ref writes there had been when it began, and when it gave its value. See heldAt(). */
  readonly writesBefore: number;
  writesAfter: number;
}

export interface Write {
  readonly ref: Ref;
  readonly before: Value;
  /** The `ref/set`, or the call that led to it. */
  readonly by: Evaluation | null;
}

/** Which part of a frame to collect. Without either, it is all of it, as far as there is room. */
export interface Focus {
  /** Collect only these points. */
  readonly only?: ReadonlySet<number>;
  /** Where the whole stretch starts. */
  readonly from?: Place;
  /** Collect the top level, whichever frame is on show. */
  readonly isTopLevel?: boolean;
}

/** How many of the evaluations, which are in order, come before a position. */
export function countBefore(evaluations: readonly Evaluation[], position: number): number {
  return countBelow(evaluations, position, ({ index }) => index);
}

function countBelow<Item>(sorted: readonly Item[], limit: number, keyOf: (item: Item) => number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keyOf(sorted[middle]) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class ValueLog implements ProbeListener {
  readonly evaluations: Evaluation[] = [];
  readonly writes: Write[] = [];
  /** How often each point ran, whether it was collected or not. */
  readonly counts: Float64Array;
  /** The positions between which no evaluation is missing. */
  readonly whole = { start: 0, end: 0 };
  /** For each of the frame's drawing commands, the evaluation that made it. */
  readonly drawnBy: (Evaluation | null)[] = [];
  /** Whether some evaluations were left out, for lack of room. */
  isFull = false;
  /** The evaluations that have begun and have no value yet. After an error, the last is the one that failed. */
  readonly open: Evaluation[] = [];
  /** For each form that waits for its end(), how many were open before it. */
  private readonly depths: number[] = [];
  private hasStarted: boolean;
  /** A call that begins before this position is never dropped. */
  private keptUntil = 0;
  private drawing: Drawing | null = null;
  /** The commands of earlier drawings. Top-level code starts a new one whenever the last is handed over to be painted. */
  private drawnEarlier = 0;
  private readonly writesByRef = new Map<Ref, number[]>();

  constructor(
    readonly points: readonly Point[],
    private readonly focus: Focus = {},
  ) {
    this.counts = new Float64Array(points.length);
    this.hasStarted = !focus.from;
  }

  /** Whether it lacks the start of the frame, or its end. */
  get isPartial(): boolean {
    return this.isFull || this.focus.from !== undefined;
  }

  begin(point: number): void {
    this.depths.push(this.open.length);
    if (point >= 0) this.start(point, false, null);
  }

  beginTail(point: number): void {
    this.start(point, true, null);
  }

  enter(point: number, args: Value[]): void {
    // A callback's result is not that of the call around it, such as a `list/map`.
    const { open } = this;
    let isTail = open.length > (this.depths.at(-1) ?? 0);
    const caller = isTail && open[open.length - 1].isTail ? open[open.length - 1].call : null;
    // In the outline a tail call takes its caller's place, so that a loop takes bounded room.
    if (caller && caller.index >= this.keptUntil && caller.ordinal > 0) {
      open.length = open.lastIndexOf(caller);
      this.evaluations.length = caller.index;
      isTail = caller.isTail;
    }
    this.start(point, isTail, args);
  }

  value(point: number, value: Value): void {
    if (this.start(point, false, null)) this.close(this.open.length - 1, value);
  }

  end(value: Value): void {
    this.noteDrawing();
    this.close(this.depths.pop() ?? 0, value);
  }

  /** Call this after the frame, with its result if it has one, and the number of its drawing commands. */
  finish(result: Value | undefined, commands: number): void {
    this.attribute(commands);
    if (result !== undefined) this.close(0, result);
  }

  write(ref: Ref): void {
    if (this.writes.length === MAX_EVALUATIONS) return;
    const known = this.writesByRef.get(ref) ?? [];
    known.push(this.writes.push({ ref, before: ref.value, by: this.open.at(-1) ?? null }) - 1);
    this.writesByRef.set(ref, known);
  }

  /** What a ref held after so many writes, or the ref itself if that was not kept. It is good until the probed run moves on. */
  heldAt(ref: Ref, writes: number): Value {
    const indexes = this.writesByRef.get(ref) ?? [];
    const next = indexes.at(countBelow(indexes, writes, (index) => index));
    if (next !== undefined) return this.writes[next].before;
    return this.writes.length < MAX_EVALUATIONS ? ref.value : ref;
  }

  /** Says whether it was collected. */
  private start(point: number, isTail: boolean, args: Value[] | null): boolean {
    const { evaluations, open, focus } = this;
    const ordinal = this.counts[point]++;
    const index = evaluations.length;
    if (focus.only?.has(point) === false) return false;
    if (point === focus.from?.point && ordinal === focus.from.ordinal) {
      this.hasStarted = true;
      this.whole.start = index;
    }
    this.isFull ||= index === (focus.only ? MAX_EVALUATIONS : MAX_EVALUATIONS - OUTLINE_ROOM);
    if (index === MAX_EVALUATIONS) return false;
    if (this.hasStarted && !this.isFull) this.keptUntil = this.whole.end = index + 1;
    const parent = open.at(-1) ?? null;
    const call = parent && (parent.args ? parent : parent.call);
    const writes = this.writes.length;
    const evaluation = {
      index,
      point,
      ordinal,
      parent,
      call,
      args,
      isTail,
      value: undefined,
      writesBefore: writes,
      writesAfter: writes,
    };
    evaluations.push(evaluation);
    open.push(evaluation);
    return true;
  }

  /** A chain of tail calls shares its last value. */
  private close(depth: number, value: Value): void {
    const { open } = this;
    while (open.length > depth) {
      const evaluation = open.pop() as Evaluation;
      evaluation.value = value;
      evaluation.writesAfter = this.writes.length;
      if (!evaluation.args || evaluation.index < this.keptUntil) continue;
      if (evaluation.ordinal === 0) this.keptUntil = this.evaluations.length;
      else this.evaluations.length = evaluation.index;
    }
  }

  private noteDrawing(): void {
    const { drawing } = running.world;
    if (drawing !== this.drawing) this.drawnEarlier += this.drawing?.count ?? 0;
    this.drawing = drawing;
    this.attribute(this.drawnEarlier + drawing.count);
  }

  private attribute(commands: number): void {
    while (this.drawnBy.length < Math.min(commands, MAX_EVALUATIONS))
      this.drawnBy.push(this.open.at(-1) ?? null);
  }
}
