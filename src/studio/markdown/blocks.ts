// Finds the code blocks and headings in a page's Markdown, which is how a place in the text meets the rendered page.
// Assumes ``` and # at the left margin, as in every shipped page.
// Tests: tests/studio/markdown/places.test.ts

import type { TextRange } from "../model/model.ts";

/** Its range is that of the code, without the fences. */
export interface Block extends TextRange {
  readonly language: string;
}

export interface Heading extends TextRange {
  /** What a link calls it, by GitHub's rule: `## Try it, too` is `try-it-too`. */
  readonly slug: string;
}

export function blocksIn(text: string): Block[] {
  return Array.from(text.matchAll(/^(```(\S*).*\n)([^]*?)^```$/gm), (match) => {
    const [, fence, language, code] = match;
    const start = match.index + fence.length;
    return { language, start, end: start + code.length };
  });
}

export function headingsIn(text: string): Heading[] {
  const blocks = blocksIn(text);
  return [...text.matchAll(/^#{1,6} +(.*)$/gm)]
    .filter(({ index }) => !blocks.some(({ start, end }) => start <= index && index < end))
    .map(({ 0: line, 1: title, index }) => ({
      slug: title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} _-]/gu, "")
        .replaceAll(" ", "-"),
      start: index,
      end: index + line.length,
    }));
}

/** The block's code at its own offset and line, with nothing but space before it. */
export function isolate(text: string, { start, end }: TextRange): string {
  return text.slice(0, start).replace(/[^\n]/g, " ") + text.slice(start, end);
}
