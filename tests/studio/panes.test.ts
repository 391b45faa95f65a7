import { expect, test } from "bun:test";
import { makeRoomForKeyboard } from "../../src/studio/layout/keyboard-room.ts";
import { MAIN, open, openStudio, storageWith, type } from "./open-studio.ts";
import { find, press, useFreshPage } from "./page.ts";

useFreshPage();

const pane = () => document.body.dataset.pane;
const click = (name: string, within = "body") =>
  [...find(within).querySelectorAll("button")].find((button) => button.textContent === name)!.click();
const show = (name: string) => click(name, ".pane-switch");

function run(source: string) {
  const studio = openStudio(storageWith({ "main.tw": source }));
  open(MAIN);
  click("Run current file");
  studio.wait(200);
  return studio;
}

test.each([
  ["(print 1)", "results"],
  ["(gfx/circle 1 2 3)", "game"],
  ["(gfx/on-frame (fn (dt) nil))", "game"],
  ["(gfx/circle nope 2 3)", "results"],
  ["(gfx/circle (first (list)) 2 3)", "results"],
  ["(gfx/on-frame (fn (dt) (+ dt (first (list)))))", "results"],
])("running %s shows %s", (source, expected) => {
  run(source);
  expect(pane()).toBe(expected);
});

test("Auto-run never takes the text away, and its error leads to Results", () => {
  const { wait } = run("(gfx/circle 1 2 3)");
  show("Code");
  type("(gfx/circle 1 2 4)");
  wait(400);
  expect([pane(), find(".error-line").hidden]).toEqual(["code", true]);
  type("\n(print nope)");
  wait(400);
  expect([pane(), find(".error-line").textContent]).toEqual(["code", "Line 2: `nope` is not defined"]);
  find(".error-line").click();
  expect(pane()).toBe("results");
});

test("choosing a file shows it, even if it is open already", () => {
  run("(print 1)");
  show("Files");
  open(MAIN);
  expect(pane()).toBe("code");
});

test.each([
  ["Game", "New file", "files"],
  ["Game", "New folder", "files"],
  ["Game", "Duplicate", "files"],
  ["Game", "Find and replace", "code"],
  ["Game", "Go to definition", "code"],
  ["Code", "Mark when this line ran", "game"],
])("from %s, %s brings its pane to the front", (from, item, expected) => {
  const { wait } = run("(gfx/on-frame (fn (dt) (gfx/circle dt 2 3)))");
  show(from);
  click("Project");
  click(item, "[role=menu]");
  wait(400);
  expect(pane()).toBe(expected);
});

test("an answer that is written under the timeline, and F6, show Game", () => {
  run("(print 1)");
  click("Profile", ".why-bar");
  expect([pane(), find(".why-notes").textContent]).toEqual(["game", expect.stringContaining("no frames")]);
  show("Code");
  press("F6");
  expect(pane()).toBe("game");
});

test("the studio fits above a keyboard, and ignores a pinch", () => {
  const root = document.createElement("div");
  const visualViewport = new EventTarget();
  makeRoomForKeyboard(root, {
    visualViewport,
    document: { documentElement: { clientHeight: 800 } },
  } as never);
  function resize(height: number, scale: number) {
    Object.assign(visualViewport, { height, scale, offsetTop: 30 }).dispatchEvent(new Event("resize"));
    return [root.className, root.style.height, root.style.top];
  }
  expect(resize(450, 1)).toEqual(["above-keyboard", "450px", "30px"]);
  expect(resize(400, 2)).toEqual(["", "", ""]);
  expect(resize(750, 1)).toEqual(["", "", ""]);
});
