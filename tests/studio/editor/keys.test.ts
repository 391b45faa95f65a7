import { expect, test } from "bun:test";
import { editor, GAME, MAIN, open, output } from "../open-studio.ts";
import { click, find, press, textsOf, useFreshPage } from "../page.ts";
import { edit, insert, shown, typeKeys, undo } from "./gestures.ts";

useFreshPage();

const OTHER = "/workspace/other.tw";

test("a typed bracket gets its partner, and one that comes with no key does not", () => {
  edit("|");
  typeKeys("(");
  insert("(");
  expect(shown()).toBe("((|)");
});

test("Tab indents, but not straight after Escape", () => {
  edit("a|");
  press("Escape");
  press("Shift", { shiftKey: true });
  expect(press("Tab", { shiftKey: true })).toBe(false);
  expect(press("Tab")).toBe(true);
  expect(shown()).toBe("  a|");
});

test.each([
  ["/", { ctrlKey: true }, "; a|"],
  ["/", { metaKey: true, shiftKey: true, code: "Digit7" }, "; a|"],
  ["/", { ctrlKey: true, altKey: true }, "a|"],
  ["Enter", { isComposing: true }, "a|"],
  ["Enter", { keyCode: 229 }, "a|"],
])("%s with %j leaves %j", (key, more, after) => {
  edit("a|");
  expect(press(key, more)).toBe(after !== "a|");
  expect(shown()).toBe(after);
});

test("undo answers to its place on a Cyrillic keyboard, and never to AltGr+Z", () => {
  edit("|");
  typeKeys("a");
  expect(press("ż", { ctrlKey: true, altKey: true, code: "KeyZ" })).toBe(false);
  press("я", { ctrlKey: true, code: "KeyZ" });
  expect(shown()).toBe("|");
});

test("each file keeps its own undo and its selection, through a switch and a rename", () => {
  const { vfs } = edit("1 |2", { "other.tw": "" });
  typeKeys("a");
  open(OTHER);
  typeKeys("b");
  open(MAIN);
  vfs.rename(MAIN, "/workspace/renamed.tw");
  editor().focus();
  expect(shown()).toBe("1 a|2");
  undo();
  undo();
  expect(shown()).toBe("1 |2");
  press("y", { ctrlKey: true });
  expect(shown()).toBe("1 a|2");
});

test("a new file under a deleted file's name has none of its history", () => {
  const { vfs, wait } = edit("old|");
  typeKeys("a");
  wait(400);
  vfs.remove(MAIN);
  vfs.createFile(MAIN, "new");
  wait(400);
  open(MAIN);
  editor().focus();
  undo();
  expect(shown()).toBe("|new");
});

test("what something else wrote into the file is one more step", () => {
  const { vfs, wait } = edit("mine|");
  vfs.writeText(MAIN, "theirs");
  wait(400);
  expect(editor().value).toBe("theirs");
  undo();
  expect(shown()).toBe("mine|");
});

test("a pause ends an undo step", () => {
  const { wait } = edit("|");
  typeKeys("12");
  wait(2000);
  typeKeys("34");
  undo();
  expect(shown()).toBe("12|");
});

test("Format keeps the caret on its text and the file's line ends, and is one step", () => {
  const { stored, wait } = edit("(do\n1|2\n      3)", { "main.tw": "(do\r\n12\n      3)" });
  click("Format");
  wait(400);
  expect([shown(), stored(MAIN)]).toEqual(["(do\n  1|2\n  3)", "(do\r\n  12\n  3)"]);
  undo();
  expect(shown()).toBe("(do\n1|2\n      3)");
});

test("Format says why it leaves unmatched brackets alone", () => {
  edit("1\n(do\n2|");
  click("Format");
  expect(shown()).toBe("1\n(do\n2|");
  expect(find(".banner").textContent).toContain("line 2");
});

test("Alt+Up runs the program by the next frame", () => {
  const { wait } = edit("(print 41|)");
  press("ArrowUp", { altKey: true });
  wait(40);
  expect(output()).toContain("42");
});

test("a command in a system file changes nothing and offers the fork, and Tab moves on", () => {
  edit("|");
  open(GAME);
  editor().focus();
  expect(press("Tab")).toBe(false);
  press("/", { ctrlKey: true });
  expect(editor().value).toBe('(print "game")\n');
  expect(find(".banner").textContent).toContain("Fork to workspace");
});

test("F1 lists the page's shortcuts and the editor's, and a typed question mark does not", () => {
  edit("|");
  typeKeys("?");
  expect(textsOf("dialog tr")).toEqual([]);
  press("F1");
  expect(textsOf("dialog tr")).toEqual(
    expect.arrayContaining(["Run current fileCtrl+Enter", "Save nowCtrl+S", "UndoCtrl+Z", "Step overF10"]),
  );
  expect(textsOf("dialog tr")[0]).toBe("Run current fileCtrl+Enter");
});

test("F6 goes from the code to the canvas, and back to the same caret", () => {
  edit("(print |1)");
  const visited = [1, 2].map(() => (press("F6"), document.activeElement.id));
  expect([visited, shown()]).toEqual([["canvas", "editor"], "(print |1)"]);
});
