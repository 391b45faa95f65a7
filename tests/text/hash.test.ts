import { expect, test } from "bun:test";
import { fingerprint, hashOf } from "../../src/text/hash.ts";

test("it gives FNV-1a's published values", () => {
  expect(["", "a", "foobar"].map(hashOf)).toEqual([0x811c9dc5, 0xe40c292c, 0xbf9cf968]);
  expect(parseInt(fingerprint("a"), 36)).toBe(0xe40c292c);
});
