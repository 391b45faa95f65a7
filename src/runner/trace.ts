// Turns a runtime failure and its stack frames into a diagnostic. Unwinding saves those anyway, so a trace costs running code nothing.
// Tests: tests/runner/trace.test.ts

import { type Diagnostic, hint, type Note, note } from "../lang/diagnostics.ts";
import type { Program, Site } from "../lang/program.ts";
import type { Span } from "../lang/span.ts";
import { type Failure, type StackFrame, isTailChain, NO_SITE } from "../runtime/machine.ts";
import { TailSites } from "../runtime/tail-calls.ts";
import type { Callback } from "../runtime/world.ts";
import { code, commas, count } from "../text/words.ts";
import { HELPERS_FOLDER } from "../vfs/path.ts";

const MAX_CALLERS = 20;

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
    notes: [...(failure.notes ?? []).map((fact) => note(fact)), ...notes, ...trace],
    fixes: [],
    ...(remedy && { remedy }),
  };
}

/** The report of a JavaScript exception inside Twig itself. */
export function internalError(thrown: unknown, span: Span): Diagnostic {
  // Only a page's policy makes a browser throw this.
  const [message, advice] =
    thrown instanceof EvalError
      ? [
          "programs cannot run here, because this site's Content-Security-Policy lacks 'unsafe-eval'",
          "Twig needs it to load compiled code. Download this page and open it from disk, or export the game",
        ]
      : [`internal error: ${String(thrown)}`, "this is a fault in Twig itself, and not in your program"];
  return { kind: "runtime", severity: "error", message, span, notes: [note(advice)], fixes: [] };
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

/** The sites of the calls that led to an error, the nearest first. Each is listed once, so that recursion of any kind folds. */
class Callers {
  readonly inOrder: number[] = [];
  /** By site: how often it occurs, and how many tail calls are left out after it. There may be millions of stack frames to count. */
  readonly times: Int32Array;
  readonly leftOut: Float64Array;
  /** The chain of tail calls that is being read. Inlined calls belong to it too, so it may span several stack frames. */
  private chain: TailSites | null = null;
  private callsInChain = 0;
  private readonly noTailSites = new TailSites();
  /** Inlining gives one call in the source several sites. The first that is met stands for them all. */
  private readonly firstSites: Int32Array;
  private readonly firstSiteAt = new Map<string, number>();

  constructor(
    failed: StackFrame,
    private readonly sites: readonly Site[],
  ) {
    this.times = new Int32Array(sites.length + 1);
    this.leftOut = new Float64Array(sites.length + 1);
    this.firstSites = new Int32Array(sites.length + 1);
    this.addSite(sites[failed.site - 1].calledFrom);
    for (let frame = failed.next; frame !== null; frame = frame.next) {
      if (isTailChain(frame)) this.addTailCalls(frame.a.sites, frame.b);
      else if (frame.site < NO_SITE) this.endChain();
      else this.addSite(frame.site);
    }
    this.endChain();
  }

  /** Adds a site, and then the calls that were inlined around it. */
  private addSite(first = NO_SITE): void {
    for (let site = first; site > NO_SITE; site = this.sites[site - 1].calledFrom ?? NO_SITE) {
      if (this.sites[site - 1].isInlinedTail) this.addTailCalls([site], 1);
      else {
        this.endChain();
        this.list(this.firstSiteFor(site));
      }
    }
  }

  private firstSiteFor(site: number): number {
    if (this.firstSites[site] === NO_SITE) {
      const { file, start, end } = this.sites[site - 1].span;
      const place = `${start} ${end} ${file}`;
      this.firstSites[site] = this.firstSiteAt.get(place) ?? site;
      this.firstSiteAt.set(place, this.firstSites[site]);
    }
    return this.firstSites[site];
  }

  private addTailCalls(earlier: readonly number[], calls: number): void {
    for (const site of earlier)
      this.chain = (this.chain ?? this.noTailSites).withEarlier(this.firstSiteFor(site));
    this.callsInChain += calls;
  }

  private endChain(): void {
    if (!this.chain) return;
    const { sites } = this.chain;
    for (const site of sites) this.list(site);
    this.leftOut[sites[sites.length - 1]] += this.callsInChain - sites.length;
    this.chain = null;
    this.callsInChain = 0;
  }

  private list(site: number): void {
    if (this.times[site]++ === 0) this.inOrder.push(site);
  }
}

function traceFrom(failed: StackFrame, { sites }: Program): Note[] {
  const here = sites[failed.site - 1];
  if (here.owner === null) return [];
  const lines: Note[] = [];
  const callers = new Callers(failed, sites);
  for (const site of callers.inOrder) {
    const [caller, times, leftOut] = [sites[site - 1], callers.times[site], callers.leftOut[site]];
    const repeats = times > 1 ? `, ${commas(times)} times` : "";
    lines.push({ kind: "trace", message: `called from ${nameOf(caller)}${repeats}`, span: caller.span });
    if (leftOut > 0) lines.push({ kind: "trace", message: `… ${count(leftOut, "more tail call")} left out` });
  }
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
