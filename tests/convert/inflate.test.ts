import { expect, test } from "bun:test";
import { deflateRawSync } from "node:zlib";
import { inflate } from "../../src/convert/inflate.ts";

function inflateCounting(packed, size) {
  let spent = 0;
  return { result: inflate(packed, { format: "deflate", size, spend: (bytes) => (spent += bytes) }), spent };
}

test("content that overflows is given up within a megabyte or so", () => {
  const { result, spent } = inflateCounting(deflateRawSync(Buffer.alloc(30e6)), 100);
  expect(result).toBe("overflows");
  expect(spent).toBeLessThan(1.1e6);
});

test("what follows the end of the stream is not all read", () => {
  const { result, spent } = inflateCounting(Buffer.concat([deflateRawSync("hello"), Buffer.alloc(2e6)]), 100);
  expect(Buffer.from(result).toString()).toBe("hello");
  expect(spent).toBeLessThan(200_000);
});
