// Puts imported items into the workspace, beside whatever has their name already.
// Tests: tests/studio/backup/place.test.ts

import { nameOf, parentOf } from "../../../vfs/path.ts";
import { STARTER } from "../../../vfs/system-files.ts";
import type { Vfs } from "../../../vfs/vfs.ts";
import { copyName } from "../../model/paths.ts";
import { clauseOf, type Incoming, type Refusal } from "./incoming.ts";

/** An imported file that found its path taken, and came in as `copy`. */
export interface Clash {
  readonly path: string;
  readonly copy: string;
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

export function place(vfs: Vfs, { items, refused }: Incoming): Placed {
  const placed: Placed = {
    added: [],
    unchanged: [],
    clashes: [],
    refused: [...refused],
    replacedStarter: false,
  };
  for (const { path, text } of items) {
    if (text === null) {
      const outcome = vfs.stat(path)?.kind === "folder" ? null : vfs.mkdir(path);
      if (outcome?.ok === false) placed.refused.push({ name: path, reason: clauseOf(outcome.message) });
    } else if (vfs.readText(path) === text) {
      placed.unchanged.push(path);
    } else {
      placeFile(vfs, path, text, placed);
    }
  }
  return placed;
}

/** History keeps the text that is replaced. */
export function replaceWithImported(vfs: Vfs, clashes: readonly Clash[]): void {
  for (const { path, copy } of clashes) {
    const text = vfs.readText(copy);
    if (text === null || !vfs.writeText(path, text, { by: "import" }).ok) continue;
    // Until the text is stored under its own name, the copy is what would survive a reload.
    if (!vfs.unsaved || !vfs.store.area.exists) vfs.remove(copy, { isSpare: true });
  }
}

/** `path`, or the first numbered name beside it, that is free or holds this very text. */
export function pathFor(vfs: Vfs, path: string, text: string): string {
  const folder = parentOf(path);
  const isTaken = (name: string): boolean =>
    vfs.stat(`${folder}/${name}`) !== null && vfs.readText(`${folder}/${name}`) !== text;
  return `${folder}/${copyName(nameOf(path), isTaken)}`;
}

function placeFile(vfs: Vfs, path: string, text: string, placed: Placed): void {
  const isStarter = path === STARTER.path && vfs.readText(path) === STARTER.text;
  const target = isStarter ? path : pathFor(vfs, path, text);
  const outcome = vfs.writeText(target, text, { by: "import" });
  if (!outcome.ok) return void placed.refused.push({ name: path, reason: clauseOf(outcome.message) });
  placed.added.push(target);
  placed.replacedStarter ||= isStarter;
  if (target !== path) placed.clashes.push({ path, copy: target });
}
