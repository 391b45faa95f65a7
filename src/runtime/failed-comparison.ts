// Words the failure of an `assert` of a comparison: its operands and, for `=`, where they first differ.
// Tests: tests/runtime/failed-comparison.test.ts

import { count, shorten } from "../text/words.ts";
import { firstDifference, type Step } from "./data/difference.ts";
import { preview } from "./data/show.ts";
import { inChunks, type Job, work } from "./job.ts";
import { blame, failWith } from "./machine.ts";
import type { Result, Value } from "./values.ts";

const MAX_VALUE_LENGTH = 100;
const MAX_COMPARISON_LENGTH = 1000;
/** Of a longer path, only both ends are shown. */
const MAX_STEPS = 12;
/** How much of a long string is shown before its first difference. */
const LEAD_IN = 20;

/** Always fails, though a search of large values may take many bursts to get there. */
export function failedComparison(site: number, name: string, operands: Value[]): Result {
  return work(explain(name, operands)) ?? blame(site);
}

function* explain(name: string, operands: readonly Value[]): Job {
  let text = name;
  for (const operand of operands)
    if ((text += ` ${preview(operand, MAX_VALUE_LENGTH)}`).length > MAX_COMPARISON_LENGTH) break;
  const message = `an assertion failed: (${shorten(text, MAX_COMPARISON_LENGTH)}) is false`;
  return failWith({ message, notes: name === "=" ? yield* describeDifference(operands) : [], hints: [] });
}

/** Says nothing of short values with no parts, since the message shows those whole. */
function* describeDifference([first, ...others]: readonly Value[]): Job<string[]> {
  for (const other of others) {
    const difference = yield* firstDifference(first, other);
    if (!difference) continue;
    const { path, sides } = difference;
    const [left, right] = sides;
    const start =
      typeof left === "string" && typeof right === "string" ? yield* excerptStart(left, right) : 0;
    if (path.length === 0 && start === 0) return [];
    const place = path.length > 0 ? `the path ${showPath(path)}` : "this part of the text";
    return [
      `the first difference is at ${place}: ${showSide(left, start)} against ${showSide(right, start)}`,
    ];
  }
  return [];
}

/** Where to start showing two different strings, so that their first difference is in sight. */
function* excerptStart(left: string, right: string): Job<number> {
  let same = 0;
  yield* inChunks(Math.min(left.length, right.length), (_, to) => {
    while (same < to && left[same] === right[same]) same++;
    return same < to;
  });
  return same > 2 * LEAD_IN ? same - LEAD_IN : 0;
}

function showSide(value: Value | undefined, start: number): string {
  if (value === undefined) return "nothing";
  if (typeof value !== "string" || start === 0) return preview(value, MAX_VALUE_LENGTH);
  const excerpt = value.slice(start, start + 2 * MAX_VALUE_LENGTH).replace(/^\p{Cs}/u, "");
  return preview(`…${excerpt}`, MAX_VALUE_LENGTH);
}

function showPath(path: readonly Step[]): string {
  const show = (steps: readonly Step[]): string => steps.map((step) => preview(step)).join(" ");
  if (path.length <= MAX_STEPS) return `(list ${show(path)})`;
  const [start, end] = [path.slice(0, MAX_STEPS / 2), path.slice(-MAX_STEPS / 2)];
  return `(list ${show(start)} … ${show(end)}), of ${count(path.length, "step")}`;
}
