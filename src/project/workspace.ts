// What one program has as its /workspace: its project's folder, its share link's files, or else the user's workspace.
// Assumes normalised paths. Tests: tests/project/workspace.test.ts

import type { Files } from "../host/host.ts";
import type { Compiled, compileInSteps } from "../lang/compiler.ts";
import { compileError, type Diagnostic, hint } from "../lang/diagnostics.ts";
import { loadFiles } from "../lang/includes.ts";
import { finish, type Steps } from "../lang/steps.ts";
import { code } from "../text/words.ts";
import { isInside, isWithin, nameOf, SHARED, SYSTEM, WORKSPACE } from "../vfs/path.ts";
import { hasRoomForFile, mergeListings, Scratch } from "../vfs/scratch.ts";
import { fieldSpan, MANIFEST } from "./manifest.ts";
import { entryOf, fileNameFor, findProject, type Project } from "./project.ts";
import { OWN_MANIFEST, type ReadableFiles, Root } from "./root.ts";

/** The folder for what programs save. A project's own does not travel with it. */
export const SAVES = `${WORKSPACE}/saves`;

export class ProgramWorkspace {
  readonly project: Project | null;
  readonly root: Root;
  /** The files by the program's paths, for compiling and for reading. */
  readonly files: ReadableFiles;

  /** `path` is the real path of any file of the program. */
  constructor(
    private readonly real: ReadableFiles,
    path: string,
  ) {
    this.project = findProject(real, path);
    const folder = this.project?.folder ?? (isInside(SHARED, path) ? SHARED : null);
    this.root = new Root(folder ?? WORKSPACE);
    this.files = folder === null ? real : this.root.view(real);
  }

  /** The file at the real path `entry` and all that it includes, by the program's paths, even if it does not compile. */
  sourcesOf(entry: string): ReadonlyMap<string, string> {
    return finish(loadFiles(this.root.toProgram(entry), this.files, [])).sources;
  }

  /** Checks the manifest, and compiles the file at the real path `entry`. The diagnostics and their sources have real paths. */
  *compile(entry: string, compile: typeof compileInSteps): Steps<Compiled> {
    const { root } = this;
    const problem = this.checkManifest(entry);
    if (problem) return { ok: false, program: null, diagnostics: [problem], sources: this.manifestSource };
    const compiled = yield* compile(root.toProgram(entry), this.files);
    const diagnostics = compiled.diagnostics.map((diagnostic) => root.realDiagnostic(diagnostic));
    return { ...compiled, diagnostics, sources: root.realSources(compiled.sources) };
  }

  /** The files for one new run. `writable` is the real files, which a link's program never writes. */
  filesForRun(writable: Files): Files {
    const { project, root } = this;
    const isFromLink = isWithin(SHARED, root.folder);
    if (!project) return isFromLink ? new Scratch(this.files) : writable;
    if (isFromLink) return withManifestKept(new Scratch(this.files));
    if (!isInside(SYSTEM, root.folder)) return withManifestKept(root.writableView(writable));
    const saves = new Root(`${SAVES}/${project.manifest?.id}`).writableView(writable);
    return withManifestKept(layered(saves, this.files));
  }

  /** What is wrong with the manifest, if that keeps the file at the real path `entry` from running. Its span has a real path. */
  checkManifest(entry: string): Diagnostic | null {
    const { project } = this;
    if (!project?.manifest) return project?.problem ?? null;
    if (entry !== entryOf(project) || this.real.readText(entry) !== null) return null;
    return compileError(
      fieldSpan(project.text, `${project.folder}/${MANIFEST}`, "entry"),
      `the project has no file ${code(project.manifest.entry)} to start from`,
      hint(`"entry" is a path from the folder that holds ${MANIFEST}`),
    );
  }

  /** What to call a download of the program, without an extension: its project's name, or else its entry's. */
  downloadName(entry: string): string {
    const { project } = this;
    if (project) return fileNameFor(project.manifest?.name ?? nameOf(project.folder));
    return nameOf(entry).replace(/(?<=.)\.[^.]*$/, "");
  }

  /** The manifest's text by its real path, for showing a diagnostic of checkManifest(). */
  get manifestSource(): Map<string, string> {
    const { project } = this;
    return new Map(project ? [[`${project.folder}/${MANIFEST}`, project.text]] : []);
  }
}

/** A program may not overwrite its manifest, just as it may not overwrite its source. */
function withManifestKept(files: Files): Files {
  return {
    readText: (path) => files.readText(path),
    listDir: (path) => files.listDir(path),
    writeText: (path, text) => path !== OWN_MANIFEST && files.writeText(path, text),
  };
}

/** Writes go to `top`, and reads fall back on `below`. */
function layered(top: Files, below: ReadableFiles): Files {
  return {
    readText: (path) => top.readText(path) ?? below.readText(path),
    listDir: (path) => mergeListings(top.listDir(path), below.listDir(path)),
    writeText: (path, text) => hasRoomForFile(below, path) && top.writeText(path, text),
  };
}
