// Downloads some files as a zip with one folder in it, for Download project and in place of a long share link.
// Tests: tests/studio/projects/projects.test.ts

import type { Item } from "../../vfs/tree.ts";
import { writeZip } from "./zip.ts";
import { download } from "../widgets/download.ts";

/** `name` is the zip's and its folder's, and the items' paths are relative to that folder. */
export function downloadZip(name: string, items: readonly Item[]): void {
  const inFolder = items.map(({ path, text }) => ({ path: `/${name}/${path}`, text }));
  download(`${name}.zip`, writeZip("", inFolder), "application/zip");
}
