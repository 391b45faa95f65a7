// The pane that lists the files, and creates, renames and deletes them. Folds and the selected row are its own.
// Tests: tests/studio/explorer/explorer.test.ts

import type { Outcome } from "../../vfs/failure.ts";
import { nameOf, parentOf, WORKSPACE } from "../../vfs/path.ts";
import type { Controller } from "../files/controller.ts";
import type { Timers } from "../widgets/debounce.ts";
import { isEditable } from "../model/model.ts";
import { isWithin } from "../model/paths.ts";
import type { FileKind } from "../files/file-service.ts";
import type { Store } from "../model/store.ts";
import { element, iconButton } from "../widgets/dom.ts";
import { afterKey, rowsOf, type Row } from "./outline.ts";
import { askName, askToDelete } from "./prompts.ts";
import { createItem, RowList } from "./row-list.ts";

export class Explorer {
  readonly element: HTMLElement;
  private readonly list: RowList;
  private readonly folds = new Map<string, boolean>();
  private readonly rowButtons = [
    iconButton({
      label: "Rename",
      icon: "rename",
      tooltip: "Rename (F2)",
      onClick: () => this.startRenaming(),
    }),
    iconButton({
      label: "Delete",
      icon: "delete",
      tooltip: "Delete (Del)",
      onClick: () => this.startDeleting(),
    }),
  ];
  private rows: readonly Row[] = [];
  private selected = WORKSPACE;
  private withdrawQuestion: (() => void) | null = null;

  constructor(
    private readonly store: Store,
    private readonly controller: Controller,
    timers: Timers,
  ) {
    this.list = new RowList(timers);
    const bar = element(
      "div",
      { class: "pane-bar" },
      element("span", { class: "pane-title" }, "Files"),
      iconButton({ label: "New file", icon: "new-file", onClick: () => this.startCreating("file") }),
      iconButton({ label: "New folder", icon: "new-folder", onClick: () => this.startCreating("folder") }),
      ...this.rowButtons,
    );
    this.element = element(
      "nav",
      { id: "explorer", class: "pane explorer", "aria-label": "Explorer" },
      bar,
      this.list.element,
    );
    this.list.element.addEventListener("click", (event) => this.onClick(event));
    this.list.element.addEventListener("keydown", (event) => this.onKey(event));
    store.watch(
      ({ tree }) => [tree],
      () => this.draw({ gradually: true }),
    );
    store.watch(
      ({ path }) => [path],
      ({ path }) => this.reveal(path ?? this.selected),
    );
    store.watch(
      ({ folderRequest }) => [folderRequest],
      ({ folderRequest }) => folderRequest && this.revealFolder(folderRequest.path),
    );
  }

  /** Asks for a name in the selected folder of the workspace, or else at its top. */
  startCreating(kind: FileKind): void {
    this.endQuestion();
    const near = this.rowAt(this.selected)?.unfolded === null ? parentOf(this.selected) : this.selected;
    const folder = isEditable(near) ? near : WORKSPACE;
    this.revealFolder(folder);
    const draft = createItem((this.rowAt(folder)?.level ?? 1) + 1, kind === "file" ? "leaf" : "chevron");
    this.list.elementOf(folder)?.after(draft);
    const withdraw = askName(draft, {
      label: `Name of the new ${kind}`,
      name: "",
      placeholder: kind === "file" ? "sketch.tw" : "folder name",
      onAnswer: (name) => this.settle(this.controller.create(kind, folder, name), `${folder}/${name}`),
      onCancel: () => this.endQuestion(),
    });
    this.withdrawQuestion = (): void => {
      withdraw();
      draft.remove();
    };
  }

  private startRenaming(): void {
    this.askInRow((row, path) =>
      askName(row, {
        label: `New name for ${nameOf(path)}`,
        name: nameOf(path),
        placeholder: "",
        onAnswer: (name) => this.settle(this.controller.rename(path, name), `${parentOf(path)}/${name}`),
        onCancel: () => this.endQuestion(),
      }),
    );
  }

  private startDeleting(): void {
    this.askInRow((row, path) => {
      const index = this.rows.findIndex((other) => other.path === path);
      const below = this.rows.slice(index).find((other) => !isWithin(path, other.path));
      const neighbour = below && isEditable(below.path) ? below : this.rows[index - 1];
      return askToDelete(row, {
        text:
          this.rows[index].unfolded === null
            ? "Delete this file?"
            : "Delete this folder and all that is in it?",
        onConfirm: () => this.settle(this.controller.remove(path), neighbour.path),
        onCancel: () => this.endQuestion(),
      });
    });
  }

  private askInRow(ask: (row: HTMLElement, path: string) => () => void): void {
    this.endQuestion();
    const row = this.list.elementOf(this.selected);
    if (row && isEditable(this.selected)) this.withdrawQuestion = ask(row, this.selected);
  }

  /** After an answer that worked, goes to the row that came of it. */
  private settle(outcome: Outcome, path: string): Outcome {
    if (!outcome.ok) return outcome;
    this.endQuestion();
    this.reveal(path);
    if (document.activeElement === document.body) this.focusSelected();
    return outcome;
  }

  private endQuestion(): void {
    const withdraw = this.withdrawQuestion;
    if (!withdraw) return;
    const hadFocus = this.list.element.contains(document.activeElement);
    this.withdrawQuestion = null;
    withdraw();
    if (hadFocus) this.focusSelected();
  }

  private onClick({ target }: MouseEvent): void {
    const path =
      target instanceof Element ? target.closest<HTMLElement>("[data-path]")?.dataset.path : undefined;
    this.endQuestion();
    if (path === undefined) return;
    this.select(path);
    this.focusSelected();
    this.choose(path);
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // A screen reader can move the focus by itself.
    if (event.target instanceof HTMLElement) this.select(event.target.dataset.path ?? this.selected);
    const result = afterKey(
      this.rows,
      this.rows.findIndex(({ path }) => path === this.selected),
      event.key,
    );
    if (event.key === "F2") this.startRenaming();
    else if (event.key === "Delete" || event.key === "Backspace") this.startDeleting();
    else if (result?.kind === "choose") this.choose(this.selected);
    else if (result?.kind === "move") {
      this.select(result.path);
      this.focusSelected();
    } else return;
    event.preventDefault();
  }

  private choose(path: string): void {
    const unfolded = this.rowAt(path)?.unfolded ?? null;
    if (unfolded === null) {
      this.controller.open(path);
    } else {
      this.folds.set(path, !unfolded);
      this.draw();
    }
  }

  private reveal(path: string): void {
    for (let folder = parentOf(path); folder !== "/"; folder = parentOf(folder)) this.folds.set(folder, true);
    this.selected = path;
    this.draw();
    this.list.scrollToSelected();
  }

  private revealFolder(path: string): void {
    this.folds.set(path, true);
    this.reveal(path);
  }

  private draw(how?: { gradually: boolean }): void {
    this.rows = rowsOf(this.store.state.tree, this.folds);
    this.list.draw(this.rows, how);
    this.select(this.rowAt(this.selected) ? this.selected : WORKSPACE);
  }

  private select(path: string): void {
    this.selected = path;
    this.list.mark({ selected: path, open: this.store.state.path });
    for (const button of this.rowButtons) button.disabled = !isEditable(path);
  }

  private focusSelected(): void {
    this.list.scrollToSelected();
    this.list.elementOf(this.selected)?.focus();
  }

  private rowAt(path: string): Row | undefined {
    return this.rows.find((row) => row.path === path);
  }
}
