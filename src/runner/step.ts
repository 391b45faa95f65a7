// The trampoline's contract. A computation is a chain of thunks, each of which does a bounded amount of work.
// Tests: tests/runner/task.test.ts

import type { Value } from "../runtime/values.ts";

export type Done = { done: true; value: Value };
export type Thunk = () => Step;
export type Step = Thunk | Done;

/** Runs at most `budget` thunks. */
export function runSlice(step: Step, budget: number): { next: Thunk } | Done {
  let current = step;
  for (let left = budget; left > 0 && typeof current === "function"; left--) current = current();
  return typeof current === "function" ? { next: current } : current;
}
