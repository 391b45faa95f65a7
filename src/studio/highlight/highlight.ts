// Colours a file one line at a time, so that only the lines in sight cost anything.
// Knows no DOM. Tests: tests/studio/highlight.test.ts

import { isTwig } from "../../vfs/path.ts";
import { type Colour, type Grammar, type LineStart, TWIG } from "./grammar.ts";
import { SCRIPT } from "./script-grammar.ts";

export type { Colour };
export type Language = "twig" | "script" | "plain";

/** A piece of a line in one colour. Joined in order, a line's segments are the line. */
export interface Segment {
  readonly text: string;
  readonly colour: Colour | null;
  /** For a bracket, how many pairs stand around it. */
  readonly depth?: number;
}

const GRAMMARS: Record<Language, Grammar> = {
  twig: TWIG,
  script: SCRIPT,
  plain: { paint: () => [], next: (_, start) => start },
};
/** A longer line would take thousands of elements, and is left plain. */
const MAX_COLOURED_LENGTH = 4_000;

export function languageOf(path: string): Language {
  return isTwig(path) ? "twig" : /\.(ts|js|json)$/i.test(path) ? "script" : "plain";
}

export class Highlighter {
  private lines: readonly string[] = [];
  /** The state at the start of each line, as far down as has been needed. */
  private readonly starts: LineStart[] = [{ within: "code", depth: 0 }];

  constructor(private readonly language: Language = "twig") {}

  setLines(lines: readonly string[]): void {
    let same = 0;
    while (same < this.starts.length - 1 && lines[same] === this.lines[same]) same++;
    this.starts.length = same + 1;
    this.lines = lines;
  }

  /** `index` counts from 0. */
  colourLine(index: number): Segment[] {
    const line = this.lines[index];
    if (line.length > MAX_COLOURED_LENGTH) return [{ text: line, colour: null }];
    const segments: Segment[] = [];
    let done = 0;
    for (const { start, end, ...look } of GRAMMARS[this.language].paint(line, this.startOf(index))) {
      if (start > done) segments.push({ text: line.slice(done, start), colour: null });
      segments.push({ text: line.slice(Math.max(0, start), end), ...look });
      done = end;
    }
    if (done < line.length) segments.push({ text: line.slice(done), colour: null });
    return segments;
  }

  /** The state at the start of a line. With the line's text, it decides the colours. */
  startOf(index: number): LineStart {
    for (let known = this.starts.length - 1; known < index; known++) {
      const [line, start] = [this.lines[known], this.starts[known]];
      // The script pattern can backtrack, so it too is kept from very long lines.
      const isSkipped = this.language === "script" && line.length > MAX_COLOURED_LENGTH;
      this.starts.push(isSkipped ? start : GRAMMARS[this.language].next(line, start));
    }
    return this.starts[index];
  }
}
