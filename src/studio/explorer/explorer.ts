// The pane that lists the files, and what can be done to them there, from its buttons, its keys and its context menu.
// Tests: tests/studio/explorer/explorer.test.ts, tests/studio/explorer/several.test.ts

import { count } from "../../text/words.ts";
import { nameOf, WORKSPACE } from "../../vfs/path.ts";
import type { Showing } from "../files/controller.ts";
import type { FileKind } from "../files/file-service.ts";
import { Mover } from "../files/moving/mover.ts";
import { isEditable } from "../model/model.ts";
import type { Parts } from "../parts.ts";
import { element, iconButton } from "../widgets/dom.ts";
import type { Command } from "../widgets/command-list.ts";
import { openContextMenu } from "../widgets/menu.ts";
import { chordOf } from "../widgets/shortcuts.ts";
import { askForFolder } from "./folder-finder.ts";
import { listenForDrags, listenForLongPress } from "./pointer.ts";
import { askName, askToDelete, type Prompt } from "./prompts.ts";
import { createItem, rowAround } from "./row-list.ts";
import { TreeView } from "./tree-view.ts";

export class Explorer {
  readonly element = element("nav", { id: "explorer", class: "pane explorer", "aria-label": "Explorer" });
  private readonly tree: TreeView;
  private readonly mover: Mover;
  private prompt: Prompt | null = null;
  private readonly keys = new Map<string | null, () => void>([
    ["F2", () => this.startRenaming()],
    ["Delete", () => this.startDeleting()],
    ["Backspace", () => this.startDeleting()],
    ["Mod+Z", () => this.mover.travel("undo")],
    ["Mod+Shift+Z", () => this.mover.travel("redo")],
    ["Mod+Y", () => this.mover.travel("redo")],
    ["ContextMenu", () => this.openMenu()],
    ["Shift+F10", () => this.openMenu()],
  ]);

  constructor(private readonly parts: Parts) {
    const { store, controller, platform } = parts;
    const title = element("span", { class: "pane-title" });
    const rename = iconButton({
      label: "Rename",
      icon: "rename",
      tooltip: "Rename (F2)",
      onClick: () => this.startRenaming(),
    });
    const remove = iconButton({
      label: "Delete",
      icon: "delete",
      tooltip: "Delete (Del)",
      onClick: () => this.startDeleting(),
    });
    this.tree = new TreeView(parts, ({ items, paths, isPicking }) => {
      const isSeveral = paths.size > 1 || isPicking;
      this.element.classList.toggle("several", isSeveral);
      title.textContent = isSeveral ? `${paths.size} selected` : "Files";
      rename.disabled = items.length !== 1;
      remove.disabled = items.length === 0;
    });
    this.mover = new Mover(store, controller, platform.vfs, (paths) => this.show(paths));
    const list = this.tree.list.element;
    const bar = element(
      "div",
      { class: "pane-bar" },
      title,
      iconButton({ label: "New file", icon: "new-file", onClick: () => this.startCreating("file") }),
      iconButton({ label: "New folder", icon: "new-folder", onClick: () => this.startCreating("folder") }),
      rename,
      remove,
    );
    this.element.append(bar, list);
    list.addEventListener("keydown", (event) => {
      const act = this.keys.get(chordOf(event));
      if (act) event.preventDefault();
      act?.();
    });
    list.addEventListener("contextmenu", (event) => {
      event.preventDefault();
      this.openMenu(event);
    });
    listenForLongPress(
      list,
      platform.timers,
      (event) => event.target instanceof HTMLInputElement || this.openMenu(event),
    );
    listenForDrags(this.tree, platform.timers, (folder, items) => this.mover.moveInto(folder, items));
    parts.commands.add("New", ...this.newCommands());
    parts.commands.add("File", ...this.itemCommands());
  }

  private get items(): string[] {
    return this.tree.selection.items;
  }

  private newCommands(): Command[] {
    return [
      { label: "New file", onChoose: () => this.startCreating("file") },
      { label: "New folder", onChoose: () => this.startCreating("folder") },
    ];
  }

  private itemCommands(): Command[] {
    const selected = {
      isEnabled: () => this.items.length > 0,
      needs: "a selected file or folder of your own",
    };
    const duplicate = (): void => {
      this.parts.store.dispatch({ type: "pane-chosen", pane: "files" });
      this.mover.duplicate(this.items);
    };
    return [
      { label: "Move to…", ...selected, onChoose: () => this.startMoving() },
      { label: "Duplicate", ...selected, onChoose: duplicate },
    ];
  }

