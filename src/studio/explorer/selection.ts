// Which rows of the file list are selected, and which one has the keyboard's cursor.
// Knows no DOM. Tests: tests/studio/explorer/several.test.ts

import { parentOf, WORKSPACE } from "../../vfs/path.ts";
import { isEditable } from "../model/model.ts";
import type { Row } from "./outline.ts";

export class Selection {
  paths = new Set([WORKSPACE]);
  cursor = WORKSPACE;
  /** While true, a plain click or tap adds or removes a row, as a click with Ctrl does. */
  isPicking = false;
  /** Where a range that Shift selects begins. */
  private anchor = WORKSPACE;

  /** The items that an action applies to: those that can be changed, less any inside a selected folder. */
  get items(): string[] {
    return [...this.paths].filter((path) => isEditable(path) && !this.covers(parentOf(path)));
  }

  /** Whether an action would reach this path: it is one of the items, or inside one. */
  covers(path: string): boolean {
    return isEditable(path) && (this.paths.has(path) || this.covers(parentOf(path)));
  }

  /** Selects these rows alone, with the cursor on the first. */
  set(paths: readonly string[]): void {
    this.paths = new Set(paths);
    this.cursor = this.anchor = paths[0];
    this.isPicking = false;
  }

  /** Adds or removes a row. Nothing can be done to a read-only row, so those are dropped. */
  toggle(path: string): void {
    if (!this.paths.delete(path)) this.paths.add(path);
    this.paths = new Set([...this.paths].filter(isEditable));
    this.cursor = this.anchor = path;
    this.isPicking &&= this.paths.size > 0;
  }

  /** Selects the rows from the anchor to `path`. */
  extendTo(path: string, rows: readonly Row[]): void {
    const paths = rows.map((row) => row.path);
    const ends = [paths.indexOf(this.anchor), paths.indexOf(path)];
    this.paths = new Set(paths.slice(Math.min(...ends), Math.max(...ends) + 1).filter(isEditable));
    this.cursor = path;
  }

  /** Drops the rows that are no longer in the list, so that no action applies to an item that is out of sight. */
  keepTo(rows: readonly Row[]): void {
    const listed = new Set(rows.map(({ path }) => path));
    const kept = [...this.paths].filter((path) => listed.has(path));
    if (listed.has(this.cursor) && listed.has(this.anchor)) this.paths = new Set(kept);
    else this.set(kept.length > 0 ? kept : [WORKSPACE]);
  }
}
