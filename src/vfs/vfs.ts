// The studio's files behind one interface: `/workspace` from storage, and read-only `/system` and `/shared`.
// It takes any spelling of a path, and never throws. Tests: tests/vfs/vfs.test.ts

import { isConflictCopy } from "./stored/conflicts.ts";
import { checkPath, fail, type Failure, type Outcome } from "./failure.ts";
import type { Author } from "./stored/history.ts";
import { isInside, nameOf, normalize, parentOf, SHARED, SYSTEM, WORKSPACE } from "./path.ts";
import type { RemoteChange, WorkspaceStore } from "./persist.ts";
import type { SystemFiles } from "./system-files.ts";
import { FileTree, type Item } from "./tree.ts";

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

/** A clash between two writers that was settled without asking, and that the user should be told of. */
export type Notice =
  | { readonly kind: "conflict"; readonly path: string; readonly copy: string }
  | { readonly kind: "typing-won"; readonly path: string };

export class Vfs {
  lastTyping: { readonly path: string; readonly time: number } | null = null;
  notify: (notice: Notice) => void = () => {};
  private readonly tree = new FileTree();
  private readonly listeners = new Set<(change: FileChange) => void>();

  constructor(
    private readonly system: SystemFiles,
    readonly store: WorkspaceStore,
  ) {
    for (const path of [WORKSPACE, SYSTEM]) this.tree.add({ path, text: null });
    // The tree holds only the paths of system files, so that their texts are inflated only when one is read.
    for (const path of Object.keys(system.files)) this.tree.add({ path, text: "" });
    const items = store.load({
      checkNew: (path) => this.checkNew(path),
      onConflict: (path, copy) => {
        this.tree.add(copy);
        this.announce({ kind: "created", path: copy.path });
        this.notify({ kind: "conflict", path, copy: copy.path });
      },
    });
    for (const item of items) this.adopt(item);
  }

