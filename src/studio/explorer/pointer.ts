// The file list's gestures beyond a click: dragging rows into a folder with a mouse, and a long press on a touch screen.
// Tests: e2e/files/moving.spec.ts

import { isWithin, parentOf, WORKSPACE } from "../../vfs/path.ts";
import { isEditable } from "../model/model.ts";
import type { Timers } from "../widgets/debounce.ts";
import type { TreeView } from "./tree-view.ts";
import { rowAround } from "./row-list.ts";

/** How long a drag must rest on a folded folder to unfold it, and a finger on a row to open its menu. */
const HOLD_MS = 600;
/** How far a finger may stray in that time, in pixels. */
const HOLD_SLACK = 10;

export function listenForDrags(
  tree: TreeView,
  timers: Timers,
  onDrop: (folder: string, items: readonly string[]) => void,
): void {
  const list = tree.list.element;
  let dragged: readonly string[] = [];
  let target: string | null = null;
  let cancelUnfolding = (): void => {};

  /** A drop on a file goes into its folder, and one below the rows into the workspace. Null where it would do nothing. */
  function folderUnder(event: DragEvent): string | null {
    const folder = tree.folderNear(rowAround(event.target)?.dataset.path ?? WORKSPACE);
    const isAllowed = isWithin(WORKSPACE, folder) && !dragged.some((path) => isWithin(path, folder));
    return isAllowed && dragged.some((path) => parentOf(path) !== folder) ? folder : null;
  }

  function aimAt(folder: string | null): void {
    if (folder === target) return;
    cancelUnfolding();
    tree.list.elementOf(target)?.classList.remove("drop-target");
    tree.list.elementOf(folder)?.classList.add("drop-target");
    target = folder;
    if (folder !== null) cancelUnfolding = timers.after(HOLD_MS, () => tree.unfold(folder));
  }

  function endDrag(): void {
    aimAt(null);
    dragged = [];
  }

  list.addEventListener("pointerdown", (event) => {
    const row = rowAround(event.target);
    // A long touch opens the menu, and in Firefox a draggable row keeps the mouse from selecting in its name field.
    const isFree = event.pointerType !== "touch" && !row?.classList.contains("asking");
    if (row) row.draggable = isFree && isEditable(row.dataset.path ?? null);
  });
  list.addEventListener("dragstart", ({ target: source, dataTransfer }) => {
    const path = source instanceof HTMLElement ? source.dataset.path : undefined;
    if (path === undefined) return;
    tree.selectForAction(path);
    dragged = tree.selection.items;
    // Some browsers start no drag without data. With this type, a drop on the editor inserts nothing.
    dataTransfer?.setData("application/x-twig-rows", path);
    if (dataTransfer) dataTransfer.effectAllowed = "move";
  });
  for (const type of ["dragenter", "dragover"] as const)
    list.addEventListener(type, (event) => {
      aimAt(folderUnder(event));
      if (target !== null) event.preventDefault();
    });
  list.addEventListener("dragleave", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && list.contains(relatedTarget))) aimAt(null);
  });
  list.addEventListener("drop", (event) => {
    const [folder, items] = [folderUnder(event), dragged];
    endDrag();
    if (folder === null) return;
    event.preventDefault();
    onDrop(folder, items);
  });
  list.addEventListener("dragend", endDrag);
}

/** Safari on iOS sends no `contextmenu` event for a long press, so the press is timed here. */
export function listenForLongPress(
  list: HTMLElement,
  timers: Timers,
  onPress: (event: PointerEvent) => void,
): void {
  let press: { readonly x: number; readonly y: number; readonly cancel: () => void } | null = null;
  let wasLong = false;
  list.addEventListener("pointerdown", (event) => {
    press?.cancel();
    wasLong = false;
    if (event.pointerType !== "touch") return;
    const cancel = timers.after(HOLD_MS, () => {
      wasLong = true;
      onPress(event);
    });
    press = { x: event.x, y: event.y, cancel };
  });
  list.addEventListener("pointermove", ({ x, y }) => {
    if (press && Math.hypot(x - press.x, y - press.y) > HOLD_SLACK) press.cancel();
  });
  for (const type of ["pointerup", "pointercancel", "contextmenu"])
    list.addEventListener(type, () => press?.cancel());
  // Lifting the finger would click the row, and take the focus from the menu.
  list.addEventListener("touchend", (event) => wasLong && event.cancelable && event.preventDefault());
}
