// The last step of an import: puts items into the workspace, beside whatever has their name already.
// Tests: tests/studio/backup/place.test.ts

import type { Outcome } from "../../../vfs/failure.ts";
import { nameOf, parentOf, shortPath } from "../../../vfs/path.ts";
import { STARTER } from "../../../vfs/system-files.ts";
import type { Item } from "../../../vfs/tree.ts";
import type { Vfs } from "../../../vfs/vfs.ts";
import { copyName } from "../../model/paths.ts";
import { clauseOf, type Refusal } from "./to-items.ts";

/** An imported file that found its path taken, and came in as `copy`. */
export interface Clash {
  readonly path: string;
  readonly copy: string;
  readonly text: string;
}

export interface Placed {
  /** Where each file that came in is now. */
  readonly added: string[];
  readonly unchanged: string[];
  readonly clashes: Clash[];
  readonly refused: Refusal[];
  /** The one thing that an import replaces unasked is the starter program, if nobody has touched it. */
  replacedStarter: boolean;
}

export function place(vfs: Vfs, items: readonly Item[]): Placed {
  const placed: Placed = { added: [], unchanged: [], clashes: [], refused: [], replacedStarter: false };
  for (const item of items) {
    const { path, text } = item;
    const before = vfs.readText(path);
    const isStarter = path === STARTER.path && before === STARTER.text;
    const target = isStarter || text === null ? path : pathFor(vfs, item);
    // An equal file is written too, in case storage has lost what memory still has.
    const outcome = put(vfs, { path: target, text }, "import");
    if (!outcome.ok) placed.refused.push({ name: shortPath(path), reason: clauseOf(outcome.message) });
    if (!outcome.ok || text === null) continue;
    (text === before ? placed.unchanged : placed.added).push(target);
    placed.replacedStarter ||= isStarter && text !== before;
    if (target !== path) placed.clashes.push({ path, copy: target, text });
  }
  return placed;
}

/**
 * Puts each imported file in place of the user's, whose text History keeps. Edits to the copy go along, and if the copy
 * has been deleted or moved, the text is the one that was imported. Returns the files that could not be replaced.
 */
export function replaceWithImported(vfs: Vfs, clashes: readonly Clash[]): Refusal[] {
  return clashes.flatMap(({ path, copy, text }) => {
    const copyText = vfs.readText(copy);
    const outcome = vfs.writeText(path, copyText ?? text, { by: "import" });
    if (!outcome.ok) return [{ name: shortPath(path), reason: clauseOf(outcome.message) }];
    // Until the text is stored under its own name, the copy is what would survive a reload.
    if (copyText !== null && (!vfs.unsaved || !vfs.store.area.exists)) vfs.remove(copy, { isSpare: true });
    return [];
  });
}

/** The item's path, or the first numbered name beside it, that is free or holds this very item. */
export function pathFor(vfs: Vfs, { path, text }: Item): string {
  const folder = parentOf(path);
  const isTaken = (name: string): boolean =>
    vfs.stat(`${folder}/${name}`) !== null && vfs.readText(`${folder}/${name}`) !== text;
  return `${folder}/${copyName(nameOf(path), isTaken)}`;
}

/** Writes a file, or makes a folder unless it is there. */
export function put(vfs: Vfs, { path, text }: Item, by: "import" | "restore"): Outcome {
  if (text !== null) return vfs.writeText(path, text, { by });
  return vfs.stat(path)?.kind === "folder" ? { ok: true } : vfs.mkdir(path);
}
