// Inspect in the whole studio: when it has values, and what its controls do.

import { expect, test } from "bun:test";
import { editor, GAME, open, openPath, openStudio, storageWith, type } from "../open-studio.ts";
import { click, fill, find, press, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const COUNTER = `(let n (ref/new 0))
(let half (fn (x)
  (/ x 2)))
(gfx/on-frame (fn (t)
  (let now (ref/update n (fn (old) (+ old 1))))
  (half now) (half 100)))`;

const line = (number) => document.querySelector(`[data-values-line="${number}"]`)?.textContent;
const selection = () => editor().value.slice(editor().selectionStart, editor().selectionEnd);
const toggle = () =>
  [...document.querySelectorAll("label")]
    .find((label) => label.textContent === "Inspect")
    .querySelector("input")
    .click();

function inspect(files, { path = "/workspace/main.tw", system = {}, pauses = false } = {}) {
  const studio = openStudio(storageWith(files), system);
  location.hash = `#open=${path}`;
  window.dispatchEvent(new Event("hashchange"));
  click("Run current file");
  studio.wait(100);
  if (pauses) click("Pause");
  toggle();
  studio.wait();
  return studio;
}

function clickPicture(x, y) {
  find("#canvas").getBoundingClientRect = () => new DOMRect(0, 0, 640, 480);
  find("#canvas").dispatchEvent(new MouseEvent("click", { clientX: x, clientY: y }));
}

test("the values follow the chosen call, the timeline and an edit, and go when the game plays", () => {
  const { wait } = inspect({ "main.tw": COUNTER }, { pauses: true });
  fill("#timeline", "2");
  wait();
  expect([line(2), line(3)]).toEqual([expect.stringMatching(/call 1 of 2 x = 3$/), "→ 1.5"]);
  find('[data-values-line="2"] [title="Next call"]').click();
  fill("#timeline", "1");
  wait();
  expect([line(3), line(5)]).toEqual(["→ 50", "now = 2 old = 1 → 2"]);
  type(`; moved\n${COUNTER.replace("x 2", "x 4")}`);
  expect([line(4), line(6)]).toEqual([undefined, "now = 2 old = 1 → 2"]);
  wait(400);
  expect(line(4)).toBe("→ 25");
  click("Resume");
  expect([line(4), find(".caret-value").textContent]).toEqual([
    undefined,
    "Pause to see the values of a frame.",
  ]);
});

test("another frame's values come first to the lines in sight, and soon to those below", () => {
  const { wait } = inspect({ "main.tw": COUNTER }, { pauses: true });
  Object.defineProperty(find(".editor"), "clientHeight", { value: 60 });
  find(".editor").dispatchEvent(new Event("scroll"));
  fill("#timeline", "2");
  wait(50);
  expect([line(3), line(5)]).toEqual(["→ 1.5", undefined]);
  wait(200);
  expect([line(3), line(5)]).toEqual(["→ 1.5", "now = 3 old = 2 → 3"]);
});

test("the Calls tab has the tree and the table, and keys step through them", () => {
  inspect({ "main.tw": COUNTER }, { pauses: true });
  click("Calls");
  const selected = () => find('#calls [aria-selected="true"]').textContent;
  expect(textsOf('#calls [role="treeitem"]').at(-1)).toBe("↪ (half 100) → 50");
  for (const key of ["F11", "F10", "F10"]) press(key);
  expect([selected(), line(3)]).toEqual(["↪ (half 100) → 50", "→ 50"]);
  click("call 2 of 2");
  expect([textsOf("#calls th"), selected()]).toEqual([["Call", "x", "Result"], "210050"]);
});

test("after an error in a project's included file, it opens at the failing call", () => {
  inspect(
    {
      "g/twig.json": '{"name": "g", "entry": "main.tw"}',
      "g/main.tw": '(include "lib.tw") (f 1) (f "a")',
      "g/lib.tw": "(let f (fn (x)\n(+ x 1)))",
    },
    { path: "/workspace/g/main.tw" },
  );
  expect([openPath(), selection(), line(2)]).toEqual(["/workspace/g/lib.tw", "(+ x 1)", '(+ "a" 1) → error']);
});

test("the caret shows its expression, with a ref as it was then and a colour as a swatch", () => {
  inspect({ "main.tw": '(let r (ref/new "red"))\n(list r)\n(ref/set r 2)' });
  editor().setSelectionRange(30, 30);
  document.dispatchEvent(new Event("selectionchange"));
  expect([find(".caret-value .value").textContent, textsOf(".caret-value .value-swatch").length]).toEqual([
    'r "red"',
    1,
  ]);
});

test("clicks go down the layers of the picture, stop at the user's code, and offer a tile's editor", () => {
  const source = `(include "${GAME}")
    (let rock (sprite/new (rec/new "k" "gray") (list "kkkkkkkkkk")))
    (let cave (tiles/new 32 (rec/new "#" rock) (list "##")))
    (gfx/clear "navy") (tiles/draw (tiles/set cave 1 0 ".") 0 0) (dot 8)`;
  const { wait } = inspect(
    { "main.tw": source },
    { system: { [GAME]: "(let dot (fn (x) (gfx/circle x 0 5) (gfx/circle x 0 3)))" } },
  );
  const seen = [1, 2, 3].map(() => (clickPicture(8, 0), selection()));
  expect(seen).toEqual(["(dot 8)", '(tiles/draw (tiles/set cave 1 0 ".") 0 0)', '(gfx/clear "navy")']);
  clickPicture(0, 0);
  expect(textsOf(".inspect-offers button")).toEqual(["Edit rock in Design", "Edit cave in Design"]);
  click("Edit cave in Design");
  wait();
  expect(find(".design").closest("[hidden]")).toBeNull();
});

test("paint from an earlier frame leads to that frame, and then to the top level", () => {
  const source = `(gfx/clear "navy") (let n (ref/new 0))
    (gfx/on-frame (fn (t) (gfx/rect (* 10 (ref/update n (fn (k) (+ k 1)))) 0 5 5)))`;
  const { wait } = inspect({ "main.tw": source }, { pauses: true });
  const follow = (x) => (clickPicture(x, 2), wait(), [find("#timeline").value, selection().slice(0, 10)]);
  expect([22, 22, 12].map(follow)).toEqual([
    ["1", "(gfx/rect "],
    ["1", "(gfx/clear"],
    ["0", "(gfx/rect "],
  ]);
});

test("values that a slow replay has yet to replace are faded, with a note", () => {
  const { timers, wait } = inspect({ "main.tw": COUNTER }, { pauses: true });
  const isFaded = () => find(".line-values").classList.contains("stale");
  fill("#timeline", "2");
  timers.advance(600);
  expect([isFaded(), find(".caret-value [role=status]").textContent]).toEqual([
    true,
    expect.stringMatching(/\w/),
  ]);
  wait();
  expect([isFaded(), find(".caret-value [role=status]").textContent]).toEqual([false, ""]);
});

test("a read-only program keeps its values when it is forked", () => {
  inspect({}, { path: GAME, system: { [GAME]: "(let x (+ 1 2))" } });
  click("Fork");
  expect([openPath(), line(1)]).toEqual(["/workspace/game.tw", "x = 3"]);
  open(GAME);
  expect(line(1)).toBeUndefined();
});

test("past 1,000,000 values it says so, and collects the call that is asked for", () => {
  const { wait } = inspect({ "main.tw": "(times 300000 (fn (k)\n(+ k k)))" });
  expect(find(".caret-value").textContent).toContain("at most 1,000,000 values");
  find('[data-values-line="1"] [title="Previous call"]').click();
  wait();
  expect([line(1), line(2)]).toEqual([expect.stringContaining("call 300,000 of 300,000"), "→ 599998"]);
}, 60_000);
