// Finds a range of a page's Markdown in the rendered page, selects it there and brings it into sight.
// Tests: tests/studio/markdown/pages.test.ts

import type { TextRange } from "../model/model.ts";
import { blocksIn, headingsIn, offsetInCode } from "../markdown/blocks.ts";

export function revealInPage(article: HTMLElement, markdown: string, range: TextRange): void {
  const headings = headingsIn(markdown);
  const section = headings.findLastIndex(({ start }) => start <= range.start);
  const isHeading = headings[section]?.start === range.start;
  const found = isHeading ? null : (inBlock(article, markdown, range) ?? inProse(article, markdown, range));
  if (!found) return article.querySelectorAll("h1, h2, h3, h4, h5, h6")[section]?.scrollIntoView();
  getSelection()?.removeAllRanges();
  getSelection()?.addRange(found);
  found.startContainer.parentElement?.scrollIntoView({ block: "nearest" });
}

/** Finds a range in a code block, which is rendered character for character. */
function inBlock(article: HTMLElement, markdown: string, { start, end }: TextRange): Range | null {
  const blocks = blocksIn(markdown);
  const index = blocks.findIndex((block) => block.start <= start && end <= block.end);
  const listing = article.querySelectorAll("pre")[index];
  if (!listing) return null;
  const [from, to] = [start, end].map((offset) => offsetInCode(blocks[index], offset));
  return rangeOver(textsIn(listing), from, to - from);
}

/** Rendering drops the markup from prose, so the words are found by count: the third use in the Markdown is the third in the page. */
function inProse(article: HTMLElement, markdown: string, { start, end }: TextRange): Range | null {
  const words = markdown.slice(start, end);
  const before = markdown.slice(0, start).replace(/\]\([^)]*\)|(?:```|~~~).*/g, "");
  const texts = textsIn(article);
  const pieces = texts
    .map(({ data }) => data)
    .join("")
    .split(words);
  const uses = before.split(words).length;
  if (words === "" || uses >= pieces.length) return null;
  return rangeOver(texts, pieces.slice(0, uses).join(words).length, words.length);
}

function textsIn(node: Node): Text[] {
  if (node instanceof Text) return [node];
  return node.nodeName === "BUTTON" ? [] : [...node.childNodes].flatMap(textsIn);
}

function rangeOver(texts: readonly Text[], start: number, length: number): Range | null {
  const range = document.createRange();
  let passed = 0;
  for (const text of texts) {
    if (passed <= start) range.setStart(text, Math.min(start - passed, text.length));
    if (start + length <= passed + text.length) {
      range.setEnd(text, start + length - passed);
      return range;
    }
    passed += text.length;
  }
  return null;
}
