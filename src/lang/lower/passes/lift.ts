// Turns a local function that is only ever called into a top-level one, which takes what it captures as arguments:
//   (let try (fn (d) (% k d))) (try 2)  →  function try(k, d) { … }   and   try(k, 2)
// No closure is made, and an engine can tie the code to the one function, as it cannot for many closures.
// Assumes that `captures` is filled in. Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { read, type Routine } from "../ir.ts";
import { statementsIn } from "./liveness.ts";

/** Past this, passing them all at each call costs more than a closure. */
const MAX_PARAMETERS = 16;

export function lift(routine: Routine): void {
  const { self, captures, params } = routine;
  if (!self.firstArguments || captures.length + params.length > MAX_PARAMETERS) return;
  const captured = captures.map(read);
  self.firstArguments.push(...captured.flatMap((value) => [value, ", "]));
  for (const statement of statementsIn(routine.body))
    if (statement.kind === "loop") statement.args.unshift(...captured);
  params.unshift(...captures);
  self.owner = null;
  routine.captures = [];
  routine.variables = routine.variables.filter((variable) => variable !== self);
}
