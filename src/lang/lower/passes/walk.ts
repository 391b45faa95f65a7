// Lets a loop walk a list by `list/head` and `list/tail` without making a list on each turn. The parameter keeps the list that
// the loop began with, and a counter says how many of its items have been passed.
//   (sum (list/tail xs) (+ total (list/head xs)))  →  total = total + xs.items[xs.start + $1]; $1 = $1 + 1; continue;
// Tests: tests/lang/emit.test.ts, tests/programs/core.cases

import type { Builder } from "../builder.ts";
import { itemAt } from "../inline/data.ts";
import { type Expression, js, literal, operator, read, type Statement, type Variable } from "../ir.ts";
import { statementsIn, turnsIn } from "./liveness.ts";

/** Rewrites the routine for each parameter that it walks. Returns the statements that start the counters. */
export function walkLists(builder: Builder): Statement[] {
  const { routine } = builder;
  const statements = statementsIn(routine.body);
  const turns = turnsIn(routine.body);
  return routine.params.flatMap((list, index): Statement[] => {
    const moves = turns.filter((args) => args[index].variable !== list);
    if (moves.length === 0 || moves.some((args) => callOn(list, args[index]) !== "list/tail")) return [];
    // Any other use of the list would have to make it. That is worth it only on the way out of the loop.
    const uses = statements.flatMap((statement) => {
      if (statement.kind === "loop") return statement.args.toSpliced(index, 1);
      if (statement.kind === "if") return [statement.test];
      return "value" in statement && statement.kind !== "return" && statement.kind !== "tail"
        ? [statement.value]
        : [];
    });
    if (uses.some((use) => needsWhole(list, use))) return [];

    const passed = builder.temporary("number");
    const [xs, count] = [read(list), read(passed)];
    const next = js`(${count} < ${xs}.length ? ${count} + 1 : ${count})`;
    const rest = js`(${count} === 0 ? ${xs} : ${xs}.slice(${count}, ${xs}.length))`;
    const rewrite = (value: Expression, whole = rest): Expression => {
      if (value.variable === list) return whole;
      switch (callOn(list, value)) {
        case "list/empty?":
          return operator`${count} === ${xs}.length`;
        case "list/head":
          return operator`${count} === ${xs}.length ? null : ${itemAt(xs, count)}`;
        case "list/tail":
          return js`${xs}.slice(${next}, ${xs}.length)`;
        case "len":
          // On the first turn it may be no list.
          return js`(${count} === 0 ? ${value} : ${xs}.length - ${count})`;
        case undefined:
      }
      const parts = value.parts.map((part) => (typeof part === "string" ? part : rewrite(part, whole)));
      // lift.ts has yet to fill in some arrays of parts, so one that has not changed must stay the same array.
      return parts.every((part, at) => part === value.parts[at]) ? value : { ...value, parts };
    };
    for (const statement of statements) {
      const set = (changes: object): void => void Object.assign(statement, changes);
      if ("value" in statement) set({ value: rewrite(statement.value) });
      if (statement.kind === "if") set({ test: rewrite(statement.test) });
      if (statement.kind === "loop") set({ args: statement.args.map((arg) => rewrite(arg)) });
      // A guard asks only for the type, which the list and its tails share.
      if (statement.kind === "guard")
        set({ test: rewrite(statement.test, xs), failure: rewrite(statement.failure) });
    }
    routine.walks = new Map(routine.walks).set(list, { passed, next, rest });
    return [
      { kind: "declare", target: passed },
      { kind: "assign", target: passed, value: literal(0) },
    ];
  });
}

/** The name of the library function that the expression applies to the list, if it is one that a counter can serve. */
function callOn(list: Variable, { madeBy }: Expression): string | undefined {
  return madeBy?.args[0]?.variable === list && /^(len|list\/.+)$/.test(madeBy.name) ? madeBy.name : undefined;
}

function needsWhole(list: Variable, value: Expression): boolean {
  if (callOn(list, value)) return false;
  return (
    value.variable === list || value.parts.some((part) => typeof part !== "string" && needsWhole(list, part))
  );
}
