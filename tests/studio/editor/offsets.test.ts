import { expect, test } from "bun:test";
import { shownOffset, toShown, toStored } from "../../../src/studio/editor/offsets.ts";

test.each(["\n", "\r\n", "\r"])("a file keeps its %j line ends through an edit", (end) => {
  const stored = `a${end}b${end}`;
  expect(toShown(stored)).toBe("a\nb\n");
  expect(toStored("a\nb\nc\n", stored)).toBe(`${stored}c${end}`);
  expect(shownOffset(stored, stored.indexOf("b"))).toBe(2);
});
