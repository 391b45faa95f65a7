// A throwaway layer over some files: a program reads its own writes, and nothing below changes.
// Assumes normalised paths. Tests: tests/vfs/scratch.test.ts

import { parentOf } from "./path.ts";
import { MAX_ITEMS, MAX_TEXT, type RunFiles } from "./run-files.ts";
import { FileTree } from "./tree.ts";

export class Scratch implements RunFiles {
  private readonly written = new FileTree();

  constructor(private readonly below: Pick<RunFiles, "readText" | "listDir">) {}

  readText(path: string): string | null {
    return this.written.textOf(path) ?? this.below.readText(path);
  }

  listDir(path: string): string[] | null {
    return mergeListings(this.written.list(path), this.below.listDir(path));
  }

  writeText(path: string, text: string): boolean {
    const { items, characters } = this.written.size;
    const before = this.written.textOf(path);
    if (before === null && (items >= MAX_ITEMS || !hasRoomForFile(this, path))) return false;
    if (characters + text.length - (before?.length ?? 0) > MAX_TEXT) return false;
    this.written.add({ path, text });
    return true;
  }

  /** Drops what was written to a file, so that reading it gives the text below again. */
  forget(path: string): void {
    if (this.written.kindOf(path) === "file") this.written.take(path);
  }
}

/** One folder's listing from those of two layers. Either may lack the folder. */
export function mergeListings(first: string[] | null, second: string[] | null): string[] | null {
  return first && second ? [...new Set([...first, ...second])].toSorted() : (first ?? second);
}

/** Whether no folder stands at `path`, and no file stands where it needs a folder. */
export function hasRoomForFile(files: Pick<RunFiles, "readText" | "listDir">, path: string): boolean {
  for (let above = parentOf(path); above !== "/"; above = parentOf(above))
    if (files.readText(above) !== null) return false;
  return files.listDir(path) === null;
}
