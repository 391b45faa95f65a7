// Keeps earlier versions of files, and deleted files, and decides which to drop when room is short.
// Never throws. Tests: tests/vfs/history.test.ts

import { sharedHead, sharedTail } from "../../text/shared-ends.ts";
import { isWorkspacePath, type Failure } from "../failure.ts";
import { parentOf } from "../path.ts";
import { attempt, failureOf, FULL, type StorageArea } from "./storage.ts";
import type { Item } from "../tree.ts";

/** Who writes a file. Each run of a program is a symbol of its own. */
export type Author = "typing" | "import" | "restore" | symbol;

/** Why a text left its file. `rerun` is a program that replaced what a program had written. */
export type Cause = "typing" | "import" | "restore" | "run" | "rerun" | "delete";

/** An earlier text of a file. Its text is null for an empty folder that was deleted. */
export interface Version extends Item {
  readonly cause: Cause;
  /** In milliseconds since 1970. Items that were deleted together share it. */
  readonly time: number;
}

interface Pool {
  /** The characters that the pool may always hold. */
  readonly size: number;
  /** The pool grows past its size while this many characters of storage are free. */
  readonly spare: number;
  /** By stored name, oldest first. */
  readonly versions: Map<string, Version>;
  used: number;
  /** What `used` was when the free room was last measured. */
  usedAtCheck: number;
}

/** Versions are pooled by cause, so that no kind crowds out another. The first pool gives up its room first. */
const POOL_LIMITS = [
  { size: 200_000, spare: Infinity },
  { size: 600_000, spare: 2_500_000 },
  { size: 700_000, spare: 1_000_000 },
];
const POOL_OF: Record<Cause, number> = { rerun: 0, typing: 1, import: 1, restore: 1, run: 1, delete: 2 };
/** Measuring the free room takes milliseconds, so a pool grows by this many characters between measurements. */
const GROWTH_PER_CHECK = 100_000;
export const MAX_VERSIONS_OF_A_FILE = 50;
const MINUTE_MS = 60_000;
/** An edit that removes fewer characters than this is ordinary typing, even in a tiny file. */
const MIN_WIPE_LENGTH = 5;
const NAME = /^history:(\d{1,15}):(typing|import|restore|run|rerun|delete):(.*?)(\/?)$/s;

