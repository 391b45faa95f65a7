// What a routine pays to run. runtime/machine.ts explains fuel.
// Tests: tests/lang/emit.test.ts, tests/runner/stoppable.test.ts

import type { Routine } from "../lower/ir.ts";
import { statementsIn } from "../lower/passes/liveness.ts";

/** One fuel pays for this much weight, or for a quarter as many variables on the stack. */
const WEIGHT_PER_FUEL = 64;

/** A loop that calls nothing looks at its fuel once in this many turns. Looking on each would nearly double its time. */
export const TURNS_IN_ROUND = 64;
const WEIGHT_PER_FUEL_IN_ROUNDS = 1024;

/**
 * A loop that makes calls ends the burst between two turns, once the fuel is down to this, so its callees never run out.
 * Their `save` calls then never run, and an engine leaves them out. Otherwise it would keep the saved values on the heap.
 */
export const FUEL_KEPT_BY_LOOPS = 64;

/** Whether the routine pays no fuel. A short function that calls no other cannot recurse or take long. */
export function isFree({ calls, weight }: Routine): boolean {
  return calls !== "functions" && weight <= WEIGHT_PER_FUEL;
}

/** The fuel for TURNS_IN_ROUND turns of a loop. It is paid after them, so a short loop pays no more than a call. */
export function costOfRound({ weight }: Routine): number {
  return Math.ceil((weight * TURNS_IN_ROUND) / WEIGHT_PER_FUEL_IN_ROUNDS);
}

/** Whether the routine is a loop that stops early, at FUEL_KEPT_BY_LOOPS. */
export function keepsFuel({ calls, body, isLarge, isOptimised }: Routine): boolean {
  return (
    isOptimised && calls !== "nothing" && !isLarge && statementsIn(body).some(({ kind }) => kind === "loop")
  );
}

// --machine.fuel < 0
export function isOutOfFuel(routine: Routine): string {
  const cost = 1 + Math.floor(Math.max(routine.weight, 4 * routine.variables.length) / WEIGHT_PER_FUEL);
  const least = keepsFuel(routine) ? "$kept" : "0";
  // Any fuel at all lets the call in, or one that costs more than a burst could never start.
  return cost === 1 ? `--machine.fuel < ${least}` : `(machine.fuel -= ${cost}) + ${cost} <= ${least}`;
}
