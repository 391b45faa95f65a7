// Reads and writes the keys of one studio, in a key-value storage that other pages share, and measures the free room.
// Tests: tests/vfs/persist.test.ts

import { fail, isWorkspacePath, type Failure } from "../failure.ts";
import type { Item } from "../tree.ts";

/** The part of `localStorage` that is used. Any call may throw. */
export interface KeyValueStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

/** Pages opened from disk can share one storage, so keys without this prefix belong to other pages. */
export const PREFIX = "twig:v1:";

export const FULL = fail("storage-full", "The browser’s storage is full.");
export const DENIED = fail("storage-denied", "The browser does not let this page store files.");

/** The name of the key that is filled for a moment, to measure the free room. */
export const PROBE = "probe";
/** The characters that programs must leave free, so that the user can still save. */
export const RESERVE = 500_000;
/** A measurement takes a millisecond or two, so it also looks for this much extra room, to cover later writes. */
const MEASURED_AHEAD = [200_000, 10_000, 0];
/** More characters than any browser stores. A larger request is refused untried, since trying would hold the page. */
const BEYOND_ANY_QUOTA = 5_300_000;

/** Call as `openStorage(() => localStorage)`: where storage is denied, reading `localStorage` throws. */
export function openStorage(getStorage: () => KeyValueStorage | null): KeyValueStorage | null {
  try {
    return getStorage();
  } catch {
    return null;
  }
}

/** Turns what a storage throws into a Failure. */
export function attempt(action: () => unknown): Failure | null {
  try {
    action();
    return null;
  } catch (error) {
    return failureOf(error);
  }
}

export function failureOf(error: unknown): Failure {
  return error instanceof Error && error.name === "QuotaExceededError" ? FULL : DENIED;
}

/** The name that an item is stored under. A name is a key without the prefix. */
export function storedName({ path, text }: Item): string {
  return `${text === null ? "folder" : "file"}:${path}`;
}

/** Null when the name is not that of a file or a folder in the workspace. */
export function itemOf(name: string, value: string): Item | null {
  const [, kind, path = ""] = /^(file|folder):(.*)$/s.exec(name) ?? [];
  return isWorkspacePath(path) ? { path, text: kind === "file" ? value : null } : null;
}

/** The keys that start with one prefix. Methods that return no Failure throw as the storage does. */
export class StorageArea {
  /** How many characters beyond the reserve were measured as free and are not used yet. */
  private measuredRoom = 0;

  constructor(
    private readonly storage: KeyValueStorage | null,
    readonly prefix: string,
    /** Whether the quota is in bytes, as in WebKit. Other browsers count characters. */
    private readonly countsBytes = false,
  ) {}

  get exists(): boolean {
    return this.storage !== null;
  }

  /** The keys of all pages. If the storage throws, those that were read until then. */
  allKeys(): string[] {
    const keys: string[] = [];
    attempt(() => {
      const storage = this.getStorage();
      for (let index = 0, { length } = storage; index < length; index++) keys.push(storage.key(index) ?? "");
    });
    return keys;
  }

  nameOf(key: string): string | null {
    return key.startsWith(this.prefix) ? key.slice(this.prefix.length) : null;
  }

  get(name: string): string | null {
    return this.getStorage().getItem(this.prefix + name);
  }

  /** Null removes the key. */
  set(name: string, value: string | null): void {
    if (value === null) this.getStorage().removeItem(this.prefix + name);
    else this.getStorage().setItem(this.prefix + name, value);
  }

  /** Sets a key and removes it again. Other tabs get a `storage` event for both. */
  flash(name: string, value: string): Failure | null {
    return attempt(() => {
      this.set(name, value);
      this.set(name, null);
    });
  }

  /** The room that a key and its value take, in Latin-1 characters. */
  sizeOf(name: string, value: string | null): number {
    return value === null ? 0 : this.roomFor(this.prefix + name) + this.roomFor(value);
  }

  /** Checks that this many characters fit. No browser tells its quota, so the check stores that many for a moment. */
  checkRoom(characters: number): Failure | null {
    if (!this.storage) return DENIED;
    if (characters > BEYOND_ANY_QUOTA) return this.flash(PROBE, "") ?? FULL;
    return this.flash(PROBE, "x".repeat(Math.max(0, characters - this.sizeOf(PROBE, ""))));
  }

  /** Sets room aside for a program's write, unless that would cut into the reserve. */
  claim(characters: number): Failure | null {
    for (const ahead of MEASURED_AHEAD) {
      if (characters <= this.measuredRoom) break;
      const failure = this.checkRoom(RESERVE + characters + ahead);
      if (failure === DENIED) return failure;
      if (!failure) this.measuredRoom = characters + ahead;
    }
    if (characters > this.measuredRoom) return FULL;
    this.measuredRoom -= Math.max(0, characters);
    return null;
  }

  /** Discards the last measurement. Call it when another write may have used that room. */
  forgetRoom(): void {
    this.measuredRoom = 0;
  }

  /** WebKit stores a text in two bytes for each character if even one of them is outside Latin-1. */
  private roomFor(text: string): number {
    return this.countsBytes && /[\u0100-\uffff]/.test(text) ? 2 * text.length : text.length;
  }

  private getStorage(): KeyValueStorage {
    if (!this.storage) throw new Error(DENIED.message);
    return this.storage;
  }
}
