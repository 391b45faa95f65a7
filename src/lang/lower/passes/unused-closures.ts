// Drops each closure that nothing reads, because all its calls were inlined. An engine cannot do that itself: the closure
// might be saved in a stack frame.
//   const fn = fn$make(a); const $1 = x + a;  →  const $1 = x + a;
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import type { Routine, Statement, Variable } from "../ir.ts";
import { eachRead } from "./liveness.ts";

/** Returns the routines of the closures that it dropped. */
export function dropUnusedClosures(routine: Routine): Routine[] {
  const used = new Set<Variable>();
  const dropped: Routine[] = [];

  /** Walks backwards, and so meets every read of a variable before its value. */
  function prune(body: Statement[]): void {
    for (let index = body.length - 1; index >= 0; index--) {
      const statement = body[index];
      if (statement.kind === "block") prune(statement.body);
      if (statement.kind === "if") [statement.no, statement.yes].forEach(prune);
      const target = statement.kind === "assign" ? statement.target : undefined;
      const closure = target?.owner && !used.has(target) ? target.facts.definition?.routine : undefined;
      if (closure) body.splice(index, 1);
      else eachRead(statement, routine, (variable) => used.add(variable));
      if (closure && closure.self === target) dropped.push(closure);
    }
  }

  prune(routine.body);
  return dropped;
}
