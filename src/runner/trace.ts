// Turns a runtime failure and its stack frames into a diagnostic. Unwinding saves those anyway, so a trace costs running code nothing.
// Tests: tests/runner/trace.test.ts

import { type Diagnostic, hint, type Note, note } from "../lang/diagnostics.ts";
import type { Program, Site } from "../lang/program.ts";
import type { Span } from "../lang/span.ts";
import { type Failure, type StackFrame, NO_SITE } from "../runtime/machine.ts";
import type { Callback } from "../runtime/world.ts";
import { code, commas, count } from "../text/words.ts";

const MAX_CALLERS = 20;
const HELPERS_FOLDER = "/system/games/lib/";

export function diagnose(failure: Failure, stack: StackFrame | null, program: Program): Diagnostic {
  const notes = failure.hints.map((advice) => hint(typeof advice === "string" ? advice : advice.text));
  const remedy = failure.hints.find((advice) => typeof advice !== "string")?.remedy;
  let frame = stack;
  while (frame !== null && frame.site === NO_SITE) frame = frame.next;
  if (frame !== null && failure.given !== undefined) {
    const { library } = program.sites[Math.abs(frame.site) - 1];
    const calls = `${code(library ?? "")} calls its function with ${count(failure.given, "argument")}`;
    if (library) notes.unshift(hint(`${calls}. A parameter that you do not need can be \`_\``));
  }
  // The library has no source to show, so its errors are those of the call that led into it.
  while (frame !== null && frame.site <= NO_SITE) frame = frame.next;
  const site = frame?.site ?? NO_SITE;
  const trace = frame === null ? [] : traceFrom(frame, program);
  return {
    kind: "runtime",
    severity: "error",
    message: failure.message,
    span: spanAt(program, site),
    notes: [...notes, ...trace],
    fixes: [],
    ...(remedy && { remedy }),
  };
}

/** The report of a JavaScript exception inside Twig itself. */
export function internalError(thrown: unknown, span: Span): Diagnostic {
  return {
    kind: "runtime",
    severity: "error",
    message: `internal error: ${String(thrown)}`,
    span,
    notes: [note("this is a fault in Twig itself, and not in your program")],
    fixes: [],
  };
}

/** Where a site is in the source. With no site, it is the start of the entry file. */
export function spanAt({ sites }: Program, site: number): Span {
  return sites[Math.max(0, site - 1)].span;
}

/** Where the program's own code handed a callback over. When a bundled helper did that, it is the call of the helper. */
export function ownSiteOf(callback: Callback | null, program: Program): number {
  const sites = callback ? [callback.site, ...(callback.callers ?? [])] : [];
  return sites.find((site) => !spanAt(program, site).file.startsWith(HELPERS_FOLDER)) ?? NO_SITE;
}

/** Each site is listed once, with how often it occurs, so that mutual recursion folds as well as the plain kind. */
function traceFrom(failed: StackFrame, { sites }: Program): Note[] {
  const times = new Int32Array(sites.length + 1);
  const callers: number[] = [];
  const noteFrom = (first = NO_SITE): void => {
    for (let site = first; site > NO_SITE; site = sites[site - 1].calledFrom ?? NO_SITE)
      if (times[site]++ === 0) callers.push(site);
  };
  const here = sites[failed.site - 1];
  noteFrom(here.calledFrom);
  for (let frame = failed.next; frame !== null; frame = frame.next) noteFrom(frame.site);
  if (here.owner === null) return [];
  const lines = callers.map((site): Note => {
    const repeats = times[site] > 1 ? `, ${commas(times[site])} times` : "";
    return {
      kind: "trace",
      message: `called from ${nameOf(sites[site - 1])}${repeats}`,
      span: sites[site - 1].span,
    };
  });
  if (lines.length > MAX_CALLERS) {
    const hidden = lines.length - MAX_CALLERS;
    lines.splice(MAX_CALLERS - 2, hidden, { kind: "trace", message: `… ${count(hidden, "more place")}` });
  }
  return [{ kind: "trace", message: `in ${nameOf(here)}` }, ...lines];
}

function nameOf({ owner }: Site): string {
  if (owner === null) return "the top level";
  return owner === "" ? "a `fn`" : code(owner);
}
