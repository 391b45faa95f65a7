// Keeps earlier versions of files, and deleted files, and decides which to drop when room is short.
// Never throws. Tests: tests/vfs/history.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import { isWorkspacePath, type Failure } from "../failure.ts";
import { attempt, failureOf, FULL, type StorageArea } from "./storage.ts";
import type { Item } from "../tree.ts";

/** Who writes a file. Each run of a program is a symbol of its own. */
export type Author = "typing" | "import" | "restore" | symbol;

/** Why a text left its file. `rerun` is a program that replaced what a program had written. */
export type Cause = "typing" | "import" | "restore" | "run" | "rerun" | "delete";

export interface Version {
  readonly path: string;
  readonly text: string;
  readonly cause: Cause;
  /** In milliseconds since 1970. Files that were deleted together share it. */
  readonly time: number;
}

/**
 * Versions are kept in three pools by cause, so that no kind crowds out another. These are the pools' sizes in
 * characters. When storage is short, the first pool gives up its room first.
 */
export const POOL_SIZES = [200_000, 600_000, 700_000];
const POOL_OF: Record<Cause, number> = { rerun: 0, typing: 1, import: 1, restore: 1, run: 1, delete: 2 };
export const MAX_VERSIONS_OF_A_FILE = 50;
const MINUTE_MS = 60_000;
/** An edit that removes fewer characters than this is ordinary typing, even in a tiny file. */
const MIN_WIPE_LENGTH = 5;
const NAME = /^history:(\d{1,15}):(typing|import|restore|run|rerun|delete):(.*)$/s;

export class History {
  /** Each pool holds its versions by stored name, oldest first. */
  private readonly pools = POOL_SIZES.map(() => ({ versions: new Map<string, Version>(), used: 0 }));
  private readonly byPath = new Map<string, Version[]>();
  /** The versions that are in storage. The others found no room there, and last until the page closes. */
  private readonly stored = new Set<Version>();
  private storedSize = 0;
  /** The versions of the last keep(), until settle(). */
  private latest: readonly Version[] = [];
  /** By path: who is writing the file, and since when. One author's turn at a file leaves one version. */
  private readonly turns = new Map<string, { author: Author; since: number }>();

  constructor(
    private readonly area: StorageArea,
    private readonly now: () => number,
  ) {}

  /** Newest first. */
  list(): Version[] {
    return [...this.byPath.values()].flat().toSorted((a, b) => b.time - a.time);
  }

  /** Takes in a key that is, or just was, in storage. Says whether it has the form of a version. */
  read(name: string): boolean {
    const [, time, cause, path = ""] = NAME.exec(name) ?? [];
    if (!isWorkspacePath(path)) return false;
    const heading = { path, cause: cause as Cause, time: Number(time) };
    if (nameOf(heading) !== name) return false;
    return !attempt(() => {
      const text = this.area.get(name);
      const known = this.pools[POOL_OF[heading.cause]].versions.get(name);
      if (known) this.forget(known);
      if (text !== null) this.markStored(this.remember({ ...heading, text }));
    });
  }

  /** Why `before` has to be kept, or null when this author's turn at the file has its version already. */
  causeOf(path: string, author: Author, before: string, after: string): Cause | null {
    const turn = this.turns.get(path);
    if (before === after) return null;
    if (typeof author === "symbol") {
      if (turn?.author === author) return null;
      return typeof turn?.author === "symbol" ? "rerun" : "run";
    }
    const isSameMinute = turn?.author === "typing" && Math.abs(this.now() - turn.since) < MINUTE_MS;
    return author === "typing" && isSameMinute && !wipes(before, after) ? null : author;
  }

  /** Null is an author that this page does not know, such as another tab. */
  startTurn(path: string, author: Author | null): void {
    if (author === null) this.turns.delete(path);
    else this.turns.set(path, { author, since: this.now() });
  }

  /** The room that a version would take. */
  sizeOf(version: Omit<Version, "time">): number {
    return this.area.sizeOf(nameOf({ time: this.now(), ...version }), version.text);
  }

  /** Keeps the items' texts as versions. Call it before they are replaced or removed, and settle() after. */
  keep(items: readonly Item[], cause: Cause): void {
    const files = items.flatMap(({ path, text }) =>
      text === null || this.isRedundant(path, text, cause) ? [] : [{ path, text, cause }],
    );
    if (files.length === 0) return;
    const pool = this.pools[POOL_OF[cause]];
    const incoming = files.reduce((sum, file) => sum + this.sizeOf(file), 0);
    for (const oldest of pool.versions.values()) {
      if (pool.used + incoming <= POOL_SIZES[POOL_OF[cause]]) break;
      this.drop(oldest);
    }
    const now = this.now();
    this.latest = files.map((file) => this.add({ ...file, time: now }));
  }

  /** Stores what keep() found no room for, now that the texts have left their files. Older versions make way. */
  settle(): void {
    for (const version of this.latest) {
      if (this.stored.has(version) || this.store(version) !== FULL) continue;
      if (!this.makeRoom(this.sizeOf(version), () => this.store(version), POOL_OF[version.cause])) break;
    }
    this.latest = [];
  }

