// Brings a version back from History, without losing what is there now.
// Tests: tests/studio/backup/place.test.ts

import type { Version } from "../../vfs/stored/history.ts";
import { nameOf, WORKSPACE } from "../../vfs/path.ts";
import type { Vfs } from "../../vfs/vfs.ts";
import { pathFor } from "./import/place.ts";

/** Returns the path that now has the text. A deleted file comes back beside any newer one of its name. */
export function restore(vfs: Vfs, version: Version): string | null {
  const { path, text, cause } = version;
  const choices = [
    ...(cause === "delete" ? [] : [path]),
    pathFor(vfs, path, text),
    // A file may stand where its folder was.
    pathFor(vfs, `${WORKSPACE}/${nameOf(path)}`, text),
  ];
  const restored = choices.find((choice) => vfs.writeText(choice, text, { by: "restore" }).ok) ?? null;
  if (restored !== null && cause === "delete" && !vfs.unsaved) vfs.store.history.drop(version);
  return restored;
}
