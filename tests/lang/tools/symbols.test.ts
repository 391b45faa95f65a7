import { expect, test } from "bun:test";
import { analyse } from "../../../src/lang/analyse.ts";
import { withText } from "../../../src/lang/includes.ts";
import { finish } from "../../../src/lang/steps.ts";
import { means, mentionsOf, whyNotAName, whyNotRename } from "../../../src/lang/tools/symbols.ts";

const MAIN = "/workspace/main.tw";
const LIB = { readText: () => "(let shared 1)" };

/** `|` stands before the binding of `a`. */
function read(marked: string) {
  const text = marked.replace("|", "");
  const analysis = finish(analyse(MAIN, withText(MAIN, text, LIB)));
  const mentions = finish(mentionsOf(analysis, ["a"]));
  return {
    text,
    analysis,
    mentions,
    target: mentions.find(({ span }) => span.start === marked.indexOf("|")),
  };
}

test.each([
  ['(let |a 1) a.a "a" ; a\n(fn (a) a) (fn () a)', '(let A 1) A.a "a" ; a\n(fn (a) a) (fn () A)'],
  ["(let f (fn () (a))) (let |a (fn () (a)))", "(let f (fn () (A))) (let A (fn () (A)))"],
  ["(fn (|a) (let a (+ a 1)) a)", "(fn (A) (let a (+ A 1)) a)"],
  ["(do (let a 1) a (let |a (+ a 1)) a)", "(do (let a 1) a (let A (+ a 1)) A)"],
])("the uses in %j", (marked, shown) => {
  const { text, mentions, target } = read(marked);
  const starts = mentions.filter((mention) => means(mention, target.span)).map(({ span }) => span.start);
  expect(text.replace(/a/g, (letter, offset) => (starts.includes(offset) ? "A" : letter))).toBe(shown);
});

test.each([
  ["(let |a 1)\n(let b 2)", "b", "clash with the `b` that is defined at line 2 of main.tw"],
  ["(fn (|a b) 1)", "b", "clash"],
  ["(fn (|a) (let b 1) b)", "b", "clash"],
  ['(include "lib.tw") (let |a 1)', "shared", "line 1 of lib.tw"],
  ["(let b 1) (fn (|a)\n b)", "b", "The `b` at line 2 of main.tw means something else"],
  ["(let |a 1) (fn (b)\n a)", "b", "At line 2 of main.tw, another `b` would capture"],
  ["(let |a 1) (do a (let b 2) b)", "b", "would capture"],
  ["(fn (|a) missing)", "missing", "would capture"],
  ["(let |a 1)\n(print (+ a 1)\n(print 2)", "b", "Fix it first: line 2"],
  ["(let |a 1) a\n(oops)", "b", null],
  ["(let b 1) (fn (|a) a) b", "b", null],
  ["(fn (b) b) (fn (|a) a)", "b", null],
])("in %j, renaming to %s", (marked, to, reason) => {
  const { analysis, target } = read(marked);
  expect(finish(whyNotRename(analysis, target, to))).toEqual(reason && expect.stringContaining(reason));
});

test("a new name is one word that Twig has no use for", () => {
  const refused = [
    "",
    "two words",
    "9",
    "-1",
    "a.b",
    "a;b",
    "(a)",
    '"a"',
    "nil",
    "let",
    "and",
    "else",
    "print",
    "a,",
  ];
  expect(refused.filter((text) => whyNotAName(text) === null)).toEqual([]);
  expect(["hit?", "größe", "my/own", "-"].map((text) => whyNotAName(text) === null)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
