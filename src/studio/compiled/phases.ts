// Writes out what the lexer and the parser make of a text, a line for each token and for each node.
// Knows no DOM. Tests: tests/studio/compiled.test.ts

import type { Tree } from "../../lang/ast.ts";
import { tokenize } from "../../lang/lexer.ts";
import { parse } from "../../lang/parser.ts";
import { printTree } from "../../lang/printer.ts";
import { isOversized } from "../../text/limits.ts";

// 1:2     name     print
export function* listTokens(source: string): Generator<string> {
  if (isOversized(source)) return;
  for (const { span, kind, text } of tokenize(source, "").tokens)
    yield `${`${span.line}:${span.column}`.padEnd(7)} ${kind.padEnd(8)} ${text.replace(/\r\n?|\n/g, "↵")}`;
}

// group
// ├─ name print
// └─ literal 1
export function* drawTree(source: string): Generator<string> {
  for (const tree of parse(source, "").trees) yield* drawNode(tree, "", "");
}

/** `lead` starts the node's own line, and `margin` the lines below it. */
function* drawNode(tree: Tree, lead: string, margin: string): Generator<string> {
  yield lead + labelOf(tree);
  const items = tree.kind === "group" ? tree.items : [];
  for (const [index, item] of items.entries()) {
    const isLast = index === items.length - 1;
    yield* drawNode(item, margin + (isLast ? "└─ " : "├─ "), margin + (isLast ? "   " : "│  "));
  }
}

function labelOf(tree: Tree): string {
  return tree.kind === "group" || tree.kind === "broken" ? tree.kind : `${tree.kind} ${printTree(tree)}`;
}
