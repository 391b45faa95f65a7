// Opens a file system as a page load does, and reads a whole folder back.

import { type StoreOptions, WorkspaceStore } from "../../src/vfs/persist.ts";
import type { KeyValueStorage } from "../../src/vfs/stored/storage.ts";
import { Vfs } from "../../src/vfs/vfs.ts";
import { MemoryStorage } from "./memory-storage.ts";

const SYSTEM_FILES = { files: { "/system/games/pong.tw": "pong", "/system/a.md": "# A" } };

export function openFiles(storage: KeyValueStorage | null = new MemoryStorage(), options: StoreOptions = {}) {
  return new Vfs(SYSTEM_FILES, new WorkspaceStore(storage, options));
}

/** Each file's text by its path in the workspace, and null for each folder. */
export function contents(vfs: Vfs, folder = ""): Record<string, string | null> {
  const items = (vfs.listDir(`/workspace/${folder}`) ?? []).flatMap((name) => {
    const path = folder + name;
    return [[path, vfs.readText(`/workspace/${path}`)], ...Object.entries(contents(vfs, path))];
  });
  return Object.fromEntries(items);
}
