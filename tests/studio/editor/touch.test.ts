import { expect, test } from "bun:test";
import { moveCaret } from "../../../src/studio/editor/commands/caret.ts";
import { colourAt, recolour } from "../../../src/studio/editor/commands/colours.ts";
import { fill, find, useFreshPage } from "../page.ts";
import { draftOf, show } from "./drafts.ts";
import { edit, select, shown, typeKeys, undo } from "./gestures.ts";

useFreshPage();

test.each([
  ['"#f|80"', "#ff8800", '"|#0a141e"'],
  ['"#ff88|0080"', "#ff8800", '"|#0a141e80"'],
  ['(f "gold"|)', "#ffd700", '(f "|#0a141e")'],
  ["(f (li|st 255  0 16))", "#ff0010", "(f (list |10  20 30))"],
  ["(list 1 2| 3 0.5)", "#010203", "(list |10 20 30 0.5)"],
  ["(list (list 1 2 3) (list 4 |5 6 fade))", "#040506", "(list (list 1 2 3) (list |10 20 30 fade))"],
])("%s is %s, and keeps its style", (marked, hex, after) => {
  const draft = draftOf(marked);
  expect(colourAt(draft.text, draft.start)?.hex).toBe(hex);
  expect(show(recolour(draft, "#0a141e"))).toBe(after);
});

test.each([
  '"he|llo"',
  '; "re|d"',
  "(list 1 |2)",
  "(list 1 |2 300)",
  "(list 1 |2 3 4)",
  "(f 1 |2 3)",
  "(list 1 2 3|",
  "(|",
])("%s is no colour", (marked) => expect(recolour(draftOf(marked), "#000000")).toBeNull());

test.each([
  ["|a", "left", "|a"],
  ["a«bc»", "left", "a|bc"],
  ["😀|", "left", "|😀"],
  ["|😀", "right", "😀|"],
  ["a\nbc|d", "up", "a|\nbcd"],
  ["\nb|", "up", "|\nb"],
  ["a|b", "up", "|ab"],
  ["a|b\ncd", "down", "ab\nc|d"],
  ["a|b", "down", "ab|"],
] as const)("from %j the caret goes %s", (before, way, after) => {
  expect(show(moveCaret(draftOf(before), way))).toBe(after);
});

test("the extra keys type as the keyboard does, and undo", () => {
  edit("|");
  const keys = [...find(".key-row").querySelectorAll("button")];
  const tap = (name: string) => keys.find((key) => key.textContent === name)!.click();
  for (const key of '(-"."') tap(key);
  expect(shown()).toBe('(-"."|)');
  tap("Undo");
  expect(shown()).toBe("|");
});

test("the handles follow the caret, and wait while it types", () => {
  const { wait } = edit('|(f 12 "red")');
  const inSight = () => [".number-handle", ".handles input"].map((part) => !find(part).closest("[hidden]"));
  const after = (offset: number) => (select(offset), wait(), inSight());
  expect([after(1), after(9), after(4)]).toEqual([
    [false, false],
    [false, true],
    [true, false],
  ]);
  typeKeys("0");
  expect(inSight()).toEqual([false, false]);
  wait(600);
  find(".number-handle").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
  expect(shown()).toBe('(f 10|3 "red")');
});

test("all the colours tried in one use of the picker are one undo step", () => {
  edit('"r|ed"');
  for (const hex of ["#111111", "#222222"]) fill(".handles input", hex);
  find(".handles input").dispatchEvent(new Event("change"));
  expect(shown()).toBe('"|#222222"');
  undo();
  expect(shown()).toBe('"r|ed"');
});
