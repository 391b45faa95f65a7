// The Grammar interface that the highlighter colours by, and Twig's grammar, which uses the compiler's own lexer.
// Tests: tests/studio/highlight.test.ts

import { FORM_NAMES } from "../../lang/ast.ts";
import { tokenize, type Token } from "../../lang/lexer.ts";
import { isInString, scan } from "../../lang/tools/scan.ts";
import { libraryNames } from "./library-names.ts" with { type: "macro" };

export type Colour = "comment" | "string" | "constant" | "bracket" | "form" | "library" | "invalid";

/** The state at the start of a line: all that the lines above contribute to its colours. */
export interface LineStart {
  readonly within: "code" | "string" | "comment";
  /** How many brackets are open. */
  readonly depth: number;
}

/** Offsets are into the line. A token that spans lines may start before 0, or end past the line. */
export interface ColouredRange {
  readonly start: number;
  readonly end: number;
  readonly colour: Colour;
  /** For a bracket, how many pairs stand around it. */
  readonly depth?: number;
}

export interface Grammar {
  paint(line: string, start: LineStart): ColouredRange[];
  /** How the following line starts. */
  next(line: string, start: LineStart): LineStart;
}

const CONSTANTS = new Set(["true", "false", "nil"]);
const LIBRARY_NAMES = new Set(libraryNames());

export const TWIG: Grammar = {
  paint(line, { within, depth }) {
    // A quote on either side stands in for the rest of a string that spans lines.
    const opening = within === "string" ? '"' : "";
    return tokenize(`${opening}${line}\n"`, "").tokens.flatMap((token): ColouredRange[] => {
      const colour = colourOf(token);
      const start = token.span.start - opening.length;
      if (colour === null || start >= line.length) return [];
      const painted = { start, end: start + token.text.length, colour };
      if (token.kind === "open") return [{ ...painted, depth: depth++ }];
      if (token.kind !== "close") return [painted];
      return [depth > 0 ? { ...painted, depth: --depth } : { ...painted, colour: "invalid" }];
    });
  },

  next(line, { within, depth }) {
    const { place, open, strays } = scan(line, { from: within });
    return {
      within: isInString(place) ? "string" : "code",
      depth: Math.max(0, depth - strays) + open.length,
    };
  },
};

function colourOf({ kind, text }: Token): Colour | null {
  if (kind === "open" || kind === "close") return "bracket";
  if (kind === "number") return "constant";
  if (kind !== "name") return kind;
  if (CONSTANTS.has(text)) return "constant";
  if (FORM_NAMES.has(text) || text === "else") return "form";
  return LIBRARY_NAMES.has(text) ? "library" : null;
}
