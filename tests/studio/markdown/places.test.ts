import { expect, test } from "bun:test";
import fc from "fast-check";
import { blocksIn, headingsIn, isolate, offsetInCode } from "../../../src/studio/markdown/blocks.ts";
import { linksIn } from "../../../src/studio/markdown/links.ts";
import { parseMarkdown } from "../../../src/studio/markdown/parse.ts";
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
  expect(marked("/a.tw", `${before}(let hit? nil)`, "hit?")).toBe(`${before}(let ⟨hit?⟩ nil)`);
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

test("a heading may be underlined, indented, closed or nested, and one that repeats is numbered", () => {
  const page =
    "One\r\n===\r\n  ## [Two](a.md) ##\r\n- # *One*\r\n\r\n#no\r\n\r\n    # code\r\n> ### Größe &amp; so";
  expect(headingsIn(page).map(({ slug, start, end }) => [slug, page.slice(start, end)])).toEqual([
    ["one", "One"],
    ["two", "  ## [Two](a.md) ##"],
    ["one-1", "- # *One*"],
    ["größe--so", "> ### Größe &amp; so"],
  ]);
});

test("a fence inside a longer one is code, and one that is never closed runs to the end", () => {
  const page = "````md\n```twig\n(a)\n```\n````\n<details>\n~~~ Twig extra\n(b)";
  expect(blocksIn(page).map(({ language, code }) => [language, code])).toEqual([
    ["md", "```twig\n(a)\n```\n"],
    ["twig", "(b)\n"],
  ]);
});

test("a string of several lines does not take in the page's indentation, and what follows keeps its place", () => {
  const page = '> ```twig\r\n> (a "b ;\r\n>  c") ; "\r\n> (d)\r\n> ```';
  const alone = isolate(page, blocksIn(page)[0]);
  expect([alone.includes('"b ;\n c"'), alone.indexOf("(d)"), alone.split("\n")[3]]).toEqual([
    true,
    page.indexOf("(d)"),
    "  (d)",
  ]);
});

test("however blocks and headings are nested, each is found at its place", () => {
  const leaf = fc.constantFrom(
    ["```twig", "(same)", "", "  (block@)", "```"],
    ["  ~~~twig", "  (block@)", "  ~~~"],
    ["````twig", "; ```", "(block@)", "````"],
    ["## heading@"],
    ["heading@", "---"],
    ["(same)", "a ```twig"],
    ["[name]: a.tw"],
    ["| a |", "| - |", "| b |"],
    ["<div>"],
  );
  const nest = (first: string, rest: string) => (lines: string[]) =>
    lines.map((line, index) => (index === 0 ? first : rest) + line);
  const container = fc.constantFrom(
    nest("> ", "> "),
    nest("- a\n\n  ", "  "),
    nest("10. ", "    "),
    nest("- [x] a\n\n   ", "   "),
  );
  const part = fc.tuple(leaf, fc.array(container, { maxLength: 3 }));
  const law = fc.property(
    fc.array(part, { minLength: 1 }),
    fc.constantFrom("\n", "\r\n", "\r"),
    (parts, lineEnd) => {
      const texts = parts.map(([lines, containers], index) =>
        containers
          .reduce(
            (inner, wrap) => wrap(inner).join("\n").split("\n"),
            lines.map((line) => line.replace("@", `${index}x`)),
          )
          .join("\n"),
      );
      const page = texts.join("\n\n***\n\n").replaceAll("\n", lineEnd);
      for (const block of blocksIn(page)) {
        for (const [word] of block.code.matchAll(/block\d+x/g)) {
          expect(isolate(page, block).indexOf(word)).toBe(page.indexOf(word));
          expect(offsetInCode(block, page.indexOf(word))).toBe(block.code.indexOf(word));
        }
      }
      for (const { slug, start, end } of headingsIn(page)) expect(page.slice(start, end)).toContain(slug);
      expect(blocksIn(page).flatMap(({ code }) => code.match(/block\d+x/) ?? [])).toEqual([
        ...(page.match(/block\d+x/g) ?? []),
      ]);
    },
  );
  fc.assert(law, { seed: 1, numRuns: 200 });
});

test("links are found in references, tables and lists, and not in code, HTML or images", () => {
  const page =
    '[a][r] `[b](b)` <a href="c"> ![d](d)\n\n- [e](<my e.tw> "t")\n\n| [f](f) |\n| - |\n\n[r]: a.tw';
  expect(linksIn(page)).toEqual(["a.tw", "my e.tw", "f"]);
});

test.each([
  ["too long", "a".repeat(300_001)],
  ["nested too deeply", `${">".repeat(100_000)} a`],
])("a text that is %s is not read as a page", (_, text) => {
  expect([parseMarkdown(text), blocksIn(text), linksIn(text)]).toEqual([null, [], []]);
});

test("a name for a number leads to the number, ready to be typed over", () => {
  expect(marked("/a.tw", "(let height -80)", "height")).toBe("(let height ⟨-80⟩)");
});

test("a byte order mark hides no heading, and moves no place", () => {
  const page = "# One\n\n## Two\n";
  expect(headingsIn(`\uFEFF${page}`).map(({ slug }) => slug)).toEqual(["one", "two"]);
  expect(marked("/a.md", `\uFEFF${page}`, "two")).toBe(`\uFEFF${marked("/a.md", page, "two")}`);
});
