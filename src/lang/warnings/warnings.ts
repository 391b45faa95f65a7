// Finds likely mistakes in a program that compiles. flow/ works out what each form's value can be, and each check reads that.
// A false warning is worse than none, so a check is silent wherever it cannot be sure. Tests: tests/lang/warnings/

import { SYSTEM } from "../../vfs/path.ts";
import type { Diagnostic } from "../diagnostics.ts";
import type { Script } from "../includes.ts";
import type { Resolution } from "../resolve.ts";
import type { Span } from "../span.ts";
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
  for (const { form } of script.statements) yield* flow.walkInSteps(form, TOP_LEVEL);
  yield* flow.keys.markFamilies();
  const [entry] = script.files;
  const doesSomething =
    resolution.libraryNames.has("gfx/on-frame") || entry.body.some(({ kind }) => kind === "call");

  const found: Diagnostic[] = [];
  yield* checkFields(flow, doesSomething ? entry.path : null, found);
  // The check of fields has its own rule for a function that nothing calls, so it comes before this.
  yield* flow.openUnreachedParameters();
  const needs = yield* listNeeds(flow);
  yield* checkRefs(flow, needs, found);
  yield* checkCallees(flow, found);
  yield* checkTypes(flow, needs, script.sources, found);
  yield* checkLiterals(flow, found);
  yield* checkUnused(flow, script.files, found);

  // A line that an earlier phase has warned of is not read as it was meant, and the user cannot change a bundled helper.
  const lineOf = ({ file, line }: Span): string => `${file}:${line}`;
  const warnedLines = new Set(diagnostics.map(({ span }) => lineOf(span)));
  yield* eachInSteps(found, (warning) => {
    const isInHelper = warning.span.file !== entry.path && warning.span.file.startsWith(`${SYSTEM}/`);
    if (!isInHelper && !warnedLines.has(lineOf(warning.span))) diagnostics.push(warning);
  });
}