  /** The size of /workspace, /system and /shared together. */
  get size(): FileTree["size"] {
    return this.tree.size;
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

  readText(anyPath: string): string | null {
    const path = normalize(anyPath);
    return this.system.files[path] ?? this.tree.textOf(path);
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

  /** All that is in the workspace, each folder before its contents. */
  items(): Item[] {
    return [...this.tree.walk(WORKSPACE)].slice(1);
  }

  /** The texts of the system files in a folder, at any depth. */
  systemTexts(folder: string): string[] {
    const { files } = this.system;
    return Object.keys(files).flatMap((path) => (isInside(folder, path) ? [files[path]] : []));
  }

  /**
   * Creates or replaces a file, and makes the folders on the way. `by` decides whether History keeps the old text.
   * When storage is full the new text is kept in memory, as typing must be; only a run is refused.
   */
  writeText(anyPath: string, text: string, { by = "typing" }: { by?: Author } = {}): Outcome {
    const path = normalize(anyPath);
    const before = this.tree.textOf(path);
    const failure = before === null ? this.checkNew(path) : checkWritable(path);
    if (failure) return failure;

    if (typeof by === "symbol") {
      const full = this.store.saveIfRoom(path, text, before, by);
      if (full) return full;
    } else {
      this.saveWithVersion(path, text, before, by);
    }
    this.tree.add({ path, text });
    return this.announce({ kind: before === null ? "created" : "written", path });
  }

  /** Like writeText(), but never replaces a file. */
  createFile(anyPath: string, text: string): Outcome {
    const path = normalize(anyPath);
    return this.checkNew(path) ?? this.writeText(path, text, { by: "import" });
  }

  mkdir(anyPath: string): Outcome {
    const path = normalize(anyPath);
    const failure = this.checkNew(path);
    if (failure) return failure;

    this.tree.add({ path, text: null });
    this.store.save({ path, text: null });
    return this.announce({ kind: "created", path });
  }

  /** Removes a file, or a folder with all that is in it. History keeps it, unless `isSpare` says that it is kept elsewhere. */
  remove(anyPath: string, options: { isSpare?: boolean } = {}): Outcome {
    return this.removeAll([anyPath], options);
  }

  /** Like remove(), for several at once. History keeps them as one deletion. */
  removeAll(anyPaths: readonly string[], { isSpare = false } = {}): Outcome {
    const paths = anyPaths.map(normalize);
    const failure = paths.map((path) => checkWritable(path) ?? this.checkPresent(path)).find(Boolean);
    if (failure) return failure;

    // A path may have gone already, with a folder earlier in the list.
    const items = paths.flatMap((path) => (this.tree.kindOf(path) ? this.tree.take(path) : []));
    if (!isSpare) this.store.history.keep(items, "delete");
    for (const item of items) this.store.remove(item);
    for (const path of paths) this.keepIfEmpty(parentOf(path));
    this.store.retry();
    this.store.history.settle();
    for (const path of paths) this.announce({ kind: "removed", path });
    return { ok: true };
  }

  /** Moves a file or a folder to a path that is free. */
  rename(anyFrom: string, anyPath: string): Outcome {
    const from = normalize(anyFrom);
    const path = normalize(anyPath);
    const failure = this.checkMove(from, path);
    if (failure) return failure;
    if (path === from) return { ok: true };

    for (const item of this.tree.take(from)) {
      const moved = path + item.path.slice(from.length);
      this.tree.add({ path: moved, text: item.text });
      this.store.move(item, moved);
    }
    this.keepIfEmpty(parentOf(from));
    return this.announce({ kind: "renamed", path, from });
  }

  /** Puts a share link's files, by relative path, in place of the last link's. They are never stored. */
  setShared(files: readonly Item[]): void {
    if (this.tree.kindOf(SHARED)) {
      this.tree.take(SHARED);
      this.announce({ kind: "removed", path: SHARED });
    }
    for (const { path, text } of files) this.tree.add({ path: `${SHARED}/${path}`, text });
    if (files.length > 0) this.announce({ kind: "created", path: SHARED });
  }

  /** Takes in what other tabs have changed, as far as `storage` events have told the store. */
  catchUp(): void {
    const remote = this.store.takeRemoteChanges();
    const gone = remote.filter(({ isGone }) => isGone).flatMap((item) => this.forget(item));
    const changes: FileChange[] = [];
    const created = new Map<string | null, string[]>();
    const replaced: Item[] = [];
    for (const item of remote) {
      const { path, text, isGone } = item;
      const before = this.tree.textOf(path);
      if (isGone || !this.adopt(item)) continue;
      changes.push({ kind: before === null ? "created" : "written", path });
      if (before !== null) replaced.push({ path, text: before });
      else if (text !== null && !created.get(text)?.push(path)) created.set(text, [path]);
    }
    for (const { path, text } of replaced) {
      const copy = created.get(text)?.find(isConflictCopy);
      if (copy) this.notify({ kind: "conflict", path, copy });
    }
    // Storage tells of a rename as a new key and a removed one, with the same text.
    const departures = gone
      .filter(({ path }) => !this.tree.kindOf(path))
      .map(({ path, text }): FileChange => {
        const moved = created.get(text)?.shift();
        return moved ? { kind: "renamed", path: moved, from: path } : { kind: "removed", path };
      });
    this.store.retry();
    for (const change of [...changes, ...departures]) this.announce(change);
  }

  /** Why nothing can be created at a normalised path, or null. */
  checkNew(path: string): Failure | null {
    return checkWritable(path) ?? this.checkFree(path);
  }

  /** Why rename() would refuse these normalised paths, or null. */
  checkMove(from: string, path: string): Failure | null {
    const refusal = checkWritable(from) ?? this.checkPresent(from);
    if (refusal || path === from) return refusal;
    if (this.tree.kindOf(from) === "folder" && isInside(from, path)) {
      return fail("into-itself", `The folder “${nameOf(from)}” cannot be moved into itself.`);
    }
    for (const item of this.tree.walk(from)) {
      const failure = checkWritable(path + item.path.slice(from.length));
      if (failure) return failure;
    }
    return this.checkFree(path);
  }

  private saveWithVersion(path: string, text: string, before: string | null, by: Author): void {
    const { history } = this.store;
    const cause = before === null ? null : history.causeOf(path, by, before, text);
    if (cause) history.keep([{ path, text: before }], cause);
    if (cause || before === null) history.startTurn(path, by);
    if (by === "typing") this.lastTyping = { path, time: this.store.now() };
    this.store.save({ path, text });
    if (before !== null && text.length < before.length) this.store.retry();
    history.settle();
  }

  /** Puts a stored item in the tree, unless a file is where it needs a folder, or the reverse. */
  private adopt(item: Item): boolean {
    const fits =
      this.tree.kindOf(item.path) === (item.text === null ? "folder" : "file") || !this.checkFree(item.path);
    if (fits) this.tree.add(item);
    else this.store.markDamaged(item);
    return fits;
  }

  /** Takes out an item that another tab removed, and any folders above it that are empty and have no key. */
  private forget({ path, text }: RemoteChange): Item[] {
    const isFile = text !== null;
    const gone = isFile && this.tree.kindOf(path) === "file" ? this.tree.take(path) : [];
    for (let folder = isFile ? parentOf(path) : path; folder !== WORKSPACE; folder = parentOf(folder)) {
      if (!this.tree.isEmptyFolder(folder) || this.store.has({ path: folder, text: null })) break;
      gone.push(...this.tree.take(folder));
    }
    return gone;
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
