import { expect, test } from "bun:test";
import { insertArguments, removeArguments } from "../../src/art/edits.ts";
import { applied, sourceOf } from "./read.ts";

function edited(text, makeEdit) {
  const source = sourceOf(text);
  return applied(text, [makeEdit(source, source.analysis.script.statements[0].form)]);
}

test.each([
  ["(list)", 0, "(list 8 9)"],
  ["(list 1 2)", 1, "(list 1 8 9 2)"],
  ["(list\n  1)", 0, "(list\n  8\n  9\n  1)"],
  ["(list 1\r\n\t2)", 2, "(list 1\r\n\t2\r\n\t8\r\n\t9)"],
  ["(list\n  1 ; one\n)", 1, "(list\n  1 ; one\n  8\n  9\n)"],
])("new arguments are laid out like their neighbours in %j", (text, index, expected) => {
  expect(edited(text, (source, call) => insertArguments(source, call, index, ["8", "9"]))).toBe(expected);
});

test.each([
  ["(list 1 2 3)", 1, 3, "(list 1)"],
  ["(list 1\n  2)", 0, 1, "(list 2)"],
  ["(list\n  1\n  2\n  3)", 1, 2, "(list\n  1\n  3)"],
  ["(list\n  1 ; one\n  2)", 1, 2, "(list\n  1 ; one\n  )"],
  ["(list\n  1\n  2 ; two\n  3\n  4)", 1, 3, "(list\n  1\n  ; two\n  4)"],
  ["(list\r\n  ; top\r\n  1\r\n  2)", 0, 1, "(list\r\n  ; top\r\n  2)"],
  ["(list 1(list)2)", 1, 2, "(list 1 2)"],
])("removing arguments from %j keeps its comments", (text, from, to, expected) => {
  expect(edited(text, (source, call) => removeArguments(source, call, from, to))).toBe(expected);
});
