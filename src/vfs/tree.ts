// Files and folders in memory, with no rules about who may change what.
// Assumes normalised paths. Tests: tests/vfs/vfs.test.ts

import { nameOf, parentOf } from "./path.ts";

export interface Item {
  readonly path: string;
  /** Null for a folder. */
  readonly text: string | null;
}

export class FileTree {
  // Maps rather than objects, so that `__proto__` is a name like any other.
  private readonly texts = new Map<string, string>();
  /** The paths directly inside each folder. */
  private readonly children = new Map<string, Set<string>>([["/", new Set()]]);
  private characters = 0;

  get size(): { items: number; characters: number } {
    return { items: this.texts.size + this.children.size, characters: this.characters };
  }

  kindOf(path: string): "file" | "folder" | null {
    if (this.texts.has(path)) return "file";
    return this.children.has(path) ? "folder" : null;
  }

  textOf(path: string): string | null {
    return this.texts.get(path) ?? null;
  }

  isEmptyFolder(path: string): boolean {
    return this.children.get(path)?.size === 0;
  }

  list(folder: string): string[] | null {
    const children = this.children.get(folder);
    if (!children) return null;
    return Array.from(children, (path) => nameOf(path) + (this.children.has(path) ? "/" : "")).toSorted();
  }

  /** The file that stands where `path` needs a folder, if there is one. */
  fileAbove(path: string): string | null {
    for (let above = parentOf(path); !this.children.has(above); above = parentOf(above)) {
      if (this.texts.has(above)) return above;
    }
    return null;
  }

  /** The item at `path` and all below it, each folder before its contents. */
  *walk(path: string): Generator<Item> {
    yield { path, text: this.textOf(path) };
    for (const child of this.children.get(path) ?? []) yield* this.walk(child);
  }

  /** Makes the folders on the way. Assumes that no file stands there. */
  add({ path, text }: Item): void {
    const parent = parentOf(path);
    if (!this.children.has(parent)) this.add({ path: parent, text: null });
    this.children.get(parent)?.add(path);
    this.characters += (text?.length ?? 0) - (this.texts.get(path)?.length ?? 0);
    if (text !== null) this.texts.set(path, text);
    else if (!this.children.has(path)) this.children.set(path, new Set());
  }

  /** Takes out `path` and all below it, and returns what was there. */
  take(path: string): Item[] {
    const items = [...this.walk(path)];
    for (const item of items) {
      this.characters -= item.text?.length ?? 0;
      this.texts.delete(item.path);
      this.children.delete(item.path);
    }
    this.children.get(parentOf(path))?.delete(path);
    return items;
  }
}