  /** Sets the key of a file or a folder, and takes versions out of storage if it needs their room. Throws as the storage does. */
  setMakingRoom(name: string, value: string | null): void {
    const write = (): Failure | null => attempt(() => this.area.set(name, value));
    this.area.forgetRoom();
    try {
      this.area.set(name, value);
    } catch (error) {
      const growth = this.area.sizeOf(name, value) - this.area.sizeOf(name, this.area.get(name));
      if (failureOf(error) !== FULL || !this.makeRoom(growth, write)) throw error;
    }
  }

  /** Takes versions out of storage until `write` stops failing. If all of them would not be enough, it takes none. */
  private makeRoom(needed: number, write: () => unknown, lastPool = POOL_SIZES.length - 1): boolean {
    if (needed <= 0 || this.storedSize === 0) return false;
    if (needed > this.storedSize && this.area.checkRoom(needed - this.storedSize)) return false;
    for (const { versions } of this.pools.slice(0, lastPool + 1)) {
      for (const version of versions.values()) {
        if (this.unstore(version) && !write()) return true;
      }
    }
    return false;
  }

  /** Takes out of storage what one large deletion has put past the pool's size. Says whether there was any. */
  trimDeleted(): boolean {
    const pool = this.pools[POOL_OF.delete];
    let excess = pool.used - POOL_SIZES[POOL_OF.delete];
    const sizeBefore = this.storedSize;
    if (sizeBefore <= POOL_SIZES[POOL_OF.delete]) return false;
    for (const version of pool.versions.values()) {
      if (excess <= 0) break;
      excess -= this.sizeOf(version);
      this.unstore(version);
    }
    return this.storedSize < sizeBefore;
  }

  /** A file's versions follow it to its new name. */
  move(from: string, path: string): void {
    this.turns.delete(from);
    for (const version of this.byPath.get(from) ?? []) {
      if (version.cause === "delete") continue;
      const moved = this.add({ ...version, path });
      if (this.stored.has(version) && !this.stored.has(moved)) this.forget(moved);
      else this.drop(version);
    }
  }

  drop(version: Version): void {
    this.unstore(version);
    this.forget(version);
  }

  private isRedundant(path: string, text: string, cause: Cause): boolean {
    if (cause === "delete") return false;
    const newest = this.byPath.get(path)?.at(-1);
    return text === "" || (newest?.text === text && POOL_OF[newest.cause] >= POOL_OF[cause]);
  }

  private add(version: Version): Version {
    const earlier = this.byPath.get(version.path) ?? [];
    if (earlier.length >= MAX_VERSIONS_OF_A_FILE)
      this.drop(
        earlier.reduce((least, other) => (POOL_OF[other.cause] < POOL_OF[least.cause] ? other : least)),
      );
    // The time is part of the key, and gives the order.
    const time = Math.max(version.time, ...earlier.map((other) => other.time + 1));
    const added = this.remember({ ...version, time });
    this.store(added);
    return added;
  }

  private remember(version: Version): Version {
    const pool = this.pools[POOL_OF[version.cause]];
    pool.versions.set(nameOf(version), version);
    pool.used += this.sizeOf(version);
    this.byPath.set(version.path, [...(this.byPath.get(version.path) ?? []), version]);
    return version;
  }

  private forget(version: Version): void {
    const pool = this.pools[POOL_OF[version.cause]];
    if (pool.versions.delete(nameOf(version))) pool.used -= this.sizeOf(version);
    if (this.stored.delete(version)) this.storedSize -= this.sizeOf(version);
    const others = this.byPath.get(version.path)?.filter((other) => other !== version) ?? [];
    if (others.length > 0) this.byPath.set(version.path, others);
    else this.byPath.delete(version.path);
  }

  private store(version: Version): Failure | null {
    const failure = attempt(() => this.area.set(nameOf(version), version.text));
    if (!failure) this.markStored(version);
    return failure;
  }

  private markStored(version: Version): void {
    this.stored.add(version);
    this.storedSize += this.sizeOf(version);
  }

  /** Takes a version out of storage, and keeps it in memory. Says whether that freed any room. */
  private unstore(version: Version): boolean {
    if (!this.stored.has(version) || attempt(() => this.area.set(nameOf(version), null))) return false;
    this.stored.delete(version);
    this.storedSize -= this.sizeOf(version);
    return true;
  }
}

function nameOf({ time, cause, path }: Omit<Version, "text">): string {
  return `history:${time}:${cause}:${path}`;
}

/** Whether one edit took most of the text away, as a key pressed after Select All does. */
function wipes(before: string, after: string): boolean {
  const start = sharedHead(before, after);
  const end = sharedTail(before, after, Math.min(before.length, after.length) - start);
  const lost = before.length - start - end;
  return lost >= MIN_WIPE_LENGTH && lost > before.length / 2;
}
