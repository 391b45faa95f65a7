// Reads bytes as text, the way people save it: UTF-8, or UTF-16 with a byte order mark.
// Exports decodeText(). The mark is dropped, and line ends are left as they are. Tests: tests/host/decode-text.test.ts

export type Decoded = { readonly text: string } | { readonly problem: string };

export function decodeText(bytes: Uint8Array): Decoded {
  const mark = (bytes[0] << 8) | bytes[1];
  const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.includes("\0") ? { problem: BINARY } : { text };
  } catch {
    return { problem: bytes.includes(0) ? BINARY : "it is not UTF-8 text. Save it again as UTF-8" };
  }
}

const BINARY = "it is binary, not UTF-8 text";
