// Prints the lowered program as one JavaScript function, `__run(__rt)`: globals, then each routine with its opening checks,
// then their resume functions.
// runtime/machine.ts explains fuel, `save` and `again`. Tests: tests/lang/emit.test.ts

import { MAX_DIRECT_ARGUMENTS } from "../../runtime/machine.ts";
import { RUNTIME } from "../../runtime/runtime.ts";
import { shortPath } from "../../vfs/path.ts";
import { declaration, type Expression, js, literal, read, type Routine } from "../lower/ir.ts";
import { statementsIn } from "../lower/passes/liveness.ts";
import type { Lowered } from "../lower/lower.ts";
import type { GenerateOptions, Unit } from "../lower/unit.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { costOfRound, FUEL_KEPT_BY_LOOPS, isFree, isOutOfFuel, keepsFuel, TURNS_IN_ROUND } from "./fuel.ts";
import { printResume } from "./resume.ts";
import { StatementPrinter } from "./statements.ts";
import { type Fragment, type Mapping, Writer } from "./writer.ts";

const HELPERS = Object.keys(RUNTIME).filter((name) => !["natives", "library", "probe"].includes(name));

/** Opens the plain output, for a reader who has not seen compiled Twig before. */
const LEGEND = [
  "A call gives void 0 if it fails, or runs out of fuel.",
  "save keeps the caller's variables, to resume it later.",
  "reject and wrongCount report errors, and blame traces them.",
  "Their first argument stands for a place in the source.",
];

export class Emitter {
  private readonly printed = new Map<Routine, { readonly code: Fragment; readonly resume: Fragment }>();

  constructor(
    private readonly unit: Unit,
    private readonly options: GenerateOptions,
  ) {}

  /** Prints the routines that were lowered since the last call, and drops their statements, which take far more memory than their text. */
  *printNewRoutines(): Steps {
    const { routines } = this.unit;
    for (const routine of routines.slice(routines.findLastIndex((last) => this.printed.has(last)) + 1)) {
      const [code, resume] = [new Writer(this.options, 1), new Writer(this.options, 1)];
      yield* printRoutine(code, routine);
      yield* printResume(resume, routine);
      this.printed.set(routine, { code: code.fragment(), resume: resume.fragment() });
      // The inliner may yet ask whether the routine is a loop.
      routine.body = statementsIn(routine.body)
        .filter(({ kind }) => kind === "loop")
        .slice(0, 1);
      yield;
    }
  }

  *printProgram(lowered: Lowered): Steps<{ js: string; mappings: readonly Mapping[] }> {
    yield* this.printNewRoutines();
    const out = new Writer(this.options);
    if (!this.unit.optimise) for (const line of LEGEND) out.line(`// ${line}`);
    yield* out.nestSteps("function __run(__rt) {", this.printInside(out, lowered));
    return { js: out.text(), mappings: out.mappings };
  }

  private *printInside(out: Writer, { main, topLevel }: Lowered): Steps {
    const { unit } = this;
    out.line('"use strict";');
    if (unit.optimise) {
      yield* printGlobals(out, unit);
      yield* this.paste(out, unit.routines, "code");
    } else {
      // The reader's own code comes first. JavaScript lets a function name what is declared below it.
      const isOwn = ({ span }: Routine): boolean => span.file === main.span.file;
      yield* this.paste(out, unit.routines.filter(isOwn), "code");
      yield* this.paste(
        out,
        unit.routines.filter((routine) => !isOwn(routine)),
        "code",
      );
      out.line("");
      out.line("// The runtime's helpers, and the top-level names");
      yield* printGlobals(out, unit);
    }
    out.line("");
    out.line(js`return { main: ${read(main.self)}, bindings: () => [`);
    yield* eachInSteps(topLevel, ([name, variable], index) =>
      out.write(js`${index > 0 ? ", " : ""}[${literal(name)}, ${read(variable)}]`),
    );
    out.write("] };");
    out.line("");
    out.line("// Each of these carries its function on from a saved frame.");
    yield* this.paste(out, unit.routines, "resume");
  }

  private paste(out: Writer, routines: readonly Routine[], part: "code" | "resume"): Steps {
    return eachInSteps(routines, (routine) => out.paste(this.printed.get(routine)?.[part] as Fragment));
  }
}

