// Prints the lowered program as one JavaScript function, `__run(__rt)`: globals, then each routine with its entry checks,
// then the twins that resume them.
// runtime/machine.ts explains fuel, `save` and `again`. Tests: tests/lang/emit.test.ts

import { MAX_DIRECT_ARGUMENTS } from "../../runtime/machine.ts";
import { RUNTIME } from "../../runtime/runtime.ts";
import { declaration, type Expression, js, literal, read, type Routine } from "../lower/ir.ts";
import { statementsIn } from "../lower/passes/liveness.ts";
import type { Lowered } from "../lower/lower.ts";
import { costOfRound, FUEL_KEPT_BY_LOOPS, isFree, isOutOfFuel, keepsFuel, TURNS_IN_ROUND } from "./fuel.ts";
import { printResume } from "./resume.ts";
import { StatementPrinter } from "./statements.ts";
import { type Mapping, Writer } from "./writer.ts";

const HELPERS = Object.keys(RUNTIME).filter((name) => name !== "natives" && name !== "library");

export function emit({ unit, main, topLevel }: Lowered): { js: string; mappings: readonly Mapping[] } {
  const out = new Writer();
  out.nest("function __run(__rt) {", () => {
    out.line('"use strict";');
    out.line(`const { ${HELPERS.join(", ")} } = __rt;`);
    for (const { variable, value } of unit.globals)
      out.line(value ? js`const ${declaration(variable)} = ${value};` : `let ${variable.name};`);
    for (const routine of unit.routines) printRoutine(out, routine);
    out.line("");
    const bindings = topLevel.map(([name, variable]) => js`[${literal(name)}, ${read(variable)}]`);
    out.line(js`return { main: ${read(main.self)}, bindings: () => [${bindings}] };`);
    out.line("");
    out.line("// Each of these carries its function on from a saved frame.");
    for (const routine of unit.routines) printResume(out, routine);
  });
  return { js: out.text(), mappings: out.mappings };
}

// A closure:  function adder$make(n) { return function adder(x) { … }; }
function printRoutine(out: Writer, routine: Routine): void {
  const { self, captures, isLarge, span, title } = routine;
  const params = isWide(routine) ? [] : routine.params.map(declaration);
  if (takesExtra(routine)) params.push(js`...$extra`);
  const header = js`function ${{ ...read(self), span, label: title || undefined }}(${params}) {`;
  out.line("");
  if (self.owner === null) return out.nest(header, () => printBody(out, routine));
  out.nest(js`function ${self.name}$make(${isLarge ? "$captured" : captures.map(read)}) {`, () => {
    out.nest(js`return ${header}`, () => printBody(out, routine), "};");
  });
}

/** Its arguments come by the heap: see MAX_DIRECT_ARGUMENTS. */
function isWide({ params }: Routine): boolean {
  return params.length > MAX_DIRECT_ARGUMENTS;
}

/** Firefox takes three times as long over a closure that names `arguments`. */
function takesExtra(routine: Routine): boolean {
  return routine.self.owner !== null && !isWide(routine);
}

// if (arguments.length !== 2) return wrongCount(site, arguments.length);
// if (b === void 0 || $extra.length > 0) return wrongCount(site, $extra.length, a, b);   in a closure
function countCheck(routine: Routine): Expression {
  const { site, params } = routine;
  const given = isWide(routine) ? "allArguments(arguments)" : "arguments";
  if (!takesExtra(routine))
    return js`if (${given}.length !== ${params.length}) return wrongCount(${site}, arguments.length);`;
  const isShort = params.slice(-1).map((last) => js`${read(last)} === void 0 || `);
  return js`if (${isShort}$extra.length > 0) return wrongCount(${[js`${site}, $extra.length`, ...params.map(read)]});`;
}

// a loop that makes calls  →  for (let $kept = 0; ; $kept = 64) { if (--machine.fuel < $kept) return again(…); … }
// any other loop           →  for (;;) { if (--machine.fuel < 0) return again(…); for (64 turns) { … } }
function printBody(out: Writer, routine: Routine): void {
  const { params, body } = routine;
  // The resolver has counted the arguments of a function that is only ever called by name.
  if (!routine.self.firstArguments) out.line(countCheck(routine));
  if (routine.isLarge)
    return printLargeBody(
      out,
      routine,
      isWide(routine) ? js`allArguments(arguments)` : js`[${params.map(read)}]`,
    );

  const printer = new StatementPrinter(out, routine);
  const kinds = new Set(statementsIn(body).map((statement) => statement.kind));
  const start = kinds.has("unbox") ? 1 : 0;
  const printStatements = (): void => printer.statements(body.slice(start));
  const printSpend = (): void => {
    if (kinds.has("spend") || (isFree(routine) && !kinds.has("loop"))) return;
    const call = [routine.self, ...params].map(read);
    out.line(js`if (${isOutOfFuel(routine)}) return again(${routine.site}, ${call});`);
  };
  const printTurn = (): void => {
    printSpend();
    printStatements();
  };

  if (kinds.has("tail")) out.line("let $result;");
  printer.statements(body.slice(0, start));
  if (!kinds.has("loop")) return printTurn();
  if (keepsFuel(routine))
    return out.nest(`for (let $kept = 0; ; $kept = ${FUEL_KEPT_BY_LOOPS}) {`, printTurn);
  out.nest(`for (; ; machine.fuel -= ${costOfRound(routine)}) {`, () => {
    printSpend();
    out.nest(`for (let $turn = 0; $turn < ${TURNS_IN_ROUND}; $turn++) {`, printStatements);
  });
}

// return f$resume(enter([params, captures, itself], size));
function printLargeBody(out: Writer, routine: Routine, args: Expression): void {
  const { self, variables } = routine;
  const known = self.owner === null ? args : js`[...${args}, ...$captured, ${self.name}]`;
  out.line(js`if (${isOutOfFuel(routine)}) return again(${routine.site}, callWith, ${self.name}, ${args});`);
  out.line(js`return ${self.name}$resume(enter(${known}, ${variables.length + 1}));`);
}
