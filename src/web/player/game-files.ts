// The files of an exported game: those that it came with, and over them those that it wrote on this or an earlier visit.
// Where storage is denied, writes last until the page closes. Tests: tests/web/game-files.test.ts
//   twig-game:v1:ID:/workspace/best.txt   the text of a file
//   twig-game:v1:alias:ALIAS              the ID of the game that this alias means
// Pages from disk share one storage, and many games are called main.tw. So a game is known by its name together with
// its code, or else with its address: it keeps its files when it is moved, and when a new export takes its place.

import type { Game } from "../../export/game.ts";
import type { Files } from "../../host/host.ts";
import { fingerprint } from "../../text/hash.ts";
import { isWorkspacePath } from "../../vfs/failure.ts";
import { SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import { MAX_ENTRIES, MAX_TEXT } from "../../vfs/run-files.ts";
import { attempt, FULL, type KeyValueStorage, StorageArea } from "../../vfs/stored/storage.ts";
import { FileTree } from "../../vfs/tree.ts";

const PREFIX = "twig-game:v1:";
/** What a browser adds to the name of a second download: `snake (1).html` or `snake(1).html`. */
const COPY_NUMBER = /(%20)?\(\d+\)(?=\.html$)/;

export class GameFiles implements Files {
  private readonly tree = new FileTree();
  private readonly aliases: StorageArea;
  private readonly ownAliases: readonly string[];
  private readonly id: string;
  private readonly saved: StorageArea;

  /** `address` is the path in the page's URL. */
  constructor(game: Game, storage: KeyValueStorage | null, address: string) {
    this.aliases = new StorageArea(storage, `${PREFIX}alias:`);
    this.ownAliases = [game.fingerprint, address.replace(COPY_NUMBER, "")].map((mark) =>
      fingerprint(`${game.program.entry}\n${mark}`),
    );
    this.id = this.findId();
    this.saved = new StorageArea(storage, `${PREFIX}${this.id}:`);
    for (const path of [WORKSPACE, SYSTEM]) this.tree.add({ path, text: null });
    for (const [path, text] of game.files) this.tree.add({ path, text });
    for (const key of this.saved.allKeys()) attempt(() => this.restore(this.saved.nameOf(key)));
  }

  readText(path: string): string | null {
    return this.tree.textOf(path);
  }

  listDir(path: string): string[] | null {
    return this.tree.list(path);
  }

  writeText(path: string, text: string): boolean {
    const before = this.tree.textOf(path);
    if (!this.canHold(path, text.length - (before?.length ?? 0))) return false;
    // Claiming leaves room for a studio that shares the storage.
    const growth = this.saved.sizeOf(path, text) - this.saved.sizeOf(path, before);
    const failure = this.saved.claim(growth) ?? attempt(() => this.saved.set(path, text));
    if (failure === FULL) return false;
    this.tree.add({ path, text });
    this.keepAliases();
    return true;
  }

  private findId(): string {
    let known: string | null = null;
    for (const alias of this.ownAliases) attempt(() => (known ??= this.aliases.get(alias)));
    return known ?? this.ownAliases[0];
  }

  private restore(path: string | null): void {
    if (path === null || !this.canHold(path, 0)) return;
    this.tree.add({ path, text: this.saved.get(path) ?? "" });
    this.keepAliases();
  }

  /** Only a game with something saved has them, so one that saves nothing leaves no trace. */
  private keepAliases(): void {
    for (const alias of this.ownAliases) attempt(() => this.aliases.set(alias, this.id));
  }

  private canHold(path: string, growth: number): boolean {
    const { items, characters } = this.tree.size;
    const kind = this.tree.kindOf(path);
    const isNew = kind === null && this.tree.fileAbove(path) === null && items < MAX_ENTRIES;
    return (
      isWorkspacePath(path) && (kind === "file" || isNew) && (growth <= 0 || characters + growth <= MAX_TEXT)
    );
  }
}
