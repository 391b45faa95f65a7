// Works out before a loop the arithmetic that is the same on every turn. The checks in the loop keep an engine from doing so.
//   for (;;) { if (typeof y !== "number") …; const $1 = y / 12; const $2 = maths.sin($1); … }
//   →  const $1 = typeof y === "number" ? y / 12 : 0; const $2 = maths.sin($1); for (;;) { if (typeof y !== "number") …; … }
// The checks stay in place, so a wrong value fails where it did. Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { chain, js, read, type Routine, type Statement, type Variable } from "../ir.ts";
import { joinsIn, turnsIn } from "./liveness.ts";

/** Takes those statements out of the routine's body, and returns them. */
export function takeInvariants(routine: Routine): Statement[] {
  const turns = turnsIn(routine.body);
  if (turns.length === 0) return [];
  const steady = new Set(
    routine.params.filter((param, index) => turns.every((args) => args[index].variable === param)),
  );
  const isSteady = (variable: Variable): boolean => variable.owner !== routine || steady.has(variable);
  const joins = joinsIn(routine.body);
  const taken: Statement[] = [];

  function stays(statement: Statement): boolean {
    if (statement.kind === "block") takeFrom(statement.body);
    if (statement.kind === "if") [statement.yes, statement.no].forEach(takeFrom);
    if (statement.kind !== "assign" || joins.has(statement.target)) return true;
    const { target, value, operands } = statement;
    if (!operands?.every(isSteady)) return true;
    const unsure = operands.filter(({ facts }) => facts.type !== "number");
    const tests = unsure.map((variable) => js`typeof ${read(variable)} === "number"`);
    taken.push({ ...statement, value: tests.length > 0 ? js`${chain(tests, "&&")} ? ${value} : 0` : value });
    steady.add(target);
    return false;
  }

  function takeFrom(body: Statement[]): void {
    let kept = 0;
    for (const statement of body) if (stays(statement)) body[kept++] = statement;
    body.length = kept;
  }

  takeFrom(routine.body);
  return taken;
}
