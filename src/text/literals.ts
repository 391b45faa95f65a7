// How numbers and strings are spelt in Twig. The lexer and the library both use this file, so that they agree.
// Tests: tests/text/literals.test.ts

const NUMBER = /^([+-]?)(0[xX][\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;

/** The letter after a backslash, and the character that it stands for. */
export const ESCAPES: ReadonlyMap<string, string> = new Map([
  ["n", "\n"],
  ["t", "\t"],
  ["r", "\r"],
  ["\\", "\\"],
  ['"', '"'],
]);

const SPELLINGS = new Map([...ESCAPES].map(([letter, character]) => [character, `\\${letter}`]));

/** The number that `text` spells, or null. One too large for a float reads as Infinity. */
export function readNumber(text: string): number | null {
  const match = NUMBER.exec(text);
  if (!match) return null;
  return match[1] === "-" ? -Number(match[2]) : Number(match[2]);
}

/** The string literal that reads as `text`. */
export function quote(text: string): string {
  return `"${escapeText(text)}"`;
}

export function escapeText(text: string): string {
  return text.replace(
    /["\\\p{Cc}]/gu,
    (character) => SPELLINGS.get(character) ?? `\\u{${character.charCodeAt(0).toString(16).toUpperCase()}}`,
  );
}
