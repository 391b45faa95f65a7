// Finds likely mistakes in a program that compiles. flow/ works out what each form's value can be, and each check reads that.
// A false warning is worse than none, so a check is silent wherever it cannot be sure. Tests: tests/lang/warnings/

import type { Diagnostic } from "../diagnostics.ts";
import type { Script } from "../includes.ts";
import type { Resolution } from "../resolve.ts";
import { eachInSteps, type Steps } from "../steps.ts";
import { checkCallees } from "./callees.ts";
import { checkFields } from "./fields.ts";
import { Flow, TOP_LEVEL } from "./flow/flow.ts";
import { checkLiterals } from "./literals.ts";
import { listNeeds } from "./needs.ts";
import { checkRefs } from "./refs.ts";
import { checkTypes } from "./types.ts";
import { checkUnused } from "./unused.ts";

/** Assumes that the program has no errors. The warnings are added to `diagnostics`. */
export function* findWarnings(script: Script, resolution: Resolution, diagnostics: Diagnostic[]): Steps {
  const flow = new Flow(resolution);
  for (const { form } of script.statements) {
    flow.walk(form, TOP_LEVEL);
    yield;
  }
  yield* flow.keys.markComputedKeys();
  const needs = yield* listNeeds(flow);
  const isWholeProgram =
    flow.calls.some(({ form }) => flow.libraryCallIn(form) === "gfx/on-frame") ||
    script.files[0].body.some(({ kind }) => kind === "call");

  const found: Diagnostic[] = [];
  yield* checkRefs(flow, needs, found);
  yield* checkCallees(flow, found);
  yield* checkTypes(flow, needs, script.sources, found);
  yield* checkFields(flow, isWholeProgram, found);
  yield* checkLiterals(flow, found);
  yield* checkUnused(
    flow,
    script.files.map(({ body }) => body),
    found,
  );

  // A line that an earlier phase has warned of is not read as it was meant, so more warnings there would be noise.
  const lineOf = ({ span }: Diagnostic): string => `${span.file}:${span.line}`;
  const warnedLines = new Set(diagnostics.map(lineOf));
  yield* eachInSteps(found, (warning) => warnedLines.has(lineOf(warning)) || diagnostics.push(warning));
}
