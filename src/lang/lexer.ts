// Cuts source text into tokens. The editor's highlighter uses it too, so comments are tokens, and any text gives an answer.
// The messages for bad tokens are in errors/token-errors.ts. Tests: tests/lang/lexer.test.ts

import { ESCAPES, readNumber } from "../text/literals.ts";
import type { Diagnostic } from "./diagnostics.ts";
import * as errors from "./errors/token-errors.ts";
import type { Span } from "./span.ts";
import { finish, ITEMS_PER_STEP, type Steps } from "./steps.ts";

export interface Token {
  readonly kind: "open" | "close" | "number" | "string" | "name" | "comment" | "invalid";
  readonly span: Span;
  /** Exactly as it stands in the source. */
  readonly text: string;
}

export interface Tokens {
  readonly tokens: Token[];
  readonly diagnostics: Diagnostic[];
}

const SPACE = /[\p{White_Space}\ufeff]+/uy;
const REST_OF_LINE = /[^\r\n]*/y;
const NUMBER_LIKE = /[+-]?\.?\d[^\p{White_Space}\ufeff()[\]{}";]*/uy;
const WORD = /[\p{L}\p{M}\p{Nd}+\-*/%<>=!?_.]+/uy;
const STRAY_DOT = /^\.|\.\.|\.$/;
const ESCAPE = /\\(?:u\{([\da-fA-F]{1,6})\}|([^]))|\r\n?/gu;

/** Another language's string, comment or short list is one bad token, so that the words in it raise no errors of their own. */
const FOREIGN = new RegExp(
  [
    /'(?!\()[^'\r\n]{0,500}'(?![\p{L}(])/u,
    /`[^`\r\n]{0,500}`/,
    /[“”„«‘’][^“”»‘’"\r\n]{0,500}[“”»‘’"]/,
    /[[{](?:"[^"\\()\r\n]{0,80}"|[^"()[\]{};\r\n]){0,200}[\]}]/,
    /(?:#[ !#]|(?<![^\r\n])#\p{L}{2})[^\r\n]*/u,
    /[':#@$−–—][\p{L}\p{Nd}.?!_-]*/u,
    /&&|\|\||[^]/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "uy",
);

/** `//`, `--` and `/*` are good Twig names, so they are read as comments only in a program that does not compile otherwise. */
const FOREIGN_COMMENT = /(?<!\(|let )(?:\/\/[^\r\n]*|--\s[^\r\n]*|\/\*[^]*?(?:\*\/|$))/y;

export interface ReadOptions {
  /** Reports other languages' comments, and skips them. */
  readonly foreignComments?: boolean;
  /**
   * Reads a form that lacks a bracket or a part as what it will probably become, so that the names inside it are resolved.
   * It is for the editor's help. The diagnostics are then incomplete, and no code can be generated.
   */
  readonly halfTyped?: boolean;
}

export function tokenize(text: string, file: string): Tokens {
  return finish(tokenizeInSteps(text, file));
}

export function* tokenizeInSteps(text: string, file: string, options: ReadOptions = {}): Steps<Tokens> {
  const asWritten = yield* new Lexer(text, file, options, -1).run();
  const runaway = asWritten.diagnostics.length > 0 ? findRunawayString(asWritten.tokens) : undefined;
  if (!runaway) return asWritten;
  // One missing quote turns every later string inside out. Reading again, with that string cut at its line's end, leaves one error.
  const repaired = yield* new Lexer(text, file, options, runaway.span.start).run();
  return repaired.diagnostics.length <= asWritten.diagnostics.length ? repaired : asWritten;
}

/** The text that a well-formed string token stands for. */
export function stringValue(token: Token): string {
  return token.text
    .slice(1, -1)
    .replace(ESCAPE, (_, hex?: string, letter?: string) => unescape(hex, letter) ?? "");
}

function unescape(hex: string | undefined, letter: string | undefined): string | undefined {
  if (letter !== undefined) return ESCAPES.get(letter);
  if (hex === undefined) return "\n";
  const point = parseInt(hex, 16);
  return point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? undefined : String.fromCodePoint(point);
}

/**
 * Finds a string that probably lacks its closing quote, and so runs on to the quote that opens the next string.
 * Such a string spans lines, and has a word stuck to its end or a `)` at the end of its first line.
 */
export function findRunawayString(tokens: readonly Token[]): Token | undefined {
  return tokens.find(({ text, span }, index) => {
    const lineEnd = text.startsWith('"') ? text.search(/[\r\n]/) : -1;
    const next: Token | undefined = tokens[index + 1];
    const isStuck = next?.span.start === span.end && next.kind !== "close" && next.kind !== "comment";
    return lineEnd >= 0 && (isStuck || text[lineEnd - 1] === ")");
  });
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly diagnostics: Diagnostic[] = [];
  private offset = 0;
  private line = 1;
  private column = 1;
  /** How many `[` and `{` are open. The `]` or `}` that closes one is part of the same mistake. */
  private foreignBrackets = 0;
  /** The last line on which a comma was reported. */
  private commaLine = 0;

  constructor(
    private readonly text: string,
    private readonly file: string,
    private readonly options: ReadOptions,
    /** The offset of a string to treat as never closed, or -1. */
    private readonly runaway: number,
  ) {}

  *run(): Steps<Tokens> {
    if (this.text.startsWith("\ufeff")) this.offset = 1;
    for (;;) {
      this.advance(this.match(SPACE).length);
      if (this.offset === this.text.length) return { tokens: this.tokens, diagnostics: this.diagnostics };
      this.token();
      if (this.tokens.length % ITEMS_PER_STEP === 0) yield;
    }
  }

  private token(): void {
    const first = this.text[this.offset];
    if (first === "(") this.add("open", first);
    else if (first === ")") this.add("close", first);
    else if (first === ";") this.add("comment", this.match(REST_OF_LINE));
    else if (first === '"') this.string();
    else if (!this.foreignComment() && !this.number() && !this.name()) this.foreign();
  }

  // number = [+-] ( 0x hex… | digits [ . digits ] [ e [+-] digits ] )
  private number(): boolean {
    const text = this.match(NUMBER_LIKE);
    if (text === "") return false;
    if (Number.isFinite(readNumber(text))) this.add("number", text);
    else this.reject(this.add("invalid", text), errors.badNumber);
    return true;
  }

  // name = word ( . word )…
  private name(): boolean {
    const text = this.match(WORD);
    if (text === "") return false;
    if (STRAY_DOT.test(text)) this.diagnostics.push(errors.strayDot(this.add("invalid", text)));
    else this.add("name", text);
    return true;
  }

  // string = " ( character | \ escape )… "
  private string(): void {
    let end = this.offset + 1;
    while (end < this.text.length && this.text[end] !== '"') end += this.text[end] === "\\" ? 2 : 1;
    if (end >= this.text.length || this.offset === this.runaway) {
      this.diagnostics.push(errors.unclosedString(this.add("invalid", this.match(REST_OF_LINE))));
      return;
    }
    const text = this.text.slice(this.offset, end + 1);
    for (const [escape, hex, letter] of text.includes("\\") ? text.matchAll(ESCAPE) : []) {
      if (unescape(hex, letter) !== undefined) continue;
      this.diagnostics.push(errors.badEscape(this.add("invalid", text), escape));
      return;
    }
    this.add("string", text);
  }

  private foreignComment(): boolean {
    const text = this.options.foreignComments ? this.match(FOREIGN_COMMENT) : "";
    if (text !== "") this.diagnostics.push(errors.foreignComment(this.add("comment", text)));
    return text !== "";
  }

  private foreign(): void {
    const token = this.add("invalid", this.match(FOREIGN));
    if (token.text === "[" || token.text === "{") this.foreignBrackets++;
    if ((token.text === "]" || token.text === "}") && this.foreignBrackets > 0) this.foreignBrackets--;
    else if (this.foreignBrackets === 0 || !/^[,:]/.test(token.text)) this.reject(token, errors.foreignToken);
  }

  /** Reports a bad token. All the commas of one line get one error. */
  private reject(token: Token, explain: (token: Token) => Diagnostic): void {
    const isComma = token.text.endsWith(",");
    if (!isComma || this.commaLine !== this.line) this.diagnostics.push(explain(token));
    if (isComma) this.commaLine = this.line;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : "";
  }

  private add(kind: Token["kind"], text: string): Token {
    const { file, offset, line, column } = this;
    const token = { kind, text, span: { file, start: offset, end: offset + text.length, line, column } };
    this.tokens.push(token);
    this.advance(text.length);
    return token;
  }

  private advance(length: number): void {
    const end = this.offset + length;
    while (this.offset < end) {
      const point = this.text.codePointAt(this.offset) ?? 0;
      this.offset += point > 0xffff ? 2 : 1;
      const endsLine = point === 0x0a || (point === 0x0d && this.text[this.offset] !== "\n");
      this.line += endsLine ? 1 : 0;
      this.column = endsLine ? 1 : this.column + 1;
    }
  }
}
