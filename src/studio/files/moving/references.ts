// Finds the paths that a file names and that a move must keep right: its includes, or a project's entry.
// It reads tokens and not trees, so a file with wrong brackets works too. Tests: tests/studio/moving/plan.test.ts

import { tokenize } from "../../../lang/lexer.ts";
import { parse } from "../../../lang/parser.ts";
import { fieldSpan, MANIFEST, readManifest } from "../../../project/manifest.ts";
import { nameOf } from "../../../vfs/path.ts";
import { blocksIn } from "../../markdown/blocks.ts";
import type { TextRange } from "../../model/model.ts";
import { isMarkdown } from "../../model/paths.ts";

/** The range is that of the quoted string. */
export interface Reference extends TextRange {
  readonly kind: "include" | "entry";
  /** The path as it is written, without quotes and escapes. */
  readonly written: string;
}

/** Assumes that a file is Twig unless it is a manifest or a Markdown page, whose Twig blocks count. */
export function referencesIn(path: string, text: string): Reference[] {
  if (nameOf(path) === MANIFEST) return entryIn(text);
  if (!isMarkdown(path)) return includesIn(text, 0);
  return blocksIn(text)
    .filter(({ language }) => language === "twig")
    .flatMap(({ start, end }) => includesIn(text.slice(start, end), start));
}

function entryIn(text: string): Reference[] {
  const written = readManifest(text, "")?.manifest?.entry;
  if (written === undefined) return [];
  const { start, end } = fieldSpan(text, "", "entry");
  return [{ kind: "entry", written, start, end }];
}

function includesIn(text: string, offset: number): Reference[] {
  // Includes are usually at the top, so what follows the last one is not read. That keeps a large workspace quick.
  const last = [...text.matchAll(/include(?=(?:\s|;[^\r\n]*[\r\n])*("(?:\\.|[^"\\])*"))/dg)].at(-1);
  const upToLast = text.slice(0, last?.indices?.[1]?.[1] ?? 0);
  const tokens = tokenize(upToLast, "").tokens.filter(({ kind }) => kind !== "comment");
  return tokens.flatMap(({ kind, text: quoted, span }, index): Reference[] => {
    if (kind !== "string" || tokens[index - 1]?.text !== "include" || tokens[index - 2]?.kind !== "open")
      return [];
    const [tree] = parse(quoted, "").trees;
    const written = tree.kind === "literal" ? String(tree.value) : "";
    return [{ kind: "include", written, start: offset + span.start, end: offset + span.end }];
  });
}
