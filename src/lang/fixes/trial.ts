// Tries a proposed fix by analysing the program as the fix would leave it. All the trials of one analysis share a budget.
// Tests: tests/lang/fixes/fixes.test.ts, tests/laws/fixes.test.ts

import type { Analysis } from "../analyse.ts";
import { type Diagnostic, MAX_DIAGNOSTICS } from "../diagnostics.ts";
import type { Reader } from "../includes.ts";
import type { Steps } from "../steps.ts";
import { applyEdits, type Edit, inOrder, type Range } from "./fix.ts";

/** How many characters the trials may analyse in all. However large the program is, MIN_TRIALS are made. */
const BUDGET = 1_500_000;
const MIN_TRIALS = 3;
const MAX_TRIALS = 300;

/** Analyses the program from other files, and looks for no fixes. */
export type Examine = (files: Reader) => Steps<Analysis>;

export interface Outcome {
  /** The problems that are left. */
  readonly errors: number;
  readonly warnings: number;
  /** How many of the errors were not shown before. */
  readonly freshErrors: number;
  /** Whether every problem was shown before. */
  readonly isClean: boolean;
  /** The problems that have gone. */
  readonly mended: readonly Diagnostic[];
}

export class Trials {
  private left: number;
  /** By the edits, because one missing include is the fix for many names. */
  private readonly results = new Map<string, readonly Diagnostic[]>();

  constructor(
    private readonly analysis: Analysis,
    private readonly files: Reader,
    private readonly examine: Examine,
  ) {
    const size = [...analysis.script.sources.values()].reduce((total, text) => total + text.length, 0);
    this.left = Math.min(MAX_TRIALS, Math.max(MIN_TRIALS, Math.floor(BUDGET / size)));
  }

  get isSpent(): boolean {
    return this.left === 0;
  }

  /**
   * Null if the edits leave the diagnostic as it is, or add an error, or cannot be afforded. An error that the mistake had
   * hidden is not an added one, as long as it lies apart from the edits and the program has no more errors than before.
   */
  *try(edits: readonly Edit[], diagnostic: Diagnostic): Steps<Outcome | null> {
    const before = this.analysis.diagnostics;
    const after = yield* this.diagnosticsAfter(edits);
    if (!after) return null;
    const alike = (all: readonly Diagnostic[], { message }: Diagnostic): number =>
      all.filter((other) => other.message === message).length;
    const fresh = after.filter((found) => alike(after, found) > alike(before, found));
    const edited = rangesAfter(edits);
    const isAdded = ({ span }: Diagnostic): boolean => edited.some((range) => overlap(range, span));
    const errors = errorsIn(after).length;
    const mended = before.filter((found) => alike(after, found) === 0);
    // A full list fills up again from those that were cut off, so there the counts say nothing.
    const isMended =
      after.length < MAX_DIAGNOSTICS
        ? alike(after, diagnostic) < alike(before, diagnostic)
        : !after.some(
            ({ message, span }) => message === diagnostic.message && span.line === diagnostic.span.line,
          );
    if (!isMended || errors > errorsIn(before).length || errorsIn(fresh).some(isAdded)) return null;
    return {
      errors,
      warnings: after.length - errors,
      freshErrors: errorsIn(fresh).length,
      isClean: fresh.length === 0,
      mended,
    };
  }

  private *diagnosticsAfter(edits: readonly Edit[]): Steps<readonly Diagnostic[] | undefined> {
    const key = JSON.stringify(edits);
    if (this.results.has(key) || this.isSpent) return this.results.get(key);
    this.left--;
    const readText = (path: string): string | null => {
      const text = this.analysis.script.sources.get(path) ?? this.files.readText(path);
      return text === null
        ? null
        : applyEdits(
            text,
            edits.filter(({ file }) => file === path),
          );
    };
    const { diagnostics } = yield* this.examine({
      readText,
      whyUnreadable: (path) => this.files.whyUnreadable?.(path),
      showPath: (path) => this.files.showPath?.(path) ?? path,
    });
    this.results.set(key, diagnostics);
    return diagnostics;
  }
}

function errorsIn(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ severity }) => severity === "error");
}

/** Where the text of each edit stands once they are all made. */
function rangesAfter(edits: readonly Edit[]): Range[] {
  const shifts = new Map<string, number>();
  return inOrder(edits).map(({ file, start, end, text }) => {
    const shift = shifts.get(file) ?? 0;
    shifts.set(file, shift + text.length - (end - start));
    return { file, start: start + shift, end: start + shift + text.length };
  });
}

/** Where an edit only removed text, what stands next to the gap counts too. */
function overlap(edited: Range, other: Range): boolean {
  const slack = Number(edited.start === edited.end);
  return edited.file === other.file && edited.start - slack < other.end && other.start < edited.end + slack;
}
