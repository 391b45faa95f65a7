// Imports files into a workspace as the studio does, with no page.

import { zipSync } from "fflate";
import { arrange } from "../../../src/studio/backup/import/arrange.ts";
import { readIncoming } from "../../../src/studio/backup/import/incoming.ts";
import { place } from "../../../src/studio/backup/import/place.ts";
import { zipWorkspace } from "../../../src/studio/backup/workspace-zip.ts";
import { openFiles } from "../../vfs/open-files.ts";

type Contents = Record<string, Uint8Array | string>;

export const emptyWorkspace = () => openFiles(undefined, { firstItems: [] });

/** `files` is the workspace afterwards, by relative path, with null for an empty folder. */
export async function importFiles(picked: Contents, vfs = emptyWorkspace()) {
  const sources = Object.entries(picked).map(([name, content]) => ({
    name,
    file: new Blob([Buffer.from(content)]),
  }));
  const { batches, refused } = await readIncoming(sources);
  const { items, entry } = arrange(vfs, batches);
  const placed = place(vfs, items);
  const leaves = vfs.items().filter(({ path }) => !vfs.listDir(path)?.length);
  return {
    files: Object.fromEntries(leaves.map(({ path, text }) => [path.slice("/workspace/".length), text])),
    refused: [...refused, ...placed.refused].map(({ name, reason }) => `${name}: ${reason}`),
    entry,
  };
}

export function zip(members: Contents, level: 0 | 6 = 6) {
  const packed = Object.entries(members).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(packed), { level }));
}

export function workspaceZip(files: Record<string, string | null>, entry = "/workspace/main.tw") {
  return zipWorkspace(
    Object.entries(files).map(([name, text]) => ({ path: `/workspace/${name}`, text })),
    entry,
  );
}
