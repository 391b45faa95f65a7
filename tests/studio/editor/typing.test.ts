import { expect, test } from "bun:test";
import fc from "fast-check";
import { format } from "../../../src/lang/tools/format.ts";
import { newLine } from "../../../src/studio/editor/commands/typing.ts";
import { programs } from "../../lang/tools/programs.ts";
import { draftOf, show, typeInto } from "./drafts.ts";

test.each([
  ["|", "(", "(|)"],
  ["|", '("', '("|")'],
  ["|", "()", "()|"],
  ["|", '("\b\b', "|"],
  ["«old»", "(", "(|)"],
  ["|a", "(", "(|a"],
  ["(a|)", ")", "(a)|"],
  ["(a (b|)", ")", "(a (b)|)"],
  ["(a\n|", "(b)", "(a\n(b)|"],
  ['"a|"', "(", '"a(|"'],
  ['"|"', '\\"', '"\\"|"'],
  ['"a|)"', ")", '"a)|)"'],
  ['"(|)"', "\b", '"|)"'],
  ['"a\\"|"', "\b", '"a\\|"'],
  ["; |", '("', '; ("|'],
  ["; (|)", "\b", "; |)"],
])("in %j, typing %j gives %j", (before, keys, after) => {
  expect(show(typeInto(before, keys))).toBe(after);
});

test.each([
  ["  (let f (fn (x)|))", "\n", "  (let f (fn (x)\n    |))"],
  ["(a\n  (b\n    c)|)", "\n", "(a\n  (b\n    c)\n  |)"],
  ["(a\n  b)|", "\n", "(a\n  b)\n|"],
  ["(a| b)", "\n", "(a\n  |b)"],
  ['(a "(" ; )|', "\n", '(a "(" ; )\n  |'],
  ['(a "b| c")', "\n", '(a "b\n| c")'],
  ["(a|)", "\n\n", "(a\n\n  |)"],
  ["(a|)", "\n   b", "(a\n   b|)"],
])("Enter: in %j, typing %j gives %j", (before, keys, after) => {
  expect(show(typeInto(before, keys))).toBe(after);
});

test("outside Twig, Enter keeps the line's indentation", () => {
  expect(show(newLine(draftOf("\t(a|")))).toBe("\t(a\n\t|");
});

test("typing every character of an indented program gives exactly that program, wherever it is typed", () => {
  const around = fc.constantFrom("|", "(do |)", "(unclosed |", "|(next)", '|"next"', "(a (b |)");
  const law = fc.property(
    programs(fc.constantFrom("\n ", "\n\n  ", "\n\t", "\n     ")),
    around,
    (program, marked) => {
      expect(show(typeInto(marked, program))).toBe(marked.replace("|", () => `${program}|`));
    },
  );
  fc.assert(law, { seed: 1, numRuns: 2000 });
});

test("typing a program with no indentation gives what Format gives", () => {
  const law = fc.property(programs(fc.constant("\nx")), (program) => {
    expect({ text: typeInto("|", `x${program}`).text }).toEqual(format(`x${program}`, ""));
  });
  fc.assert(law, { seed: 1, numRuns: 500 });
});
