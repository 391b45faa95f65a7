// The one mapping between real paths and the paths that a program sees, for which some folder is /workspace.
// The compiler, the runtime and recordings hold program paths. Only what is shown is mapped back. Tests: tests/project/root.test.ts

import type { Files } from "../host/host.ts";
import { type Diagnostic, mapPaths } from "../lang/diagnostics.ts";
import type { Reader } from "../lang/includes.ts";
import type { Span } from "../lang/span.ts";
import { isInside, isWithin, SYSTEM, WORKSPACE } from "../vfs/path.ts";
import { MANIFEST } from "./manifest.ts";

export type ReadableFiles = Pick<Files, "readText" | "listDir">;

/** The real folder that a program knows as /workspace. With /workspace itself, both mappings change nothing. */
export class Root {
  constructor(readonly folder: string) {}

  /** A path outside the folder stays as it is: ask sees() first if it may be one. */
  toProgram(realPath: string): string {
    return rebase(realPath, this.folder, WORKSPACE);
  }

  toReal(programPath: string): string {
    return rebase(programPath, WORKSPACE, this.folder);
  }

  /** Whether the program has any path for this file. */
  sees(realPath: string): boolean {
    return isWithin(this.folder, realPath) || isWithin(SYSTEM, realPath);
  }

  /** The folder as /workspace, beside /system, with no way to anything else. */
  view(real: ReadableFiles): ReadableFiles & Reader {
    const isOpen = (path: string): boolean => isWithin(WORKSPACE, path) || isWithin(SYSTEM, path);
    return {
      readText: (path) => (isOpen(path) ? real.readText(this.toReal(path)) : null),
      showPath: (path) => this.toReal(path),
      listDir: (path) => {
        if (path === "/") return ["system/", "workspace/"];
        return isOpen(path) ? real.listDir(this.toReal(path)) : null;
      },
    };
  }

  /** Like view(), and a program may write inside the folder. */
  writableView(real: Files): Files {
    return {
      ...this.view(real),
      writeText: (path, text) => isInside(WORKSPACE, path) && real.writeText(this.toReal(path), text),
    };
  }

  realSpan(span: Span): Span {
    return { ...span, file: this.toReal(span.file) };
  }

  realDiagnostic(diagnostic: Diagnostic): Diagnostic {
    return mapPaths(diagnostic, (path) => this.toReal(path));
  }

  realSources(sources: ReadonlyMap<string, string>): Map<string, string> {
    return new Map(Array.from(sources, ([path, text]) => [this.toReal(path), text]));
  }
}

/** The manifest's path as a project's program sees it. */
export const OWN_MANIFEST = `${WORKSPACE}/${MANIFEST}`;

function rebase(path: string, from: string, to: string): string {
  return isWithin(from, path) ? to + path.slice(from.length) : path;
}
