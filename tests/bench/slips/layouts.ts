// Lays one program out in the ways that different people write. Each keeps the program's tokens.

import { tokenize } from "../../../src/lang/lexer.ts";

export const codeOf = (text) => tokenize(text, "").tokens.filter(({ kind }) => kind !== "comment");

export const LAYOUTS = {
  "as written": (text) => text,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  "4 spaces": (text) => byDepth(text, "    "),
  tabs: (text) => byDepth(text, "\t"),
  "closers on own lines": (text) => byDepth(text, "  ", { ownLines: true }),
  "no indentation": (text) => text.replace(/^ +/gm, ""),
  "one line": (text) =>
    codeOf(text)
      .map(
        (token, index, all) =>
          (token.kind === "close" || all[index - 1]?.kind === "open" ? "" : " ") + token.text,
      )
      .join("")
      .trim(),
};

/** Keeps the line breaks, and indents each line one unit further than the line that opened its form. */
function byDepth(text, unit, { ownLines = false } = {}) {
  const open = [];
  let [result, level, lines, before] = ["", 0, 0, null];
  const breakLine = (to, gap = 1) => {
    [level, lines] = [to, lines + 1];
    result += "\n".repeat(gap) + unit.repeat(to);
  };
  for (const token of codeOf(text)) {
    const gap = before ? token.span.line - before.span.line : 0;
    if (token.kind === "close") {
      const opener = open.pop();
      if (ownLines && opener.lines < lines) breakLine(opener.level);
    } else if (gap > 0) breakLine((open.at(-1)?.level ?? -1) + 1, Math.min(gap, 2));
    else if (before && before.kind !== "open") result += " ";
    if (token.kind === "open") open.push({ level, lines });
    result += token.text;
    before = token;
  }
  return `${result}\n`;
}
