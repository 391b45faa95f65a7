// Reads bytes as text, the way people save it: UTF-8, or UTF-16 with a byte order mark.
// The mark is dropped, and line ends are left as they are. Tests: tests/host/decode-text.test.ts

export type Decoded = { readonly text: string } | { readonly problem: string };

export const BINARY = "it is binary, not UTF-8 text";

export function decodeText(bytes: Uint8Array): Decoded {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  } catch {
    if (bytes.includes(0)) return { problem: BINARY };
    const [goodPart] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    const line = goodPart.split(/\r\n?|\n/).length;
    return { problem: `line ${line} is not UTF-8 text. Save the file again as UTF-8` };
  }
}
