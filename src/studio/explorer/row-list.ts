// Draws the explorer's rows as one flat ARIA tree, and touches only the rows that changed.
// Exports RowList. Tests: tests/studio/explorer.test.ts

import { nameOf } from "../../vfs/path.ts";
import { isTwig } from "../paths.ts";
import { element } from "../widgets/dom.ts";
import { icon, type IconName } from "../widgets/icons.ts";
import type { Row } from "./outline.ts";

export interface Marks {
  /** The row that the keys and the buttons act on. */
  readonly selected: string;
  readonly open: string | null;
}

export class RowList {
  readonly element = element("div", { class: "tree", role: "tree", "aria-label": "Files" });
  private readonly drawn = new Map<string, { element: HTMLElement; row: Row | null }>();
  private marks: Marks = { selected: "", open: null };

  elementOf(path: string | null): HTMLElement | undefined {
    return this.drawn.get(path ?? "")?.element;
  }

  draw(rows: readonly Row[]): void {
    const inSight = new Set(rows.map(({ path }) => path));
    for (const [path, drawn] of this.drawn) {
      if (inSight.has(path)) continue;
      drawn.element.remove();
      this.drawn.delete(path);
    }
    // Rows never change their order, so none is moved, and the focus stays where it is.
    let following: HTMLElement | null = null;
    for (const row of rows.toReversed()) {
      const drawn: { element: HTMLElement; row: Row | null } = this.drawn.get(row.path) ?? {
        element: this.element.insertBefore(createRow(row), following),
        row: null,
      };
      update(drawn.element, row, drawn.row);
      this.drawn.set(row.path, { element: drawn.element, row });
      following = drawn.element;
    }
  }

  mark(marks: Marks): void {
    this.setSelected(this.marks.selected, { selected: false });
    this.elementOf(this.marks.open)?.removeAttribute("aria-current");
    this.marks = marks;
    this.setSelected(marks.selected, { selected: true });
    this.elementOf(marks.open)?.setAttribute("aria-current", "true");
  }

  private setSelected(path: string, { selected }: { selected: boolean }): void {
    this.elementOf(path)?.setAttribute("aria-selected", String(selected));
    this.elementOf(path)?.setAttribute("tabindex", selected ? "0" : "-1");
  }
}

export function createItem(level: number, picture: IconName): HTMLElement {
  const item = element(
    "div",
    { class: "row", role: "treeitem", "aria-level": String(level), "aria-selected": "false" },
    icon(picture),
  );
  item.style.setProperty("--level", String(level));
  return item;
}

function createRow({ path, level, unfolded }: Row): HTMLElement {
  const item = createItem(level, unfolded === null ? iconOf(path) : "chevron");
  item.dataset.path = path;
  item.tabIndex = -1;
  item.append(element("span", { class: "row-name", title: path }, nameOf(path)));
  return item;
}

function update(item: HTMLElement, row: Row, before: Row | null): void {
  if (row.position !== before?.position) item.setAttribute("aria-posinset", String(row.position));
  if (row.siblings !== before?.siblings) item.setAttribute("aria-setsize", String(row.siblings));
  if (row.unfolded !== null) item.setAttribute("aria-expanded", String(row.unfolded));
}

function iconOf(path: string): IconName {
  if (isTwig(path)) return "leaf";
  if (path.endsWith(".md")) return "page";
  return path.endsWith(".ts") ? "code" : "file";
}
