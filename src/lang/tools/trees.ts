// Small questions about trees that the compiler and the editor's tools share.
// Tests: tests/lang/tools/advisor.test.ts

import type { Group, Name, Tree } from "../ast.ts";

export interface Around {
  /** The brackets around the offset, from the inside out. */
  readonly groups: readonly Group[];
  /** The name that the offset touches. */
  readonly name: Name | undefined;
}

export function treesAround(trees: readonly Tree[], offset: number): Around {
  const holdsCaret = ({ kind, span }: Tree): boolean =>
    kind === "group" ? span.start < offset && offset < span.end : span.start <= offset && offset <= span.end;
  const groups: Group[] = [];
  let tree = trees.find(holdsCaret);
  for (; tree?.kind === "group"; tree = tree.items.find(holdsCaret)) groups.unshift(tree);
  return { groups, name: tree?.kind === "name" ? tree : undefined };
}

/** The name that a bracket starts with. */
export function headOf(tree: Tree | undefined): Name | undefined {
  const head = tree?.kind === "group" ? tree.items.at(0) : undefined;
  return head?.kind === "name" && head.fields.length === 0 ? head : undefined;
}
