// The tree in the explorer: it keeps the folds and the selection, and follows the clicks and keys that change them.
// Tests: tests/studio/explorer/explorer.test.ts, tests/studio/explorer/several.test.ts

import { parentOf } from "../../vfs/path.ts";
import { isEditable } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { chordOf } from "../widgets/shortcuts.ts";
import { afterKey, type Row, rowsOf } from "./outline.ts";
import { rowAround, RowList } from "./row-list.ts";
import { Selection } from "./selection.ts";

export class TreeView {
  readonly list: RowList;
  readonly selection = new Selection();
  rows: readonly Row[] = [];
  private readonly folds = new Map<string, boolean>();

  constructor(
    private readonly parts: Parts,
    private readonly onSelected: (selection: Selection) => void,
  ) {
    const { store, platform } = parts;
    this.list = new RowList(platform.timers);
    this.list.element.addEventListener("click", (event) => this.onClick(event));
    this.list.element.addEventListener("keydown", (event) => this.onKey(event));
    store.watch(
      ({ tree }) => [tree],
      () => this.draw({ gradually: true }),
    );
    store.watch(
      ({ path }) => [path],
      ({ path }) => this.reveal([path ?? this.selection.cursor]),
    );
    store.watch(
      ({ folderRequest }) => [folderRequest],
      ({ folderRequest }) => folderRequest && this.revealFolder(folderRequest.path),
    );
  }

  rowAt(path: string): Row | undefined {
    return this.rows.find((row) => row.path === path);
  }

  /** A folder's own path, or the folder that a file is in. */
  folderNear(path: string): string {
    return this.rowAt(path)?.unfolded === null ? parentOf(path) : path;
  }

  /** Selects these items, and unfolds and scrolls the list to show them. */
  reveal(paths: readonly string[]): void {
    for (const path of paths)
      for (let folder = parentOf(path); folder !== "/"; folder = parentOf(folder))
        this.folds.set(folder, true);
    this.selection.set(paths);
    this.draw();
    this.list.scrollToCursor();
  }

  revealFolder(path: string): void {
    this.folds.set(path, true);
    this.reveal([path]);
  }

  unfold(path: string): void {
    this.folds.set(path, true);
    this.draw();
  }

  /** A drag or a menu on a selected row applies to the whole selection, and on any other row to that row alone. */
  selectForAction(path: string): void {
    if (this.selection.paths.has(path)) this.selection.cursor = path;
    else this.selection.set([path]);
    this.mark();
  }

  setPicking(isPicking: boolean): void {
    this.selection.isPicking = isPicking;
    if (!isPicking) this.selection.set([this.selection.cursor]);
    this.focus();
  }

  focus(): void {
    this.mark();
    this.list.scrollToCursor();
    this.list.elementOf(this.selection.cursor)?.focus();
  }

  private onClick({ target, shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    const path = rowAround(target)?.dataset.path;
    if (path === undefined) return;
    const isToggle = ctrlKey || metaKey || this.selection.isPicking;
    if (shiftKey) this.selection.extendTo(path, this.rows);
    else if (isToggle) this.selection.toggle(path);
    else this.selection.set([path]);
    this.focus();
    if (!shiftKey && !isToggle) this.choose(path);
  }

  private onKey(event: KeyboardEvent): void {
    const { selection, rows } = this;
    const chord = chordOf(event);
    // A screen reader can move the focus by itself.
    const focused = rowAround(event.target)?.dataset.path ?? selection.cursor;
    if (focused !== selection.cursor) selection.set([focused]);
    const hasControl = event.ctrlKey || event.metaKey;
    const isArrow = event.key.length > 1;
    const index = rows.findIndex(({ path }) => path === focused);
    const result = event.altKey || (hasControl && !isArrow) ? null : afterKey(rows, index, event.key);
    const workspace = rows.map(({ path }) => path).filter(isEditable);

    if (chord === "Mod+A" && workspace.length > 0) selection.set(workspace);
    else if (chord === "Ctrl+Space" || (chord === "Space" && selection.isPicking)) selection.toggle(focused);
    else if (chord === "Escape") selection.set([focused]);
    else if (!result) return this.mark();
    else if (result.kind === "choose") this.choose(focused);
    else if (event.shiftKey && isArrow) selection.extendTo(result.path, rows);
    else if (hasControl || selection.isPicking) selection.cursor = result.path;
    else selection.set([result.path]);
    this.focus();
    event.preventDefault();
  }

  /** Opens a file, or folds or unfolds a folder. */
  private choose(path: string): void {
    const unfolded = this.rowAt(path)?.unfolded ?? null;
    if (unfolded === null) return void this.parts.controller.open(path);
    this.folds.set(path, !unfolded);
    this.draw();
  }

  private draw(how?: { gradually: boolean }): void {
    this.rows = rowsOf(this.parts.store.state.tree, this.folds);
    this.list.draw(this.rows, how);
    this.selection.keepTo(this.rows);
    this.mark();
  }

  private mark(): void {
    const { paths, cursor } = this.selection;
    this.list.mark({ selected: paths, cursor, open: this.parts.store.state.path });
    this.onSelected(this.selection);
  }
}
