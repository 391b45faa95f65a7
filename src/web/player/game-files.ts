// The files of an exported game: those that it came with, and over them those that it wrote on this or an earlier visit.
// Where storage is denied, writes last until the page closes. Tests: tests/web/game-files.test.ts

import type { Game } from "../../export/game.ts";
import type { Files } from "../../host/host.ts";
import { OWN_MANIFEST } from "../../project/root.ts";
import { isWorkspacePath } from "../../vfs/failure.ts";
import { SYSTEM, WORKSPACE } from "../../vfs/path.ts";
import { MAX_ITEMS, MAX_TEXT } from "../../vfs/run-files.ts";
import type { KeyValueStorage } from "../../vfs/stored/storage.ts";
import { FileTree } from "../../vfs/tree.ts";
import { Saves } from "./saves.ts";

export class GameFiles implements Files {
  private readonly tree = new FileTree();
  private readonly saves: Saves;

  /** `address` is the path in the page's URL. */
  constructor(
    private readonly game: Game,
    storage: KeyValueStorage | null,
    address: string,
  ) {
    this.saves = new Saves(game, storage, address);
    for (const path of [WORKSPACE, SYSTEM]) this.tree.add({ path, text: null });
    for (const [path, text] of game.files) this.tree.add({ path, text });
    for (const [path, text] of this.saves.found) if (this.canHold(path, 0)) this.tree.add({ path, text });
  }

  readText(path: string): string | null {
    return this.tree.textOf(path);
  }

  listDir(path: string): string[] | null {
    return this.tree.list(path);
  }

  writeText(path: string, text: string): boolean {
    const before = this.tree.textOf(path);
    if (!this.canHold(path, text.length - (before?.length ?? 0)) || !this.saves.write(path, text, before))
      return false;
    this.tree.add({ path, text });
    return true;
  }

  private canHold(path: string, growth: number): boolean {
    if (!isWorkspacePath(path) || (this.game.project && path === OWN_MANIFEST)) return false;
    const { items, characters } = this.tree.size;
    const kind = this.tree.kindOf(path);
    const isNew = kind === null && this.tree.fileAbove(path) === null && items < MAX_ITEMS;
    return (kind === "file" || isNew) && (growth <= 0 || characters + growth <= MAX_TEXT);
  }
}