  /** Opens the context menu at the pointer, or else under the cursor's row. */
  private openMenu(pointer?: MouseEvent): void {
    const { tree, mover } = this;
    this.prompt?.settle(this.element);
    if (pointer) tree.selectForAction(rowAround(pointer.target)?.dataset.path ?? WORKSPACE);
    const row = tree.list.elementOf(tree.selection.cursor);
    row?.focus({ preventScroll: true });
    const { left = 0, bottom = 0 } = row?.getBoundingClientRect() ?? {};
    const { length } = this.items;
    const { isPicking } = tree.selection;
    const items: Command[] = [
      ...this.newCommands(),
      ...this.itemCommands(),
      { label: "Rename", isEnabled: () => length === 1, onChoose: () => this.startRenaming() },
      { label: "Delete", isEnabled: () => length > 0, onChoose: () => this.startDeleting() },
      {
        label: isPicking ? "Stop selecting" : "Select several",
        isEnabled: () => length > 0,
        onChoose: () => tree.setPicking(!isPicking),
      },
      { label: "Undo move", isEnabled: () => mover.canTravel("undo"), onChoose: () => mover.travel("undo") },
    ];
    openContextMenu(
      "File actions",
      items,
      pointer ? { x: pointer.clientX, y: pointer.clientY } : { x: left + 24, y: bottom },
    );
  }

  /** Asks for a name in the selected folder of the workspace, or else at its top. */
  private startCreating(kind: FileKind): void {
    const { tree } = this;
    const { store, controller } = this.parts;
    this.settlePrompt();
    store.dispatch({ type: "pane-chosen", pane: "files" });
    const near = tree.folderNear(tree.selection.cursor);
    const folder = isEditable(near) ? near : WORKSPACE;
    const wasOpen = store.state.path;
    tree.revealFolder(folder);
    const draft = createItem((tree.rowAt(folder)?.level ?? 1) + 1, kind === "file" ? "leaf" : "chevron");
    tree.list.elementOf(folder)?.after(draft);
    const prompt = askName(draft, {
      label: `Name of the new ${kind}`,
      name: "",
      placeholder: kind === "file" ? "sketch.tw" : "folder name",
      onAnswer: (name, clicked) => {
        // A click keeps the focus that it gave, and any row or file that it chose.
        const choseOther = rowAround(clicked ?? null) !== null || store.state.path !== wasOpen;
        const show: Showing = clicked === undefined ? "focus" : choseOther ? "list" : "open";
        const outcome = controller.create(kind, folder, name, show);
        if (outcome.ok) this.endPrompt();
        if (outcome.ok && !choseOther) this.show([`${folder}/${name}`]);
        return outcome;
      },
      onCancel: () => this.endPrompt(),
    });
    const withdraw = (): void => {
      prompt.withdraw();
      draft.remove();
    };
    this.prompt = { ...prompt, withdraw };
  }

  private startRenaming(): void {
    if (this.items.length !== 1) return;
    this.askInRow((row, [path]) =>
      askName(row, {
        label: `New name for ${nameOf(path)}`,
        name: nameOf(path),
        placeholder: "",
        onAnswer: (typed) => {
          const outcome = this.mover.rename(path, typed);
          if (outcome.ok) this.endPrompt();
          return outcome;
        },
        onCancel: () => this.endPrompt(),
      }),
    );
  }

  private startMoving(): void {
    const { items } = this;
    askForFolder(this.parts.platform.vfs, items, (folder) => this.mover.moveInto(folder, items));
  }

  private startDeleting(): void {
    this.askInRow((row, items) => {
      const { rows, selection } = this.tree;
      const index = rows.findIndex(({ path }) => path === items[0]);
      const stays = ({ path }: { path: string }): boolean => !selection.covers(path);
      const below = rows.slice(index).find(stays);
      const neighbour = below && isEditable(below.path) ? below : rows.slice(0, index).findLast(stays);
      const one = rows[index].unfolded === null ? "this file" : "this folder and all that is in it";
      return askToDelete(row, {
        text: `Delete ${items.length > 1 ? `these ${count(items.length, "item")}` : one}?`,
        onConfirm: () => {
          this.parts.controller.remove(items);
          this.endPrompt();
          this.show([neighbour?.path ?? WORKSPACE]);
        },
        onCancel: () => this.endPrompt(),
      });
    });
  }

  /** Puts a question about the selected items in the row of one of them. */
  private askInRow(ask: (row: HTMLElement, items: readonly string[]) => Prompt): void {
    this.settlePrompt();
    const { tree, items } = this;
    if (items.length === 0) return;
    if (!items.includes(tree.selection.cursor)) tree.selectForAction(items[0]);
    const row = tree.list.elementOf(tree.selection.cursor);
    if (row) this.prompt = ask(row, items);
  }

  /** Makes way for another question. A name that was typed for the last one is used, if it can be. */
  private settlePrompt(): void {
    this.prompt?.settle(null);
    this.endPrompt();
  }

  private endPrompt(): void {
    const { prompt } = this;
    if (!prompt) return;
    const hadFocus = this.tree.list.element.contains(document.activeElement);
    this.prompt = null;
    prompt.withdraw();
    if (hadFocus) this.tree.focus();
  }

  /** Selects the rows that came of an action. They take the focus if the list had it, or if nothing has it. */
  private show(paths: readonly string[]): void {
    this.tree.reveal(paths);
    const focused = document.activeElement;
    if (focused === document.body || this.tree.list.element.contains(focused)) this.tree.focus();
  }
}
