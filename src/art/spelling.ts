// Relates the characters of a string literal to the source that spells them, so that an edit can keep each one's spelling.
// Assumes that the literal is well formed. Tests: tests/art/rows.test.ts

import { ESCAPES } from "../text/literals.ts";

/** The source between a literal's quotes, cut into one item for each of its characters: `a\"b` gives `a`, `\"` and `b`. */
export function spellingsOf(body: string): string[] {
  return body.match(/\\u\{\w+\}|\\[^]|\r\n|[^]/gu) ?? [];
}

/** The character that one of those items stands for. Any line end in the source is an LF in the string. */
export function characterOf(spelling: string): string {
  if (spelling.startsWith("\r")) return "\n";
  if (spelling.startsWith("\\u")) return String.fromCodePoint(parseInt(spelling.slice(3), 16));
  return spelling.startsWith("\\") ? (ESCAPES.get(spelling[1]) ?? "") : spelling;
}
