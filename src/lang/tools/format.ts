// Twig's one layout rule: a line starts two spaces past the start of the line that holds its innermost open bracket.
// Tests: tests/lang/tools/format.test.ts

import { LIMITS } from "../../text/limits.ts";
import type { Diagnostic } from "../diagnostics.ts";
import { parse } from "../parser.ts";
import { isBalanced, isInString, scan } from "./scan.ts";

export const INDENT = "  ";

export type Formatted = { readonly text: string } | { readonly problem: Diagnostic };

export function indentationOf(line: string): string {
  return /^[\t\p{Zs}]*/u.exec(line)?.[0] ?? "";
}

/**
 * Changes the indentation and nothing else. It refuses text whose brackets or quotes do not match: there the old
 * indentation is the only record of what was meant, and nobody can tell which lines are inside strings.
 */
export function format(text: string, file: string): Formatted {
  let deepest = 0;
  const scanned = scan(text, { onOpen: (_, depth) => (deepest = Math.max(deepest, depth)) });
  const isSound = isBalanced(scanned) && deepest < LIMITS.nesting;
  const problem = isSound ? undefined : parse(text, file).diagnostics.at(0);
  if (problem) return { problem };
  const mark = text.startsWith("\ufeff") ? "\ufeff" : "";
  return { text: mark + reindent(text.slice(mark.length)) };
}

function reindent(text: string): string {
  /** For each open bracket, the indentation of the lines inside it. */
  const inner: string[] = [];
  let inString = false;
  return text.replace(/[^\r\n]+/g, (line, offset: number) => {
    const code = line.slice(indentationOf(line).length);
    // Emptying a line between a CR and an LF would make one line end of the two.
    if (code === "" && text[offset - 1] === "\r" && text[offset + line.length] === "\n") return line;
    const indented = inString ? line : code && (inner.at(-1) ?? "") + code;
    const { place } = scan(line, {
      from: inString ? "string" : "code",
      onOpen: () => inner.push(indentationOf(indented) + INDENT),
      onClose: () => inner.pop(),
    });
    inString = isInString(place);
    return indented;
  });
}
