// Reads Markdown into the tokens of `marked`, with HTML left as text. Assumes that the text may be a stranger's.
// Never throws. Tests: tests/studio/markdown/places.test.ts

import { getDefaults, Lexer, type MarkedToken, type Token, Tokenizer, type Tokens } from "marked";

/** A longer page would take too long to lay out. */
const MAX_LENGTH = 300_000;
/** Some odd texts, such as thousands of unclosed brackets, take `marked` quadratic time. A real page takes milliseconds. */
const MAX_PARSE_MS = 1_000;

class PageTokenizer extends Tokenizer {
  private readonly deadline = performance.now() + MAX_PARSE_MS;

  override html(): undefined {}
  override tag(): undefined {}

  /** The lexer tries this first for each block, and escape() first for each piece of a line. */
  override space(source: string): Tokens.Space | undefined {
    this.checkTime();
    return super.space(source);
  }

  override escape(source: string): Tokens.Escape | undefined {
    this.checkTime();
    return super.escape(source);
  }

  private checkTime(): void {
    if (performance.now() > this.deadline) throw new RangeError("The page takes too long to read.");
  }
}

/** Showing a page, and finding a place in it, ask for the same text several times. */
let last: { readonly text: string; readonly tokens: MarkedToken[] | null } | null = null;

/** Null for a text that is too long, too slow to read, or nested so deeply that the stack overflows. */
export function parseMarkdown(text: string): MarkedToken[] | null {
  if (last?.text !== text) last = { text, tokens: text.length > MAX_LENGTH ? null : lex(text) };
  return last.tokens;
}

function lex(text: string): MarkedToken[] | null {
  try {
    return known(new Lexer({ ...getDefaults(), tokenizer: new PageTokenizer() }).lex(text));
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
