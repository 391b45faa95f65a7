// Brings a version back from History, without losing what is there now.
// Tests: tests/studio/backup/place.test.ts

import type { Version } from "../../vfs/stored/history.ts";
import { nameOf, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { pathFor, put } from "./import/place.ts";

/** Returns the path that now has the text. A deleted file comes back beside any newer one of its name. */
export function restore(vfs: Vfs, version: Version): string | null {
  const { path, text, cause } = version;
  // A file may stand where its folder was.
  const atTheTop = `${WORKSPACE}/${nameOf(path)}`;
  const choices = [
    ...(cause === "delete" ? [] : [path]),
    pathFor(vfs, version),
    pathFor(vfs, { path: atTheTop, text }),
  ];
  const restored = choices.find((choice) => put(vfs, { path: choice, text }, "restore").ok) ?? null;
  if (restored !== null && cause === "delete" && !vfs.unsaved) vfs.store.history.drop(version);
  return restored;
}
