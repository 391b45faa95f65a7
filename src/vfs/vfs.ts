// The studio's files: read-only `/system` from the seed and `/workspace` from storage, behind one interface.
// Exports Vfs. It takes any spelling of a path, and never throws. Tests: tests/vfs/vfs.test.ts
//
//   const storage = openStorage(() => localStorage);
//   const vfs = new Vfs(readSeed(document), new WorkspaceStore(storage));

import { checkPath, fail, type Failure, type Outcome } from "./failure.ts";
import { isInside, nameOf, normalize, parentOf, SYSTEM, WORKSPACE } from "./path.ts";
import type { WorkspaceStore } from "./persist.ts";
import type { Seed } from "./seed.ts";
import { FileTree } from "./tree.ts";

export interface Stat {
  readonly path: string;
  readonly kind: "file" | "folder";
  /** Whether it lies outside the workspace. */
  readonly readOnly: boolean;
}

/** `written` is new text in a file that was there. A folder's contents are removed or renamed with it. */
export type FileChange =
  | { readonly kind: "created" | "written" | "removed"; readonly path: string }
  | { readonly kind: "renamed"; readonly path: string; readonly from: string };

export class Vfs {
  private readonly tree = new FileTree();
  private readonly listeners = new Set<(change: FileChange) => void>();

  constructor(
    seed: Seed,
    private readonly store: WorkspaceStore,
  ) {
    for (const path of [WORKSPACE, SYSTEM]) this.tree.add({ path, text: null });
    for (const [path, text] of Object.entries(seed.files)) this.tree.add({ path, text });
    for (const entry of store.load()) {
      if (!this.checkFree(entry.path)) this.tree.add(entry);
    }
  }

  /** Why some change is in memory only, or null when all is stored. */
  get unsaved(): Failure | null {
    return this.store.unsaved;
  }

  /** Tries again to store what is in memory only. */
  retrySaving(): void {
    this.store.retry();
  }

  /** The listener hears of each change once it is made. Returns the function that unsubscribes. */
  subscribe(listener: (change: FileChange) => void): () => void {
    this.listeners.add(listener);
    return (): void => void this.listeners.delete(listener);
  }

  readText(path: string): string | null {
    return this.tree.textOf(normalize(path));
  }

  /** Sorted names, folders ending in `/`. Null when there is no such folder. */
  listDir(path: string): string[] | null {
    return this.tree.list(normalize(path));
  }

  stat(anyPath: string): Stat | null {
    const path = normalize(anyPath);
    const kind = this.tree.kindOf(path);
    return kind && { path, kind, readOnly: path !== WORKSPACE && !isInside(WORKSPACE, path) };
  }

  /**
   * Creates or replaces a file, and makes the folders on the way. When storage is full the text is kept in
   * memory, as typing must be; a running program passes `whenFull: "refuse"` and is told instead.
   */
  writeText(anyPath: string, text: string, options: { whenFull?: "keep" | "refuse" } = {}): Outcome {
    const path = normalize(anyPath);
    const before = this.tree.textOf(path);
    const failure = checkWritable(path) ?? (before === null ? this.checkFree(path) : null);
    if (failure) return failure;

    if (options.whenFull === "refuse") {
      const full = this.store.saveIfRoom({ path, text });
      if (full) return full;
    } else {
      this.store.save({ path, text });
    }
    this.tree.add({ path, text });
    if (before !== null && text.length < before.length) this.store.retry();
    return this.announce({ kind: before === null ? "created" : "written", path });
  }

  /** Like writeText(), but never replaces a file. */
  createFile(anyPath: string, text: string): Outcome {
    const path = normalize(anyPath);
    return checkWritable(path) ?? this.checkFree(path) ?? this.writeText(path, text);
  }

  mkdir(anyPath: string): Outcome {
    const path = normalize(anyPath);
    const failure = checkWritable(path) ?? this.checkFree(path);
    if (failure) return failure;

    this.tree.add({ path, text: null });
    this.store.save({ path, text: null });
    return this.announce({ kind: "created", path });
  }

  /** Removes a file, or a folder with all that is in it. */
  remove(anyPath: string): Outcome {
    const path = normalize(anyPath);
    const failure = checkWritable(path) ?? this.checkPresent(path);
    if (failure) return failure;

    for (const entry of this.tree.take(path)) this.store.remove(entry);
    this.keepIfEmpty(parentOf(path));
    this.store.retry();
    return this.announce({ kind: "removed", path });
  }

  /** Moves a file or a folder to a path that is free. */
  rename(anyFrom: string, anyPath: string): Outcome {
    const from = normalize(anyFrom);
    const path = normalize(anyPath);
    const failure = checkWritable(from) ?? this.checkPresent(from) ?? this.checkMove(from, path);
    if (failure) return failure;
    if (path === from) return { ok: true };

    for (const entry of this.tree.take(from)) {
      const moved = path + entry.path.slice(from.length);
      this.tree.add({ path: moved, text: entry.text });
      this.store.move(entry, moved);
    }
    this.keepIfEmpty(parentOf(from));
    return this.announce({ kind: "renamed", path, from });
  }

  private checkPresent(path: string): Failure | null {
    return this.tree.kindOf(path) ? null : fail("missing", `There is nothing at ${path}.`);
  }

  private checkFree(path: string): Failure | null {
    const kind = this.tree.kindOf(path);
    if (kind) return fail("clash", `A ${kind} named “${nameOf(path)}” already exists in ${parentOf(path)}.`);
    const file = this.tree.fileAbove(path);
    return file === null ? null : fail("not-a-folder", `${file} is a file, so nothing can go inside it.`);
  }

  private checkMove(from: string, path: string): Failure | null {
    if (path === from) return null;
    if (this.tree.kindOf(from) === "folder" && isInside(from, path)) {
      return fail("into-itself", `The folder “${nameOf(from)}” cannot be moved into itself.`);
    }
    for (const entry of this.tree.walk(from)) {
      const failure = checkWritable(path + entry.path.slice(from.length));
      if (failure) return failure;
    }
    return this.checkFree(path);
  }

  /** A folder is implied by the keys of its contents, so it needs a key of its own when the last one goes. */
  private keepIfEmpty(folder: string): void {
    if (folder !== WORKSPACE && this.tree.isEmptyFolder(folder))
      this.store.save({ path: folder, text: null });
  }

  private announce(change: FileChange): Outcome {
    for (const listener of this.listeners) listener(change);
    return { ok: true };
  }
}

function checkWritable(path: string): Failure | null {
  if (isInside(WORKSPACE, path)) return checkPath(path);
  return fail("read-only", `${path} is read-only. Only what is inside ${WORKSPACE} can be changed.`);
}
