// Finds the colour literal at the caret, and writes another colour in its place in the same style.
// Tests: tests/studio/editor/touch.test.ts

import type { Token } from "../../../lang/lexer.ts";
import { readColour } from "../../../runtime/library/gfx/colour.ts";
import type { TextRange } from "../../model/model.ts";
import { type Draft, replace } from "./draft.ts";
import { tokensOnLine } from "./numbers.ts";

/** The range is the part to rewrite: a string's contents, or a list's first three numbers. */
export interface ColourLiteral extends TextRange {
  /** As `#rrggbb`. */
  readonly hex: string;
}

/** A hex string, a CSS name, or a `(list r g b)` of whole numbers up to 255, with or without alpha. */
export function colourAt(text: string, offset: number): ColourLiteral | null {
  const tokens = tokensOnLine(text, offset);
  for (const index of tokens.keys()) {
    const length = tokens[index].kind === "open" ? (tokens[index + 5]?.kind === "close" ? 6 : 7) : 1;
    const form = tokens.slice(index, index + length);
    if (offset < form[0].span.start || offset > form[form.length - 1].span.end) continue;
    const colour = length === 1 ? colourInString(form[0]) : colourInList(form);
    if (colour) return colour;
  }
  return null;
}

/** Keeps the literal's alpha. */
export function recolour(draft: Draft, hex: string): Draft | null {
  const literal = colourAt(draft.text, draft.start);
  if (!literal) return null;
  const old = draft.text.slice(literal.start, literal.end);
  const channels = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
  const spelling = /^\d/.test(old)
    ? old.replace(/\d+/g, () => String(channels.shift()))
    : hex + (/^#.{8}$/.test(old) ? old.slice(7) : "");
  return { ...replace(draft, spelling, literal), start: literal.start, end: literal.start };
}

function colourInString({ kind, text, span }: Token): ColourLiteral | null {
  const colour = kind === "string" && readColour(text.slice(1, -1));
  if (!colour) return null;
  return { start: span.start + 1, end: span.end - 1, hex: hexOf([colour.red, colour.green, colour.blue]) };
}

function colourInList(form: readonly Token[]): ColourLiteral | null {
  const [, head, ...rest] = form;
  const channels = rest.slice(0, 3);
  const isChannel = ({ text }: Token): boolean => /^\d+$/.test(text) && Number(text) <= 255;
  const [alpha, close] = rest.slice(3);
  const endsWell = alpha?.kind === "close" || (close?.kind === "close" && !(Number(alpha.text) > 1));
  if (head?.text !== "list" || !endsWell || !channels.every(isChannel)) return null;
  const hex = hexOf(channels.map(({ text }) => Number(text)));
  return { start: channels[0].span.start, end: channels[2].span.end, hex };
}

function hexOf(channels: readonly number[]): string {
  return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}
