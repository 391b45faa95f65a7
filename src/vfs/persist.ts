// Keeps the workspace in a key-value storage, in the format of docs/storage.md. It never overwrites a text that this
// tab has not seen. A change that the storage refuses waits in memory, and is tried again when there may be room.
// Never throws. Tests: tests/vfs/persist.test.ts

import { ConflictCopies, RaceDetector, SIGNAL, type Owner } from "./stored/conflicts.ts";
import type { Failure } from "./failure.ts";
import { History } from "./stored/history.ts";
import { STARTER } from "./system-files.ts";
import {
  attempt,
  DENIED,
  itemOf,
  FULL,
  storedName,
  PREFIX,
  PROBE,
  StorageArea,
  type KeyValueStorage,
} from "./stored/storage.ts";
import type { Item } from "./tree.ts";

export interface StoreOptions {
  readonly prefix?: string;
  /** What the workspace holds on first use, in place of the starter program. */
  readonly firstItems?: readonly Item[];
  /** Whether the storage's quota is in bytes, as WebKit's is. */
  readonly countsBytes?: boolean;
  /** Milliseconds since 1970. */
  readonly now?: () => number;
}

/** What another tab did to an item. */
export interface RemoteChange extends Item {
  readonly isGone: boolean;
}

interface Change {
  /** Null removes the key. */
  readonly value: string | null;
  /** The item's names before a rename. They hold its last saved text, so they are removed once this is stored. */
  readonly formerNames: readonly string[];
}

const STARTED = "started";

export class WorkspaceStore {
  readonly area: StorageArea;
  readonly history: History;
  readonly now: () => number;
  /** How many keys load() skipped: this workspace's damaged ones, and those of a later format. */
  readonly unread = { damaged: 0, newer: 0 };
  /** Called when the storage was found cleared, for whoever else keeps keys in it. */
  onCleared: () => void = () => {};
  private readonly races: RaceDetector;
  private readonly copies: ConflictCopies;
  /** What each key held when this tab last read or wrote it. */
  private readonly known = new Map<string, string>();
  /** The changes that are not stored yet, by name. */
  private readonly waiting = new Map<string, Change>();
  /** The old names of renamed items, until they are removed or a newer item takes them. */
  private readonly vacated = new Set<string>();
  /** The names that other tabs have changed since the last takeRemoteChanges(). */
  private readonly heard = new Set<string>();
  private isStarted = false;
  private lastFailure: Failure | null = null;

  constructor(
    storage: KeyValueStorage | null,
    private readonly options: StoreOptions = {},
  ) {
    this.area = new StorageArea(storage, options.prefix ?? PREFIX, options.countsBytes);
    this.now = options.now ?? Date.now;
    this.history = new History(this.area, this.now);
    this.races = new RaceDetector(this.area);
    this.copies = new ConflictCopies(this.area, (name) => this.isChanging(name));
  }

  /** Why some change is in memory only, or null when all is stored. */
  get unsaved(): Failure | null {
    if (!this.area.exists) return DENIED;
    return this.waiting.size > 0 ? this.lastFailure : null;
  }

