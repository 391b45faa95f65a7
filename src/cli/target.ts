// A file named on the command line, with the workspace that it sits in: the current folder, or its own when it lies outside.
// Tests: tests/cli/files.test.ts

import { existsSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { systemFiles } from "../build/gather-system-files.ts" with { type: "macro" };
import { contains, DiskFiles } from "../host/disk-files.ts";
import { type Compiled, compileFromVfs } from "../lang/compiler.ts";
import type { Diagnostic } from "../lang/diagnostics.ts";
import { normalize, WORKSPACE } from "../vfs/path.ts";
import { FAILED, Refusal } from "./command.ts";
import { report } from "./terminal.ts";

const SYSTEM_FILES = systemFiles();

export class Target {
  readonly files: DiskFiles;
  /** The file's path as its program sees it. */
  readonly entry: string;

  /** Refuses a file that cannot be read. */
  constructor(given: string) {
    const here = realpathSync.native(".");
    const isBuiltIn = Object.hasOwn(SYSTEM_FILES, given);
    if (!isBuiltIn && !existsSync(given)) {
      const guess = existsSync(`${given}.tw`) ? ` (did you mean ${given}.tw?)` : "";
      throw new Refusal(`cannot read ${given}: there is no such file${guess}`);
    }
    if (!isBuiltIn && statSync(given).isDirectory())
      throw new Refusal(`cannot read ${given}: it is a folder, not a file`);

    const file =
      isBuiltIn || contains(here, resolve(given))
        ? resolve(given)
        : join(realpathSync.native(dirname(given)), basename(given));
    const root = isBuiltIn || contains(here, file) ? here : dirname(file);
    this.files = new DiskFiles(root, SYSTEM_FILES);
    this.entry = isBuiltIn ? given : normalize(`${WORKSPACE}/${relative(root, file).replaceAll(sep, "/")}`);
    const problem = this.files.source.whyUnreadable(this.entry);
    if (problem) throw new Refusal(`cannot read ${given}: ${problem}`, FAILED);
  }

  /** Compiles the entry, and prints its diagnostics. */
  compile(): Compiled {
    const compiled = compileFromVfs(this.entry, this.files.source);
    for (const diagnostic of compiled.diagnostics) this.report(diagnostic, compiled.sources);
    this.files.protect(compiled.sources.keys());
    return compiled;
  }

  /** Refuses an output file that would replace the program's source. Call it after compile(). */
  checkOutput(file: string): void {
    if (this.files.isProtected(file))
      throw new Refusal(`will not write ${file}: it is the program's own source`);
  }

  report(diagnostic: Diagnostic, sources: ReadonlyMap<string, string>): void {
    report(diagnostic, { sources, showPath: (path) => this.showPath(path) });
  }

  /** Turns a path that the program sees into a path on disk, relative to `folder`. */
  showPath(path: string, folder = "."): string {
    const file = this.files.locate(path);
    return file === null ? path : relative(folder, file);
  }
}

/** Writes a file that the user asked for, and the folders on the way. It refuses a `.tw` name, which is surely a typing mistake. */
export function writeOutput(file: string, text: string): void {
  if (file.endsWith(".tw"))
    throw new Refusal(`will not write ${file}: a .tw file is source. Choose another name`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    const reasons: Record<string, string> = {
      EISDIR: "it is a folder",
      EACCES: "permission is denied",
      ENOSPC: "the disk is full",
      EEXIST: "a file stands where its folder should be",
      ENOTDIR: "a file stands where its folder should be",
    };
    const { code = "" } = error as NodeJS.ErrnoException;
    throw new Refusal(
      `cannot write ${file}: ${reasons[code] ?? `its folder cannot be written to (${code})`}`,
      FAILED,
    );
  }
}
