// Which rows of a frame's call tree to show. A frame may have 300,000 calls, in a row or one inside another, so only those
// near the selection get a row, and one more row stands for each stretch of the rest.
// Knows no DOM. Tests: tests/studio/inspect/frame-values.test.ts

import { countBefore, type Evaluation } from "../../replay/inspect/value-log.ts";
import type { FrameValues } from "./frame-values.ts";

const CALLS_IN_A_PAGE = 50;
const MAX_CALLERS = 24;
/** The tree starts unfolded, level by level, as far as this many rows allow. */
const ROWS_AT_FIRST = 40;

export interface Row {
  readonly evaluation: Evaluation;
  readonly depth: number;
  /** Undefined if it made no calls. */
  readonly isOpen?: boolean;
  /** For a row that stands for many, what they are. Choosing it goes to the nearest of them. */
  readonly rest?: { readonly count: number; readonly noun: "caller" | "earlier call" | "later call" };
}

/** `folds` has the calls that the user has folded or unfolded. */
export function rowsOf(values: FrameValues, folds: ReadonlyMap<Evaluation, boolean>): Row[] {
  const { selected } = values;
  const callers: Evaluation[] = [];
  for (let call = selected?.call; call; call = call.call) callers.push(call);
  const root = callers.at(MAX_CALLERS) ?? null;
  const open = new Set([...openAtFirst(values), ...callers.slice(0, MAX_CALLERS)]);
  const rows: Row[] = [];

  function addCalls(caller: Evaluation | null, depth: number): void {
    let { calls } = values.bodyOf(caller);
    // A selected form, such as a drawing call, gets a row among the calls.
    if (selected && !selected.args && selected.call === caller)
      calls = calls.toSpliced(countBefore(calls, selected.index), 0, selected);
    const holdsSelection = selected && (!caller || values.contains(caller, selected));
    const at = holdsSelection ? Math.max(0, countBefore(calls, selected.index + 1) - 1) : 0;
    const { start, end } = pageAround(at, calls.length);
    if (start > 0)
      rows.push({ evaluation: calls[start - 1], depth, rest: { count: start, noun: "earlier call" } });
    for (const call of calls.slice(start, end)) {
      const hasCalls = call.args && (values.bodyOf(call).calls.length > 0 || selected?.call === call);
      const isOpen = hasCalls ? (folds.get(call) ?? open.has(call)) : undefined;
      // The turns of a loop, and the links of any other chain of tail calls, stay at one depth.
      const isLink = caller && isTailCall(call) && (call.point === caller.point || isTailCall(caller));
      const level = isLink && caller !== root ? depth - 1 : depth;
      rows.push({ evaluation: call, depth: level, isOpen });
      if (isOpen) addCalls(call, level + 1);
    }
    if (end < calls.length)
      rows.push({ evaluation: calls[end], depth, rest: { count: calls.length - end, noun: "later call" } });
  }

  if (root)
    rows.push({ evaluation: root, depth: 0, rest: { count: callers.length - MAX_CALLERS, noun: "caller" } });
  addCalls(root, 0);
  return rows;
}

export function pageAround(index: number, length: number): { start: number; end: number } {
  const start = index - (index % CALLS_IN_A_PAGE);
  return { start, end: Math.min(length, start + CALLS_IN_A_PAGE) };
}

export function isTailCall({ args, isTail, parent }: Evaluation): boolean {
  return args !== null && isTail && parent?.isTail === true;
}

function openAtFirst(values: FrameValues): Evaluation[] {
  const open: Evaluation[] = [];
  const queue = values.bodyOf(null).calls.slice(0, ROWS_AT_FIRST);
  for (const call of queue) {
    const { calls } = values.bodyOf(call);
    if (queue.length + calls.length > ROWS_AT_FIRST) continue;
    open.push(call);
    queue.push(...calls);
  }
  return open;
}
