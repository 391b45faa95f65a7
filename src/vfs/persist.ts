// Keeps the workspace in a key-value storage, in the format of docs/storage.md. It never replaces a text that it has
// not seen, and what the storage refuses waits in memory and is tried again when there may be room.
// Never throws. Tests: tests/vfs/persist.test.ts

import { ConflictCopies, RaceWatch, SIGNAL, type Owner } from "./stored/conflicts.ts";
import type { Failure } from "./failure.ts";
import { History } from "./stored/history.ts";
import { STARTER } from "./system-files.ts";
import {
  attempt,
  DENIED,
  entryOf,
  FULL,
  nameOf,
  PREFIX,
  PROBE,
  StorageArea,
  type KeyValueStorage,
} from "./stored/storage.ts";
import type { Item } from "./tree.ts";

export interface StoreOptions {
  readonly prefix?: string;
  /** What the workspace holds on first use, in place of the starter program. */
  readonly firstEntries?: readonly Item[];
  /** Milliseconds since 1970. */
  readonly now?: () => number;
}

/** What another tab did to an entry. */
export interface News extends Item {
  readonly isGone: boolean;
}

interface Change {
  /** Null removes the key. */
  readonly value: string | null;
  /** The names that the entry had before it was renamed. They hold its last saved text, so they go last. */
  readonly formerNames: readonly string[];
}

const STARTED = "started";

export class WorkspaceStore {
  readonly area: StorageArea;
  readonly history: History;
  readonly now: () => number;
  /** The keys that load() left alone: this workspace's damaged ones, and those of a later format. */
  readonly unread = { damaged: 0, newer: 0 };
  private readonly races: RaceWatch;
  private readonly copies: ConflictCopies;
  /** What each key held when this tab last read or wrote it. */
  private readonly known = new Map<string, string>();
  private readonly waiting = new Map<string, Change>();
  /** Former names that no newer entry has taken over. */
  private readonly vacated = new Set<string>();
  private readonly heard = new Set<string>();
  private isStarted = false;
  private lastFailure: Failure | null = null;

  constructor(
    storage: KeyValueStorage | null,
    private readonly options: StoreOptions = {},
  ) {
    this.area = new StorageArea(storage, options.prefix ?? PREFIX);
    this.now = options.now ?? Date.now;
    this.history = new History(this.area, this.now);
    this.races = new RaceWatch(this.area);
    this.copies = new ConflictCopies(this.area, (name) => this.isChanging(name));
  }

  /** Why some change is in memory only, or null when all is stored. */
  get unsaved(): Failure | null {
    if (!this.area.exists) return DENIED;
    return this.waiting.size > 0 ? this.lastFailure : null;
  }

  /** Every entry that can be read, in order of path. */
  read(): Item[] {
    const entries: Item[] = [];
    // In this order the versions come oldest first.
    for (const key of this.area.allKeys().toSorted()) {
      const name = this.area.nameOf(key);
      if (name === null) this.unread.newer += Number(/^twig:v(\d+):/.exec(key)?.[1]) > 1 ? 1 : 0;
      else if (!this.readKey(name, entries)) this.unread.damaged++;
    }
    return entries.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  }

  /** Like read(), but on first use it adds the first entries. */
  load(owner: Owner): Item[] {
    this.copies.owner = owner;
    const entries = this.read();
    if (this.isStarted) return entries;
    // Storage may have filled up half-way through them last time.
    const missing = (this.options.firstEntries ?? (entries.length > 0 ? [] : [STARTER])).filter(
      (entry) => !this.known.has(nameOf(entry)),
    );
    for (const entry of missing) this.save(entry);
    this.retry();
    return [...entries, ...missing];
  }

  /** For an entry that has no place in the tree. Its key stays, and counts as never read. */
  disown(entry: Item): void {
    this.known.delete(nameOf(entry));
    this.unread.damaged++;
  }

  /** Whether the entry has a key, or is waiting for one. */
  has(entry: Item): boolean {
    const name = nameOf(entry);
    return this.waiting.has(name) ? this.waiting.get(name)?.value !== null : this.known.has(name);
  }

  save(entry: Item): void {
    const name = nameOf(entry);
    this.refillIfCleared();
    this.submit(name, entry.text ?? "", this.formerNamesOf(name));
  }

