import { expect, test } from "bun:test";
import { MAIN, open, openStudio, output, state, storageWith } from "../open-studio.ts";
import { click, fill, find, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

function withPrompt(source = null) {
  const studio = openStudio(storageWith({ "main.tw": source ?? "" }));
  open(MAIN);
  if (source) click("Run current file");
  studio.wait(60);
  const enter = (text) => {
    fill("#repl", text);
    press("Enter");
    studio.wait(60);
  };
  return { ...studio, enter };
}

test("it answers before any program has run, and the studio stays idle", () => {
  const { enter } = withPrompt();
  enter('(let a "<b>")');
  enter("(list a 1)");
  expect([output(), state(), find("#repl").value]).toEqual([
    '› (let a "<b>")\n"<b>"\n› (list a 1)\n(list "<b>" 1)\n',
    "idle",
    "",
  ]);
});

test("it changes a game in play, and an error ends only the entry", () => {
  const { enter } = withPrompt("(let lives (ref/new 3)) (gfx/on-frame (fn (t) (gfx/hud (ref/get lives))))");
  enter("(/ 1 0)");
  enter("(ref/set lives 9)");
  expect(output()).toContain("runtime error");
  expect([find("#hud").textContent, state()]).toEqual(["9", "running"]);
});

test("it says when a let hides a top-level name, and forgets its names with the run", () => {
  const { enter, wait } = withPrompt("(let size 1)");
  enter("(let size 2) (let more 3)");
  expect([output(), state()]).toEqual([expect.stringContaining("`size` hides the top-level one"), "done"]);
  click("Reset");
  wait();
  enter("more");
  expect(output()).toContain("`more` is not defined");
});

test("Up and Down go through the entries, and back to the draft", () => {
  const { enter } = withPrompt();
  for (const text of ["1", "(+ 1\n2)", "3", "3", "  "]) enter(text);
  fill("#repl", "draft");
  const after = (key) => (press(key), find("#repl").value);
  expect(["Up", "Up", "Up", "Up", "Down", "Down", "Down"].map((way) => after(`Arrow${way}`))).toEqual([
    "3",
    "(+ 1\n2)",
    "1",
    "1",
    "(+ 1\n2)",
    "3",
    "draft",
  ]);
});

test("the Enter that ends a composition, and Shift+Enter, evaluate nothing", () => {
  const { wait } = withPrompt();
  fill("#repl", "1");
  expect([press("Enter", { isComposing: true }), press("Enter", { shiftKey: true })]).toEqual([false, false]);
  wait();
  expect(output()).toBe("");
});

test("a long list or record is a tree that folds, between the lines around it", () => {
  const { enter } = withPrompt('(let game (ref/new (rec/new "score" 7 "cells" (list/range 0 2000))))');
  enter("(ref/get game)");
  enter("1");
  expect(textsOf("#output summary")[0]).toContain("a record of 2 fields");
  expect(output()).toMatch(/^› \(ref\/get game\)\n.*score 7.{0,150}› 1\n1\n$/);
  const cells = find<HTMLDetailsElement>("#output details details");
  cells.open = true;
  cells.dispatchEvent(new Event("toggle"));
  expect(cells.querySelectorAll(".value")).toHaveLength(100);
});
