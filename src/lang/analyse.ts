// The compiler's first half: finds out all that can be known of a program without generating code.
//   text → tokens (lexer) → trees (parser) → forms (forms) → the binding that each name means (resolve) → warnings
// Any text gets an analysis. Tests: tests/lang/analyse.test.ts

import { LIBRARY } from "../runtime/library.ts";
import { normalize } from "../vfs/path.ts";
import { type Diagnostic, sortAndTrim } from "./diagnostics.ts";
import { findFixes } from "./fixes/find-fixes.ts";
import { loadFiles, type Reader, type Script } from "./includes.ts";
import { type Resolution, resolve, type ResolveOptions } from "./resolve.ts";
import type { Steps } from "./steps.ts";
import { findWarnings } from "./warnings/warnings.ts";

export interface Analysis {
  /** Whether there is no error, so that code can be generated. */
  readonly ok: boolean;
  /** The text, trees and forms of each file. */
  readonly script: Script;
  /** The bindings, their uses, and what each name means. */
  readonly resolution: Resolution;
  readonly diagnostics: readonly Diagnostic[];
}

export interface AnalyseOptions extends ResolveOptions {
  /** Leaves out the warnings and the fixes, which take most of the time. */
  readonly skipsAdvice?: boolean;
}

export function* analyse(entryPath: string, files: Reader, options: AnalyseOptions = {}): Steps<Analysis> {
  const analysis = yield* examine(entryPath, files, options);
  if (analysis.diagnostics.length === 0 || options.halfTyped || options.skipsAdvice) return analysis;
  const diagnostics = yield* findFixes(analysis, files, (mended) => examine(entryPath, mended, {}));
  return { ...analysis, diagnostics };
}

/** The analysis, with fixes that are only proposed. */
function* examine(entryPath: string, files: Reader, options: AnalyseOptions): Steps<Analysis> {
  const found: Diagnostic[] = [];
  const script = yield* loadFiles(normalize(entryPath), files, found, options);
  const resolution = yield* resolve(script, LIBRARY, found, options);
  const ok = !options.halfTyped && found.every(({ severity }) => severity !== "error");
  if (ok && !options.skipsAdvice) yield* findWarnings(script, resolution, found);
  // `//` is a valid name, so it is taken for another language's comment only once the program has failed.
  const mayRetry = !ok && !options.halfTyped && !options.foreignComments;
  if (mayRetry && [...script.sources.values()].some((text) => /\/\/|\/\*|--/.test(text)))
    return yield* examine(entryPath, files, { ...options, foreignComments: true });
  return {
    ok,
    script,
    resolution,
    diagnostics: sortAndTrim(found, [...script.sources.keys()], resolution.muted),
  };
}
