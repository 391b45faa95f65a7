// Reads the start page's Markdown. Imported as a macro, it does so during the build, and the studio opens without `marked`.
// Assumes Bun. Tests: tests/studio/markdown/own-pages.test.ts

import text from "../../../system/docs/00-start-here.md" with { type: "text" };
import { lex } from "./lex.ts";

/** The JSON of the page's text and its tokens, which an engine reads sooner than it would the same as code. */
export function readStartPage(): string {
  return JSON.stringify({ text, tokens: lex(text) });
}
