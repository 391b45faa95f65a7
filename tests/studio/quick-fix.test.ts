import { expect, test } from "bun:test";
import { manifest } from "../project/manifests.ts";
import { edit, select, undo } from "./editor/gestures.ts";
import { editor, MAIN, openPath, type } from "./open-studio.ts";
import { click, find, press, useFreshPage } from "./page.ts";
import { visit } from "./projects/steps.ts";

useFreshPage();

const buttonsIn = (id) => [...document.querySelectorAll<HTMLElement>(`#${id} .quick-fix:not([hidden])`)];
const titlesIn = (id) => buttonsIn(id).map(({ textContent }) => textContent);
const pressFixKey = () => press(".", { ctrlKey: true });

/** Runs the file with Auto-run off, so that Diagnostics keeps what it says through later edits. */
function run(marked, others = {}, systemFiles = {}) {
  const studio = edit(marked, others, systemFiles);
  find(".switch").click();
  click("Run current file");
  studio.wait(500);
  return studio;
}

test("a fix's button makes all its edits as one undo step", () => {
  run("|(prnt 1)\n(prnt 2)");
  click("Change to `print`", find("#diagnostics"));
  expect(editor().value).toBe("(print 1)\n(print 2)");
  undo();
  expect(editor().value).toBe("(prnt 1)\n(prnt 2)");
});

test("the help line has the fixes of the problem at the caret", () => {
  const studio = run("(print 1)|\n(prnt 2)");
  expect(titlesIn("editor-help")).toEqual([]);
  select(12);
  studio.wait(100);
  expect(titlesIn("editor-help")).toEqual(["Change to `print`"]);
  buttonsIn("editor-help")[0].click();
  expect([editor().value, document.activeElement]).toEqual(["(print 1)\n(print 2)", editor()]);
});

test.each([
  ["on the name", "(pr|nt 1) (prnit 2)", "(print 1) (prnit 2)"],
  ["elsewhere on its line", "(prnt 1)|\n(prnit 2)", "(print 1)\n(prnit 2)"],
  ["where the bracket belongs", "(let f (fn ()\n  (print 1))|\n(f)", "(let f (fn ()\n  (print 1)))\n(f)"],
])("Ctrl+. with the caret %s applies the first fix, even before the check is due", (_, marked, mended) => {
  edit(marked);
  pressFixKey();
  expect(editor().value).toBe(mended);
});

test("Ctrl+. with nothing to fix says so", () => {
  edit("(print 1)|\n(prnt 2)");
  pressFixKey();
  expect([editor().value, find(".banner").textContent]).toEqual([
    "(print 1)\n(prnt 2)",
    expect.stringContaining("no fix"),
  ]);
});

test("a file keeps its CRLF, and the fix its place", () => {
  const studio = edit("|; a\r\n; b\r\n(prnt 1)\r\n");
  select(10);
  pressFixKey();
  expect(studio.vfs.readText(MAIN)).toBe("; a\r\n; b\r\n(print 1)\r\n");
});

test("a fix follows its text through edits around it, and past another fix on its line", () => {
  const studio = run("|(print 0)\n(prnt (lne (list)))\n(print 2)");
  type("; new\n(print 10)\n(prnt (lne (list)))\n(print 2 3)");
  studio.wait(200);
  for (const button of buttonsIn("diagnostics")) button.click();
  expect(editor().value).toBe("; new\n(print 10)\n(print (len (list)))\n(print 2 3)");
});

test.each([
  ["its word is changed", "(prnt 1)", "(prnts 1)"],
  ["its bracket is typed", "(print (+ 1 2)", "(print (+ 1 2))"],
  [
    "its bracket is typed elsewhere in the form",
    "(print (+ 1 2)\n  3\n(print 4)",
    "(print (+ 1 2))\n  3\n(print 4)",
  ],
])("a fix is withdrawn when %s, and comes back with the text", (_, source, changed) => {
  const studio = run(`|${source}`);
  const [button] = buttonsIn("diagnostics");
  type(changed);
  button.click();
  studio.wait(200);
  expect([editor().value, titlesIn("diagnostics")]).toEqual([changed, []]);
  type(source);
  studio.wait(200);
  expect(buttonsIn("diagnostics")).toContain(button);
});

test("one include serves all the names that it brings", () => {
  const math = { "/system/games/lib/math.tw": "; Sums.\n(let half 1)\n(let third 2)" };
  const studio = run("|(print half third)", {}, math);
  expect(buttonsIn("diagnostics")).toHaveLength(2);
  buttonsIn("diagnostics")[0].click();
  studio.wait(200);
  expect(titlesIn("diagnostics")).toEqual([]);
});

test("a runtime error has its fix in Diagnostics and under Ctrl+.", () => {
  const key = '(let ball (json/read "{\\"speed\\": 1}"))\n';
  run(`${key}(print ball.sp|ed)`);
  expect(titlesIn("diagnostics")).toEqual(["Change to `ball.speed`"]);
  editor().focus();
  pressFixKey();
  expect(editor().value).toBe(`${key}(print ball.speed)`);
});

test("inside a project, a fix opens and edits the project's own file", () => {
  const studio = edit("|", {
    "game/twig.json": manifest({ entry: "main.tw" }),
    "game/main.tw": '(include "/workspace/a.tw")',
    "game/a.tw": "(prnt 1)",
    "a.tw": "(prnt 1)",
  });
  visit("/workspace/game/main.tw");
  click("Run current file");
  studio.wait(100);
  buttonsIn("diagnostics")[0].click();
  expect(openPath()).toBe("/workspace/game/a.tw");
  expect(["game/a.tw", "a.tw"].map((path) => studio.vfs.readText(`/workspace/${path}`))).toEqual([
    "(print 1)",
    "(prnt 1)",
  ]);
});

test("a fix in a read-only file offers the fork", () => {
  run('|(include "/system/bad.tw")', {}, { "/system/bad.tw": "(prnt 1)" });
  buttonsIn("diagnostics")[0].click();
  expect([editor().value, find(".banner").textContent]).toEqual([
    "(prnt 1)",
    expect.stringContaining("Fork to workspace"),
  ]);
});
