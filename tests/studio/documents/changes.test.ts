import { expect, test } from "bun:test";
import fc from "fast-check";
import { changeBetween, followEdit } from "../../../src/studio/documents/changes.ts";

test.each([
  ["(print oops)", "oops"],
  ["; note\n(print oops)", "oops"],
  ["(print oops) ; note", "oops"],
  ["(print ooXps)", "ooXps"],
  ["(oops)", "oops"],
  ["", ""],
])("a span follows its text into %j", (after, selected) => {
  const { start, end } = followEdit({ start: 7, end: 11 }, "(print oops)", after);
  expect(after.slice(start, end)).toBe(selected);
  expect(end).toBeLessThanOrEqual(after.length);
});

test("a change ends at the caret, and never splits an emoji", () => {
  expect(changeBetween("aa", "aaa", 1)).toEqual({ start: 0, removed: "", inserted: "a" });
  expect(changeBetween("🌱", "🌲", 2)).toEqual({ start: 0, removed: "🌱", inserted: "🌲" });
});

test("a span stays on its line, whatever is inserted, removed and indented around it", () => {
  const lines = Array.from({ length: 12 }, (_, index) => `(let n${index} (+ oops ${index % 3}))`);
  const fate = fc.constantFrom("keep", "keep", "remove", "indent", "insert", "change");
  const fates = fc.array(fate, { minLength: 12, maxLength: 12 });
  const edit = (line, how) =>
    ({
      keep: [line],
      remove: [],
      indent: [`  ${line}`],
      insert: ["(oops)", line],
      change: [`${line} ; oops`],
    })[how];
  fc.assert(
    fc.property(fates, fc.nat(11), (hows, at) => {
      fc.pre(hows[at] !== "remove");
      const before = lines.join("\n");
      const after = lines.flatMap((line, index) => edit(line, hows[index])).join("\n");
      const [was, is] = [before, after].map((text) => text.indexOf("oops", text.indexOf(`n${at} `)));
      expect(followEdit({ start: was, end: was + 4 }, before, after)).toEqual({ start: is, end: is + 4 });
    }),
    { seed: 1, numRuns: 500 },
  );
});
