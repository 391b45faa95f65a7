// Finds the frame that last changed a part of the state, by replaying the game, and then the write, in a probed run of that frame.
// Tests: tests/replay/why.test.ts, tests/laws/why.test.ts

import type { Span } from "../../lang/span.ts";
import { Comparison } from "../../runtime/data/equal.ts";
import { List } from "../../runtime/data/list.ts";
import { Rec } from "../../runtime/data/record.ts";
import { briefly } from "../../runtime/data/show.ts";
import { machine } from "../../runtime/machine.ts";
import { Ref, type Value } from "../../runtime/values.ts";
import { enterWorld } from "../../runtime/world.ts";
import type { InspectedFrame } from "../inspect/probed-run.ts";
import type { Evaluation, Place, ValueLog } from "../inspect/value-log.ts";
import type { RecordedRun } from "../recorded-run.ts";
import { firstPlayed, type Job, jumpNear, replayTo } from "../replaying.ts";
import { findLast, type OnProgress, travelTo } from "./search.ts";

/** Two values that are still alike after this many parts count as changed, since one of them was built anew. */
const MAX_COMPARED = 200_000;
const ITEMS_PER_STEP = 1000;
const LONGEST_TEXT = 40;

/** A top-level name, and then a field's name or an index for each step into its value. Any key leads into a ref inside a ref. */
export type StatePath = readonly string[];

/** A part of the state, or undefined if the state has no such part. */
type Part = Value | undefined;

export interface Change {
  /** It is -1 for the top level. */
  readonly frame: number;
  /** A prompt command follows its frame. After an edit, the state may have come from the code before it. */
  readonly by: "program" | "prompt" | "earlier code";
  /** The text of the value that it replaced. Null if there was none, or if that is not known. */
  readonly before: string | null;
}

/** One run of a form. */
export interface Step extends Place {
  readonly span: Span;
}

export interface Cause {
  /** The call that wrote the ref, and then the calls that led to it. For a first value, it is the name's `let`. */
  readonly writes: readonly Step[];
  /** The call that put the value into its record or list, and then the calls that led to it. */
  readonly builds: readonly Step[];
}

/** Looks at the frames before `end`, which is at most the run's position. It leaves the run anywhere. */
export function* findChange(
  run: RecordedRun,
  path: StatePath,
  end: number,
  onProgress: OnProgress,
): Job<Change> {
  const read = (): Part => partAt(run.run.bindings(), path).part;
  const textOf = (part: Part): string | null => {
    enterWorld(run.run.world);
    return part === undefined ? null : briefly(part, LONGEST_TEXT);
  };
  let last = end;
  // Code that was stopped may never end, so it is not run again.
  if (run.isInCode && end === run.played) {
    if (end === 0) return { frame: -1, by: "program", before: null };
    const present = read();
    yield* travelTo(run, --last);
    if (differs(read(), present)) return { frame: last, by: "program", before: textOf(read()) };
  }
  const first = firstPlayed(run);
  const found = yield* findLast(run, last, { read, isHit: differs }, onProgress);
  const played = found === null ? first : found + 1;

  jumpNear(run, played, { anew: true });
  let before: Part;
  if (found !== null) {
    yield* replayTo(run, found);
    before = read();
    run.replayFrame();
    yield;
  }
  const beforeCommands = read();
  yield* replayTo(run, played);
  if (differs(beforeCommands, read()))
    return { frame: played - 1, by: "prompt", before: textOf(beforeCommands) };
  const by = found === null && first > 0 ? "earlier code" : "program";
  return { frame: played - 1, by, before: textOf(before) };
}

