// A throwaway layer over some files: a program reads its own writes, and nothing below changes.
// Assumes normalised paths. Tests: tests/vfs/scratch.test.ts

import { parentOf } from "./path.ts";
import { MAX_ENTRIES, MAX_TEXT, type RunFiles } from "./run-files.ts";
import { FileTree } from "./tree.ts";

export class Scratch implements RunFiles {
  private readonly written = new FileTree();

  constructor(private readonly below: Pick<RunFiles, "readText" | "listDir">) {}

  readText(path: string): string | null {
    return this.written.textOf(path) ?? this.below.readText(path);
  }

  listDir(path: string): string[] | null {
    const [own, others] = [this.written.list(path), this.below.listDir(path)];
    return own && others ? [...new Set([...own, ...others])].toSorted() : (own ?? others);
  }

  writeText(path: string, text: string): boolean {
    const { items, characters } = this.written.size;
    const before = this.written.textOf(path);
    if (before === null && (items >= MAX_ENTRIES || !this.canHoldFile(path))) return false;
    if (characters + text.length - (before?.length ?? 0) > MAX_TEXT) return false;
    this.written.add({ path, text });
    return true;
  }

  /** Lets the file below show again. */
  forget(path: string): void {
    if (this.written.kindOf(path) === "file") this.written.take(path);
  }

  private canHoldFile(path: string): boolean {
    if (this.written.kindOf(path) === "folder" || this.below.listDir(path) !== null) return false;
    for (let above = parentOf(path); above !== "/"; above = parentOf(above))
      if (this.readText(above) !== null) return false;
    return true;
  }
}
