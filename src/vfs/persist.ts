// Keeps the workspace and the settings in a key-value storage, in the format of docs/storage.md.
// What the storage refuses waits in memory and is tried again when there may be room.
// Exports openStorage(), WorkspaceStore and Settings. Never throws. Tests: tests/vfs/persist.test.ts

import { checkPath, fail, type Failure } from "./failure.ts";
import { isInside, WORKSPACE } from "./path.ts";
import { STARTER } from "./seed.ts";
import type { Entry } from "./tree.ts";

/** The part of `localStorage` that is used. Any call may throw. */
export interface KeyValueStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Pages opened from disk can share one storage, so keys without this prefix are somebody else's. */
export const PREFIX = "twig:v1:";

const FULL = fail("storage-full", "The browser's storage is full, so the latest changes are not saved.");
const DENIED = fail("storage-denied", "The browser does not let this page store files, so nothing is saved.");

/** Call as `openStorage(() => localStorage)`: where storage is denied, even naming it throws. */
export function openStorage(reach: () => KeyValueStorage | null): KeyValueStorage | null {
  try {
    return reach();
  } catch {
    return null;
  }
}

function attempt(
  storage: KeyValueStorage | null,
  action: (storage: KeyValueStorage) => void,
): Failure | null {
  if (!storage) return DENIED;
  try {
    action(storage);
    return null;
  } catch (error) {
    return error instanceof Error && error.name === "QuotaExceededError" ? FULL : DENIED;
  }
}

interface Change {
  /** Null removes the key. */
  readonly value: string | null;
  /** The keys that the entry had before it was renamed. They hold its last saved text, so they go last. */
  readonly formerKeys: readonly string[];
}

export class WorkspaceStore {
  private readonly waiting = new Map<string, Change>();
  /** Former keys that no newer entry has taken over. */
  private readonly vacated = new Set<string>();
  private lastFailure: Failure | null = null;

  constructor(
    private storage: KeyValueStorage | null,
    private readonly prefix = PREFIX,
  ) {}

  /** Why some change is in memory only, or null when all is stored. */
  get unsaved(): Failure | null {
    if (!this.storage) return DENIED;
    return this.waiting.size > 0 ? this.lastFailure : null;
  }

  /** Every entry that can be read, in order of path. On first use that is the starter program. */
  load(): Entry[] {
    const startedKey = `${this.prefix}started`;
    const entries: Entry[] = [];
    let started = false;
    const failure = attempt(this.storage, (storage) => {
      started = storage.getItem(startedKey) !== null;
      for (let index = 0; index < storage.length; index++) {
        const entry = this.readEntry(storage, storage.key(index) ?? "");
        if (entry) entries.push(entry);
      }
    });
    // A storage that cannot be read to the end may hold files that a write would replace unseen.
    if (failure) this.storage = null;
    if (!started && entries.length === 0) {
      entries.push(STARTER);
      this.save(STARTER);
    }
    if (!started && !this.unsaved) attempt(this.storage, (storage) => storage.setItem(startedKey, "1"));
    return entries.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  }

  save(entry: Entry): void {
    const key = this.keyOf(entry);
    this.submit(key, entry.text ?? "", this.formerKeysOf(key));
  }

  /** Like save(), but a full storage is a failure that leaves nothing waiting. */
  saveIfRoom(entry: Entry): Failure | null {
    const key = this.keyOf(entry);
    const before = this.waiting.get(key);
    if (this.submit(key, entry.text ?? "", this.formerKeysOf(key)) !== FULL) return null;
    if (before) this.waiting.set(key, before);
    else this.waiting.delete(key);
    return FULL;
  }

  move(entry: Entry, path: string): void {
    const from = this.keyOf(entry);
    const formerKeys = [from, ...this.formerKeysOf(from)];
    this.waiting.delete(from);
    this.vacated.add(from);
    this.submit(this.keyOf({ path, text: entry.text }), entry.text ?? "", formerKeys);
  }

  remove(entry: Entry): void {
    const key = this.keyOf(entry);
    this.submit(key, null, this.formerKeysOf(key));
  }

  retry(): void {
    if (!this.storage) return;
    // A copy, because storing one change can add another.
    for (const key of Array.from(this.waiting.keys())) this.store(key);
  }

  private keyOf({ path, text }: Entry): string {
    return `${this.prefix}${text === null ? "folder" : "file"}:${path}`;
  }

  private formerKeysOf(key: string): readonly string[] {
    return this.waiting.get(key)?.formerKeys ?? [];
  }

  private readEntry(storage: KeyValueStorage, key: string): Entry | null {
    if (!key.startsWith(this.prefix)) return null;
    const [, kind, path = ""] = /^(file|folder):(.*)$/s.exec(key.slice(this.prefix.length)) ?? [];
    if (!isInside(WORKSPACE, path) || checkPath(path)) return null;
    if (kind === "folder") return { path, text: null };
    const text = storage.getItem(key);
    return text === null ? null : { path, text };
  }

  private submit(key: string, value: string | null, formerKeys: readonly string[]): Failure | null {
    this.waiting.set(key, { value, formerKeys });
    return this.store(key);
  }

  private store(key: string): Failure | null {
    const change = this.waiting.get(key);
    if (!change) return null;
    const failure = attempt(this.storage, (storage) => {
      if (change.value === null) storage.removeItem(key);
      else storage.setItem(key, change.value);
    });
    if (failure) {
      this.lastFailure = failure;
      return failure;
    }
    this.waiting.delete(key);
    this.vacated.delete(key);
    for (const former of change.formerKeys) {
      if (this.vacated.has(former) && !this.waiting.has(former)) this.submit(former, null, []);
    }
    return null;
  }
}

/** Small preferences, such as the last open file. One that cannot be stored lasts until the page closes. */
export class Settings {
  private readonly chosen = new Map<string, string>();

  constructor(
    private readonly storage: KeyValueStorage | null,
    private readonly prefix = PREFIX,
  ) {}

  /** The stored text may be anything, so check it before use. */
  get(name: string): string | null {
    try {
      return this.chosen.get(name) ?? this.storage?.getItem(this.keyOf(name)) ?? null;
    } catch {
      return null;
    }
  }

  set(name: string, value: string): void {
    this.chosen.set(name, value);
    attempt(this.storage, (storage) => storage.setItem(this.keyOf(name), value));
  }

  private keyOf(name: string): string {
    return `${this.prefix}setting:${name}`;
  }
}
