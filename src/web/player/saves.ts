// Where an exported game keeps the files that it writes, in the browser's storage. Tests: tests/web/game-files.test.ts
//   twig-game:v2:ID:/workspace/best.txt   a file of the project with this id
//   twig-game:v1:ID:/workspace/best.txt   a file of a loose program
//   twig-game:v1:alias:ALIAS              the ID of the loose program that this alias means
// A loose program has no id, pages from disk share one storage, and many games are called main.tw. So it has two
// aliases: its entry's path with a hash of its source, and its entry's path with the page's address. The first finds
// its saves when the page is moved, and the second when a new export takes the page's place.

import type { Game } from "../../export/game.ts";
import { fingerprint } from "../../text/hash.ts";
import { resolvePath, WORKSPACE } from "../../vfs/path.ts";
import { attempt, FULL, type KeyValueStorage, StorageArea } from "../../vfs/stored/storage.ts";

const LOOSE_PREFIX = "twig-game:v1:";
const PROJECT_PREFIX = "twig-game:v2:";
/** What a browser adds to the name of a second download: `snake (1).html` or `snake(1).html`. */
const COPY_NUMBER = /(%20)?\(\d+\)(?=\.html$)/;

export class Saves {
  /** What earlier visits saved, by path. The paths are not checked. */
  readonly found: ReadonlyMap<string, string>;
  private readonly area: StorageArea;
  /** Only a loose program has aliases. */
  private readonly alias: Alias | null;

  /** `address` is the path in the page's URL. */
  constructor(
    { project, program, fingerprint: sourceHash }: Game,
    storage: KeyValueStorage | null,
    address: string,
  ) {
    const aliasOf = (entry: string): Alias =>
      new Alias(storage, entry, [sourceHash, address.replace(COPY_NUMBER, "")]);
    this.alias = project ? null : aliasOf(program.entry);
    this.area = this.alias?.area ?? new StorageArea(storage, `${PROJECT_PREFIX}${project?.id}:`);
    this.found = readAll(this.area);
    if (this.found.size > 0) this.alias?.store();
    else if (project?.was !== undefined) {
      this.found = readAll(aliasOf(resolvePath(WORKSPACE, project.was)).area);
      this.storeAllOrNone(this.found);
    }
  }

  /** False when there is no room. Where storage is denied it is true, and the caller keeps the text in memory. */
  write(path: string, text: string, before: string | null): boolean {
    const { area } = this;
    // Claiming leaves room for a studio that shares the storage.
    const failure =
      area.claim(area.sizeOf(path, text) - area.sizeOf(path, before)) ?? attempt(() => area.set(path, text));
    if (failure === FULL) return false;
    this.alias?.store();
    return true;
  }

  /** A part of the old saves would count as saves of its own, and the rest would then never be copied. */
  private storeAllOrNone(files: ReadonlyMap<string, string>): void {
    const failure = attempt(() => files.forEach((text, path) => this.area.set(path, text)));
    if (failure) for (const path of files.keys()) attempt(() => this.area.set(path, null));
  }
}

/** Leads from what is known of a loose program to the area that holds its saves. */
class Alias {
  readonly area: StorageArea;
  private readonly table: StorageArea;
  private readonly keys: readonly string[];
  private readonly id: string;

  constructor(storage: KeyValueStorage | null, entry: string, marks: readonly string[]) {
    this.table = new StorageArea(storage, `${LOOSE_PREFIX}alias:`);
    this.keys = marks.map((mark) => fingerprint(`${entry}\n${mark}`));
    let known: string | null = null;
    for (const key of this.keys) attempt(() => (known ??= this.table.get(key)));
    this.id = known ?? this.keys[0];
    this.area = new StorageArea(storage, `${LOOSE_PREFIX}${this.id}:`);
  }

  /** Called only once there is a save, so a game that saves nothing writes no key. */
  store(): void {
    for (const key of this.keys) attempt(() => this.table.set(key, this.id));
  }
}

function readAll(area: StorageArea): Map<string, string> {
  const files = new Map<string, string>();
  for (const key of area.allKeys()) {
    const path = area.nameOf(key);
    if (path !== null) attempt(() => files.set(path, area.get(path) ?? ""));
  }
  return files;
}
