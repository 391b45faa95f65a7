// Chooses the files that a share link carries.
// Tests: tests/studio/sharing/sharing.test.ts

import { loadFiles } from "../../lang/includes.ts";
import { finish } from "../../lang/steps.ts";
import { isInside, nameOf, SHARED, SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { isShared } from "../model/paths.ts";
import type { LinkedFile } from "./link.ts";

/** The program and what it includes, even if it does not compile. Every studio has /system, so that stays behind. */
export function filesToShare(vfs: Vfs, entry: string): LinkedFile[] {
  const root = isShared(entry) ? SHARED : WORKSPACE;
  return [...finish(loadFiles(entry, vfs, [])).sources].flatMap(([path, text]) => {
    if (isInside(root, path)) return [{ path: path.slice(root.length + 1), text }];
    return path === entry && isInside(SYSTEM, path) ? [{ path: nameOf(path), text }] : [];
  });
}