  /**
   * A program's save. It leaves the reserve free, cannot push History out, and when refused leaves nothing waiting.
   * It makes no conflict copies, of which a loop would make thousands: another tab's text goes to History instead.
   */
  saveIfRoom(path: string, text: string, before: string | null, run: symbol): Failure | null {
    const name = nameOf({ path, text });
    let stored: string | null = null;
    const unreadable = attempt(() => (stored = this.area.get(name)));
    const isForeign = stored !== null && stored !== this.known.get(name);
    const old = isForeign ? stored : before;
    const growth = this.area.sizeOf(name, text) - this.area.sizeOf(name, stored);
    let cause = old === null ? null : isForeign ? "run" : this.history.causeOf(path, run, old, text);
    const needed = growth + (cause ? this.history.sizeOf({ path, text: old ?? "", cause }) : 0);
    let failure = unreadable ?? this.area.claim(needed);
    // Otherwise deleting what a runaway program wrote would free nothing for the next one.
    if (failure === FULL && this.history.shedDeleted()) failure = this.area.claim(needed);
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

  move(entry: Item, path: string): void {
    const from = nameOf(entry);
    const formerNames = [from, ...this.formerNamesOf(from)];
    this.waiting.delete(from);
    this.vacated.add(from);
    this.submit(nameOf({ path, text: entry.text }), entry.text ?? "", formerNames);
    this.history.move(entry.path, path);
  }

  remove(entry: Item): void {
    this.submit(nameOf(entry), null, this.formerNamesOf(nameOf(entry)));
  }

  retry(): void {
    // A copy, because storing one change can add another.
    for (const name of Array.from(this.waiting.keys())) {
      if (this.store(name) === DENIED) break;
    }
    if (!this.isStarted && !this.unsaved) this.isStarted = !attempt(() => this.area.set(STARTED, "1"));
  }

  /** Takes a `storage` event, whose key is null when all was cleared. Says whether takeNews() may have work to do. */
  hear(key: string | null, value: string | null): boolean {
    const name = key === null ? STARTED : this.area.nameOf(key);
    this.area.forgetRoom();
    if (name === SIGNAL) this.races.hear(value ?? "");
    else if (name === STARTED || (name !== null && entryOf(name, ""))) this.heard.add(name);
    else if (name !== null) this.history.read(name);
    // The keys that come and go at once are left out, or two tabs that are short of room would keep each other trying.
    return key === null || !(key.endsWith(`:${SIGNAL}`) || key.endsWith(`:${PROBE}`));
  }

  /** For a page that has been asleep, and has missed its events. */
  hearAll(): void {
    for (const name of [STARTED, ...this.known.keys()]) this.heard.add(name);
    for (const key of this.area.allKeys()) this.hear(key, null);
  }

  /** What other tabs have changed. An entry with a change of its own waiting is settled when that is stored. */
  takeNews(): News[] {
    const news: News[] = [];
    if (this.heard.delete(STARTED)) this.refillIfCleared();
    for (const name of this.heard) {
      if (this.isChanging(name)) continue;
      attempt(() => {
        const value = this.area.get(name);
        const entry = entryOf(name, value ?? "");
        if (!entry || value === (this.known.get(name) ?? null)) return;
        this.remember(name, value);
        this.history.startTurn(entry.path, null);
        news.push({ ...entry, isGone: value === null });
        const lost = this.races.takeLost(entry.path);
        if (lost !== null) this.copies.keep(entry.path, lost, (copy) => this.save(copy));
      });
    }
    this.heard.clear();
    return news;
  }

  private readKey(name: string, entries: Item[]): boolean {
    if (name === STARTED) return (this.isStarted = true);
    if (name.startsWith("setting:")) return true;
    // A tab that died between setting one of these and removing it has left it behind.
    if (name === SIGNAL || name === PROBE) return !attempt(() => this.area.set(name, null));
    if (!entryOf(name, "")) return this.history.read(name);
    return !attempt(() => {
      const value = this.area.get(name);
      const entry = value === null ? null : entryOf(name, value);
      this.remember(name, value);
      if (entry) entries.push(entry);
    });
  }

  /** Any page on disk can clear the storage that it shares with this one. An open tab still has all the files. */
  private refillIfCleared(): void {
    let isCleared = false;
    attempt(() => (isCleared = this.isStarted && this.area.get(STARTED) === null));
    if (!isCleared) return;
    this.isStarted = false;
    for (const [name, value] of this.known) {
      if (!this.isChanging(name)) this.waiting.set(name, { value, formerNames: [] });
    }
    this.retry();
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
    const file = name.startsWith("file:") ? entryOf(name, "") : null;
    if (stored === value) return;
    if (file && stored !== null && stored !== this.known.get(name)) {
      this.copies.keep(file.path, stored, (copy) => {
        this.history.yieldTo(nameOf(copy), stored);
        this.remember(nameOf(copy), stored);
        this.remember(name, stored);
      });
    }
    if (file) this.races.signal(file.path, stored);
    this.history.yieldTo(name, value);
    if (file) this.races.saved(file.path, value);
  }

  /** The waiting change is in storage now. */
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
