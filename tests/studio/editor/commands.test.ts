import { expect, test } from "bun:test";
import { indent, outdent, exceptInStrings } from "../../../src/studio/editor/commands/lines.ts";
import { toggleComment } from "../../../src/studio/editor/commands/comments.ts";
import { selectForm } from "../../../src/studio/editor/commands/select-form.ts";
import { nudge, strideFor } from "../../../src/studio/editor/commands/numbers.ts";
import { findAll } from "../../../src/studio/documents/matches.ts";
import { findNext, replaceAll, replaceOne } from "../../../src/studio/editor/commands/search.ts";
import { toStored } from "../../../src/studio/editor/line-ends.ts";
import { draftOf, show } from "./drafts.ts";

test.each([
  [indent, outdent, "a|b", "  a|b"],
  [indent, outdent, "|", "  |"],
  [indent, outdent, "«a\n\n b\n»c", "«  a\n\n   b\n»c"],
  [toggleComment, toggleComment, "  a|b", "  ; a|b"],
  [toggleComment, toggleComment, "|", "; |"],
  [toggleComment, toggleComment, "«  a\n\n    ; b»\nc", "«  ; a\n\n  ;   ; b»\nc"],
  [toggleComment, toggleComment, "(f (g\n  (a| b)))", "(f (g\n  ; (a| b)\n  ))"],
  [toggleComment, toggleComment, '(f\n  |")" 1) ; why\nx', '(f\n  ; |")" 1\n  ) ; why\nx'],
  [toggleComment, toggleComment, "(f (g\n  |a) (b))", "(f (g\n  ; |a\n  ) (b))"],
  [toggleComment, toggleComment, "(f\n«  (a\n    b))\n  (c)»", "(f\n«  ; (a\n  ;   b)\n  )\n  ; (c)»"],
  [toggleComment, toggleComment, "(f\n«  a\n)»", "(f\n«  ; a\n)»"],
  [toggleComment, toggleComment, "|a)", "; |a)"],
  [
    toggleComment,
    toggleComment,
    "(let |f (fn ()\n  ; (\n\n  1))\nx",
    "; (let |f (fn ()\n;   ; (\n\n;   1))\nx",
  ],
  [toggleComment, toggleComment, "(f\n  (when |a\n    b))\nx", "(f\n  ; (when |a\n  ;   b)\n  )\nx"],
  [toggleComment, toggleComment, "«a\n(b»\n)\n; c", "«; a\n; (b»\n; )\n; c"],
  [toggleComment, toggleComment, '|"a\nb"\nc', '; |"a\n; b"\nc'],
  [toggleComment, toggleComment, "|(a\n  b", "; |(a\n  b"],
])("line command %# goes there and back", (there, back, before, after) => {
  expect(show(there(draftOf(before)))).toBe(after);
  expect(show(back(draftOf(after)))).toBe(before);
});

test("outdenting takes a tab, a lone space or nothing, and keeps the caret in its line", () => {
  expect(show(outdent(draftOf("«\ta\n b\nc»")))).toBe("«a\nb\nc»");
  expect(show(outdent(draftOf("a\n |  b")))).toBe("a\n| b");
});

test("indenting a block leaves the inside of its strings alone", () => {
  expect(show(exceptInStrings(draftOf('«"a\nb"\nc»'), indent))).toBe('«  "a\nb"\n  c»');
});

test.each([
  ["(f 9|)", 1, "(f 10|)"],
  ["(f |0)", -1, "(f -|1)"],
  ["«-1»", 1, "«0»"],
  ["0.2|", 1, "0.3|"],
  ["1.00|", -101, "-0.01|"],
  [".5|", 5, "1.0|"],
  ["+1.|", 1, "+2.|"],
  ["2.5E-3|", 1, "2.6E-3|"],
  ["0x0f|", 11, "0x1a|"],
  ["0xFF|", -1, "0xFE|"],
  ["9007199254740993|", 2, "9007199254740995|"],
  ['"a\nb" 1|', 1, '"a\nb" 2|'],
  ["x1|", 1, null],
  ['"a\n1|\n"', 1, null],
  ["; 1|", 1, null],
])("%j moved by %d steps is %j", (before, steps, after) => {
  expect(show(nudge(draftOf(before), steps))).toBe(after);
});

const query = (text: string, matchCase = false) => ({ text, matchCase });

test("Find takes its text literally, and ignores case unless asked", () => {
  expect(findAll("İ (A.b) (a.b) (axb)", query("(a.b)")).map(({ start }) => start)).toEqual([2, 8]);
  expect(findAll("A a", query("a", true))).toEqual([{ start: 2, end: 3 }]);
});

test("Find goes round at either end", () => {
  expect(show(findNext(draftOf("a «a»"), query("a")))).toBe("«a» a");
  expect(show(findNext(draftOf("«a» a"), query("a"), "back"))).toBe("a «a»");
  expect(findNext(draftOf("|a"), query("b"))).toBeNull();
});

test("a replacement is plain text, and is not searched again", () => {
  expect(show(replaceOne(draftOf("«a» a"), query("a"), "aa"))).toBe("aa «a»");
  expect(replaceAll(draftOf("|a b a c"), query("a"), "$&a")?.text).toBe("$&a b $&a c");
});

test("an edit within lines keeps each of a file's mixed line ends", () => {
  expect(toStored("a\n  b\nc\n", "a\r\nb\nc\r")).toBe("a\r\n  b\nc\r");
  expect(toStored("a\n\nc", "a\rb\nc")).toBe("a\r\rc");
});

test("a drag moves a long number by its third digit", () => {
  expect(["7", "-999", "2400", "0.0012", "3.14159", "0xFFFF", "1000e3"].map(strideFor)).toEqual([
    1, 1, 10, 1, 1000, 1, 1,
  ]);
});

test("a caret after a function's closing brackets stays on the line that was commented out", () => {
  expect(show(toggleComment(draftOf("(f\n  (a))|")))).toBe("(f\n  ; (a)|\n  )");
});

test.each([
  ['(a (b ")" c|) d)', '(a «(b ")" c)» d)'],
  ["(a «(b c)» d)", "«(a (b c) d)»"],
  ["(a (b «c) d»)", "«(a (b c) d)»"],
  ["(a) (b)|", "(a) «(b)»"],
  ["«(a)» b", null],
  ["(a |", null],
])("the form around %s is %s", (marked, selected) => {
  expect(show(selectForm(draftOf(marked)))).toBe(selected);
});
