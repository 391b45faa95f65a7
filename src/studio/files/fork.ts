// Plans where the files of a share link go when it is forked into the workspace.
// Changes nothing. Tests: tests/studio/sharing/sharing.test.ts

import { parse } from "../../lang/parser.ts";
import { quote } from "../../text/literals.ts";
import { nameOf, parentOf, resolvePath, SHARED, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { copyName, movedPath, stemLength } from "../model/paths.ts";
import type { LinkedFile } from "../sharing/link.ts";

export interface Copy {
  /** The shared file. */
  readonly from: string;
  readonly path: string;
  readonly text: string;
}

/**
 * Includes go where their author had them, and the program beside any file of its name, so that all are exact copies.
 * If a different file is in an include's way, they all go into a new folder instead.
 */
export function planFork(vfs: Vfs, files: readonly LinkedFile[]): Copy[] {
  const copiesIn = (root: string): Copy[] =>
    files.map(({ path, text }) => ({ from: `${SHARED}/${path}`, path: `${root}/${path}`, text }));
  const [program, ...includes] = copiesIn(WORKSPACE);
  const freePath = (folder: string, name: string): string => {
    const isTaken = (path: string): boolean =>
      vfs.stat(path) !== null || includes.some((other) => `${other.path}/`.startsWith(`${path}/`));
    return `${folder}/${copyName(name, (other) => isTaken(`${folder}/${other}`))}`;
  };
  const name = nameOf(program.path);
  const inPlace = [{ ...program, path: freePath(parentOf(program.path), name) }, ...includes];
  if (inPlace.every(({ path, text }) => vfs.readText(path) === text || !vfs.checkNew(path))) return inPlace;

  const root = freePath(WORKSPACE, name.slice(0, stemLength(name)));
  return copiesIn(root).map((copy) => ({ ...copy, text: withIncludesMoved(copy, root) }));
}

/** Respells each include that would lead somewhere else from the new folder, as an absolute one does. */
function withIncludesMoved({ from, path, text }: Copy, root: string): string {
  let moved = "";
  let copied = 0;
  for (const tree of parse(text, from).trees) {
    const [head, written] = tree.kind === "group" ? tree.items : [];
    const isInclude = head?.kind === "name" && head.name === "include";
    if (!isInclude || written?.kind !== "literal" || typeof written.value !== "string") continue;
    const target = movedPath(resolvePath(parentOf(from), written.value), { from: SHARED, to: root });
    if (resolvePath(parentOf(path), written.value) === target) continue;
    moved += text.slice(copied, written.span.start) + quote(target);
    copied = written.span.end;
  }
  return moved + text.slice(copied);
}