function* printGlobals(out: Writer, { globals }: Unit): Steps {
  out.line(`const { ${HELPERS.join(", ")} } = __rt;`);
  yield* eachInSteps(globals, ({ variable, value }) =>
    out.line(value ? js`const ${declaration(variable)} = ${value};` : `let ${variable.name};`),
  );
}

/** Only the top level has an empty span. A site below zero is in a library function that is written in Twig, and its "file" is that function's name. */
function placeOf({ site, span }: Routine): Expression {
  if (span.start === span.end) return js`The top-level forms, in order`;
  return site < 0
    ? js`From the library's ${literal(span.file)}`
    : js`Line ${span.line} of ${literal(shortPath(span.file))}`;
}

// A closure:  function adder$make(n) { return function adder(x) { … }; }
function printRoutine(out: Writer, routine: Routine): Steps {
  const { self, captures, isLarge, span, title } = routine;
  out.line("");
  if (!routine.isOptimised) out.line(js`// ${placeOf(routine)}`);
  const params = isWide(routine) ? [] : routine.params.map(declaration);
  if (takesExtra(routine)) params.push(js`...$extra`);
  const header = js`function ${{ ...read(self), span, label: title || undefined }}(${params}) {`;
  if (self.owner === null) return out.nestSteps(header, printBody(out, routine));
  return out.nestSteps(
    js`function ${self.name}$make(${isLarge ? "$captured" : captures.map(read)}) {`,
    out.nestSteps(js`return ${header}`, printBody(out, routine), "};"),
  );
}

/** Whether it has so many parameters that its arguments are passed in an array: see MAX_DIRECT_ARGUMENTS. */
function isWide({ params }: Routine): boolean {
  return params.length > MAX_DIRECT_ARGUMENTS;
}

/** Whether it counts its arguments with a rest parameter. Firefox takes three times as long over a closure that names `arguments`. */
function takesExtra(routine: Routine): boolean {
  return routine.isOptimised && routine.self.owner !== null && !isWide(routine);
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

// a plain loop             →  for (;;) { if (--machine.fuel < 0) return again(…); … }
// a loop that makes calls  →  for (let $kept = 0; ; $kept = 64) { if (--machine.fuel < $kept) return again(…); … }
// any other loop           →  for (;;) { if (--machine.fuel < 0) return again(…); for (64 turns) { … } }
function* printBody(out: Writer, routine: Routine): Steps {
  const { params, body, beforeLoop } = routine;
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
  /** `innerLoop` is the head of a loop around the statements, whose turns are paid for together. */
  function* printTurn(innerLoop?: string): Steps {
    const paysHere = !kinds.has("spend") && (kinds.has("loop") || !isFree(routine));
    const call = [routine.self, ...params].map(
      (variable) => routine.walks?.get(variable)?.rest ?? read(variable),
    );
    if (paysHere) out.line(js`if (${isOutOfFuel(routine)}) return again(${routine.site}, ${call});`);
    const statements = eachInSteps(body.slice(beforeLoop), (statement) => printer.statement(statement));
    yield* innerLoop ? out.nestSteps(innerLoop, statements) : statements;
  }

  if (kinds.has("tail")) out.line("let $result;");
  for (const statement of body.slice(0, beforeLoop)) printer.statement(statement);
  if (!kinds.has("loop")) yield* printTurn();
  else if (!routine.isOptimised) yield* out.nestSteps("for (;;) {", printTurn());
  else if (keepsFuel(routine))
    yield* out.nestSteps(`for (let $kept = 0; ; $kept = ${FUEL_KEPT_BY_LOOPS}) {`, printTurn());
  else {
    const round = printTurn(`for (let $turn = 0; $turn < ${TURNS_IN_ROUND}; $turn++) {`);
    yield* out.nestSteps(`for (; ; machine.fuel -= ${costOfRound(routine)}) {`, round);
  }
}

// return f$resume(enter([params, captures, itself], size));
function printLargeBody(out: Writer, routine: Routine, args: Expression): void {
  const { self, variables } = routine;
  const known = self.owner === null ? args : js`[...${args}, ...$captured, ${self.name}]`;
  out.line(js`if (${isOutOfFuel(routine)}) return again(${routine.site}, callWith, ${self.name}, ${args});`);
  out.line(js`return ${self.name}$resume(enter(${known}, ${variables.length + 1}));`);
}
