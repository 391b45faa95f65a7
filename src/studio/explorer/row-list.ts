// Draws the explorer's rows as one flat ARIA tree, and touches only the rows that changed.
// Tests: tests/studio/explorer/explorer.test.ts

import { isTwig, nameOf } from "../../vfs/path.ts";
import { isMarkdown } from "../model/paths.ts";
import { oncePerFrame, type Timers } from "../widgets/debounce.ts";
import { element } from "../widgets/dom.ts";
import { icon, type IconName } from "../widgets/icons.ts";
import type { Row } from "./outline.ts";

export interface Marks {
  readonly selected: ReadonlySet<string>;
  /** The row that takes the focus. */
  readonly cursor: string;
  readonly open: string | null;
}

/** A list of up to this many rows is drawn whole, so that the browser can search it. A longer one is drawn only near the view. */
const MAX_WHOLE_LIST = 1_500;
const WINDOW_ROWS = 200;
/** Laying out a thousand new rows at once takes 80 ms. */
const NEW_ROWS_PER_FRAME = 100;
const DEFAULT_ROW_HEIGHT = 26;

export class RowList {
  private readonly above = element("div");
  private readonly below = element("div");
  readonly element = element(
    "div",
    { class: "tree", role: "tree", "aria-label": "Files", "aria-multiselectable": "true" },
    this.above,
    this.below,
  );
  private readonly drawn = new Map<string, { element: HTMLElement; row: Row | null }>();
  private marks: Marks = { selected: new Set(), cursor: "", open: null };

  private rows: readonly Row[] = [];
  private readonly drawMoreSoon: () => void;

  constructor(timers: Timers) {
    this.drawMoreSoon = oncePerFrame(timers, () => this.draw(this.rows, { gradually: true }));
    this.element.addEventListener("scroll", () => {
      if (this.rows.length > MAX_WHOLE_LIST) this.draw(this.rows);
    });
  }

  elementOf(path: string | null): HTMLElement | undefined {
    return this.drawn.get(path ?? "")?.element;
  }

  /** `gradually` spreads new rows over several frames. It suits rows that the user did not ask for, such as a program's files. */
  draw(rows: readonly Row[], { gradually = false } = {}): void {
    this.rows = rows;
    const wanted = this.rowsNearView();
    let allowance = gradually && rows.length <= MAX_WHOLE_LIST ? NEW_ROWS_PER_FRAME : Infinity;
    this.drawRows(wanted.filter(({ path }) => this.drawn.has(path) || allowance-- > 0));
    if (allowance < 0) this.drawMoreSoon();
    this.showMarks();
  }

  mark(marks: Marks): void {
    this.marks = marks;
    if (this.elementOf(marks.cursor)) this.showMarks();
    else this.draw(this.rows);
  }

  scrollToCursor(): void {
    const index = this.rows.findIndex(({ path }) => path === this.marks.cursor);
    if (this.rows.length > MAX_WHOLE_LIST) {
      const top = index * this.rowHeight();
      const { scrollTop, clientHeight } = this.element;
      if (Math.abs(top - scrollTop) > 2 * clientHeight) this.element.scrollTop = top - clientHeight / 2;
      this.draw(this.rows);
    }
    this.elementOf(this.marks.cursor)?.scrollIntoView({ block: "nearest" });
  }

  private rowHeight(): number {
    return this.element.querySelector(".row:not(.asking)")?.clientHeight || DEFAULT_ROW_HEIGHT;
  }

  /** The rows to draw, with room left above and below for the others. */
  private rowsNearView(): readonly Row[] {
    const { rows, element: tree } = this;
    const isWhole = rows.length <= MAX_WHOLE_LIST;
    const height = isWhole ? 0 : this.rowHeight();
    const first = isWhole
      ? 0
      : Math.max(0, Math.min(rows.length, Math.floor(tree.scrollTop / height)) - WINDOW_ROWS / 2);
    const end = isWhole ? rows.length : Math.min(rows.length, first + WINDOW_ROWS);
    this.above.style.height = `${first * height}px`;
    this.below.style.height = `${(rows.length - end) * height}px`;
    // The cursor's row stays, because it may hold the focus.
    return rows.filter(({ path }, index) => (index >= first && index < end) || path === this.marks.cursor);
  }

  private drawRows(rows: readonly Row[]): void {
    const inSight = new Set(rows.map(({ path }) => path));
    for (const [path, drawn] of this.drawn) {
      if (inSight.has(path)) continue;
      drawn.element.remove();
      this.drawn.delete(path);
    }
    // Rows never change their order, so none is moved, and the focus stays where it is.
    let following: HTMLElement = this.below;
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

  private showMarks(): void {
    const { selected, cursor, open } = this.marks;
    for (const [path, { element: item }] of this.drawn) {
      setAttribute(item, "aria-selected", String(selected.has(path)));
      setAttribute(item, "tabindex", path === cursor ? "0" : "-1");
      setAttribute(item, "aria-current", path === open ? "true" : null);
    }
  }
}

/** Leaves an attribute alone if it has the value already, which spares the browser a restyle. */
function setAttribute(item: HTMLElement, name: string, value: string | null): void {
  if (value === null) item.removeAttribute(name);
  else if (item.getAttribute(name) !== value) item.setAttribute(name, value);
}

/** The row that an event came from. */
export function rowAround(target: EventTarget | null): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>("[data-path]") : null;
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
  if (isMarkdown(path)) return "page";
  return path.endsWith(".ts") ? "code" : "file";
}
