// Writes each four bytes as five characters that are HTML text as they stand. That is 6% shorter than Base64.
// The digits are the characters from `(` to `|`, with `~` for `<` and `}` for `>`. Tests: tests/export/export-game.test.ts

const FIRST_DIGIT = 40;

export function toBase85(bytes: Uint8Array): string {
  const codes = new Uint8Array(Math.ceil((bytes.length * 5) / 4));
  for (let group = 0; group * 4 < bytes.length; group++) {
    let value = 0;
    for (let place = 0; place < 4; place++) value = value * 256 + (bytes[group * 4 + place] ?? 0);
    // A short last group loses its last digits, because a typed array ignores writes past its end.
    for (let place = 4; place >= 0; place--, value = Math.floor(value / 85))
      codes[group * 5 + place] = FIRST_DIGIT + (value % 85);
  }
  return new TextDecoder().decode(codes).replaceAll("<", "~").replaceAll(">", "}");
}

export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const digits = text.trim().replaceAll("~", "<").replaceAll("}", ">");
  const bytes = new Uint8Array(Math.floor((digits.length * 4) / 5));
  for (let group = 0; group * 5 < digits.length; group++) {
    let value = 0;
    // Lost digits count as the largest, so that the bytes before them come out right.
    for (let place = 0; place < 5; place++)
      value = value * 85 + (digits.charCodeAt(group * 5 + place) || FIRST_DIGIT + 84) - FIRST_DIGIT;
    for (let place = 0; place < 4; place++) bytes[group * 4 + place] = value >>> (24 - 8 * place);
  }
  return bytes;
}
