// The files as one run of a program sees them. It may write, but cannot fill storage or overwrite the user's typing.
// Tests: tests/vfs/run-files.test.ts

import { isInside, WORKSPACE } from "./path.ts";
import type { Vfs } from "./vfs.ts";

/** For this long after a key, the user counts as still typing. */
export const TYPING_PAUSE_MS = 2000;
/** The most files and folders. Storage alone would allow 200,000 empty ones, too many to list or load quickly. */
export const MAX_ITEMS = 12_000;
/** The most text in all files, in characters. It stops a writing loop where storage is denied and so sets no limit. */
export const MAX_TEXT = 20_000_000;

export interface RunFiles {
  readText(path: string): string | null;
  writeText(path: string, text: string): boolean;
  listDir(path: string): string[] | null;
}

/** Call it as each run starts. Paths are normalised. */
export function filesForRun(vfs: Vfs): RunFiles {
  const run = Symbol("run");
  const typingBefore = vfs.lastTyping;
  /** Files that the user typed in during this run. The run may never write them again, or it would do so at the first pause. */
  const lostToTyping = new Set<string>();
  vfs.store.area.forgetRoom();

  function isBeingTypedIn(path: string): boolean {
    const typing = vfs.lastTyping;
    return (
      typing !== typingBefore && typing?.path === path && vfs.store.now() - typing.time < TYPING_PAUSE_MS
    );
  }

  function writeText(path: string, text: string): boolean {
    if (!lostToTyping.has(path) && isBeingTypedIn(path)) {
      lostToTyping.add(path);
      vfs.notify({ kind: "typing-won", path });
    }
    const before = vfs.readText(path);
    const { items, characters } = vfs.size;
    if (lostToTyping.has(path) || (before === null && items >= MAX_ITEMS)) return false;
    const growth = text.length - (before?.length ?? 0);
    return (growth <= 0 || characters + growth <= MAX_TEXT) && vfs.writeText(path, text, { by: run }).ok;
  }

  return { readText: (path) => vfs.readText(path), writeText, listDir: (path) => vfs.listDir(path) };
}

/** The files with the user's workspace hidden, for a program from a version 1 share link. */
export function withEmptyWorkspace(vfs: Vfs): Omit<RunFiles, "writeText"> {
  return {
    readText: (path) => (isInside(WORKSPACE, path) ? null : vfs.readText(path)),
    listDir: (path) => (path === WORKSPACE ? [] : isInside(WORKSPACE, path) ? null : vfs.listDir(path)),
  };
}
