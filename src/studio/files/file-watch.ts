// Updates the model when files change, whoever changed them: the user, a running program or another tab.
// Knows no DOM. Tests: tests/studio/files.test.ts

import type { FileChange } from "../../vfs/vfs.ts";
import { debounce, throttle, type Timers } from "../widgets/debounce.ts";
import type { FileService } from "./file-service.ts";
import type { Store } from "../model/store.ts";

/** A program can write thousands of files a second, so the open file is reread only this often, and the list waits for a pause this long. */
export const REFRESH_DELAY_MS = 200;
/** A textarea takes 25 ms to lay out a new text of a thousand lines, so a longer file that a program is writing shows only after the run. */
const MAX_FOLLOWED = { lines: 1_000, characters: 50_000 };
const NOT_FOLLOWING = {
  kind: "message",
  text: "The running program is writing this file, which is too long to follow. It shows when the run ends.",
} as const;

export class FileWatch {
  private readonly listSoon: () => void;
  private readonly rereadSoon: () => void;
  private batched: FileChange[] | null = null;

  constructor(
    private readonly store: Store,
    private readonly files: FileService,
    timers: Timers,
  ) {
    this.listSoon = debounce(timers, REFRESH_DELAY_MS, () => this.list());
    this.rereadSoon = throttle(timers, REFRESH_DELAY_MS, () => this.followWriting());
    store.watch(
      ({ run }) => [run.phase],
      () => this.rereadSoon(),
    );
    files.vfs.subscribe((change) => this.follow(change));
    this.list();
  }

  /** Runs `act`, and reports its changes only afterwards, so that a thousand of them cost one listing. */
  batch<Result>(act: () => Result): Result {
    const changes: FileChange[] = [];
    this.batched = changes;
    try {
      return act();
    } finally {
      this.batched = null;
      if (changes.some(({ kind }) => kind === "renamed" || kind === "removed"))
        this.followMovesAndRemovals(changes);
      else if (changes.some(({ kind }) => kind === "created")) this.listSoon();
      this.reread();
    }
  }

  list(): void {
    this.store.dispatch({ type: "listed", tree: this.files.tree() });
    if (this.store.state.saving !== "pending") this.reportSaving();
  }

  reportSaving(): void {
    this.store.dispatch({ type: "saved", problem: this.files.vfs.unsaved?.message ?? null });
  }

  private follow(change: FileChange): void {
    if (this.batched) this.batched.push(change);
    else if (change.kind === "created") this.listSoon();
    else if (change.kind === "written") this.rereadSoon();
    else this.followMovesAndRemovals([change]);
  }

  private followMovesAndRemovals(changes: readonly FileChange[]): void {
    // The list comes first, so that a deleted entry file is replaced by one that still exists.
    this.list();
    for (const change of changes) {
      if (change.kind === "renamed")
        this.store.dispatch({ type: "moved", from: change.from, to: change.path });
      if (change.kind === "removed") this.store.dispatch({ type: "removed", path: change.path });
    }
  }

  private followWriting(): void {
    const { path, text, run, saving, banner } = this.store.state;
    if (saving === "pending") return;
    const written = (path && this.files.vfs.readText(path)) ?? text;
    if (run.phase === "running" && written !== text && isTooLongToFollow(written))
      return this.store.dispatch({ type: "banner-set", banner: NOT_FOLLOWING });
    if (banner === NOT_FOLLOWING) this.store.dispatch({ type: "banner-set", banner: null });
    this.reread();
  }

  private reread(): void {
    const { path } = this.store.state;
    const text = path && this.files.vfs.readText(path);
    if (text !== null) this.store.dispatch({ type: "changed-elsewhere", text });
    if (this.store.state.saving !== "pending") this.reportSaving();
  }
}

function isTooLongToFollow(text: string): boolean {
  return text.length > MAX_FOLLOWED.characters || text.split("\n").length > MAX_FOLLOWED.lines;
}
