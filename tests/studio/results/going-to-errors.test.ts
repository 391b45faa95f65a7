import { expect, test } from "bun:test";
import { edit, shown, typeKeys } from "../editor/gestures.ts";
import { editor, MAIN, openPath, openStudio, open, storageWith, type } from "../open-studio.ts";
import { click, find, useFreshPage } from "../page.ts";

useFreshPage();

function run(source: string) {
  const studio = edit(`|${source}`);
  find(".switch").click();
  click("Run current file");
  studio.wait(60);
}

const pieces = (selector: string) => [...document.querySelectorAll<HTMLElement>(`#diagnostics ${selector}`)];

test.each([
  ["(print (+ 1 22)\n(print 3)", ")", "(print (+ 1 22))\n(print 3)"],
  ['(print "🌱" word\n(print 3)', ")", '(print "🌱" word)\n(print 3)'],
  ["(print 1)\nlet a 2)", "(", "(print 1)\n(let a 2)"],
  ["(print 1)\nprint 2)", "(", "(print 1)\n(print 2)"],
])("the hint for %j, and its link, put a caret where the bracket goes", (source, bracket, mended) => {
  run(source);
  pieces(".piece-place").at(-1).click();
  const byLink = shown();
  find(".piece-message").click();
  pieces(".piece-plain")
    .findLast(({ textContent }) => /probably|missing before/.test(textContent))
    .click();
  expect(shown()).toBe(byLink);
  typeKeys(bracket);
  expect(editor().value).toBe(mended);
});

test("an error keeps its place through edits above and below it", () => {
  run("(print 1)\n(print oops)\n(print 2)");
  type("; oops, a note\n(print 100)\n(print oops)\n(print 2 3)\n");
  find(".diagnostic").click();
  expect(shown()).toBe("; oops, a note\n(print 100)\n(print «oops»)\n(print 2 3)\n");
});

test("an error whose text is gone selects nothing else", () => {
  run("(print 1)\n(print oops)\n(print 2)");
  type("(let something 5)\n(let other (+ something 1))");
  find(".diagnostic").click();
  expect(shown()).not.toContain("«");
});

test("an error inside /system leads to the user's nearest line, and its trace leads inside", () => {
  const helper = "/system/games/half.tw";
  const source = `(include "${helper}")\n(let go (fn () (+ 1 (half "x"))))\n(print (go))`;
  const { wait } = openStudio(storageWith({ "main.tw": source }), {
    [helper]: "(let half (fn (n) (when n (/ n 2))))",
  });
  open(MAIN);
  click("Run current file");
  wait(60);
  for (const target of [".diagnostic", ".piece-place"]) {
    find(target).click();
    expect([openPath(), shown()]).toEqual([MAIN, expect.stringContaining('«(half "x")»')]);
  }
  pieces(".piece-place")[1].click();
  expect(openPath()).toBe(helper);
});

test("the error that ended a run is listed first, however many warnings there are", () => {
  const doubtful = Array.from({ length: 3 }, (_, n) => `(let f${n} (fn () (+ 1 "a")))\n`);
  run(`${doubtful.join("")}(assert false)`);
  expect(pieces(".diagnostic").map(({ classList }) => classList[1])).toEqual([
    "error",
    "warning",
    "warning",
    "warning",
  ]);
});
