// The explorer without its DOM: which rows show when some folders are folded, and where each key leads from a row.
// Tests: tests/studio/explorer/outline.test.ts

import { isInside, nameOf, parentOf, SYSTEM } from "../../vfs/path.ts";
import { SOURCE_FOLDER, type TreeNode } from "../model/model.ts";

export interface Row {
  readonly path: string;
  /** 1 for a root. */
  readonly level: number;
  /** Null for a file. */
  readonly unfolded: boolean | null;
  /** Among its siblings, from 1. */
  readonly position: number;
  readonly siblings: number;
}

/** The folders that the user has folded (false) or unfolded (true). */
export type Folds = ReadonlyMap<string, boolean>;

export type KeyResult =
  | { readonly kind: "move"; readonly path: string }
  /** Open the file, or fold or unfold the folder. */
  | { readonly kind: "choose" };

const FOLDED_AT_FIRST = new Set([SOURCE_FOLDER, `${SYSTEM}/manual`]);

export function rowsOf(roots: readonly TreeNode[], folds: Folds): Row[] {
  // One array for all levels: flatMap is too slow for the 12,000 files that a program can make.
  const rows: Row[] = [];
  function addRows(nodes: readonly TreeNode[], level: number): void {
    for (const [index, { path, children }] of nodes.entries()) {
      const unfolded = children && (folds.get(path) ?? startsUnfolded(path, level));
      rows.push({ path, level, unfolded, position: index + 1, siblings: nodes.length });
      if (children && unfolded) addRows(children, level + 1);
    }
  }
  addRows(roots, 1);
  return rows;
}

/** The keys are those of the ARIA tree pattern. Null when the key does nothing here. */
export function afterKey(rows: readonly Row[], index: number, key: string): KeyResult | null {
  const { path, unfolded } = rows[index];
  const next: Row | undefined = rows[index + 1];
  switch (key) {
    case "Enter":
    case " ":
      return { kind: "choose" };
    case "ArrowDown":
      return moveTo(next ?? rows[index]);
    case "ArrowUp":
      return moveTo(rows[Math.max(0, index - 1)]);
    case "Home":
      return moveTo(rows[0]);
    case "End":
      return moveTo(rows.at(-1));
    case "ArrowRight":
      return unfolded === false
        ? { kind: "choose" }
        : moveTo(next && isInside(path, next.path) ? next : undefined);
    case "ArrowLeft":
      return unfolded ? { kind: "choose" } : moveTo(rows.find((row) => row.path === parentOf(path)));
    default:
      return key.length === 1 ? moveTo(nextStartingWith(rows, index, key)) : null;
  }
}

/** In /system, only the folders that a newcomer should see first start unfolded. */
function startsUnfolded(path: string, level: number): boolean {
  return !isInside(SYSTEM, path) || (level === 2 && !FOLDED_AT_FIRST.has(path));
}

function moveTo(row: Row | undefined): KeyResult | null {
  return row ? { kind: "move", path: row.path } : null;
}

function nextStartingWith(rows: readonly Row[], index: number, letter: string): Row | undefined {
  const onward = [...rows.slice(index + 1), ...rows.slice(0, index)];
  return onward.find(({ path }) => nameOf(path).toLowerCase().startsWith(letter.toLowerCase()));
}
