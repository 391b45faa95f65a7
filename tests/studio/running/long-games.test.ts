// Continue, the mark, watching and their notices, through the studio's controls.

import { expect, test } from "bun:test";
import { MAIN, open, openStudio, state, storageWith, type } from "../open-studio.ts";
import { click, fill, find, press, useFreshPage } from "../page.ts";

useFreshPage();

const COUNTER = `(let by 1) (let n (ref/new 0))
(gfx/on-frame (fn (t) (gfx/hud (ref/update n (fn (n) (+ n by))))))`;
const FASTER = COUNTER.replace("by 1", "by 100");

const hud = () => find("#hud").textContent;
const notices = () => find(".time-travel-notices").textContent;

function choose(selector, value) {
  find(selector).value = value;
  find(selector).dispatchEvent(new Event("change"));
}

/** Ten frames in, and paused. */
function paused(source = COUNTER) {
  const studio = openStudio(storageWith({ "main.tw": source }));
  open(MAIN);
  click("Run current file");
  studio.wait(200);
  press("Escape");
  const seek = (frame) => [fill("#timeline", String(frame)), studio.wait()];
  const edit = (text) => [type(text), studio.wait(400)];
  return { ...studio, seek, edit };
}

test("until the user picks, an edit replays a paused game and restarts a playing one", () => {
  const { edit, wait } = paused();
  expect(find("#on-edit").value).toBe("replay");
  edit(FASTER);
  expect([state(), hud()]).toEqual(["paused", "1000"]);
  click("Resume");
  wait(400);
  expect(find("#on-edit").value).toBe("restart");
  edit(COUNTER);
  expect(Number(hud())).toBeLessThan(10);
});

test("fixing an error keeps the play that led to it, and the error stays in sight until then", () => {
  const { edit, seek, wait } = paused(COUNTER.replace("(gfx/hud", "(assert (< (ref/get n) 12)) (gfx/hud"));
  click("Resume");
  wait(200);
  expect(state()).toBe("error");
  seek(11);
  expect([state(), find(".status-phase").textContent, find(".timeline-tick.error").hidden]).toEqual([
    "paused",
    "paused",
    false,
  ]);
  expect(find("#diagnostics").textContent).toContain("frame 12");
  edit(COUNTER);
  expect([hud(), find("#diagnostics").textContent, find(".timeline-tick.error").hidden]).toEqual([
    "12",
    "",
    true,
  ]);
});

test("Continue runs the frame on show again, starts the timeline there, and names what both sides changed", () => {
  const { edit } = paused();
  choose("#on-edit", "continue");
  edit(FASTER.replace("new 0", "new 5"));
  expect([hud(), find("#timeline").min]).toEqual(["109", "9"]);
  expect(notices()).toContain("Both play and your edit have changed n.");
  edit(FASTER.replace("new 0", "new 5").replace("100", "200"));
  expect([hud(), notices()]).toEqual(["209", ""]);
});

test("Replay from here replays only the frames after the mark, until that is cleared", () => {
  const { edit, seek } = paused();
  seek(6);
  click("Replay from here");
  seek(9);
  edit(FASTER);
  expect([hud(), find(".timeline-tick").getAttribute("aria-label")]).toEqual(["307", "Mark after frame 6"]);
  click("Clear mark");
  edit(`${FASTER} `);
  expect(hud()).toBe("1000");
});

test("Play recording watches at the chosen speed, Resume takes over, and Undo resume brings the rest back", () => {
  const { seek, wait } = paused();
  seek(0);
  choose("[aria-label=Speed]", "0.5");
  click("Play recording");
  wait(140);
  expect([state(), hud(), find("#timeline").max]).toEqual(["running", "5", "9"]);
  click("Resume");
  press("Escape");
  expect(find("#timeline").max).toBe("4");
  click("Undo resume");
  wait();
  expect([state(), find("#timeline").value, find("#timeline").max]).toEqual(["paused", "4", "9"]);
});

test("a write that would replace a newer file is held back, with an offer to save it", () => {
  const { seek, wait, stored } = paused(
    COUNTER.replace("(gfx/hud", '(fs/write-text "best.txt" (str (ref/get n))) (gfx/hud'),
  );
  seek(2);
  click("Step");
  wait();
  click("Resume");
  wait();
  press("Escape");
  expect([stored("/workspace/best.txt"), notices()]).toEqual(["9", expect.stringContaining("best.txt")]);
  click("Save anyway");
  wait(500);
  expect([stored("/workspace/best.txt"), notices()]).toEqual(["4", ""]);
});

test("State shows a few digits, all of them on a click, and marks what this frame changed", () => {
  paused(`(let hero (ref/new (rec/new "x" 0.1 "hp" 3)))
    (gfx/on-frame (fn (t) (ref/update hero (fn (h) (rec/set h "x" (+ h.x 0.1))))))`);
  click("State");
  const changed = [...document.querySelectorAll("#state .changed")];
  expect(changed.map((value) => value.textContent)).toEqual(["1.1"]);
  changed[0].click();
  expect(changed[0].textContent).toBe("1.0999999999999999");
});

test("until the user picks, an edit keeps a recording that is being watched", () => {
  const { edit, seek } = paused();
  seek(0);
  click("Loop");
  click("Play recording");
  expect(find("#on-edit").value).toBe("replay");
  edit(FASTER);
  expect([find("#timeline").max, Number(hud()) % 100]).toEqual(["9", 0]);
});