  /** Every item that can be read, in order of path. */
  read(): Item[] {
    const items: Item[] = [];
    // Sorted, so that History gets its versions oldest first.
    for (const key of this.area.allKeys().toSorted()) {
      const name = this.area.nameOf(key);
      if (name === null) this.unread.newer += Number(/^twig:v(\d+):/.exec(key)?.[1]) > 1 ? 1 : 0;
      else if (!this.readKey(name, items)) this.unread.damaged++;
    }
    return items.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Like read(), but on first use it adds the first items. */
  load(owner: Owner): Item[] {
    this.copies.owner = owner;
    const items = this.read();
    if (this.isStarted) return items;
    // Some first items may be stored already, if storage filled up half-way through them last time.
    const missing = (this.options.firstItems ?? (items.length > 0 ? [] : [STARTER])).filter(
      (item) => !this.known.has(storedName(item)),
    );
    for (const item of missing) this.save(item);
    this.retry();
    return [...items, ...missing];
  }

  /** Counts a stored item as damaged, because it does not fit in the tree. Its key is left alone. */
  markDamaged(item: Item): void {
    this.known.delete(storedName(item));
    this.unread.damaged++;
  }

  /** Whether the item has a key, or is waiting for one. */
  has(item: Item): boolean {
    const name = storedName(item);
    return this.waiting.has(name) ? this.waiting.get(name)?.value !== null : this.known.has(name);
  }

  save(item: Item): void {
    const name = storedName(item);
    this.refillIfCleared();
    this.submit(name, item.text ?? "", this.formerNamesOf(name));
  }

  /**
   * Saves what a program writes. It leaves the reserve free, takes no room from History, and is dropped if refused.
   * Another tab's text goes to History and not to a conflict copy, since a loop would make thousands of copies.
   */
  saveIfRoom(path: string, text: string, before: string | null, run: symbol): Failure | null {
    const name = storedName({ path, text });
    this.refillIfCleared();
    let stored: string | null = null;
    const unreadable = attempt(() => (stored = this.area.get(name)));
    const isFromOtherTab = stored !== null && stored !== this.known.get(name);
    const old = isFromOtherTab ? stored : before;
    const growth = this.area.sizeOf(name, text) - this.area.sizeOf(name, stored);
    let cause = old === null ? null : isFromOtherTab ? "run" : this.history.causeOf(path, run, old, text);
    const needed = growth + (cause ? this.history.sizeOf({ path, text: old ?? "", cause }) : 0);
    let failure = unreadable ?? this.area.claim(needed);
    // History holds deleted files, so without this, deleting a runaway program's files would free no room.
    if (failure === FULL && this.history.releaseOverflow()) failure = this.area.claim(needed);
    if (failure === FULL && cause === "rerun") [cause, failure] = [null, this.area.claim(growth)];
    if (failure === FULL) return FULL;

    if (cause) this.history.keep([{ path, text: old }], cause);
    failure ??= attempt(() => this.area.set(name, text));
    this.history.settle();
    if (failure === FULL) return FULL;
    if (text !== old) {
      this.history.startTurn(path, run);
      this.races.saved(path, null);
    }
    this.waiting.set(name, { value: text, formerNames: this.formerNamesOf(name) });
    if (failure) this.lastFailure = failure;
    else this.confirm(name);
    return null;
  }

  move(item: Item, path: string): void {
    this.refillIfCleared();
    const from = storedName(item);
    const formerNames = [from, ...this.formerNamesOf(from)];
    this.waiting.delete(from);
    this.vacated.add(from);
    this.submit(storedName({ path, text: item.text }), item.text ?? "", formerNames);
    this.history.move(item.path, path);
  }

  remove(item: Item): void {
    this.refillIfCleared();
    this.submit(storedName(item), null, this.formerNamesOf(storedName(item)));
  }

  retry(): void {
    // The names are copied first, because storing one change can add another.
    for (const name of Array.from(this.waiting.keys())) {
      if (this.store(name) === DENIED) break;
    }
    if (!this.isStarted && !this.unsaved) this.isStarted = !attempt(() => this.area.set(STARTED, "1"));
  }

  /**
   * Stores all the files again if the storage was cleared, which any page on disk can do. A tab that clears it gets no
   * event, so every change checks first. Closing the page does not, so that clearing and reloading starts afresh.
   */
  refillIfCleared(): void {
    let isCleared = false;
    attempt(() => (isCleared = this.isStarted && this.area.get(STARTED) === null));
    if (!isCleared) return;
    this.isStarted = false;
    for (const [name, value] of this.known) {
      if (!this.isChanging(name)) this.waiting.set(name, { value, formerNames: [] });
    }
    this.retry();
    this.history.storeAgain();
    this.onCleared();
  }

  /** Takes a `storage` event, whose key is null when all was cleared. Says whether takeRemoteChanges() may have work to do. */
  hear(key: string | null, value: string | null): boolean {
    const name = key === null ? STARTED : this.area.nameOf(key);
    this.area.forgetRoom();
    if (name === SIGNAL) this.races.hear(value ?? "");
    else if (name === STARTED || (name !== null && itemOf(name, ""))) this.heard.add(name);
    else if (name !== null) this.history.read(name);
    // Signals and probes are ignored. A retry sets them, so two tabs short of room would make each other retry forever.
    return key === null || !(key.endsWith(`:${SIGNAL}`) || key.endsWith(`:${PROBE}`));
  }

  /** Treats every key as changed. For a page back from the browser's cache, which has missed its events. */
  hearAll(): void {
    for (const name of [STARTED, ...this.known.keys()]) this.heard.add(name);
    for (const key of this.area.allKeys()) this.hear(key, null);
  }

  /** What other tabs have changed. An item with a change of its own waiting is settled when that is stored. */
  takeRemoteChanges(): RemoteChange[] {
    const changes: RemoteChange[] = [];
    if (this.heard.delete(STARTED)) this.refillIfCleared();
    for (const name of this.heard) {
      if (this.isChanging(name)) continue;
      attempt(() => {
        const value = this.area.get(name);
        const item = itemOf(name, value ?? "");
        if (!item || value === (this.known.get(name) ?? null)) return;
        this.remember(name, value);
        this.history.startTurn(item.path, null);
        changes.push({ ...item, isGone: value === null });
        const lost = this.races.takeLost(item.path);
        if (lost !== null) this.copies.keep(item.path, lost, (copy) => this.save(copy));
      });
    }
    this.heard.clear();
    return changes;
  }

  private readKey(name: string, items: Item[]): boolean {
    if (name === STARTED) return (this.isStarted = true);
    if (name.startsWith("setting:")) return true;
    // A tab that died between setting one of these and removing it has left it behind.
    if (name === SIGNAL || name === PROBE) return !attempt(() => this.area.set(name, null));
    if (!itemOf(name, "")) return this.history.read(name);
    return !attempt(() => {
      const value = this.area.get(name);
      const item = value === null ? null : itemOf(name, value);
      this.remember(name, value);
      if (item) items.push(item);
    });
  }

  private isChanging(name: string): boolean {
    return this.waiting.has(name) || this.vacated.has(name);
  }

  private formerNamesOf(name: string): readonly string[] {
    return this.waiting.get(name)?.formerNames ?? [];
  }

  private submit(name: string, value: string | null, formerNames: readonly string[]): void {
    this.waiting.set(name, { value, formerNames });
    this.store(name);
  }

  private store(name: string): Failure | null {
    const change = this.waiting.get(name);
    if (!change) return null;
    const failure = attempt(() => this.replace(name, change.value));
    if (!failure) {
      this.confirm(name);
      return null;
    }
    // To the back of the queue, so that one bad key cannot hold up the others.
    this.waiting.delete(name);
    this.waiting.set(name, change);
    return (this.lastFailure = failure);
  }

  /** Throws as the storage does. */
  private replace(name: string, value: string | null): void {
    const stored = this.area.get(name);
    const file = name.startsWith("file:") ? itemOf(name, "") : null;
    if (stored === value) return;
    if (file && stored !== null && stored !== this.known.get(name)) {
      this.copies.keep(file.path, stored, (copy) => {
        this.history.setMakingRoom(storedName(copy), stored);
        this.remember(storedName(copy), stored);
        this.remember(name, stored);
      });
    }
    if (file) this.races.signal(file.path, stored);
    this.history.setMakingRoom(name, value);
    if (file) this.races.saved(file.path, value);
  }

  /** Notes that a waiting change is stored, and removes the names that the item had before a rename. */
  private confirm(name: string): void {
    const formerNames = this.formerNamesOf(name);
    this.remember(name, this.waiting.get(name)?.value ?? null);
    this.waiting.delete(name);
    this.vacated.delete(name);
    for (const former of formerNames) {
      if (this.vacated.has(former) && !this.waiting.has(former)) this.submit(former, null, []);
    }
  }

  private remember(name: string, value: string | null): void {
    if (value === null) this.known.delete(name);
    else this.known.set(name, value);
  }
}