export class History {
  private readonly pools = POOL_LIMITS.map((limits): Pool => ({
    ...limits,
    versions: new Map(),
    used: 0,
    usedAtCheck: 0,
  }));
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
    const [, time, cause, path = "", slash] = NAME.exec(name) ?? [];
    if (!isWorkspacePath(path)) return false;
    const blank = { path, text: slash ? null : "", cause: cause as Cause, time: Number(time) };
    if (nameOf(blank) !== name) return false;
    return !attempt(() => {
      const text = this.area.get(name);
      const known = this.pools[POOL_OF[blank.cause]].versions.get(name);
      if (known) this.forget(known);
      if (text !== null) this.markStored(this.remember(slash ? blank : { ...blank, text }));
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
    return this.area.sizeOf(nameOf({ time: this.now(), ...version }), version.text ?? "");
  }

  /** Keeps the items' texts as versions. Call it before they are replaced or removed, and settle() after. */
  keep(items: readonly Item[], cause: Cause): void {
    const parents = new Set(items.map(({ path }) => parentOf(path)));
    const kept = items.filter(({ path, text }) =>
      text === null ? !parents.has(path) : !this.isRedundant(path, text, cause),
    );
    const time = kept.reduce((earliest, { path }) => this.freeTime(path, earliest), this.now());
    this.latest = kept.map((item) => this.add({ ...item, cause, time }));
  }

  /** Stores what keep() found no room for, now that the texts have left their files. Older versions make way. */
  settle(): void {
    for (const version of this.latest) {
      if (this.stored.has(version) || this.store(version) !== FULL) continue;
      if (!this.makeRoom(this.sizeOf(version), () => this.store(version), POOL_OF[version.cause])) break;
    }
    if (this.latest.length > 0) this.trim(this.pools[POOL_OF[this.latest[0].cause]]);
    this.latest = [];
  }

  /** Writes the versions to storage again, after it was cleared. */
  storeAgain(): void {
    const versions = [...this.stored];
    this.stored.clear();
    this.storedSize = 0;
    for (const version of versions) this.store(version);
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
  private makeRoom(needed: number, write: () => unknown, lastPool = POOL_LIMITS.length - 1): boolean {
    if (needed <= 0 || this.storedSize === 0) return false;
    if (needed > this.storedSize && this.area.checkRoom(needed - this.storedSize)) return false;
    for (const pool of this.pools.slice(0, lastPool + 1)) {
      for (const version of [...this.overflowOf(pool), ...pool.versions.values()]) {
        if (this.unstore(version) && !write()) return true;
      }
    }
    return false;
  }

  /** Takes out of storage all that the pools hold beyond their sizes. Says whether there was any. */
  releaseOverflow(): boolean {
    const sizeBefore = this.storedSize;
    for (const version of this.pools.flatMap((pool) => this.overflowOf(pool))) this.unstore(version);
    return this.storedSize < sizeBefore;
  }

  /** Drops versions from a pool that is past its size, if storage is getting short. The latest always stay. */
  private trim(pool: Pool): void {
    if (pool.used <= Math.max(pool.size, pool.usedAtCheck + GROWTH_PER_CHECK)) return;
    if (this.area.checkRoom(pool.spare)) {
      const latest = new Set(this.latest);
      const goal = pool.used - pool.spare;
      for (const version of this.overflowOf(pool)) {
        if (pool.used > goal && !latest.has(version)) this.drop(version);
      }
    }
    pool.usedAtCheck = pool.used;
  }

  /**
   * The versions that do not fit in the pool's size, largest first. The newest get a place first, and one that is too
   * large for the room left is passed over, so it never costs the small ones before it their places.
   */
  private overflowOf(pool: Pool): Version[] {
    if (pool.used <= pool.size) return [];
    const overflow: Version[] = [];
    let room = pool.size;
    for (const version of [...pool.versions.values()].toReversed()) {
      if (this.sizeOf(version) <= room) room -= this.sizeOf(version);
      else overflow.push(version);
    }
    return overflow.toReversed().toSorted((a, b) => (b.text?.length ?? 0) - (a.text?.length ?? 0));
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
    const added = this.remember({ ...version, time: this.freeTime(version.path, version.time) });
    this.store(added);
    return added;
  }

  /** The first time from `earliest` on that is after all versions of a path. It is part of the key, and gives the order. */
  private freeTime(path: string, earliest: number): number {
    return Math.max(earliest, ...(this.byPath.get(path) ?? []).map(({ time }) => time + 1));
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
    pool.usedAtCheck = Math.min(pool.usedAtCheck, pool.used);
    if (this.stored.delete(version)) this.storedSize -= this.sizeOf(version);
    const others = this.byPath.get(version.path)?.filter((other) => other !== version) ?? [];
    if (others.length > 0) this.byPath.set(version.path, others);
    else this.byPath.delete(version.path);
  }

  private store(version: Version): Failure | null {
    const failure = attempt(() => this.area.set(nameOf(version), version.text ?? ""));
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

function nameOf({ time, cause, path, text }: Version): string {
  return `history:${time}:${cause}:${path}${text === null ? "/" : ""}`;
}

/** Whether one edit took most of the text away, as a key pressed after Select All does. */
function wipes(before: string, after: string): boolean {
  const start = sharedHead(before, after);
  const end = sharedTail(before, after, Math.min(before.length, after.length) - start);
  const lost = before.length - start - end;
  return lost >= MIN_WIPE_LENGTH && lost > before.length / 2;
}
