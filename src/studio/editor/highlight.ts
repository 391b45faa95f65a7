// Colours Twig one line at a time with the compiler's own lexer, so that only the lines in sight cost anything.
// Exports Highlighter. Assumes that only strings span lines. Knows no DOM. Tests: tests/studio/highlight.test.ts

import { FORM_NAMES } from "../../lang/ast.ts";
import { tokenize, type Token } from "../../lang/lexer.ts";
import { LIBRARY } from "../../runtime/library.ts";

export type Colour = "comment" | "string" | "constant" | "bracket" | "form" | "library" | "invalid";

/** Joined in order, a line's stretches are the line. */
export interface Stretch {
  readonly text: string;
  readonly colour: Colour | null;
}

const CONSTANTS = new Set(["true", "false", "nil"]);
/** A longer line would take thousands of elements, and is left plain. */
const MAX_COLOURED_LENGTH = 4_000;

export class Highlighter {
  private lines: readonly string[] = [];
  /** By line, as far down as anyone has looked. */
  private readonly startsInString = [false];

  setLines(lines: readonly string[]): void {
    let same = 0;
    while (same < this.startsInString.length - 1 && lines[same] === this.lines[same]) same++;
    this.startsInString.length = same + 1;
    this.lines = lines;
  }

  /** `index` counts from 0. */
  colourLine(index: number): Stretch[] {
    const line = this.lines[index];
    if (line.length > MAX_COLOURED_LENGTH) return [{ text: line, colour: null }];
    const stretches: Stretch[] = [];
    let done = 0;
    for (const { token, start, end } of lexLine(line, { inString: this.isInString(index) })) {
      const colour = colourOf(token);
      if (colour === null) continue;
      if (start > done) stretches.push({ text: line.slice(done, start), colour: null });
      stretches.push({ text: line.slice(Math.max(0, start), end), colour });
      done = end;
    }
    if (done < line.length) stretches.push({ text: line.slice(done), colour: null });
    return stretches;
  }

  /** Whether a line starts inside a string. With the line itself, that decides its colours. */
  isInString(index: number): boolean {
    for (let known = this.startsInString.length - 1; known < index; known++) {
      const line = this.lines[known];
      const inString = this.startsInString[known];
      const canChange = line.includes('"') && line.length <= MAX_COLOURED_LENGTH;
      const lastEnd = canChange ? (lexLine(line, { inString }).at(-1)?.end ?? 0) : 0;
      this.startsInString.push(canChange ? lastEnd > line.length : inString);
    }
    return this.startsInString[index];
  }
}

/**
 * The tokens that start on a line, with offsets into it. A quote on either side stands in for the rest of a
 * string that spans lines, so such a token starts before 0 or ends past the line.
 */
function lexLine(
  line: string,
  { inString }: { inString: boolean },
): { token: Token; start: number; end: number }[] {
  const opening = inString ? '"' : "";
  return tokenize(`${opening}${line}\n"`, "")
    .tokens.map((token) => ({
      token,
      start: token.span.start - opening.length,
      end: token.span.end - opening.length,
    }))
    .filter(({ start }) => start < line.length);
}

function colourOf({ kind, text }: Token): Colour | null {
  if (kind === "open" || kind === "close") return "bracket";
  if (kind === "number") return "constant";
  if (kind !== "name") return kind;
  if (CONSTANTS.has(text)) return "constant";
  if (FORM_NAMES.has(text) || text === "else") return "form";
  return LIBRARY.has(text) ? "library" : null;
}
