// Tells the engine which of a loop's variables are numbers on every turn. If the first value might be anything, it keeps
// them all on the heap, and a sum of fractions takes four times as long.
//   (go (+ sum x))  →  if (typeof sum !== "number") return save(…); sum = +sum; for (;;) { … }
// If a first value is no number, the resume function runs the first turn.
// Tests: tests/lang/emit.test.ts, tests/programs/core.cases

import type { Routine, Variable } from "../ir.ts";
import { turnsIn } from "./liveness.ts";

/** The parameters that change, and that every turn gives a number. */
export function numericParams({ params, body }: Routine): Variable[] {
  const turns = turnsIn(body);
  return params.filter(
    (param, index) =>
      turns.some((args) => args[index].variable !== param) &&
      turns.every((args) => args[index].type === "number"),
  );
}
