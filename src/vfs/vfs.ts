// The studio's files behind one interface: `/workspace` from storage, and read-only `/system` and `/shared`.
// It takes any spelling of a path, and never throws. Tests: tests/vfs/vfs.test.ts

import { isConflictCopy } from "./stored/conflicts.ts";
import { checkPath, fail, type Failure, type Outcome } from "./failure.ts";
import type { Author } from "./stored/history.ts";
import { isInside, nameOf, normalize, parentOf, SHARED, SYSTEM, WORKSPACE } from "./path.ts";
import type { News, WorkspaceStore } from "./persist.ts";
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

/** Something that was settled for the user, who should be told. */
export type Notice =
  | { readonly kind: "conflict"; readonly path: string; readonly copy: string }
  | { readonly kind: "typing-won"; readonly path: string };

export class Vfs {
  lastTyping: { readonly path: string; readonly time: number } | null = null;
  notify: (notice: Notice) => void = () => {};
  private readonly tree = new FileTree();
  private readonly listeners = new Set<(change: FileChange) => void>();

  constructor(
    private readonly seed: SystemFiles,
    readonly store: WorkspaceStore,
  ) {
    for (const path of [WORKSPACE, SYSTEM]) this.tree.add({ path, text: null });
    // The texts stay in the seed, which inflates them only when one is read.
    for (const path of Object.keys(seed.files)) this.tree.add({ path, text: "" });
    const entries = store.load({
      checkNew: (path) => this.checkNew(path),
      onConflict: (path, copy) => {
        this.tree.add(copy);
        this.announce({ kind: "created", path: copy.path });
        this.notify({ kind: "conflict", path, copy: copy.path });
      },
    });
    for (const entry of entries) this.adopt(entry);
  }

  /** Of all the trees together. */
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
    return this.seed.files[path] ?? this.tree.textOf(path);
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
  entries(): Item[] {
    return [...this.tree.walk(WORKSPACE)].slice(1);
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

  /** Removes a file, or a folder with all that is in it. History keeps it, unless it is a spare copy. */
  remove(anyPath: string, { isSpare = false } = {}): Outcome {
    const path = normalize(anyPath);
    const failure = checkWritable(path) ?? this.checkPresent(path);
    if (failure) return failure;

    const entries = this.tree.take(path);
    if (!isSpare) this.store.history.keep(entries, "delete");
    for (const entry of entries) this.store.remove(entry);
    this.keepIfEmpty(parentOf(path));
    this.store.retry();
    this.store.history.settle();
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

  /** Puts a share link's files, by relative path, in place of the last link's. They are never stored. */
  setShared(files: readonly Item[]): void {
    if (this.tree.kindOf(SHARED)) {
      this.tree.take(SHARED);
      this.announce({ kind: "removed", path: SHARED });
    }
    for (const { path, text } of files) this.tree.add({ path: `${SHARED}/${path}`, text });
    if (files.length > 0) this.announce({ kind: "created", path: SHARED });
  }

  /** Takes in what other tabs have changed, as far as the store has heard. */
  catchUp(): void {
    const news = this.store.takeNews();
    const gone = news.filter(({ isGone }) => isGone).flatMap((entry) => this.forget(entry));
    const changes: FileChange[] = [];
    const created = new Map<string | null, string[]>();
    const replaced: Item[] = [];
    for (const entry of news) {
      const { path, text, isGone } = entry;
      const before = this.tree.textOf(path);
      if (isGone || !this.adopt(entry)) continue;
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

  /** Puts a stored entry in the tree, unless one of the other kind is in its way. */
  private adopt(entry: Item): boolean {
    const fits =
      this.tree.kindOf(entry.path) === (entry.text === null ? "folder" : "file") ||
      !this.checkFree(entry.path);
    if (fits) this.tree.add(entry);
    else this.store.disown(entry);
    return fits;
  }

  /** Takes out an entry whose key is gone, and the folders that only it implied. */
  private forget({ path, text }: News): Item[] {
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
