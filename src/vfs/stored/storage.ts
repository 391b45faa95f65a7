// One studio's corner of a key-value storage that other pages share: its keys and its spare room.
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

/** Pages opened from disk can share one storage, so keys without this prefix are somebody else's. */
export const PREFIX = "twig:v1:";

export const FULL = fail("storage-full", "The browser’s storage is full.");
export const DENIED = fail("storage-denied", "The browser does not let this page store files.");

/** The name of the key that measures room. */
export const PROBE = "probe";
/** The characters that programs must leave free, so that the user can still save. */
export const RESERVE = 500_000;
/** Measuring takes a millisecond or two, so one measurement pays for this much of a program's writing. */
const MEASURED_AHEAD = [200_000, 10_000, 0];
/** More than any browser stores. It is refused unmeasured, because even the attempt would hold the page. */
const BEYOND_ANY_QUOTA = 5_300_000;

/** Call as `openStorage(() => localStorage)`: where storage is denied, even naming it throws. */
export function openStorage(reach: () => KeyValueStorage | null): KeyValueStorage | null {
  try {
    return reach();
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

/** The name that an entry is stored under. A name is a key without the prefix. */
export function nameOf({ path, text }: Item): string {
  return `${text === null ? "folder" : "file"}:${path}`;
}

/** Null when the name is not that of a file or a folder in the workspace. */
export function entryOf(name: string, value: string): Item | null {
  const [, kind, path = ""] = /^(file|folder):(.*)$/s.exec(name) ?? [];
  return isWorkspacePath(path) ? { path, text: kind === "file" ? value : null } : null;
}

/** Methods that return no Failure throw as the storage does. */
export class StorageArea {
  /** Room beyond the reserve that was measured and is not spent yet. */
  private credit = 0;

  constructor(
    private readonly storage: KeyValueStorage | null,
    readonly prefix: string,
  ) {}

  get exists(): boolean {
    return this.storage !== null;
  }

  /** Everybody's keys, or as many as the storage will give. */
  allKeys(): string[] {
    const keys: string[] = [];
    attempt(() => {
      const storage = this.reach();
      for (let index = 0, { length } = storage; index < length; index++) keys.push(storage.key(index) ?? "");
    });
    return keys;
  }

  nameOf(key: string): string | null {
    return key.startsWith(this.prefix) ? key.slice(this.prefix.length) : null;
  }

  get(name: string): string | null {
    return this.reach().getItem(this.prefix + name);
  }

  /** Null removes the key. */
  set(name: string, value: string | null): void {
    if (value === null) this.reach().removeItem(this.prefix + name);
    else this.reach().setItem(this.prefix + name, value);
  }

  /** Sets a key and removes it again, which other tabs hear of. */
  flash(name: string, value: string): Failure | null {
    return attempt(() => {
      this.set(name, value);
      this.set(name, null);
    });
  }

  /** The characters that a key and its value take. */
  sizeOf(name: string, value: string | null): number {
    return value === null ? 0 : this.prefix.length + name.length + value.length;
  }

  /** No browser tells its quota, so the one way to learn of room is to fill it. */
  checkRoom(characters: number): Failure | null {
    if (!this.storage) return DENIED;
    if (characters > BEYOND_ANY_QUOTA) return this.flash(PROBE, "") ?? FULL;
    return this.flash(PROBE, "x".repeat(Math.max(0, characters - this.sizeOf(PROBE, ""))));
  }

  /** Books room for a program, unless that would cut into the reserve. */
  claim(characters: number): Failure | null {
    for (const ahead of MEASURED_AHEAD) {
      if (characters <= this.credit) break;
      const failure = this.checkRoom(RESERVE + characters + ahead);
      if (failure === DENIED) return failure;
      if (!failure) this.credit = characters + ahead;
    }
    if (characters > this.credit) return FULL;
    this.credit -= Math.max(0, characters);
    return null;
  }

  /** For when someone else may have taken the room that was measured. */
  forgetRoom(): void {
    this.credit = 0;
  }

  private reach(): KeyValueStorage {
    if (!this.storage) throw new Error(DENIED.message);
    return this.storage;
  }
}
