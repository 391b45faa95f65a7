// The commands that change how lines start: indent, outdent and comments.
// Tests: tests/studio/editor/commands.test.ts

import { INDENT, indentationOf } from "../../../lang/tools/format.ts";
import { isInString, scan } from "../../../lang/tools/scan.ts";
import { type Draft, lineEnd, lineStart } from "./draft.ts";

export function indent(draft: Draft): Draft {
  return changeLines(draft, (lines) =>
    lines.map((line) => (line === "" && lines.length > 1 ? line : INDENT + line)),
  );
}

export function outdent(draft: Draft): Draft {
  return changeLines(draft, (lines) => lines.map((line) => line.replace(/^(?: {1,2}|\t)/, "")));
}

/** Indents or outdents with `move`, but skips lines that start inside a string, where spaces are part of the value. */
export function exceptInStrings(draft: Draft, move: (draft: Draft) => Draft): Draft {
  const moved = move(draft).text.split("\n");
  const isBlock = draft.text.slice(draft.start, draft.end).includes("\n");
  let inString = false;
  const lines = draft.text.split("\n").map((line, index) => {
    const kept = inString && isBlock ? line : moved[index];
    inString = isInString(scan(line, { from: inString ? "string" : "code" }).place);
    return kept;
  });
  return withLineStarts(draft, lines.join("\n"));
}

export function toggleComment(draft: Draft): Draft {
  return changeLines(draft, (lines) => {
    const filled = lines.filter((line) => line.trim() !== "");
    if (filled.length === 0) return lines.map((line) => `${line}; `);
    if (filled.every((line) => /^\s*;/.test(line))) return lines.map((line) => line.replace(/;+ ?/, ""));
    const margin = filled.reduce((least, line) => Math.min(least, indentationOf(line).length), Infinity);
    return lines.map((line) =>
      line.trim() === "" ? line : `${line.slice(0, margin)}; ${line.slice(margin)}`,
    );
  });
}

/** A selection that ends at the very start of a line leaves that line out. */
function changeLines(draft: Draft, change: (lines: string[]) => string[]): Draft {
  const { text, start, end } = draft;
  const from = lineStart(text, start);
  const to = lineEnd(text, end > start ? end - 1 : end);
  return withLineStarts(
    draft,
    text.slice(0, from) + change(text.slice(from, to).split("\n")).join("\n") + text.slice(to),
  );
}

/** Carries the selection over to a text whose lines differ only in how they start. */
export function withLineStarts({ text: before, start, end }: Draft, text: string): Draft {
  const lines = text.split("\n");
  function follow(offset: number): number {
    const index = before.slice(0, offset).split("\n").length - 1;
    const newStart = lines.slice(0, index).reduce((sum, line) => sum + line.length + 1, 0);
    if (start !== end && offset === lineStart(before, offset)) return newStart;
    return newStart + Math.max(0, lines[index].length - (lineEnd(before, offset) - offset));
  }
  return { text, start: follow(start), end: follow(end) };
}
