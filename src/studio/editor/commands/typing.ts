// What a typed character, Backspace and Enter do. Whatever the editor adds gives way to the same thing typed by hand.
// Tests: tests/studio/editor/typing.test.ts

import { INDENT, indentationOf } from "../../../lang/tools/format.ts";
import { isBalanced, isInString, scan } from "../../../lang/tools/scan.ts";
import { type Draft, lineEnd, lineStart, partnersFrom, replace } from "./draft.ts";

const PARTNERS = new Map([
  ["(", ")"],
  ['"', '"'],
]);

/** Null when the character should simply go in. */
export function typeTwig(draft: Draft, character: string): Draft | null {
  const { text, start, end } = draft;
  if (!/^[()"]$/.test(character)) return ownIndent(draft, character);
  const { place } = scan(text.slice(0, start));
  if ((character === ")" && place === "code") || (character === '"' && place === "string"))
    return stepOver(draft, character);
  const partner = PARTNERS.get(character);
  // Right before other code, a bracket is meant to go around that code.
  if (place !== "code" || !partner || /[^\s);]/.test(text.charAt(end))) return null;
  const paired = replace(draft, character + partner);
  const partners = [...partnersFrom(draft, end), text.length - end + 1];
  return { text: paired.text, start: start + 1, end: start + 1, partners };
}

/** A closer that was there before is stepped over only when the file lacks none. */
function stepOver(draft: Draft, closer: string): Draft | null {
  const { text, start, end, partners = [] } = draft;
  if (start !== end || text[end] !== closer) return null;
  if (!partners.includes(text.length - end) && !isBalanced(scan(text))) return null;
  return { text, start: end + 1, end: end + 1, partners: partnersFrom(draft, end + 1) };
}

/** Someone who types their own indentation after Enter gets that, and not the editor's as well. */
export function ownIndent(draft: Draft, character: string): Draft | null {
  const start = freshIndentStart(draft);
  return start < draft.start && /^[ \t]$/.test(character)
    ? replace(draft, character, { ...draft, start })
    : null;
}

function freshIndentStart({ text, start, end, indentEnd }: Draft): number {
  return start === end && start === indentEnd ? lineStart(text, start) : start;
}

export function deletePair(draft: Draft): Draft | null {
  const { text, start, end } = draft;
  const partner = PARTNERS.get(text[start - 1]);
  if (start !== end || !partner || text[end] !== partner) return null;
  if (scan(text.slice(0, start - 1)).place !== "code") return null;
  return replace(draft, "", { start: start - 1, end: end + 1 });
}

export function newTwigLine(draft: Draft): Draft {
  const { text, start } = draft;
  const { place, open } = scan(text.slice(0, start));
  if (isInString(place)) return replace(draft, "\n");
  const bracket = open.at(-1);
  return breakLine(draft, bracket === undefined ? "" : indentationBefore(text, bracket) + INDENT);
}

/** In any other file, a new line starts where the last one did. */
export function newLine(draft: Draft): Draft {
  return breakLine(draft, indentationBefore(draft.text, draft.start));
}

function indentationBefore(text: string, offset: number): string {
  return indentationOf(text.slice(lineStart(text, offset), offset));
}

function breakLine(draft: Draft, indentation: string): Draft {
  const { text, end } = draft;
  const gap = indentationOf(text.slice(end, lineEnd(text, end)));
  const broken = replace(draft, `\n${indentation}`, {
    start: freshIndentStart(draft),
    end: end + gap.length,
  });
  return { ...broken, indentEnd: broken.end };
}
