// Reads the prelude: the library functions that are written in Twig, each the first time that a program uses it.
// Tests: tests/runtime/library.test.ts

import type { LibraryFunction } from "../../runtime/define.ts";
import { LIBRARY, PRIVATE } from "../../runtime/library.ts";
import type { Fn } from "../ast.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { loadFiles } from "../includes.ts";
import { type Resolution, resolve } from "../resolve.ts";
import { finish } from "../steps.ts";

export interface PreludeFunction {
  readonly fn: Fn;
  readonly resolution: Resolution;
}

const VISIBLE = new Map([...LIBRARY, ...PRIVATE]);
const alreadyRead = new Map<LibraryFunction, PreludeFunction>();

export function preludeFunction(libraryFunction: LibraryFunction): PreludeFunction {
  const known = alreadyRead.get(libraryFunction);
  if (known) return known;
  const diagnostics: Diagnostic[] = [];
  const script = finish(
    loadFiles(libraryFunction.name, { readText: () => libraryFunction.twig ?? null }, diagnostics),
  );
  const resolution = finish(resolve(script, VISIBLE, diagnostics));
  const fn = script.statements.at(0)?.form;
  if (fn?.kind !== "fn" || diagnostics.length > 0)
    throw new Error(`${libraryFunction.name} is not a sound fn: ${diagnostics.at(0)?.message}`);
  alreadyRead.set(libraryFunction, { fn, resolution });
  return { fn, resolution };
}
