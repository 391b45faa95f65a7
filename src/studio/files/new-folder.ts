// Puts a set of files into a new folder of the workspace: all of them, or none and the reason.
// Tests: tests/studio/projects/projects.test.ts

import { Root } from "../../project/root.ts";
import { SAVES } from "../../project/workspace.ts";
import type { Failure } from "../../vfs/failure.ts";
import { WORKSPACE } from "../../vfs/path.ts";
import type { Item } from "../../vfs/tree.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { copyFolderName } from "../model/paths.ts";

/** The folder is named `name`, or `name-2` if that is taken. The items have the paths that their program will see. */
export function fillNewFolder(vfs: Vfs, name: string, items: readonly Item[]): Root | Failure {
  const root = freeFolder(vfs, name);
  const placed = items.map(({ path, text }) => ({ path: root.toReal(path), text }));
  return createAll(vfs, placed) ?? root;
}

/** Creates all the items and returns null, or creates none and returns the reason. */
export function createAll(vfs: Vfs, items: readonly Item[]): Failure | null {
  const failure = items.map(({ path }) => vfs.checkNew(path)).find(Boolean);
  if (failure) return failure;
  for (const { path, text } of items) {
    if (text === null) vfs.mkdir(path);
    else vfs.createFile(path, text);
  }
  return null;
}

/** `name` is a path from /workspace. `isReserved` rules out more folders than those that exist. */
export function freeFolder(vfs: Vfs, name: string, isReserved?: (folder: string) => boolean): Root {
  const isTaken = (path: string): boolean =>
    path === SAVES || vfs.stat(path) !== null || !!isReserved?.(path);
  return new Root(copyFolderName(`${WORKSPACE}/${name}`, isTaken));
}
