// Writes out what the compiler makes of a text: a line for each token, for each node of the tree, or of the JavaScript.
// Knows no DOM. Tests: tests/studio/compiled.test.ts

import type { Tree } from "../../lang/ast.ts";
import { compileInSteps } from "../../lang/compiler.ts";
import { withText } from "../../lang/includes.ts";
import { renderDiagnostic } from "../../lang/errors/render-diagnostic.ts";
import { tokenizeInSteps, type Token } from "../../lang/lexer.ts";
import { parseInSteps } from "../../lang/parser.ts";
import { printTree } from "../../lang/printer.ts";
import type { Steps } from "../../lang/steps.ts";
import type { ProgramWorkspace } from "../../project/workspace.ts";
import { isOversized } from "../../text/limits.ts";

export interface Subject {
  readonly file: string;
  readonly source: string;
}

/** Each line is made when it is asked for, since only the first of a long listing are shown. */
export type Lines = Iterable<string>;

export function* listTokens({ file, source }: Subject): Steps<Lines> {
  return isOversized(source) ? [] : tokenLines((yield* tokenizeInSteps(source, file)).tokens);
}

export function* drawTree({ file, source }: Subject): Steps<Lines> {
  return treeLines((yield* parseInSteps(source, file)).trees);
}

export function* listJavaScript(
  { file, source }: Subject,
  workspace: ProgramWorkspace,
  options: { optimise: boolean },
): Steps<Lines> {
  const compiled = yield* workspace.compile(file, (path, files) =>
    compileInSteps(path, withText(path, source, files), { ...options, skipsSourceMap: true }),
  );
  if (compiled.ok) return linesOf(compiled.program.js);
  const reports = ["There is no JavaScript until the program compiles."];
  for (const diagnostic of compiled.diagnostics) {
    reports.push(renderDiagnostic(diagnostic, compiled));
    yield;
  }
  return linesOf(reports.join("\n\n"));
}

function* linesOf(text: string): Lines {
  for (const [line] of text.matchAll(/^.*$/gm)) yield line;
}

// 1:2     name     print
function* tokenLines(tokens: readonly Token[]): Lines {
  for (const { span, kind, text } of tokens)
    yield `${`${span.line}:${span.column}`.padEnd(7)} ${kind.padEnd(8)} ${text.replace(/\r\n?|\n/g, "↵")}`;
}

// group
// ├─ name print
// └─ literal 1
function* treeLines(trees: readonly Tree[]): Lines {
  for (const tree of trees) yield* drawNode(tree, "", "");
}

/** `lead` starts the node's own line, and `margin` the lines below it. */
function* drawNode(tree: Tree, lead: string, margin: string): Lines {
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
