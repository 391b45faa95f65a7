// Plans the edits that keep includes and projects' entries leading to the same files after a move.
// Changes nothing. Tests: tests/studio/moving/plan.test.ts

import type { Reader } from "../../../lang/includes.ts";
import { MANIFEST } from "../../../project/manifest.ts";
import { findProject } from "../../../project/project.ts";
import { Root } from "../../../project/root.ts";
import { quote } from "../../../text/literals.ts";
import { isInside, isTwig, nameOf, parentOf, resolvePath, WORKSPACE } from "../../../vfs/path.ts";
import type { TextEdit } from "../../documents/document.ts";
import { isMarkdown, type Move } from "../../model/paths.ts";
import { type Reference, referencesIn } from "./references.ts";

/** What a move means for one file that names others. */
export interface FilePlan {
  /** The file's path before and after the move, which may be the same. */
  readonly from: string;
  readonly to: string;
  readonly text: string;
  readonly edits: readonly TextEdit[];
  /** Those that cannot be kept right, because the file that they name would be outside their project. */
  readonly broken: readonly Reference[];
}

/** Plans for the workspace's files at `paths`, before they move. Assumes that no move is inside another. */
export function planMoves(files: Reader, paths: readonly string[], moves: readonly Move[]): FilePlan[] {
  const moved = pathMapper(moves);
  const origin = pathMapper(moves.map(({ from, to }) => ({ from: to, to: from })));
  const filesAfter: Reader = {
    readText: (path) => (moved(origin(path)) === path ? files.readText(origin(path)) : null),
  };
  const sources = findSources(files, paths, moved);
  const includedFromOutside = findIncludedFromOutside(
    sources,
    (path) => rootOf(filesAfter, moved(path)).folder,
  );
  return Array.from(sources, ([from, { text, references }]) => {
    const to = moved(from);
    const after = viewFrom(filesAfter, to);
    const changesProject = moved(rootOf(files, from).folder) !== rootOf(filesAfter, to).folder;
    const edits: TextEdit[] = [];
    const broken: Reference[] = [];
    for (const reference of references) {
      const { kind, written, target, start, end } = reference;
      // Programs inside and outside a project mean different folders by /workspace. A relative path suits both.
      const mustBeRelative = changesProject && includedFromOutside.has(from) && isInside(WORKSPACE, written);
      if (!mustBeRelative && after.resolve(written) === moved(target)) continue;
      const spelling = after.spell(moved(target), mustBeRelative ? "" : written);
      if (spelling === null) broken.push(reference);
      else edits.push({ start, end, text: kind === "entry" ? JSON.stringify(spelling) : quote(spelling) });
    }
    return { from, to, text, edits, broken };
  });
}

/** A file that names others. Each reference has the real path that it leads to before the move. */
interface Source {
  readonly text: string;
  readonly references: readonly (Reference & { readonly target: string })[];
}

function findSources(
  files: Reader,
  paths: readonly string[],
  moved: (path: string) => string,
): Map<string, Source> {
  const sources = new Map<string, Source>();
  const allPaths = new Set(paths);
  // A file of any name may be included, so the loop adds those that it finds.
  const candidates = new Set(paths.filter((path) => mayNameFiles(path) || mayNameFiles(moved(path))));
  for (const path of candidates) {
    const text = files.readText(path) ?? "";
    const all = referencesIn(path, text);
    if (all.length === 0) continue;
    const view = viewFrom(files, path);
    const references = all
      .map((reference) => ({ ...reference, target: view.resolve(reference.written) }))
      // A path that leads nowhere is left alone, as the move may be what mends it.
      .filter(({ target }) => files.readText(target) !== null);
    for (const { target } of references) if (allPaths.has(target)) candidates.add(target);
    sources.set(path, { text, references });
  }
  return sources;
}

/** The files that a program with another /workspace than theirs includes, directly or through others. */
function findIncludedFromOutside(
  sources: ReadonlyMap<string, Source>,
  workspaceOf: (path: string) => string,
): Set<string> {
  const targetsOf = (path: string): string[] =>
    sources.get(path)?.references.flatMap(({ kind, target }) => (kind === "include" ? [target] : [])) ?? [];
  const found = new Set(
    [...sources.keys()].flatMap((path) =>
      targetsOf(path).filter((target) => workspaceOf(target) !== workspaceOf(path)),
    ),
  );
  for (const path of found) for (const target of targetsOf(path)) found.add(target);
  return found;
}

function rootOf(files: Reader, file: string): Root {
  return new Root(findProject(files, file)?.folder ?? WORKSPACE);
}

/** Returns the function that gives any path's place after the moves. */
function pathMapper(moves: readonly Move[]): (path: string) => string {
  const targets = new Map(moves.map(({ from, to }) => [from, to]));
  return (path) => {
    for (let from = path; from !== "/"; from = parentOf(from)) {
      const to = targets.get(from);
      if (to !== undefined) return to + path.slice(from.length);
    }
    return path;
  };
}

function mayNameFiles(path: string): boolean {
  return isTwig(path) || isMarkdown(path) || nameOf(path) === MANIFEST;
}

interface PathView {
  /** The real path that a written one leads to. */
  resolve(written: string): string;
  /** A path to `target` in the style of `model`: absolute or relative. Null if there can be none. */
  spell(target: string, model: string): string | null;
}

/** How paths are read in one file. Inside a project, /workspace means the project's folder. */
export function viewFrom(files: Reader, file: string): PathView {
  const root = rootOf(files, file);
  const folder = parentOf(root.toProgram(file));
  return {
    resolve: (written) => root.toReal(resolvePath(folder, written)),
    spell(target, model): string | null {
      if (!root.sees(target)) return null;
      if (model.startsWith("/")) return root.toProgram(target);
      const relative = relativePath(folder, root.toProgram(target));
      return model.startsWith("./") && !relative.startsWith("../") ? `./${relative}` : relative;
    },
  };
}

function relativePath(folder: string, target: string): string {
  if (!isInside(folder, target)) return `../${relativePath(parentOf(folder), target)}`;
  return target.slice(folder === "/" ? 1 : folder.length + 1);
}
