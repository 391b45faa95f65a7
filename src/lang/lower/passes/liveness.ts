// Finds what a routine captures, and which variables each call must save: those that the code after it still reads.
// Saving all of them instead would slow deep recursion down.
// Tests: tests/lang/emit.test.ts, tests/laws/compiler.test.ts

import { MAX_DIRECT_ARGUMENTS } from "../../../runtime/machine.ts";
import { eachInSteps, type Steps } from "../../steps.ts";
import { type Block, canPause, type Expression, type Routine, type Statement, type Variable } from "../ir.ts";

/** Beyond this many variables, a few stack frames would fill the stack. */
const MAX_VARIABLES = 500;
/** Saving at each call is quadratic when many values are live at many calls, as in a list of 1,000 calls. */
const MAX_SAVED_FOR_EACH_VARIABLE = 24;

/** Fills in `captures` and `variables`. Assumes that inner routines are done. */
export function* findVariables(routine: Routine): Steps {
  const variables = new Set(routine.params);
  const add = (variable: Variable): void => {
    if (variable.owner) variables.add(variable);
  };
  yield* eachInSteps(statementsIn(routine.body), (statement) => {
    if ("target" in statement) add(statement.target);
    eachRead(statement, routine, add);
  });
  routine.variables = [...variables];
  routine.captures = routine.variables.filter(
    (variable) => variable.owner !== routine && variable !== routine.self,
  );
}

/** After findVariables, fills in `isLarge`, and `live` for each call. */
export function findSaved(routine: Routine): void {
  routine.isLarge =
    routine.variables.length > MAX_VARIABLES ||
    Math.max(routine.params.length, routine.captures.length) > MAX_DIRECT_ARGUMENTS ||
    !findLive(routine);
}

/** Each statement, and those nested in it. */
export function statementsIn(body: readonly Statement[], found: Statement[] = []): Statement[] {
  for (const statement of body) {
    found.push(statement);
    if (statement.kind === "block") statementsIn(statement.body, found);
    if (statement.kind === "if") statementsIn(statement.no, statementsIn(statement.yes, found));
  }
  return found;
}

/** The arguments of each statement that goes round the routine's loop again. */
export function turnsIn(body: readonly Statement[]): Expression[][] {
  return statementsIn(body).flatMap((statement) => (statement.kind === "loop" ? [statement.args] : []));
}

/** The variables that each branch of a choice assigns to. */
export function joinsIn(body: readonly Statement[]): Set<Variable> {
  return new Set(
    statementsIn(body).flatMap((statement) => (statement.kind === "declare" ? [statement.target] : [])),
  );
}

/** Walks backwards, with a bit for each variable. False when there is too much to save. */
function findLive(routine: Routine): boolean {
  const { variables } = routine;
  const bits = new Map(variables.map((variable, index) => [variable, 1n << BigInt(index)]));
  const afterBlock = new Map<Block, bigint>();
  let allowance = MAX_SAVED_FOR_EACH_VARIABLE * variables.length;

  function liveBefore(statement: Statement, after: bigint): bigint {
    let live = "target" in statement ? after & ~(bits.get(statement.target) ?? 0n) : after;
    if (canPause(statement) && allowance >= 0) {
      const digits = live.toString(2);
      statement.live = variables.filter((_, index) => digits[digits.length - 1 - index] === "1");
      allowance -= statement.live.length;
    }
    if (statement.kind === "if")
      live = liveBeforeAll(statement.yes, after) | liveBeforeAll(statement.no, after);
    if (statement.kind === "block") {
      afterBlock.set(statement, after);
      live = liveBeforeAll(statement.body, after);
    }
    if (statement.kind === "break") live = afterBlock.get(statement.block) ?? 0n;
    if (statement.kind === "return" || statement.kind === "tail" || statement.kind === "loop") live = 0n;
    eachRead(statement, routine, (variable) => (live |= bits.get(variable) ?? 0n));
    return live;
  }

  function liveBeforeAll(body: readonly Statement[], after: bigint): bigint {
    return body.reduceRight((live, statement) => liveBefore(statement, live), after);
  }

  liveBeforeAll(routine.body, 0n);
  return allowance >= 0;
}

/** The variables that the statement itself reads, apart from those nested in it. */
export function eachRead(statement: Statement, routine: Routine, visit: (variable: Variable) => void): void {
  const walk = (expression: Expression): void => {
    if (expression.variable) visit(expression.variable);
    for (const part of expression.parts) if (typeof part !== "string") walk(part);
  };
  if ("value" in statement) walk(statement.value);
  if ("test" in statement) walk(statement.test);
  if (statement.kind === "guard") walk(statement.failure);
  if (statement.kind === "loop") {
    // A resumed routine goes round again by calling itself.
    visit(routine.self);
    statement.args.forEach(walk);
  }
}
