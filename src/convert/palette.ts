// Turns a palette file into a record from characters to colours: a `.hex` list, or GIMP's `.gpl`.
// Tests: tests/convert/palette.test.ts

import { hexOf } from "../art/write.ts";
import { eachInSteps, type Steps } from "../lang/steps.ts";
import { quote } from "../text/literals.ts";
import { commas, shorten } from "../text/words.ts";
import { firstCharacters } from "./characters.ts";
import { comment, type Converted } from "./twig-text.ts";
import { refuse } from "./unconvertible.ts";

const MAX_COLOURS = 10_000;
const HEX_COLOUR = /^(?:#|0x)?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i;
/** `#` starts a comment only when a space follows, because it may also start a colour. */
const HEX_COMMENT = /(?:^;|\s;|\/\/|#(?:\s|$)).*/;
const GIMP_COLOUR = /^(\d+)\s+(\d+)\s+(\d+)(?:\s+(\S.*))?$/;
const GIMP_COLOUR_WITH_ALPHA = /^(\d+)\s+(\d+)\s+(\d+)\s+(\d+)(?:\s+(\S.*))?$/;

interface Swatch {
  readonly hex: string;
  readonly label?: string;
}

/** Gives the colours on one trimmed line, or null if the line makes no sense. */
type LineReader = (line: string) => Swatch[] | null;

export function convertHex(text: string, name: string): Steps<Converted> {
  return convertPalette(text, name, readHexLine, "a colour such as ff8800");
}

export function convertGimp(text: string, name: string): Steps<Converted> {
  if (!/^\s*GIMP Palette/i.test(text)) refuse('it does not start with the line "GIMP Palette"');
  const pattern = /^Channels:[ \t]*RGBA/im.test(text) ? GIMP_COLOUR_WITH_ALPHA : GIMP_COLOUR;
  return convertPalette(text, name, (line) => readGimpLine(line, pattern), "a colour such as 255 136 0");
}

function* convertPalette(
  text: string,
  name: string,
  readLine: LineReader,
  expected: string,
): Steps<Converted> {
  const swatches: Swatch[] = [];
  yield* eachInSteps(text.split(/\r\n?|\n/), (line, index) => {
    const found =
      readLine(line.trim()) ??
      refuse(`line ${index + 1} should be ${expected}, but is ${quote(shorten(line.trim(), 40))}`);
    if (swatches.length + found.length > MAX_COLOURS)
      refuse(`it is over the limit of ${commas(MAX_COLOURS)} colours`);
    swatches.push(...found);
  });
  if (swatches.length === 0) refuse("it has no colours");
  const characters = firstCharacters(swatches.length);
  const lines = swatches.map(({ hex, label }, index) => {
    const pair = `  ${quote(characters[index])} ${quote(hex)}${index === swatches.length - 1 ? "))" : ""}`;
    return label ? `${pair} ${comment(label)}` : pair;
  });
  return { values: [`(let ${name} (rec/new\n${lines.join("\n")}`], notes: [] };
}

function readHexLine(line: string): Swatch[] | null {
  const words = line.replace(HEX_COMMENT, "").match(/[^\s,;"]+/g) ?? [];
  const swatches: Swatch[] = [];
  for (const word of words.slice(0, MAX_COLOURS + 1)) {
    const digits = HEX_COLOUR.exec(word)?.[1].toLowerCase();
    if (!digits) return null;
    swatches.push({ hex: `#${digits.length === 3 ? digits.replace(/./g, "$&$&") : digits}` });
  }
  return swatches;
}

function readGimpLine(line: string, pattern: RegExp): Swatch[] | null {
  if (/^($|#|GIMP Palette|[a-z]+:)/i.test(line)) return [];
  const fields = pattern.exec(line)?.slice(1);
  if (!fields) return null;
  const label = fields.pop() ?? "";
  const [red, green, blue, alpha = 255] = fields.map(Number);
  if (Math.max(red, green, blue, alpha) > 255) return null;
  const hex = hexOf(red | (green << 8) | (blue << 16) | (alpha << 24));
  // Programs fill in a missing name with "Untitled", or with the colour again.
  return [{ hex, label: /^(untitled|#?[\da-f]{6})$/i.test(label) ? "" : label }];
}
