// Finds the files that a pattern such as `levels/level-*.txt` matches. A gap stands for any part of one name.
// A pattern never matches a whole workspace, nor a name that starts with a dot. Tests: tests/project/travel.test.ts

import { isInside, nameOf, parentOf, resolvePath, SYSTEM, WORKSPACE } from "../vfs/path.ts";
import type { Pattern } from "./mentions.ts";
import type { ReadableFiles } from "./root.ts";

/** Stands for a gap while a pattern is handled as a path. No file's name holds it. */
const GAP = "\0";

/** The absolute path, with `*` for each gap. */
export function showPattern(pattern: Pattern): string {
  return asPath(pattern).replaceAll(GAP, "*");
}

/** Whether the start of the path is known, beyond the /workspace or /system that all paths share. */
export function hasKnownStart(pattern: Pattern): boolean {
  const [start] = asPath(pattern).split(GAP, 1);
  return [WORKSPACE, SYSTEM].some((root) => isInside(root, start) && start !== `${root}/`);
}

export function filesMatching(pattern: Pattern, files: ReadableFiles): string[] {
  return pathsMatching(pattern, files).filter((path) => files.readText(path) !== null);
}

/** Whether the pattern would match a file at this path. */
export function matchesPath(pattern: Pattern, path: string): boolean {
  const [wanted, names] = [asPath(pattern).split("/"), path.split("/")];
  const matches = (name: string, index: number): boolean =>
    name.includes(GAP)
      ? !names[index].startsWith(".") && fits(names[index], name.split(GAP))
      : name === names[index];
  return wanted.length === names.length && hasKnownStart(pattern) && wanted.every(matches);
}

/** The matching files that are on disk but are not text. */
export function unreadableMatching(pattern: Pattern, files: ReadableFiles): string[] {
  return pathsMatching(pattern, files).filter(
    (path) => files.readText(path) === null && files.listDir(parentOf(path))?.includes(nameOf(path)),
  );
}

/** A name with no gap is taken as it is, so a path may lead to nothing. */
function pathsMatching(pattern: Pattern, files: ReadableFiles): string[] {
  if (!hasKnownStart(pattern) || pattern.some((piece) => piece.includes(GAP))) return [];
  const names = asPath(pattern).split("/").slice(1);
  let paths = [""];
  for (const name of names) {
    paths = paths.flatMap((folder) => {
      if (!name.includes(GAP)) return [`${folder}/${name}`];
      return (files.listDir(folder) ?? [])
        .map((listed) => listed.replace(/\/$/, ""))
        .filter((listed) => !listed.startsWith(".") && fits(listed, name.split(GAP)))
        .map((listed) => `${folder}/${listed}`);
    });
  }
  return paths;
}

function asPath(pattern: Pattern): string {
  return resolvePath(WORKSPACE, pattern.join(GAP));
}

/** Taking each middle piece at its first place finds a match if there is one, with no backtracking. */
function fits(name: string, pieces: readonly string[]): boolean {
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  let position = first.length;
  for (const piece of pieces.slice(1, -1)) {
    const found = name.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return name.startsWith(first) && name.endsWith(last) && position <= name.length - last.length;
}