/** Null if the log has no write that changed the part. */
export function* findCause(inspected: InspectedFrame, path: StatePath): Job<Cause | null> {
  const { log } = inspected;
  const bindings = inspected.bindings();
  const undone = new Map<Ref, Value>();
  const heldBy = (ref: Ref): Value => (undone.has(ref) ? (undone.get(ref) as Value) : ref.value);
  const after = partAt(bindings, path);
  for (let index = log.writes.length - 1; index >= 0; index--) {
    const write = log.writes[index];
    const { holder } = partAt(bindings, path, heldBy);
    undone.set(write.ref, write.before);
    if (differs(partAt(bindings, path, heldBy).part, after.part))
      return {
        writes: callsTo(write.by, log),
        builds: callsTo(yield* findBuilder(log, holder, path[path.length - 1]), log),
      };
    yield;
  }
  const point = log.points.findLastIndex(
    ({ kind, owner, name }) => kind === "let" && owner === null && name === path[0],
  );
  const isFirstValue = inspected.frame < 0 && point >= 0;
  return isFirstValue ? { writes: [{ point, ordinal: 0, span: log.points[point].span }], builds: [] } : null;
}

/** The part that the path leads to, and the record or list that has it, unless a ref stands between them. */
function partAt(
  bindings: readonly (readonly [string, Part])[],
  [name, ...keys]: StatePath,
  heldBy = (ref: Ref): Value => ref.value,
): { part: Part; holder: Part } {
  const open = (part: Part): Part => (part instanceof Ref ? heldBy(part) : part);
  let part = open(bindings.find(([bound]) => bound === name)?.[1]);
  let holder: Part;
  for (const key of keys) {
    const item = itemOf(part, key);
    holder = item instanceof Ref ? undefined : part;
    part = open(item);
  }
  return { part, holder };
}

function itemOf(holder: Part, key: string): Part {
  if (holder instanceof Rec) return holder.get(key);
  if (holder instanceof List) return Number(key) < holder.length ? holder.at(Number(key)) : undefined;
  return holder instanceof Ref ? holder : undefined;
}

/** Frames rebuild lists and records with the same contents, and that is no change. */
function differs(before: Part, after: Part): boolean {
  if (before === undefined || after === undefined) return before !== after;
  machine.fuel = MAX_COMPARED;
  return new Comparison().start(before, after) !== true;
}

/** Follows the holder back through the calls that only copied the item, to the one that put it there. */
function* findBuilder(log: ValueLog, last: Part, key: string): Job<Evaluation | null> {
  const item = itemOf(last, key);
  if (item === undefined) return null;
  /** For each holder of the item, the evaluation that gave it first. */
  const makers = new Map<Part, Evaluation>();
  /** For each call, its first argument that held the item already. */
  const sources = new Map<Evaluation | null, Part>();
  for (const evaluation of log.evaluations) {
    const { value, parent, index } = evaluation;
    if (index % ITEMS_PER_STEP === 0) yield;
    if (itemOf(value, key) !== item) continue;
    if (!sources.has(parent)) sources.set(parent, value);
    const known = makers.get(value);
    // An evaluation begins after the one around it, but gives its value sooner.
    if (!known || isInside(evaluation, known)) makers.set(value, evaluation);
  }
  let builder: Evaluation | null = null;
  for (let holder = last, maker = makers.get(holder); maker; maker = makers.get(holder)) {
    const { kind, name } = log.points[maker.point];
    if (kind !== "call" || name === "ref/get") break;
    makers.delete(holder);
    builder = maker;
    holder = sources.get(maker);
  }
  return builder;
}

function isInside(inner: Evaluation, outer: Evaluation): boolean {
  let { parent } = inner;
  while (parent && parent.index > outer.index) parent = parent.parent;
  return parent === outer;
}

/** A recursion gives each of its calls once, at its innermost. */
function callsTo(evaluation: Evaluation | null, { points }: ValueLog): Step[] {
  const steps = new Map<number, Step>();
  for (let outer = evaluation; outer; outer = outer.parent) {
    const { point, ordinal } = outer;
    const { kind, span } = points[point];
    if (kind === "call" && !steps.has(point)) steps.set(point, { point, ordinal, span });
  }
  return [...steps.values()];
}
