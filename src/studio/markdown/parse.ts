// Reads Markdown into the tokens of `marked`, with HTML left as text. Assumes that the text may be a stranger's.
// Never throws. Tests: tests/studio/markdown/places.test.ts

import type { MarkedToken, Token } from "marked";
import { readStartPage } from "./start-page.ts" with { type: "macro" };

/** A longer page would take too long to lay out. */
const MAX_LENGTH = 300_000;

/** Showing a page, and finding a place in it, ask for the same text several times. The start page is the likeliest to be first. */
let last: { readonly text: string; readonly tokens: MarkedToken[] | null } = JSON.parse(readStartPage());

/** Null for a text that is too long, too slow to read, or nested so deeply that the stack overflows. */
export function parseMarkdown(text: string): MarkedToken[] | null {
  if (last.text !== text) last = { text, tokens: text.length > MAX_LENGTH ? null : tokensOf(text) };
  return last.tokens;
}

function tokensOf(text: string): MarkedToken[] | null {
  const { lex }: typeof import("./lex.ts") = require("./lex.ts");
  try {
    return known(lex(text.replace(/^\uFEFF/, "")));
  } catch {
    return null;
  }
}

export function childrenOf(token: MarkedToken): MarkedToken[] {
  if (token.type === "list") return token.items;
  if (token.type === "table")
    return known([token.header, ...token.rows].flat().flatMap((cell) => cell.tokens));
  return "tokens" in token ? known(token.tokens ?? []) : [];
}

/** `marked` has other kinds of token only with extensions, and none is used. */
export function known(tokens: Token[]): MarkedToken[] {
  return tokens as MarkedToken[];
}
