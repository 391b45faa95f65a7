import { expect, test } from "bun:test";
import fc from "fast-check";
import { tokenize } from "../../../src/lang/lexer.ts";
import { format } from "../../../src/lang/tools/format.ts";
import { ANY_LINE_END, programs } from "./programs.ts";

function formatted(text: string) {
  const result = format(text, "/workspace/main.tw");
  return "text" in result ? result.text : `line ${result.problem.span.line}: ${result.problem.kind} error`;
}

test.each([
  [
    "  (let f (fn (x)\n(if x\n\t; why\n1\n        2)))\n (f  1)  ",
    "(let f (fn (x)\n  (if x\n    ; why\n    1\n    2)))\n(f  1)  ",
  ],
  ["(a (b\nc)\nd)", "(a (b\n  c)\n  d)"],
  ['(a "(\n     b"\nc) ; (\nd', '(a "(\n     b"\n  c) ; (\nd'],
  ["(a\n   \nb)", "(a\n\n  b)"],
  ["\ufeff (a\n12px)", "\ufeff(a\n  12px)"],
])("%j becomes %j", (before, after) => {
  expect(formatted(before)).toBe(after);
});

test.each(["1\n(a\nb", "1\na)", '1\n"a\n b', `1\n${"(".repeat(300)}${")".repeat(300)}`])(
  "unsound text %# is refused",
  (text) => {
    expect(formatted(text)).toBe("line 2: parse error");
  },
);

test("it changes only indentation, never in a string, keeps each line end, and is done in one go", () => {
  const law = fc.property(programs(ANY_LINE_END), (before) => {
    const after = formatted(before);
    const tokens = (text: string) => tokenize(text, "").tokens.map((token) => token.text);
    const lines = (text: string) => text.split(/(\r\n?|\n)/).map((part) => part.replace(/^[ \t]+/, ""));
    expect(tokens(after)).toEqual(tokens(before));
    expect(lines(after)).toEqual(lines(before));
    expect(formatted(after)).toBe(after);
  });
  fc.assert(law, { seed: 1, numRuns: 1000 });
});
