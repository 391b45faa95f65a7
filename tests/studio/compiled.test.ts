import { expect, test } from "bun:test";
import { finish } from "../../src/lang/steps.ts";
import { drawTree, listTokens } from "../../src/studio/compiled/phases.ts";
import { MAIN, open, openStudio, type } from "./open-studio.ts";
import { click, find, isShown, useFreshPage } from "./page.ts";

useFreshPage();

const javaScript = () => find("#compiled-javascript").textContent;

test("each token and each node takes one line, even in broken text", () => {
  expect([...finish(listTokens({ file: MAIN, source: '"a\nb" 1x' }))]).toEqual([
    '1:1     string   "a↵b"',
    "2:4     invalid  1x",
  ]);
  expect([...finish(drawTree({ file: MAIN, source: "((a.b) 1x)" }))]).toEqual([
    "group",
    "├─ group",
    "│  └─ name a.b",
    "└─ broken",
  ]);
});

test("nothing is compiled until the tab is chosen, and then it follows the typing", () => {
  const { wait } = openStudio();
  open(MAIN);
  expect(javaScript()).toBe("");
  click("Compiled");
  expect(javaScript()).toContain('"main"');
  type("(let triple (fn (n) (* n 3)))");
  wait(1000);
  expect(javaScript()).toContain("\n  function triple(n) {\n    ");
  click("Tree");
  expect(find("#compiled-tree").textContent).toContain("├─ name triple");
});

test("the plain output comes first, and a switch shows the optimised one", () => {
  openStudio();
  open(MAIN);
  type("(let size (fn (xs) (len xs)))");
  click("Compiled");
  expect(javaScript()).toContain("= len(xs);");
  find(".compiled-switch input").click();
  expect(javaScript()).toContain("xs instanceof List ? xs.length");
  click("Tree");
  expect(isShown(".compiled-switch")).toBe(false);
});

test("it says why there is no JavaScript", () => {
  const { wait } = openStudio();
  click("Compiled");
  expect(javaScript()).toStartWith("Open a .tw file");
  open(MAIN);
  type("(print oops)");
  wait(1000);
  expect(javaScript()).toContain("`oops` is not defined");
});

test("a huge listing is cut, and says so", () => {
  openStudio();
  open(MAIN);
  type("1 ".repeat(7000));
  click("Compiled");
  click("Tokens");
  expect(find("#compiled-tokens").textContent).toEndWith("Only the first 6,000 lines are shown.");
});

test("a run by hand brings the output back", () => {
  openStudio();
  open(MAIN);
  click("Compiled");
  click("Run current file");
  expect([isShown("#output"), isShown("#compiled")]).toEqual([true, false]);
});
