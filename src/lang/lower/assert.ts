// Lowers an `assert` of a comparison, so that a failure can show the operands. Any other `assert` is an ordinary call.
// Tests: tests/runtime/failed-comparison.test.ts

import type { Call } from "../ast.ts";
import { type Expression, js, literal } from "./ir.ts";
import type { Lowerer } from "./lower.ts";

const COMPARISONS = new Set(["=", "!=", "<", ">", "<=", ">="]);

/** The comparison, if the call is the library's `assert` of one of the library's comparisons, with no message. */
export function assertedComparison(lowerer: Lowerer, call: Call): Call | undefined {
  const [test] = call.args;
  if (libraryNameOf(lowerer, call) !== "assert" || call.args.length > 1) return undefined;
  return test.kind === "call" && COMPARISONS.has(libraryNameOf(lowerer, test)) ? test : undefined;
}

// (assert (< a b))  →  if (!(a < b)) return failedComparison(site, "<", [a, b]);
export function lowerAssert(lowerer: Lowerer, call: Call, comparison: Call): Expression {
  const { builder } = lowerer;
  let operands: Expression[] = [];
  const compare = (): Expression => {
    operands = lowerer.values(comparison.args).map((operand) => builder.simple(operand));
    comparison.args.forEach((form, index) => lowerer.ready.set(form, operands[index]));
    return lowerer.value(comparison);
  };
  const test = builder.isFalsy(builder.unit.probes?.around(comparison, builder, compare) ?? compare());
  const name = literal(libraryNameOf(lowerer, comparison));
  const failure = js`failedComparison(${builder.site(call.span)}, ${name}, [${operands}])`;
  builder.add({ kind: "guard", test, failure });
  return literal(null);
}

function libraryNameOf(lowerer: Lowerer, { callee }: Call): string {
  const meaning = lowerer.meaningOf(callee);
  return meaning?.kind === "library" ? meaning.libraryFunction.name : "";
}
