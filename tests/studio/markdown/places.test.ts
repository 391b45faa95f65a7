import { expect, test } from "bun:test";
import { blocksIn, headingsIn, isolate } from "../../../src/studio/markdown/blocks.ts";
import { findPlace } from "../../../src/studio/markdown/places.ts";

/** The text with the place in ⟨⟩. */
function marked(path: string, text: string, place: string) {
  const range = findPlace(path, text, place);
  return (
    range && `${text.slice(0, range.start)}⟨${text.slice(range.start, range.end)}⟩${text.slice(range.end)}`
  );
}

test.each([
  ["L1", "⟨a⟩\r\n\nc\rd"],
  ["L2", "a\r\n⟨⟩\nc\rd"],
  ["L3-L4", "a\r\n\n⟨c\rd⟩"],
  ["L4-L99", "a\r\n\nc\r⟨d⟩"],
  ["L0", null],
  ["L5", null],
  ["L3-L2", null],
])("%s is found whatever the line ends", (place, expected) => {
  expect(marked("/a.txt", "a\r\n\nc\rd", place)).toBe(expected);
});

test("a Twig name leads to its top-level let, past comments and inner lets", () => {
  const before = "; (let hit? 1)\n(do (let hit? 2))\n";
  expect(marked("/a.tw", `${before}(let hit? 3)`, "hit?")).toBe(`${before}(let ⟨hit?⟩ 3)`);
  expect(marked("/a.tw", before, "hit?")).toBeNull();
});

test("a TypeScript name leads to its definition, not to a use", () => {
  expect(marked("/a.ts", "go();\nexport function go() {", "go")).toBe("go();\nexport function ⟨go⟩() {");
  expect(marked("/a.ts", "  go();\n  private go(): void {", "go")).toBe("  go();\n  private ⟨go⟩(): void {");
  expect(marked("/a.ts", "const going = go();", "go")).toBeNull();
});

const PAGE = "# One, `two`\n\n```sh\n# not a heading\n```\n\n## gfx/\n\n```twig\n(a)\n```\n";

test("headings have GitHub's names, and a comment in a block is not one", () => {
  expect(headingsIn(PAGE).map(({ slug }) => slug)).toEqual(["one-two", "gfx"]);
  expect(marked("/a.md", PAGE, "gfx")).toContain("⟨## gfx/⟩");
});

test("an isolated block keeps its offset and its line", () => {
  const alone = isolate(PAGE, blocksIn(PAGE)[1]);
  expect([alone.trim(), alone.indexOf("(a)"), alone.split("\n").indexOf("(a)")]).toEqual([
    "(a)",
    PAGE.indexOf("(a)"),
    9,
  ]);
});
