// Colours TypeScript and JavaScript, simply: comments, strings, numbers and keywords, by one pattern.
// A template is one string, whatever it holds. Tests: tests/studio/highlight.test.ts

import type { Colour, Grammar, LineStart, ColouredRange } from "./grammar.ts";

const KEYWORDS = new Set(
  `abstract as async await break case catch class const continue default delete do else export extends finally for
  from function if implements import in instanceof interface keyof let new of override private protected readonly
  return satisfies static super switch this throw try type typeof var void while yield`.split(/\s+/),
);
const CONSTANTS = new Set(["true", "false", "null", "undefined", "Infinity", "NaN"]);

const TOKEN = new RegExp(
  [
    /(?<comment>\/\/.*|\/\*.*?(?:\*\/|(?<openComment>$)))/,
    /(?<string>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.?|[^`\\])*(?:`|(?<openString>$)))/,
    // After a value, a slash divides. Anywhere else it starts a pattern, whose quotes start no string.
    /(?<pattern>\/(?<=(?:^|[(,=:[!&|?>]|return)\s*\/)(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*)/,
    /(?<number>\d[\w.]*)/,
    /(?<!\.\.)\.[a-z_$][\w$]*|[a-z_$][\w$]*/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "gi",
);

const OPENINGS = { code: "", comment: "/* ", string: "`" };

export const SCRIPT: Grammar = {
  paint: (line, start) =>
    match(line, start).flatMap((found): ColouredRange[] => {
      const colour = colourOf(found);
      const from = found.index - OPENINGS[start.within].length;
      return colour ? [{ start: from, end: from + found[0].length, colour }] : [];
    }),

  next(line, start) {
    const { openComment, openString } = match(line, start).at(-1)?.groups ?? {};
    return { within: openComment === "" ? "comment" : openString === "" ? "string" : "code", depth: 0 };
  },
};

function match(line: string, { within }: LineStart): RegExpExecArray[] {
  return [...(OPENINGS[within] + line).matchAll(TOKEN)];
}

function colourOf({ 0: text, groups = {} }: RegExpExecArray): Colour | null {
  if (groups.comment) return "comment";
  if (groups.string || groups.pattern) return "string";
  if (groups.number || CONSTANTS.has(text)) return "constant";
  if (KEYWORDS.has(text)) return "form";
  return /^[A-Z].*[a-z]/.test(text) ? "library" : null;
}
