// Asking why in the studio: a click on a value or a line number, watches, and the plot's shapes.

import { expect, test } from "bun:test";
import { bandOf, curveOf } from "../../src/studio/why/plot.ts";
import { editor, MAIN, open, openPath, openStudio, storageWith, type } from "./open-studio.ts";
import { click, fill, find, isShown, press, textsOf, useFreshPage } from "./page.ts";

useFreshPage();

/** Scores in frames 4, 9, 14 and so on. */
const GAME = `(let game (ref/new (rec/new "frame" -1 "score" 0)))
(gfx/on-frame (fn (t)
  (ref/update game (fn (g) (rec/set g "frame" (+ g.frame 1))))
  (when (= (% (get (ref/get game) "frame") 5) 4)
    (ref/update game (fn (g) (rec/set g "score" (+ g.score 1)))))))`;
const WRITE = '(ref/update game (fn (g) (rec/set g "score" (+ g.score 1))))';

function play(files = { "main.tw": GAME }, path = MAIN) {
  location.hash = `#open=${path}`;
  const { wait } = openStudio(storageWith(files));
  click("Run current file");
  click("State");
  wait(500);
  fill("#timeline", "12");
  wait(300);
  const after = (act) => (act(), wait(300));
  const watch = (text) => after(() => (fill('[aria-label="Watch"]', text), press("Enter")));
  return { after, watch };
}

const frame = () => Number(find("#timeline").value);
const selection = () => editor().value.slice(editor().selectionStart, editor().selectionEnd);
const notes = () => textsOf(".why-notes [role=status]").join("");
const clickScore = () => [...document.querySelectorAll("#state .value-text")].at(-1).click();

test("a click on a value goes to its last change, and then to the one before", () => {
  const { after } = play();
  after(clickScore);
  expect([frame(), selection(), notes()]).toEqual([9, WRITE, "game.score changed from 1 in frame 9."]);
  after(() => click("Earlier change"));
  expect(frame()).toBe(4);
  after(() => click("Earlier change"));
  expect(notes()).toBe("game.score got this value at the top level.");
});

test("in a project, the write is shown in its real file", () => {
  const files = {
    "p/twig.json": '{"main":"main.tw"}',
    "p/main.tw": '(include "rules.tw")',
    "p/rules.tw": GAME,
  };
  const { after } = play(files, "/workspace/p/main.tw");
  after(clickScore);
  expect([openPath(), selection()]).toEqual(["/workspace/p/rules.tw", WRITE]);
  expect(textsOf(".why-link")).toContain("ref/update in rules.tw:5");
  after(() => (click("Project"), click("Mark when this line ran")));
  expect(notes()).toMatch(/^Line 5 of rules.tw ran in \d of 2\d frames/);
  after(() => click("Next mark"));
  expect(frame()).toBe(14);
  after(() => type(`\n${GAME}`));
  expect(notes()).toBe("");
});

test("a watch shows its value, is found where it becomes true, and lasts into the next run", () => {
  const { after, watch } = play();
  expect(isShown(".plot")).toBe(false);
  watch('(get (ref/get game) "score")');
  watch('(= (% (get (ref/get game) "score") 2) 1)');
  watch("(nope)");
  expect(textsOf(".watch-value")).toEqual(["2", "false", "`nope` is not defined"]);
  after(() => click("Find next"));
  expect(frame()).toBe(14);
  after(() => click("Find previous"));
  after(() => click("Find previous"));
  expect([frame(), notes()]).toEqual([4, "The test does not become true before frame 4."]);
  after(() => (open(MAIN), click("Run current file")));
  expect([textsOf(".watch-value")[0], isShown(".plot")]).toEqual([expect.stringMatching(/^\d$/), true]);
  for (let left = 3; left > 0; left--) after(() => click("Remove watch"));
  expect(isShown(".plot")).toBe(false);
});

test("a curve keeps a spike of one frame, and a band keeps a single frame", () => {
  const samples = Array.from({ length: 40_000 }, (_, index) => (index === 20_001 ? 5 : 0));
  expect(curveOf(samples, [0, 39_999])).toMatchObject({
    scale: ", from 0 to 5",
    path: expect.stringContaining("L200 34.0V2.0"),
  });
  expect(bandOf(samples.map(Boolean), [0, 39_999], 4)).toBe("M199 4H201");
  expect(curveOf([true, undefined], [0, 1])).toBeNull();
});
