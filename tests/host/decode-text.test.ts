import { expect, test } from "bun:test";
import { BINARY, decodeText } from "../../src/host/decode-text.ts";

const text = "é🌱\r\n";

test("UTF-8 is read with or without its mark, and UTF-16 in either byte order", () => {
  const utf16 = () => Buffer.from(`\ufeff${text}`, "utf16le");
  for (const bytes of [Buffer.from(text), Buffer.from(`\ufeff${text}`), utf16(), utf16().swap16()])
    expect(decodeText(bytes)).toEqual({ text });
  expect(decodeText(new Uint8Array())).toEqual({ text: "" });
});

test("another encoding is refused, with the first line that shows it", () => {
  expect(decodeText(Buffer.from("a\r\ncafé", "latin1"))).toEqual({
    problem: expect.stringContaining("line 2 is not UTF-8"),
  });
});

test("binary data is called that", () => {
  expect(decodeText(Uint8Array.of(0x89, 0x50, 0, 0))).toEqual({ problem: BINARY });
});
