// Writes indented lines of JavaScript, and notes for the source map where each piece of Twig ends up.
// Exports Writer and Mapping. Tests: tests/lang/emit.test.ts, tests/cli/compile.test.ts

import type { Expression, Variable } from "../lower/ir.ts";
import type { Span } from "../span.ts";

export interface Mapping {
  /** In the JavaScript: the line from 1, and the column in UTF-16 units from 0. */
  readonly line: number;
  readonly column: number;
  readonly span: Span;
  readonly label: string | undefined;
}

/** Deeper lines are indented no further, or output would grow with the square of the nesting. */
const DEEPEST = 24;

export class Writer {
  readonly mappings: Mapping[] = [];
  /** For a large routine: where each variable stands in its array. */
  slots: ReadonlyMap<Variable, number> | null = null;
  private readonly lines: string[] = [];
  private current = "";
  private depth = 0;

  text(): string {
    return this.lines.join("\n");
  }

  line(content: string | Expression): void {
    this.current = content === "" ? "" : "  ".repeat(Math.min(this.depth, DEEPEST));
    this.write(content);
    this.lines.push(this.current);
  }

  /** `open`, the lines that `inside` writes, indented, and then `close`. */
  nest(open: string | Expression, inside: () => void, close: string | null = "}"): void {
    this.line(open);
    this.indented(inside);
    if (close !== null) this.line(close);
  }

  indented(inside: () => void): void {
    this.depth++;
    inside();
    this.depth--;
  }

  private write(content: string | Expression): void {
    if (typeof content === "string") {
      this.current += content;
      return;
    }
    const { span, label, variable, parts } = content;
    if (span) this.mappings.push({ line: this.lines.length + 1, column: this.current.length, span, label });
    if (variable)
      this.current += this.slots?.has(variable) ? `$locals[${this.slots.get(variable)}]` : variable.name;
    for (const part of parts) this.write(part);
  }
}
