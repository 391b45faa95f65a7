// Finds the tree that a diagnostic is about, and those around it. The rewrites in this folder start from there.
// Tests: tests/lang/fixes/fixes.test.ts

import type { Group, Tree } from "../../ast.ts";
import { headOf } from "../../tools/trees.ts";
import type { Range } from "../fix.ts";

export interface Place {
  /** The whole file. */
  readonly text: string;
  readonly tree: Tree;
  /** The tree and those beside it. */
  readonly siblings: readonly Tree[];
  /** The place of the group that holds it. */
  readonly outer: (Place & { readonly tree: Group }) | undefined;
}

/** The innermost tree at the offset. */
export function placeAt(
  text: string,
  trees: readonly Tree[],
  offset: number,
  outer?: Place["outer"],
): Place | undefined {
  const tree = trees.find(({ span }) => span.start <= offset && offset < span.end);
  if (!tree) return outer;
  const place = { text, tree, siblings: trees, outer };
  return tree.kind === "group" ? placeAt(text, tree.items, offset, { ...place, tree }) : place;
}

/** The place of the top-level form that holds this one. */
export function topOf(place: Place): Place {
  return place.outer ? topOf(place.outer) : place;
}

export function neighbour({ tree, siblings }: Place, by: 1 | -1): Tree | undefined {
  return siblings[siblings.indexOf(tree) + by];
}

export function sourceOf({ text }: Place, { start, end }: Range): string {
  return text.slice(start, end);
}

/** The name that a group starts with. */
export function firstWord(tree: Tree | undefined): string | undefined {
  return headOf(tree)?.name;
}
