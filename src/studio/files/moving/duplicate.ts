// Plans the copy that Duplicate puts beside a file or folder. A copied folder's includes lead to its own files, and a
// copied project gets a new id. Changes nothing. Tests: tests/studio/moving/mover.test.ts

import { MANIFEST, readManifest, withNewId } from "../../../project/manifest.ts";
import { nameOf, normalize, parentOf } from "../../../vfs/path.ts";
import type { Item } from "../../../vfs/tree.ts";
import type { Vfs } from "../../../vfs/vfs.ts";
import { Document } from "../../documents/document.ts";
import { copyFolderName, copyName, movedPath } from "../../model/paths.ts";
import { planMoves } from "./plan.ts";

/** The copy's items. The first is the copy of `path` itself. */
export function planDuplicate(vfs: Vfs, path: string): Item[] {
  const nameCopy = vfs.stat(path)?.kind === "folder" ? copyFolderName : copyName;
  const beside = (name: string): string => `${parentOf(path)}/${name}`;
  const move = { from: path, to: beside(nameCopy(nameOf(path), (name) => vfs.stat(beside(name)) !== null)) };
  const items = itemsAt(vfs, path);
  const plans = planMoves(
    vfs,
    items.map((item) => item.path),
    [move],
  );
  const edits = new Map(plans.map((plan) => [plan.from, plan.edits]));

  function copyOf(file: string, text: string): string {
    if (file !== path && nameOf(file) === MANIFEST && readManifest(text, file)) return withNewId(text);
    const copy = new Document(file, text);
    copy.edit(edits.get(file) ?? []);
    return copy.text;
  }

  return items.map((item) => ({
    path: movedPath(item.path, move),
    text: item.text && copyOf(item.path, item.text),
  }));
}

/** A file, or a folder followed by all that is in it. */
function itemsAt(vfs: Vfs, path: string): Item[] {
  if (!vfs.stat(path)) return [];
  const inside = (vfs.listDir(path) ?? []).flatMap((name) => itemsAt(vfs, normalize(`${path}/${name}`)));
  return [{ path, text: vfs.readText(path) }, ...inside];
}
