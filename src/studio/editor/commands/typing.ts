// What a typed character, Backspace and Enter do. Typing a closer or indentation that the editor has added does not double it.
// Tests: tests/studio/editor/typing.test.ts

import { INDENT, indentationOf } from "../../../lang/tools/format.ts";
import { isBalanced, isInString, scan } from "../../../lang/tools/scan.ts";
import { type Draft, lineEnd, lineStart, partnersFrom, replace } from "./draft.ts";

const PARTNERS = new Map([
  ["(", ")"],
  ['"', '"'],
]);

/** Pairs brackets and quotes. Null when the browser should insert the character as usual. */
export function typeTwig(draft: Draft, character: string): Draft | null {
  const { text, start, end } = draft;
  if (!/^[()"]$/.test(character)) return replaceAutoIndent(draft, character);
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

/** Steps over the closer at the caret, if the editor added it or if the file is already balanced. */
function stepOver(draft: Draft, closer: string): Draft | null {
  const { text, start, end, partners = [] } = draft;
  if (start !== end || text[end] !== closer) return null;
  if (!partners.includes(text.length - end) && !isBalanced(scan(text))) return null;
  return { text, start: end + 1, end: end + 1, partners: partnersFrom(draft, end + 1) };
}

/** A space or tab typed straight after Enter replaces the indentation that Enter added. */
export function replaceAutoIndent(draft: Draft, character: string): Draft | null {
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

/** Enter in a file that is not Twig: the new line has the indentation of the one above. */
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
