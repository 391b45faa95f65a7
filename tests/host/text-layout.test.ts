import { expect, test } from "bun:test";
import { layOutText, type TextPlace } from "../../src/host/paint/text-layout.ts";

// At size 10 a cell is 6 wide and a line 12 high, so the canvas shows 10 cells of 3 lines.
function layOut(text: string, place: Partial<TextPlace> = {}) {
  return [
    ...layOutText(
      text,
      { x: 0, y: 0, size: 10, alignment: "left", ...place },
      { left: 0, top: 0, right: 60, bottom: 36 },
    ),
  ];
}

function runs(text: string, place?: Partial<TextPlace>) {
  return layOut(text, place).flatMap((run) => (run ? `${run.text}@${run.x},${run.y}` : []));
}

test("a line end starts a new line, and each line is aligned alone", () => {
  expect(runs("ab\n\ncdef")).toEqual(["ab@0,0", "cdef@0,24"]);
  expect(runs("ab\ncdef", { x: 30, alignment: "center" })).toEqual(["ab@24,0", "cdef@18,12"]);
  expect(runs("a🌱", { x: 30, alignment: "right" })).toEqual(["a@18,0", "🌱@24,0"]);
});

test("a character that the font may lack gets one cell of its own", () => {
  expect(runs("ab🌱中cd")).toEqual(["ab@0,0", "🌱@12,0", "中@18,0", "cd@24,0"]);
});

test.each([
  ["an Arabic word", "سلام"],
  ["a Hebrew phrase with a number", "שלום, עולם 12"],
  ["a Hindi word", "नमस्ते"],
  ["a joined emoji", "👩🏽‍🚀"],
  ["a flag", "🇳🇿"],
  ["a keycap", "1\ufe0f\u20e3"],
  ["a letter and its accent", "e\u0301"],
])("%s is one run, with a cell for each code point", (_, run) => {
  const view = { left: 0, top: 0, right: 600, bottom: 36 };
  const cells = [...run].length;
  expect([...layOutText(`ab${run} c`, { x: 0, y: 0, size: 10, alignment: "left" }, view)]).toEqual([
    { text: "ab", cells: 2, x: 0, y: 0 },
    { text: run, cells, x: 12, y: 0 },
    { text: " c", cells: 2, x: 12 + 6 * cells, y: 0 },
  ]);
});

test("a run that is partly outside the canvas stays whole", () => {
  const phrase = "שלום עולם שלום עולם";
  expect(runs(`${"🌱".repeat(5000)}${phrase}`, { x: -30_018 })).toEqual([`${phrase}@-18,0`]);
});

test("what lies outside the canvas is left out, and what is partly inside stays", () => {
  expect(runs("🌱🌱0123456789abcdef", { x: -15 })).toEqual(["0123456789abcdef@-3,0"]);
  expect(runs("a\nb\nc\nd\ne\nf", { y: -18 })).toEqual(["b@0,-6", "c@0,6", "d@0,18", "e@0,30"]);
});

test("a size of zero or less shows nothing", () => {
  expect([runs("a", { size: 0 }), runs("a", { size: -5 })]).toEqual([[], []]);
});

test.each([
  ["one long line", "a", {}],
  ["empty lines", "\n", { y: -1e9 }],
  ["short lines", "abcd\n", { y: -1e9 }],
])("passing over %s leaves room to pause", (_, part, place) => {
  const pauses = layOut(part.repeat(100_000 / part.length), place).filter((run) => run === null);
  expect(pauses.length).toBeGreaterThanOrEqual(20);
});
