import { expect, test } from "bun:test";
import fc from "fast-check";
import { Highlighter, languageOf } from "../../src/studio/highlight/highlight.ts";

function coloured(highlighter: Highlighter, index: number) {
  return highlighter.colourLine(index).flatMap(({ text, colour }) => (colour ? [`${colour} ${text}`] : []));
}

function highlighterOf(...lines: string[]) {
  const highlighter = new Highlighter();
  highlighter.setLines(lines);
  return highlighter;
}

test("tells the kinds of token apart", () => {
  expect(coloured(highlighterOf('(if x (print "a;") nil 1 12px) ; "b'), 0)).toEqual([
    "bracket (",
    "form if",
    "bracket (",
    "library print",
    'string "a;"',
    "bracket )",
    "constant nil",
    "constant 1",
    "invalid 12px",
    "bracket )",
    'comment ; "b',
  ]);
});

test("a string keeps its colour over several lines, and a quote in a comment starts none", () => {
  const highlighter = highlighterOf('; "', '"one', '(two \\" 2)', 'three" 3');
  expect([3, 2, 1].map((index) => coloured(highlighter, index))).toEqual([
    ['string three"', "constant 3"],
    ['string (two \\" 2)'],
    ['string "one'],
  ]);
});

test("after any edit, the segments spell the line and match those of a fresh start", () => {
  const piece = fc.constantFrom('"', "\\", ";", "(", " ", "a", "1", "🌱", "'", "\t");
  const lines = fc.array(fc.string({ unit: piece, maxLength: 6 }), { minLength: 1, maxLength: 6 });
  const law = fc.property(lines, lines, fc.nat(5), (before, tail, kept) => {
    const after = [...before.slice(0, kept), ...tail];
    const edited = highlighterOf(...before);
    edited.colourLine(before.length - 1);
    edited.setLines(after);
    for (const [index, line] of after.entries()) {
      const segments = edited.colourLine(index);
      expect(segments.map(({ text }) => text).join("")).toBe(line);
      expect(segments).toEqual(highlighterOf(...after).colourLine(index));
    }
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test("a pair of brackets shares a depth across lines, and a stray one is invalid", () => {
  const highlighter = highlighterOf('(a ("(" ; (', ")))");
  const brackets = (index: number) =>
    highlighter
      .colourLine(index)
      .flatMap(({ text, colour, depth }) => (/^[()]$/.test(text) ? [depth ?? colour] : []));
  expect([brackets(0), brackets(1)]).toEqual([
    [0, 1],
    [1, 0, "invalid"],
  ]);
});

test("TypeScript gets its keywords, strings, numbers and comments, over several lines too", () => {
  const highlighter = new Highlighter(languageOf("/system/src/lang/lexer.ts"));
  const lines = ['const a: Token = x.for / 2 + "//"; // b', 'f(/["`]/g); /* c', "d */ `e", "f` null"];
  highlighter.setLines(lines);
  expect(lines.map((_, index) => coloured(highlighter, index))).toEqual([
    ["form const", "library Token", "constant 2", 'string "//"', "comment // b"],
    ['string /["`]/g', "comment /* c"],
    ["comment d */", "string `e"],
    ["string f`", "constant null"],
  ]);
});
