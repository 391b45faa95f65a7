// Reads the start page's Markdown. Imported as a macro, it does so during the build, and the studio opens without `marked`.
// Assumes Bun. Tests: tests/studio/markdown/own-pages.test.ts

import { lex } from "./lex.ts";

/** The JSON of the page's text and its tokens, which an engine reads sooner than it would the same as code. */
export async function readStartPage(): Promise<string> {
  const text = await Bun.file(new URL("../../../system/docs/00-start-here.md", import.meta.url)).text();
  return JSON.stringify({ text, tokens: lex(text) });
}
