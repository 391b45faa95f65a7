// Finds where a page's code blocks and headings stand in its Markdown, in the order in which the page shows them.
// Knows no DOM. Tests: tests/studio/markdown/places.test.ts
// `marked` gives no positions, and takes the marks of lists and quotes off the front of each line. So each line of a
// token is matched with the next line of the text that ends in the same way.

import type { MarkedToken, Tokens } from "marked";
import type { TextRange } from "../model/model.ts";
import { childrenOf, parseMarkdown } from "./parse.ts";

/** Its range runs from the first character of the code to the last. */
export interface Block extends TextRange {
  readonly language: string;
  /** Without fences, indentation or quote marks. Each line ends in LF. */
  readonly code: string;
  /** Where each line of the code starts in the page's text. */
  readonly lineStarts: readonly number[];
}

export interface Heading extends TextRange {
  readonly words: string;
  /** What a link calls it, by GitHub's rule: `## Try it, too` is `try-it-too`, and a second one is `try-it-too-1`. */
  readonly slug: string;
}

interface Line extends TextRange {
  readonly text: string;
}

export function blocksIn(text: string): Block[] {
  const lines = linesOf(text);
  return locate(text, lines).flatMap(({ token, line }) =>
    token.type === "code" ? [blockAt(token, lines, line)] : [],
  );
}

export function headingsIn(text: string): Heading[] {
  const lines = linesOf(text);
  const uses = new Map<string, number>();
  return locate(text, lines).flatMap(({ token, line }) => {
    if (token.type !== "heading") return [];
    const words = wordsOf(token);
    const slug = words
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    const earlier = uses.get(slug) ?? 0;
    uses.set(slug, earlier + 1);
    return [
      {
        words,
        slug: earlier === 0 ? slug : `${slug}-${earlier}`,
        start: lines[line].start,
        end: lines[line].end,
      },
    ];
  });
}

/** The first word after the opening fence. */
export function languageOf({ lang = "" }: Tokens.Code): string {
  return lang.split(/\s/, 1)[0].toLowerCase();
}

/** The offset in the block's code that stands for an offset in the page's text. */
export function offsetInCode({ code, lineStarts }: Block, offset: number): number {
  const line = Math.max(
    0,
    lineStarts.findLastIndex((start) => start <= offset),
  );
  const before = code.split("\n", line).reduce((sum, text) => sum + text.length + 1, 0);
  return before + offset - lineStarts[line];
}

/** The block's code alone, at the offsets and lines that it has in the page, with spaces for all that is around it. */
export function isolate(text: string, { code, lineStarts }: Block): string {
  let isolated = text.slice(0, lineStarts[0]).replace(/[^\r\n]/g, " ");
  let line = 0;
  // A string that runs over several lines stays in one piece, so that the page's indentation does not get into it.
  for (const piece of code.match(/(?:"(?:[^"\\]|\\[^])*"?|;[^\n]*|[^\n])*\n/g) ?? []) {
    line += piece.split("\n").length - 1;
    const next = lineStarts.at(line) ?? 0;
    const indent = /(?<=^|[\r\n])[^\r\n]*$/.exec(text.slice(lineStarts[line - 1], next))?.[0].length ?? 0;
    isolated = `${(isolated + piece.slice(0, -1)).padEnd(next - indent - 1)}\n`.padEnd(next);
  }
  return isolated;
}

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g), ({ 0: line, index }) => ({
    text: line,
    start: index,
    end: index + line.length,
  }));
}

/** Each token that holds no other blocks, with the index of its first line. */
function locate(text: string, lines: readonly Line[]): { token: MarkedToken; line: number }[] {
  let next = 0;
  function pass(tokenLine: string): number {
    const ending = tokenLine.trim();
    let found = next;
    while (found < lines.length && !lines[found].text.trimEnd().endsWith(ending)) found++;
    if (found < lines.length) next = found + 1;
    return Math.max(0, next - 1);
  }
  return (parseMarkdown(text) ?? []).flatMap(leavesOf).map((token) => {
    const [line] = token.raw
      .split("\n")
      .filter((tokenLine) => tokenLine.trim() !== "")
      .map(pass);
    return { token, line: line ?? Math.max(0, next - 1) };
  });
}

function leavesOf(token: MarkedToken): MarkedToken[] {
  if (token.type === "checkbox") return [];
  return ["blockquote", "list", "list_item"].includes(token.type)
    ? childrenOf(token).flatMap(leavesOf)
    : [token];
}

function blockAt(token: Tokens.Code, lines: readonly Line[], firstLine: number): Block {
  const first = firstLine + (token.codeBlockStyle === "indented" ? 0 : 1);
  const code = codeOf(token);
  const own = code
    .split("\n")
    .slice(0, -1)
    .map((text, index) => {
      const { start, end } = lines[Math.min(first + index, lines.length - 1)];
      return { start: Math.max(start, end - text.length), end };
    });
  const lineStarts = own.map(({ start }) => start);
  return {
    language: languageOf(token),
    code,
    lineStarts,
    start: lineStarts[0],
    end: own[own.length - 1].end,
  };
}

export function codeOf({ text }: Tokens.Code): string {
  return `${text.replace(/\n$/, "")}\n`;
}

/** The text of a heading without its marks and link targets. */
function wordsOf(token: MarkedToken): string {
  if ("tokens" in token) return childrenOf(token).map(wordsOf).join("");
  return "text" in token ? token.text.replace(/&\w+;/g, "") : "";
}
