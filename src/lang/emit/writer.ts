// Writes indented lines of JavaScript, and notes for the source map where each piece of Twig ends up.
// Tests: tests/lang/emit.test.ts, tests/cli/compile.test.ts

import type { Expression, Variable } from "../lower/ir.ts";
import type { GenerateOptions } from "../lower/unit.ts";
import type { Span } from "../span.ts";
import type { Steps } from "../steps.ts";

export interface Mapping {
  /** In the JavaScript: the line from 1, and the column in UTF-16 units from 0. */
  readonly line: number;
  readonly column: number;
  /** The same place, in UTF-16 units from the start. */
  readonly offset: number;
  readonly span: Span;
  readonly label: string | undefined;
}

/** Whole lines that are written already, each after its line break. The mappings count from the start of the text. */
export interface Fragment {
  readonly text: string;
  readonly lines: number;
  readonly mappings: readonly Mapping[];
}

/** Deeper lines are indented no further, or output would grow with the square of the nesting. */
const MAX_INDENT = 24;
const INDENTS = Array.from({ length: MAX_INDENT + 1 }, (_, depth) => "  ".repeat(depth));
const PIECES_PER_CHUNK = 4096;

export class Writer {
  readonly mappings: Mapping[] = [];
  /** For a large routine: where each variable stands in its array. */
  slots: ReadonlyMap<Variable, number> | null = null;
  /** The text so far is these chunks, and then the pieces. Joining millions of pieces at once would hold the page up. */
  private readonly chunks: string[] = [];
  private pieces: string[] = [];
  private lines = 0;
  private column = 0;
  private offset = 0;

  constructor(
    private readonly options: Pick<GenerateOptions, "skipsSourceMap">,
    /** Only a fragment starts indented. */
    private depth = 0,
  ) {}

  text(): string {
    this.endChunk();
    return this.chunks.join("");
  }

  fragment(): Fragment {
    return { text: this.text(), lines: this.lines, mappings: this.mappings.slice() };
  }

  paste({ text, lines, mappings }: Fragment): void {
    for (const { line, column, offset, span, label } of mappings)
      this.mappings.push({ line: this.lines + line, column, offset: this.offset + offset, span, label });
    this.endChunk();
    this.chunks.push(text);
    this.offset += text.length;
    this.lines += lines;
  }

  line(content: string | Expression): void {
    if (this.pieces.length > PIECES_PER_CHUNK) this.endChunk();
    if (this.lines++ > 0 || this.depth > 0) this.append("\n");
    this.column = 0;
    if (content !== "") this.append(INDENTS[Math.min(this.depth, MAX_INDENT)]);
    this.write(content);
  }

  /** `open`, the lines that `inside` writes, indented, and then `close`. */
  nest(open: string | Expression, inside: () => void, close: string | null = "}"): void {
    this.line(open);
    this.indented(inside);
    if (close !== null) this.line(close);
  }

  /** Like nest, for an inside that may be long. */
  *nestSteps(open: string | Expression, inside: Steps, close = "}"): Steps {
    this.line(open);
    this.depth++;
    yield* inside;
    this.depth--;
    this.line(close);
  }

  indented(inside: () => void): void {
    this.depth++;
    inside();
    this.depth--;
  }

  /** Adds to the current line. */
  write(content: string | Expression): void {
    if (typeof content === "string") return this.append(content);
    const { span, label, variable, parts } = content;
    if (span && (!this.options.skipsSourceMap || typeof content.literal === "string"))
      this.mappings.push({ line: this.lines, column: this.column, offset: this.offset, span, label });
    if (variable)
      this.append(this.slots?.has(variable) ? `$locals[${this.slots.get(variable)}]` : variable.name);
    for (const part of parts) if (part !== "") this.write(part);
  }

  private endChunk(): void {
    if (this.pieces.length > 0) this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  }

  private append(text: string): void {
    this.pieces.push(text);
    this.column += text.length;
    this.offset += text.length;
  }
}
