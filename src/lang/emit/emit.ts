// Prints the lowered program as one JavaScript function, `__run(__rt)`: globals, then each routine with its entry checks,
// then the twins that resume them.
// Exports emit(). runtime/machine.ts explains fuel, `save` and `again`. Tests: tests/lang/emit.test.ts

import { MOST_DIRECT_ARGUMENTS } from "../../runtime/machine.ts";
import { RUNTIME } from "../../runtime/runtime.ts";
import { declaration, type Expression, js, literal, read, type Routine } from "../lower/ir.ts";
import { statementsIn } from "../lower/liveness.ts";
import type { Lowered } from "../lower/lower.ts";
import { printResume } from "./resume.ts";
import { StatementPrinter } from "./statements.ts";
import { type Mapping, Writer } from "./writer.ts";

/** One fuel pays for this much weight, or for half as many variables on the stack. */
const WEIGHT_PER_FUEL = 32;
/** A loop that only does arithmetic spends fuel once in this many turns, which takes it from 1.6 to 1.1 times JavaScript's time. */
const TURNS_PER_FUEL = 16;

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
  const params = routine.params.length > MOST_DIRECT_ARGUMENTS ? [] : routine.params.map(declaration);
  const header = js`function ${{ ...read(self), span, label: title || undefined }}(${params}) {`;
  out.line("");
  if (self.owner === null) return out.nest(header, () => printBody(out, routine));
  out.nest(js`function ${self.name}$make(${isLarge ? "$captured" : captures.map(read)}) {`, () => {
    out.nest(js`return ${header}`, () => printBody(out, routine), "};");
  });
}

function printBody(out: Writer, routine: Routine): void {
  const { params, body } = routine;
  const isWide = params.length > MOST_DIRECT_ARGUMENTS;
  const given = isWide ? "allArguments(arguments)" : "arguments";
  out.line(
    js`if (${given}.length !== ${params.length}) return wrongCount(${routine.site}, arguments.length);`,
  );
  if (routine.isLarge) return printLargeBody(out, routine, isWide ? js`${given}` : js`[${params.map(read)}]`);

  const call = [routine.self, ...params].map(read);
  const kinds = new Set(statementsIn(body).map((statement) => statement.kind));
  const printStatements = (): void => new StatementPrinter(out, routine).statements(body);
  if (kinds.has("tail")) out.line("let $result;");
  if (!kinds.has("loop")) {
    // A short function that calls no other cannot recurse or take long, so it runs for free.
    if (routine.calls === "functions" || routine.weight > WEIGHT_PER_FUEL) out.line(spendFuel(routine, call));
    return printStatements();
  }
  const isTight = routine.calls === "nothing";
  out.nest(isTight ? "for (let $turn = 0; ; $turn++) {" : "for (;;) {", () => {
    out.line(spendFuel(routine, call, isTight ? `($turn & ${TURNS_PER_FUEL - 1}) === 0 && ` : ""));
    printStatements();
  });
}

// return f$resume(enter([params, captures, itself], size));
function printLargeBody(out: Writer, routine: Routine, args: Expression): void {
  const { self, variables } = routine;
  const known = self.owner === null ? args : js`[...${args}, ...$captured, ${self.name}]`;
  out.line(spendFuel(routine, [js`callWith, ${self.name}`, args]));
  out.line(js`return ${self.name}$resume(enter(${known}, ${variables.length + 1}));`);
}

// if (--machine.fuel < 0) return again(site, f, a, b);
function spendFuel({ site, weight, variables }: Routine, call: readonly Expression[], when = ""): Expression {
  const cost = 1 + Math.floor(Math.max(weight, 2 * variables.length) / WEIGHT_PER_FUEL);
  // Any fuel at all lets the call in, or one that costs more than a burst could never start.
  const isOut = cost === 1 ? "--machine.fuel < 0" : `(machine.fuel -= ${cost}) <= -${cost}`;
  return js`if (${when}${isOut}) return again(${site}, ${call});`;
}
