// Reads a file and all that it includes, and lines their top-level forms up in the order they run.
// Each file runs once, where it is first included. Tests: tests/lang/includes.test.ts

import { normalize, parentOf, resolvePath } from "../vfs/path.ts";
import type { Body, Form, Include, Tree } from "./ast.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/include-errors.ts";
import { readForms } from "./forms.ts";
import type { ReadOptions } from "./lexer.ts";
import { parseInSteps } from "./parser.ts";
import type { Steps } from "./steps.ts";

export interface Reader {
  /** Null when the file cannot be read. The path is absolute and normalised. */
  readText(path: string): string | null;
  /** For a file that is there but could not be read, the reason, as "it is a folder". */
  whyUnreadable?(path: string): string | undefined;
  /** How a message should write a path, where the user knows the file by another. */
  showPath?(path: string): string;
}

export interface SourceFile {
  readonly path: string;
  readonly trees: readonly Tree[];
  readonly body: Body;
  readonly includes: SourceFile[];
  /** An include failed, so there is no telling which names the file should see. */
  lacksInclude: boolean;
}

export interface Script {
  /** The entry file comes first. The list is empty if that could not be read. */
  readonly files: readonly SourceFile[];
  /** The top-level forms of all the files, in the order they run. */
  readonly statements: readonly { readonly file: SourceFile; readonly form: Form }[];
  readonly sources: ReadonlyMap<string, string>;
}

export function* loadFiles(
  entry: string,
  reader: Reader,
  diagnostics: Diagnostic[],
  options: ReadOptions = {},
): Steps<Script> {
  const files = new Map<string, SourceFile>();
  const sources = new Map<string, string>();
  const statements: Script["statements"][number][] = [];
  /** The files being read, each included by the one before. A stack in place of recursion lets the chain be any length. */
  const chain: { file: SourceFile; next: number }[] = [];

  function* open(path: string): Steps<SourceFile | undefined> {
    const text = reader.readText(path);
    if (text === null) return undefined;
    const { trees, diagnostics: parseErrors } = yield* parseInSteps(text, path, options);
    for (const error of parseErrors) diagnostics.push(error);
    const body = yield* readForms(trees, diagnostics, options);
    const file = { path, trees, body, includes: [], lacksInclude: false };
    sources.set(path, text);
    files.set(path, file);
    chain.push({ file, next: 0 });
    return file;
  }

  function* include(form: Include, includer: SourceFile): Steps {
    const path = resolvePath(parentOf(includer.path), form.path);
    const cycle = files.has(path) ? chain.findIndex(({ file }) => file.path === path) : -1;
    const file = cycle < 0 ? (files.get(path) ?? (yield* open(path))) : undefined;
    if (file) includer.includes.push(file);
    else {
      includer.lacksInclude = true;
      const loop = chain.slice(cycle).map((link) => link.file.path);
      diagnostics.push(
        cycle < 0 ? errors.missingInclude(form, path, reader) : errors.includeCycle(form, loop),
      );
    }
  }

  if (!(yield* open(entry))) diagnostics.push(errors.missingEntry(entry, reader));
  for (let link = chain.at(-1); link; link = chain.at(-1)) {
    const form = link.file.body.at(link.next++);
    if (!form) chain.pop();
    else if (form.kind === "include") yield* include(form, link.file);
    else statements.push({ file: link.file, form });
  }
  return { files: [...files.values()], statements, sources };
}

/** The files, with this text in place of one of them. */
export function withText(file: string, text: string, files?: Reader): Reader {
  const replaced = normalize(file);
  return {
    readText: (path) => (path === replaced ? text : (files?.readText(path) ?? null)),
    showPath: (path) => files?.showPath?.(path) ?? path,
  };
}
