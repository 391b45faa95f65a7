// Runs the lexer of `marked` within a time limit, with HTML left as text.
// Tests: tests/studio/markdown/places.test.ts

import { getDefaults, Lexer, type Token, Tokenizer, type Tokens } from "marked";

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

/** Throws for a text that is too slow to read, or nested too deeply. */
export function lex(text: string): Token[] {
  return new Lexer({ ...getDefaults(), tokenizer: new PageTokenizer() }).lex(text);
}
