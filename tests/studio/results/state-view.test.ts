import { expect, test } from "bun:test";
import { MAIN, open, openStudio, storageWith } from "../open-studio.ts";
import { click, fill, find, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

function showState(source) {
  const studio = openStudio(storageWith({ "main.tw": source }));
  open(MAIN);
  click("Run current file");
  click("State");
  studio.wait(200);
  return studio;
}

const lines = () =>
  textsOf("#state .value-name").map((name, index) => `${name} ${textsOf("#state .value-text")[index]}`);

function unfoldLast() {
  const details = [...document.querySelectorAll("#state details")].at(-1);
  details.open = true;
  details.dispatchEvent(new Event("toggle"));
}

test("it lists the top-level refs and nothing else, as text", () => {
  showState(
    '(let size 1) (let f (fn () 1)) (let game (ref/new (rec/new "<b>" "<i>" "act" f))) (let n (ref/new nil))',
  );
  expect(lines()).toEqual(["game a record of 2 fields", '<b> "<i>"', "act <fn f>", "n nil"]);
});

test("it follows the game, and the timeline", () => {
  const { wait } = showState("(let n (ref/new -1)) (gfx/on-frame (fn (t) (ref/update n (fn (n) (+ n 1)))))");
  const early = lines();
  wait(200);
  expect(lines()).not.toEqual(early);
  fill("#timeline", "3");
  wait(60);
  expect(lines()).toEqual(["n 3"]);
});

test("a large value shows a page at a time", () => {
  showState("(let xs (ref/new (list/range 1000000)))");
  expect(lines()).toEqual([expect.stringMatching(/^xs \(list 0 1 2 .{1,80}…$/)]);
  unfoldLast();
  expect([lines().length, lines()[0]]).toEqual([101, "xs a list of 1,000,000 items"]);
  click("Show more");
  expect(lines().at(-1)).toBe("199 199");
});

test("a ref that holds itself, and a tree of 2^60 leaves, unfold only as far as they are asked to", () => {
  showState(`(let loop (ref/new nil)) (ref/set loop loop)
    (let tree (ref/new (list/reduce (list/range 60) 0 (fn (x _) (list x x)))))`);
  const before = lines().length;
  unfoldLast();
  expect([before, lines().length, find("#state").textContent.length < 2000]).toEqual([10, 12, true]);
});
