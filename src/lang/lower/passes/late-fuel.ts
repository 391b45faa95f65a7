// Lets the base case of a recursion run for free. Half of all the calls in a tree of them end there.
//   (if (< n 2) n (f …))  →  if (n < 2) return n; if (--machine.fuel < 0) return save(…); f(…)
// Tests: tests/lang/emit.test.ts, tests/runner/stoppable.test.ts

import type { Routine, Statement } from "../ir.ts";
import { statementsIn } from "./liveness.ts";

/** A heavier routine pays at its start, since even its path to a return may be long. */
const MAX_WEIGHT = 96;

/** Adds one `spend` that every path to a call passes, if some path to a return then misses it. */
export function spendLate(routine: Routine): void {
  if (routine.calls !== "functions" || routine.weight > MAX_WEIGHT) return;
  const [statements, index] = latestPlace(routine.body);
  const isWorthIt = statements !== routine.body || statementsIn(statements.slice(0, index)).some(isReturn);
  if (isWorthIt) statements.splice(index, 0, { kind: "spend", site: routine.site, live: [] });
}

/** Where to spend: before the first statement that needs fuel, or inside it when nothing else does. */
function latestPlace(statements: Statement[]): [Statement[], number] {
  const index = statements.findIndex(needsFuel);
  const first = statements[index];
  const isAlone = first.kind === "if" && ![...first.no, ...statements.slice(index + 1)].some(needsFuel);
  return isAlone ? latestPlace(first.yes) : [statements, index];
}

function needsFuel(statement: Statement): boolean {
  return statementsIn([statement]).some(
    (inner) => inner.kind === "loop" || ("value" in inner && inner.value.callsFunction),
  );
}

function isReturn(statement: Statement): boolean {
  return statement.kind === "return";
}
