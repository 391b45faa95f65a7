// The commands that change how lines start: indent and outdent.
// Tests: tests/studio/editor/commands.test.ts

import { INDENT } from "../../../lang/tools/format.ts";
import { isInString, scan } from "../../../lang/tools/scan.ts";
import type { TextRange } from "../../model/model.ts";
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

/** The whole lines that the selection touches. One that ends at the very start of a line leaves that line out. */
export function selectedLines({ text, start, end }: Draft): TextRange {
  return { start: lineStart(text, start), end: lineEnd(text, end > start ? end - 1 : end) };
}

export function changeLines(
  draft: Draft,
  change: (lines: string[]) => string[],
  { start, end } = selectedLines(draft),
): Draft {
  const { text } = draft;
  return withLineStarts(
    draft,
    text.slice(0, start) + change(text.slice(start, end).split("\n")).join("\n") + text.slice(end),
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
