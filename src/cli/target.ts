// A file or a project's folder that is named on the command line, with the files that its program sees.
// Its /workspace is its project's folder, or else the current folder, or its own when it lies outside.
// Tests: tests/cli/files.test.ts, tests/cli/projects.test.ts

import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { systemFiles } from "../build/gather-system-files.ts" with { type: "macro" };
import { contains, DiskFiles } from "../host/disk-files.ts";
import type { Files } from "../host/host.ts";
import { type Compiled, compileFromVfs } from "../lang/compiler.ts";
import type { Diagnostic } from "../lang/diagnostics.ts";
import type { Reader } from "../lang/includes.ts";
import { MANIFEST } from "../project/manifest.ts";
import { entryOf, projectAt } from "../project/project.ts";
import { walkProject } from "../project/travel.ts";
import { ProgramWorkspace } from "../project/workspace.ts";
import { isInside, normalize, SYSTEM, WORKSPACE } from "../vfs/path.ts";
import { FAILED, Refusal } from "./command.ts";
import { report } from "./terminal.ts";

export const SYSTEM_FILES = systemFiles();

export class Target {
  readonly disk: DiskFiles;
  readonly workspace: ProgramWorkspace;
  /** The path of the file to run, as its program sees it. */
  readonly entry: string;
  /** The files for the compiler. */
  readonly source: Reader;
  /** The files for a run. */
  readonly files: Files;

  /** Whether the command line named the project, and not one of its files. */
  readonly isWholeProject: boolean;

  /** Refuses a file that cannot be read, and a folder that is no project. */
  constructor(given: string) {
    const { disk, path } = locate(given);
    this.disk = disk;
    this.workspace = new ProgramWorkspace(disk, path);
    const { project, root } = this.workspace;
    const meansProject = project && (path === project.folder || path === `${project.folder}/${MANIFEST}`);
    if (!meansProject && disk.listDir(path))
      throw new Refusal(
        `cannot read ${given}: it is a folder, and has no ${MANIFEST} that makes it a project`,
      );
    const realEntry = meansProject ? entryOf(project) : path;
    const problem = disk.source.whyUnreadable(realEntry);
    if (problem)
      throw new Refusal(`cannot read ${meansProject ? project.manifest?.entry : given}: ${problem}`, FAILED);
    this.isWholeProject = meansProject === true;
    this.entry = root.toProgram(realEntry);
    const files = this.workspace.filesForRun(disk);
    this.files = {
      readText: (file) => files.readText(file),
      writeText: (file, text) => files.writeText(file, text),
      listDir: (folder) => files.listDir(folder),
      // A folder reads as nil with no warning, as it does in the studio.
      whyUnreadable: (file) => (files.listDir(file) ? undefined : this.source.whyUnreadable?.(file)),
    };
    this.source = {
      readText: (file) => disk.source.readText(root.toReal(file)),
      whyUnreadable: (file) => disk.source.whyUnreadable(root.toReal(file)),
    };
  }

  /** The failed compile that a damaged manifest stands for, or null when it is sound. */
  checkManifest(): Compiled | null {
    const { workspace } = this;
    const problem = workspace.checkManifest(workspace.root.toReal(this.entry));
    return problem && { ok: false, program: null, diagnostics: [problem], sources: workspace.manifestSource };
  }

  /** Compiles the entry, and prints its diagnostics. `twig inspect` prints only values, so a probed build gives no warnings. */
  compile({ probes = false } = {}): Compiled {
    const compiled = this.checkManifest() ?? compileFromVfs(this.entry, this.source, { probes });
    const shown = probes && compiled.ok ? [] : compiled.diagnostics;
    for (const diagnostic of shown) this.report(diagnostic, compiled.sources);
    this.protect([...compiled.sources.keys(), ...this.workspace.manifestSource.keys()]);
    return compiled;
  }

  /** Keeps the program and the command from writing over these files of the program. */
  protect(paths: readonly string[]): void {
    this.disk.protect(paths.map((path) => this.workspace.root.toReal(path)));
  }

  /** Refuses an output file that would replace the program's source. Call it after compile(). */
  checkOutput(file: string): void {
    if (this.disk.isProtected(file))
      throw new Refusal(`will not write ${file}: it is the program's own source`);
  }

  report(diagnostic: Diagnostic, sources: ReadonlyMap<string, string>): void {
    report(diagnostic, { sources, showPath: (path) => this.showPath(path) });
  }

  /** Turns a path that the program sees into a path on disk, relative to `folder`. */
  showPath(path: string, folder = "."): string {
    const realPath = this.workspace.root.toReal(path);
    const file = this.disk.locate(realPath);
    return file === null ? realPath : relative(folder, file);
  }
}

/** For a project, each of its files that `isWanted`, or its entry if there are none. For a file, that file. */
export function targetsIn(given: string, isWanted: (path: string) => boolean): Target[] {
  const target = new Target(given);
  if (!target.isWholeProject) return [target];
  const { items } = walkProject(target.workspace.files);
  const wanted = items.filter(({ path, text }) => text !== null && isWanted(path));
  return wanted.length > 0 ? wanted.map(({ path }) => new Target(target.showPath(path))) : [target];
}

/** Chooses the folder on disk that stands for /workspace, and gives the path of `given` in it. */
function locate(given: string): { disk: DiskFiles; path: string } {
  const here = realpathSync.native(".");
  const loose = new DiskFiles(here, SYSTEM_FILES);
  const builtIn = normalize(given);
  const isBuiltIn = given.startsWith("/") && isInside(SYSTEM, builtIn);
  if (isBuiltIn && (loose.readText(builtIn) !== null || loose.listDir(builtIn)))
    return { disk: loose, path: builtIn };
  if (!existsSync(given)) {
    const guess = existsSync(`${given}.tw`) ? ` (did you mean ${given}.tw?)` : "";
    throw new Refusal(`cannot read ${given}: there is no such file${guess}`);
  }
  const isFolder = statSync(given).isDirectory();
  const folder = realpathSync.native(isFolder ? given : dirname(given));
  const real = isFolder ? folder : join(folder, basename(given));
  const inside = (disk: DiskFiles, file: string): { disk: DiskFiles; path: string } => ({
    disk,
    path: normalize(`${WORKSPACE}/${relative(disk.root, file).replaceAll(sep, "/")}`),
  });

  const project = projectFolderAbove(folder);
  if (project !== null) return inside(new DiskFiles(project, SYSTEM_FILES, { isConfined: true }), real);
  if (contains(here, resolve(given))) return inside(loose, resolve(given));
  return inside(contains(here, real) ? loose : new DiskFiles(folder, SYSTEM_FILES), real);
}

function projectFolderAbove(folder: string): string | null {
  if (projectAt(new DiskFiles(folder, {}, { isConfined: true }), WORKSPACE)) return folder;
  return dirname(folder) === folder ? null : projectFolderAbove(dirname(folder));
}
