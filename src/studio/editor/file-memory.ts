// What the editor remembers of each file while the page is open: its undo steps, its selection and its scroll position.
// A memory follows its file through a rename, and goes with it when it is deleted.
// Tests: tests/studio/editor/keys.test.ts

import type { Vfs } from "../../vfs/vfs.ts";
import { isWithin, movedPath } from "../model/paths.ts";
import type { Draft } from "./commands/draft.ts";
import { History } from "./commands/history.ts";
import type { Scroll } from "./sheet/sheet.ts";

export interface FileMemory {
  readonly history: History;
  /** As the editor last had it. The history leads back from this text. */
  draft: Draft;
  scroll: Scroll;
}

export class FileMemories {
  private readonly byPath = new Map<string, FileMemory>();

  constructor(vfs: Vfs) {
    vfs.subscribe((change) => {
      if (change.kind !== "renamed" && change.kind !== "removed") return;
      const from = change.kind === "renamed" ? change.from : change.path;
      for (const [path, memory] of [...this.byPath].filter(([other]) => isWithin(from, other))) {
        this.byPath.delete(path);
        if (change.kind === "renamed") this.byPath.set(movedPath(path, { from, to: change.path }), memory);
      }
    });
  }

  get(path: string): FileMemory | undefined {
    return this.byPath.get(path);
  }

  start(path: string, draft: Draft, scroll: Scroll = { left: 0, top: 0 }): FileMemory {
    const memory = { history: new History(), draft, scroll };
    this.byPath.set(path, memory);
    return memory;
  }
}
