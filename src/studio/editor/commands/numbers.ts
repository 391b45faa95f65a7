// Makes the number at the caret larger or smaller, in steps of its last digit, and keeps the way it is written.
// Tests: tests/studio/editor/commands.test.ts

import { type Token, tokenize } from "../../../lang/lexer.ts";
import { isInString, scan } from "../../../lang/tools/scan.ts";
import type { TextRange } from "../../model/model.ts";
import { type Draft, lineEnd, lineStart, replace } from "./draft.ts";

/** The tokens of the line that holds an offset. Their offsets count into the whole text. */
export function tokensOnLine(text: string, offset: number): Token[] {
  const from = lineStart(text, offset);
  const opening = isInString(scan(text.slice(0, from)).place) ? '"' : "";
  const base = from - opening.length;
  const { tokens } = tokenize(opening + text.slice(from, lineEnd(text, offset)), "");
  return tokens.map(({ span, ...token }) => ({
    ...token,
    span: { ...span, start: base + span.start, end: base + span.end },
  }));
}

/** The number literal at an offset. Digits in a name, a string or a comment do not count. */
export function numberAt(text: string, offset: number): TextRange | null {
  const found = tokensOnLine(text, offset).find(
    ({ kind, span }) => kind === "number" && span.start <= offset && offset <= span.end,
  );
  return found ? { start: found.span.start, end: found.span.end } : null;
}

export function nudge(draft: Draft, steps: number): Draft | null {
  const range = numberAt(draft.text, draft.start);
  if (!range) return null;
  const nudged = replace(draft, addSteps(draft.text.slice(range.start, range.end), steps), range);
  if (draft.start !== draft.end) return { ...nudged, start: range.start };
  const caret = Math.max(range.start, nudged.end - (range.end - draft.end));
  return { ...nudged, start: caret, end: caret };
}

/** How many steps a drag takes at a time: 1 for a short number, and enough to move the third digit of a long one (10 for 2400). */
export function strideFor(spelling: string): number {
  const digits = /^[+-]?([\d.]*)$/.exec(spelling)?.[1].replace(".", "").replace(/^0+/, "") ?? "";
  return 10 ** Math.min(Math.max(0, digits.length - 3), 12);
}

/** Adds to the digits as an integer, since 0.1 + 0.2 as floats would write 0.30000000000000004. */
function addSteps(spelling: string, steps: number): string {
  const [, sign, hex, whole, point, decimals, exponent] =
    /^([+-]?)(0x)?((?<=x)\w+|\d*)(\.?)(\d*)(.*)$/i.exec(spelling) ?? [];
  const value = BigInt(`${hex ?? ""}${whole}${decimals}`) * (sign === "-" ? -1n : 1n) + BigInt(steps);
  const size = value < 0n ? -value : value;
  const newSign = value < 0n ? "-" : sign.replace("-", "");
  if (hex) {
    const digits = size.toString(16).padStart(whole.length, "0");
    return newSign + hex + (/[a-f]/.test(whole) ? digits : digits.toUpperCase());
  }
  const digits = String(size).padStart(decimals.length + (whole === "" ? 0 : 1), "0");
  const split = digits.length - decimals.length;
  return newSign + digits.slice(0, split) + point + digits.slice(split) + exponent;
}
