// Works out a piece of arithmetic, a `get` or a field only once, where inlining or the program asks for it again. Values never
// change, so the first answer holds. An engine cannot see that through the branches of `%` and `get`.
//   const $1 = y % 8; const $2 = get(grid, $1); const $3 = y % 8; const $4 = get(grid, $3);  →  …; const $3 = $1; const $4 = $2;
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { type Expression, read, type Routine, type Statement, type Variable } from "../ir.ts";
import { joinsIn } from "./liveness.ts";

export function reuseValues(routine: Routine): void {
  const joins = joinsIn(routine.body);
  /** For a variable whose value is reused, the one that first held it. */
  const originals = new Map<Variable, Variable>();
  const known = new Map<string, Variable>();

  function textOf(part: string | Expression): string {
    if (typeof part === "string") return part;
    return part.variable
      ? (originals.get(part.variable) ?? part.variable).name
      : part.parts.map(textOf).join("");
  }

  /** The same text for two statements means the same value. */
  function keyOf(statement: Statement): string | undefined {
    if (statement.kind === "assign") return statement.operands && textOf(statement.value);
    const madeBy = statement.kind === "call" ? statement.value.madeBy : undefined;
    return madeBy && [madeBy.name, ...madeBy.args.map(textOf)].join(" ");
  }

  function visit(body: Statement[]): void {
    const added: string[] = [];
    body.forEach((statement, index) => {
      if (statement.kind === "block") visit(statement.body);
      if (statement.kind === "if") [statement.yes, statement.no].forEach(visit);
      // A value that is kept across a call takes room in each stack frame of a recursion.
      if ("value" in statement && statement.value.callsFunction) known.clear();
      if (!("target" in statement) || statement.target.owner === null || joins.has(statement.target)) return;
      const { target } = statement;
      const key = keyOf(statement);
      if (key === undefined) return;
      const original = known.get(key);
      if (original) {
        originals.set(target, original);
        body[index] = { kind: "assign", target, value: read(original) };
      } else {
        known.set(key, target);
        added.push(key);
      }
    });
    for (const key of added) known.delete(key);
  }

  visit(routine.body);
}
