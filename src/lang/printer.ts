// Writes a tree back as source text, on one line. Parsing that text gives the same tree.
// Tests: tests/laws/reader.test.ts

import { quote } from "../text/literals.ts";
import type { Literal, Tree } from "./ast.ts";

export function printTree(tree: Tree): string {
  switch (tree.kind) {
    case "literal":
      return printLiteral(tree);
    case "name":
      return [tree.name, ...tree.fields].join(".");
    case "group":
      return `(${tree.items.map(printTree).join(" ")})`;
    case "broken":
      return "…";
  }
}

function printLiteral({ value }: Literal): string {
  if (typeof value === "string") return quote(value);
  return Object.is(value, -0) ? "-0" : String(value ?? "nil");
}
