// Reads a file and all that it includes, and lines their top-level forms up in the order they run.
// Each file runs once, where it is first included. Tests: tests/lang/includes.test.ts

import { parentOf, resolvePath } from "../vfs/path.ts";
import type { Body, Form, Include } from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/include-errors.ts";
import { readForms } from "./forms.ts";
import type { ReadOptions } from "./lexer.ts";
import { parse } from "./parser.ts";

export interface Reader {
  /** Null when the file cannot be read. The path is absolute and normalised. */
  readText(path: string): string | null;
  /** For a file that is there but could not be read, the reason, as "it is a folder". */
  whyUnreadable?(path: string): string | undefined;
}

export interface SourceFile {
  readonly path: string;
  readonly body: Body;
  readonly includes: SourceFile[];
  /** An include failed, so there is no telling which names the file should see. */
  lacksInclude: boolean;
}

export interface Script {
  /** The entry comes first. None when it could not be read. */
  readonly files: readonly SourceFile[];
  readonly steps: readonly { readonly file: SourceFile; readonly form: Form }[];
  readonly sources: ReadonlyMap<string, string>;
}

export function loadFiles(
  entry: string,
  reader: Reader,
  diagnostics: Diagnostic[],
  options: ReadOptions = {},
): Script {
  const files = new Map<string, SourceFile>();
  const sources = new Map<string, string>();
  const steps: Script["steps"][number][] = [];
  /** The files being read, each included by the one before. A stack of our own lets the chain be any length. */
  const chain: { file: SourceFile; next: number }[] = [];

  function open(path: string): SourceFile | undefined {
    const text = reader.readText(path);
    if (text === null) return undefined;
    const parsed = parse(text, path, options);
    for (const diagnostic of parsed.diagnostics) diagnostics.push(diagnostic);
    const file = { path, body: readForms(parsed.trees, diagnostics), includes: [], lacksInclude: false };
    sources.set(path, text);
    files.set(path, file);
    chain.push({ file, next: 0 });
    return file;
  }

  function include(form: Include, includer: SourceFile): void {
    const path = resolvePath(parentOf(includer.path), form.path);
    const cycle = files.has(path) ? chain.findIndex(({ file }) => file.path === path) : -1;
    const file = cycle < 0 ? (files.get(path) ?? open(path)) : undefined;
    if (file) includer.includes.push(file);
    else {
      includer.lacksInclude = true;
      const loop = chain.slice(cycle).map((link) => link.file.path);
      diagnostics.push(
        cycle < 0 ? errors.missingInclude(form, path, reader) : errors.includeCycle(form, loop),
      );
    }
  }

  if (!open(entry)) diagnostics.push(errors.missingEntry(entry, reader));
  for (let link = chain.at(-1); link; link = chain.at(-1)) {
    const form = link.file.body.at(link.next++);
    if (!form) chain.pop();
    else if (form.kind === "include") include(form, link.file);
    else steps.push({ file: link.file, form });
  }
  return { files: [...files.values()], steps, sources };
}
