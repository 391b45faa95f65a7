// The files as one run of a program sees them. It may write, but never at the cost of the user's own work.
// Tests: tests/vfs/run-files.test.ts

import { isInside, WORKSPACE } from "./path.ts";
import type { Vfs } from "./vfs.ts";

/** For this long after a key, the user counts as still typing. */
export const TYPING_PAUSE_MS = 2000;
/** Storage would take 200,000 empty files, which no page could list or load in good time. */
export const MAX_ENTRIES = 12_000;
/** In characters. It matters only where storage is denied, and nothing else would stop a loop. */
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
  /** A program that writes in every frame would win the moment that the user paused, so it loses the file for good. */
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
    if (lostToTyping.has(path) || (before === null && items >= MAX_ENTRIES)) return false;
    const growth = text.length - (before?.length ?? 0);
    return (growth <= 0 || characters + growth <= MAX_TEXT) && vfs.writeText(path, text, { by: run }).ok;
  }

  return { readText: (path) => vfs.readText(path), writeText, listDir: (path) => vfs.listDir(path) };
}

/** What a stranger's program may read. */
export function withEmptyWorkspace(vfs: Vfs): Omit<RunFiles, "writeText"> {
  return {
    readText: (path) => (isInside(WORKSPACE, path) ? null : vfs.readText(path)),
    listDir: (path) => (path === WORKSPACE ? [] : isInside(WORKSPACE, path) ? null : vfs.listDir(path)),
  };
}
