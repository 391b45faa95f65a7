import { expect, test } from "bun:test";
import { sharedHead, sharedTail } from "../../src/text/shared-ends.ts";

test.each([0, 1, 31, 32, 33, 1023, 1024, 1025, 3000])("%i shared characters are counted", (count) => {
  const same = "a".repeat(count);
  expect(sharedHead(`${same}x${same}`, `${same}yy${same}`)).toBe(count);
  expect(sharedTail(`${same}x${same}`, `${same}yy${same}`)).toBe(count);
});

test("the count stops at the shorter text, and at the limit", () => {
  for (const shared of [sharedHead, sharedTail])
    expect([shared("aaa", "aa"), shared("", "a"), shared("aaa", "aaa", 1)]).toEqual([2, 0, 1]);
});
