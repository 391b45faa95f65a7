// The compiler, from end to end. Read this file first, and then its two halves: analyse.ts and generate.ts.
// Bad input gives diagnostics, and never an exception. Tests: tests/lang/compiler.test.ts

import { analyse } from "./analyse.ts";
import type { Diagnostic } from "./diagnostics.ts";
import { generate, type Generated } from "./generate.ts";
import { type Reader, withText } from "./includes.ts";
import type { GenerateOptions } from "./lower/unit.ts";
import { type DataString, findDataStrings } from "./patch.ts";
import { finish, type Steps } from "./steps.ts";

interface Checked {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The text of every file that was read, by path. */
  readonly sources: ReadonlyMap<string, string>;
}

export type Compiled = Checked &
  (
    | ({ readonly ok: true; readonly dataStrings: readonly DataString[] } & Generated)
    | { readonly ok: false; readonly program: null }
  );

export interface SourceOptions extends GenerateOptions {
  /** The path that diagnostics name, and that includes start from. */
  readonly file?: string;
  /** Where includes come from. */
  readonly files?: Reader;
}

/** Pauses often, so that the studio can compile in slices, and drop a compile that an edit has overtaken. */
export function* compileInSteps(
  entryPath: string,
  files: Reader,
  options?: GenerateOptions,
): Steps<Compiled> {
  const analysis = yield* analyse(entryPath, files);
  const { ok, diagnostics, script } = analysis;
  if (!ok) return { ok, program: null, diagnostics, sources: script.sources };
  const generated = yield* generate(analysis, options);
  const dataStrings = yield* findDataStrings(analysis, generated.mappings);
  return { ok, ...generated, dataStrings, diagnostics, sources: script.sources };
}

export function compileFromVfs(entryPath: string, files: Reader, options?: GenerateOptions): Compiled {
  return finish(compileInSteps(entryPath, files, options));
}

/** `js` is "" when the source does not compile. */
export function compileSource(
  source: string,
  { file = "/workspace/main.tw", files, ...options }: SourceOptions = {},
): Compiled & { readonly js: string } {
  const compiled = compileFromVfs(file, withText(file, source, files), options);
  return { ...compiled, js: compiled.program?.js ?? "" };
}

/** The diagnostics alone. No code is generated. */
export function checkFromVfs(entryPath: string, files: Reader): Checked {
  const { ok, diagnostics, script } = finish(analyse(entryPath, files));
  return { ok, diagnostics, sources: script.sources };
}
