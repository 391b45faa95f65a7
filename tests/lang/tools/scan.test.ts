import { expect, test } from "bun:test";
import fc from "fast-check";
import { tokenize } from "../../../src/lang/lexer.ts";
import { bracketPair, isBalanced, scan } from "../../../src/lang/tools/scan.ts";
import { ANY_LINE_END, programs } from "./programs.ts";

test("it sees the very brackets that the lexer does", () => {
  const law = fc.property(programs(ANY_LINE_END), (text) => {
    const seen: number[] = [];
    const note = (offset: number) => void seen.push(offset);
    expect(isBalanced(scan(text, { onOpen: note, onClose: note }))).toBe(true);
    const brackets = tokenize(text, "").tokens.filter(({ kind }) => kind === "open" || kind === "close");
    expect(seen).toEqual(brackets.map(({ span }) => span.start));
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});

test.each([
  ['|(a ")")', [0, 6]],
  ["(|a)", [0, 2]],
  ["(a)|(b)", [0, 2]],
  ["((a) b|)", [0, 6]],
  ["(a |b)", null],
  ["|(a", null],
  ['"(|)"', null],
  ["; (|)", null],
])("the pair at %s is %j", (marked, pair) => {
  expect(bracketPair(marked.replace("|", ""), marked.indexOf("|"))).toEqual(pair);
});
