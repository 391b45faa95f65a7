// The compiler, from end to end. Read this file first; each phase is a line of compile() and a file or folder of its own:
//   text → tokens (lexer) → trees (parser) → forms (forms) → names decided (resolve) → routines (lower) → JavaScript (emit)
// Neither throws on bad input. Tests: tests/lang/compiler.test.ts

import { LIBRARY } from "../runtime/library.ts";
import { normalize } from "../vfs/path.ts";
import { type Diagnostic, tidy } from "./diagnostics.ts";
import { emit } from "./emit/emit.ts";
import type { Mapping } from "./emit/writer.ts";
import { loadFiles, type Reader, type Script } from "./includes.ts";
import type { ReadOptions } from "./lexer.ts";
import { lower } from "./lower/lower.ts";
import type { Program } from "./program.ts";
import { type Resolution, resolve } from "./resolve.ts";
import { finish, type Steps } from "./steps.ts";

interface Checked {
  readonly ok: boolean;
  readonly diagnostics: readonly Diagnostic[];
  /** The text of every file that was read, by path. */
  readonly sources: ReadonlyMap<string, string>;
}

export type Compiled = Checked &
  (
    | { readonly ok: true; readonly program: Program; readonly mappings: readonly Mapping[] }
    | { readonly ok: false; readonly program: null }
  );

export interface SourceOptions {
  /** The path that diagnostics name, and that includes start from. */
  readonly file?: string;
  /** Where includes come from. */
  readonly files?: Reader;
}

export function compileFromVfs(entryPath: string, files: Reader): Compiled {
  return finish(compileInSteps(entryPath, files));
}

export function* compileInSteps(entryPath: string, files: Reader): Steps<Compiled> {
  const entry = normalize(entryPath);
  const { script, resolution, diagnostics, ok } = analyse(entry, files);
  const { sources } = script;
  if (!ok) return { ok, program: null, diagnostics, sources };
  yield;
  const lowered = lower(script, resolution);
  yield;
  const { js, mappings } = emit(lowered);
  const { sites, functionNames } = lowered.unit;
  const usesFrames = [...resolution.meanings.values()].some(
    (meaning) => meaning.kind === "library" && meaning.entry.name === "gfx/on-frame",
  );
  return {
    ok,
    program: { entry, js, usesFrames, sites, functionNames, sources },
    mappings,
    diagnostics,
    sources,
  };
}

/** `js` is "" when the source does not compile. */
export function compileSource(
  source: string,
  { file = "/workspace/main.tw", files }: SourceOptions = {},
): Compiled & { readonly js: string } {
  const entry = normalize(file);
  const compiled = compileFromVfs(entry, {
    readText: (path) => (path === entry ? source : (files?.readText(path) ?? null)),
  });
  return { ...compiled, js: compiled.program?.js ?? "" };
}

/** The diagnostics alone, which take half the time. */
export function checkFromVfs(entryPath: string, files: Reader): Checked {
  const { script, diagnostics, ok } = analyse(normalize(entryPath), files);
  return { ok, diagnostics, sources: script.sources };
}

interface Analysis {
  readonly ok: boolean;
  readonly script: Script;
  readonly resolution: Resolution;
  readonly diagnostics: Diagnostic[];
}

function analyse(entry: string, files: Reader, options: ReadOptions = {}): Analysis {
  const found: Diagnostic[] = [];
  const script = loadFiles(entry, files, found, options);
  const resolution = resolve(script, LIBRARY, found);
  const ok = found.every(({ severity }) => severity !== "error");
  const mayHaveForeignComments =
    !ok && [...script.sources.values()].some((text) => /\/\/|\/\*|--/.test(text));
  if (mayHaveForeignComments && !options.foreignComments)
    return analyse(entry, files, { foreignComments: true });
  return { ok, script, resolution, diagnostics: tidy(found, [...script.sources.keys()], resolution.muted) };
}
