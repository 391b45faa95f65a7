// Reads the start page's Markdown. Imported as a macro, it does so during the build, and the studio opens without `marked`.
// Assumes Bun. Tests: tests/studio/markdown/own-pages.test.ts

import text from "../../../system/docs/00-start-here.md" with { type: "text" };
import { lex } from "./lex.ts";

/** The page's text and its tokens, as JSON. An engine parses that faster than an object literal. */
export function readStartPage(): string {
  return JSON.stringify({ text, tokens: lex(text) });
}
