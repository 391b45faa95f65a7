// Undoes what mail programs, chats and link checkers do to a share link: wrapping, quoting and encoding.
// Assumes that a link is made of letters, digits and `#=._-`. Tests: tests/studio/sharing/link.test.ts

import { decodePercent } from "../../text/lenient.ts";

/** A link checker may encode a link that is encoded already. */
const MAX_ROUNDS = 4;
/** In quoted-printable mail, `=` ends a wrapped line, and `=3D` is a character by its code. */
const SOFT_LINE_BREAK = /=\s/g;
const PRINTABLE_ESCAPE = /=([\dA-F]{2})/gi;
const PERCENT_ESCAPES = /(?:%[\dA-F]{2})+/gi;
const HTML_CHARACTER = /&#(x[\dA-F]{1,2}|\d{1,3});/gi;
/** Space, invisible characters, the marks of quoted lines, and the HTML for those. */
const FILLER = /<w?br ?\/?>|&(?:gt|nbsp|shy|amp);|[\s\p{Cf}>|\\]/giu;

export function isShareLink(hash: string): boolean {
  return hash.startsWith("#share") && readingsOf(hash).length > 0;
}

/**
 * What follows `#share=` in the text, cleaned. There are two readings, the likelier first, or none if it holds no link.
 * They differ over `=2E`, which is a dot unless a text field has dropped a line end after the `=`.
 */
export function readingsOf(pasted: string): string[] {
  let text = pasted;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    text = text
      .replace(/(?<=#share)=\s/, "=")
      .replace(SOFT_LINE_BREAK, "")
      .replace(FILLER, "")
      .replace(PERCENT_ESCAPES, decodePercent)
      .replace(HTML_CHARACTER, (_, code: string) => String.fromCharCode(Number(`0${code}`)));
  }
  const start = /(?:#|=23)=?s=?h=?a=?r=?e(?:(?:=|3=?D)+|(?=\d+\.))/i.exec(text);
  if (!start) return [];
  const rest = text.slice(start.index + start[0].length);
  const decoded = rest.replace(PRINTABLE_ESCAPE, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return [decoded.replace(FILLER, "").replaceAll("=", ""), rest.replaceAll("=", "")];
}
