// Comments lines out and back in, and keeps the brackets balanced. A form that opens on the lines goes with them to its end.
// A `)` that closes a form which began above them stays code, on a line of its own.
// Tests: tests/studio/editor/commands.test.ts

import { indentationOf } from "../../../lang/tools/format.ts";
import { isInString, scan } from "../../../lang/tools/scan.ts";
import type { TextRange } from "../../model/model.ts";
import type { Draft } from "./draft.ts";
import { changeLines, selectedLines } from "./lines.ts";

export function toggleComment(draft: Draft): Draft {
  const { start, end } = selectedLines(draft);
  const filled = draft.text
    .slice(start, end)
    .split("\n")
    .filter((line) => line.trim() !== "");
  if (filled.length === 0) return changeLines(draft, (lines) => lines.map((line) => `${line}; `));
  const isCommented = filled.some(isComment) && filled.every((line) => /^\s*[;)]/.test(line));
  const lines = draft.text.slice(start).split("\n");
  const selected = draft.text.slice(start, end).split("\n").length;
  const code = isCommented ? commentsAtStart(lines).map(withoutMark) : lines;
  const range = { start, end: endsOf(lines, start)[linesToClose(code, selected) - 1] };
  return isCommented ? uncomment(draft, range) : comment(draft, range);
}

/** How many of the lines it takes to close what the first `selected` of them open. If it never closes, it is `selected`. */
function linesToClose(lines: readonly string[], selected: number): number {
  let depth = 0;
  let inString = false;
  for (const [index, line] of lines.entries()) {
    const { place, open, strays } = scan(line, { from: inString ? "string" : "code" });
    inString = isInString(place);
    depth = strays > depth ? 0 : depth - strays + open.length;
    if (index + 1 >= selected && depth === 0 && !inString) return index + 1;
  }
  return selected;
}

function commentsAtStart(lines: readonly string[]): readonly string[] {
  const firstCode = lines.findIndex((line) => !isComment(line) && line.trim() !== "");
  return firstCode < 0 ? lines : lines.slice(0, firstCode);
}

function comment(draft: Draft, { start, end }: TextRange): Draft {
  const { text } = draft;
  const lines = text.slice(start, end).split("\n");
  const cuts = outerClosers(lines, text.slice(0, start));
  const hides = lines.map((line, index) => line.slice(0, cuts[index]).trim() !== "");
  const margin = lines
    .filter((_, index) => hides[index])
    .reduce((least, line) => Math.min(least, indentationOf(line).length), Infinity);
  const commented = lines.map((line, index) =>
    hides[index] ? `${line.slice(0, margin)}; ${line.slice(margin)}` : line,
  );
  return endsOf(commented, start).reduceRight(
    (result, lineEnd, index) => {
      const kept = lines[index].length - cuts[index];
      return hides[index] && kept > 0
        ? breakAt(result, lineEnd - kept, lines[index].slice(0, margin))
        : result;
    },
    changeLines(draft, () => commented, { start, end }),
  );
}

/** For each line, where its first `)` is that closes a form which stays code, or else its length. */
function outerClosers(lines: readonly string[], above: string): number[] {
  let scanned = scan(above);
  if (scanned.open.length === 0) return lines.map((line) => line.length);
  /** How many of the brackets that are commented out are still open. */
  let depth = 0;
  return lines.map((line) => {
    let cut = line.length;
    scanned = scan(line, {
      from: isInString(scanned.place) ? "string" : "code",
      onClose: (offset, opener) => opener === undefined && depth-- <= 0 && (cut = Math.min(cut, offset)),
    });
    depth = cut < line.length ? 0 : depth + scanned.open.length;
    return cut;
  });
}

/** A line that starts with `)` right under the `;` joins the end of that line again. */
function uncomment(draft: Draft, { start, end }: TextRange): Draft {
  const lines = draft.text.slice(start, end).split("\n");
  const code = lines.map(withoutMark);
  return endsOf(code, start).reduceRight(
    (result, lineEnd, index) => {
      const gap = `\n${indentationOf(lines[index])}`;
      const isLastComment = isComment(lines[index]) && !isComment(lines[index + 1] ?? "");
      const joins = isLastComment && result.text.startsWith(`${gap})`, lineEnd);
      return joins && scan(code[index]).place === "code" ? splice(result, lineEnd, gap.length, "") : result;
    },
    changeLines(draft, () => code, { start, end }),
  );
}

function withoutMark(line: string): string {
  return line.replace(/^(\s*);+ ?/, "$1");
}

function isComment(line: string): boolean {
  return /^\s*;/.test(line);
}

/** The offset of the end of each line, where the first one begins at `start`. */
function endsOf(lines: readonly string[], start: number): number[] {
  let end = start - 1;
  return lines.map((line) => (end += line.length + 1));
}

/** A caret stays above the break, so that the same key takes the comment away again. */
function breakAt(draft: Draft, at: number, indentation: string): Draft {
  const caret = Math.min(draft.start, at);
  return splice(
    draft.start === draft.end ? { ...draft, start: caret, end: caret } : draft,
    at,
    0,
    `\n${indentation}`,
  );
}

function splice({ text, start, end }: Draft, at: number, length: number, inserted: string): Draft {
  const follow = (offset: number): number =>
    offset <= at ? offset : Math.max(at, offset - length) + inserted.length;
  return {
    text: text.slice(0, at) + inserted + text.slice(at + length),
    start: follow(start),
    end: follow(end),
  };
}
