import { expect, test } from "bun:test";
import { GAME, MAIN, open, openStudio, output, state, storageWith, type } from "../open-studio.ts";
import { click, fill, find, press, useFreshPage } from "../page.ts";

useFreshPage();

const COUNTER = `(let by 1) (let n (ref/new 0))
(gfx/on-frame (fn (t) (print (ref/update n (fn (n) (+ n by)))) (gfx/hud (ref/get n))))`;

const hud = () => find("#hud").textContent;
const timeline = () => [find("#timeline").value, find("#timeline").max];

function chooseReplay() {
  find("#on-edit").value = "replay";
  find("#on-edit").dispatchEvent(new Event("change"));
}

/** Ten frames in. */
function playing(source = COUNTER, files = {}) {
  const studio = openStudio(storageWith({ "main.tw": source, ...files }));
  open(MAIN);
  click("Run current file");
  studio.wait(200);
  return studio;
}

test("Escape on the canvas pauses, Step adds a frame, and Resume gives the canvas the keys", () => {
  const { wait } = playing();
  press("Escape");
  wait(100);
  expect([state(), hud(), timeline()]).toEqual(["paused", "10", ["9", "9"]]);
  click("Step");
  expect([state(), hud(), timeline()]).toEqual(["paused", "11", ["10", "10"]]);
  find("#timeline").focus();
  click("Resume");
  wait();
  expect([state(), hud(), document.activeElement.id]).toEqual(["running", "12", "canvas"]);
});

test("the timeline pauses and shows that frame's hud and output, also after Stop", () => {
  const { wait } = playing();
  click("Stop");
  fill("#timeline", "1");
  wait(60);
  expect([state(), hud(), output(), timeline()]).toEqual(["paused", "2", "1\n2\n", ["1", "9"]]);
});

test("with Restart an edit restarts even a paused game, and the next visit remembers the choice", () => {
  const { wait, storage } = playing();
  find("#on-edit").dispatchEvent(new Event("change"));
  click("Pause");
  type(COUNTER.replace("by 1", "by 10"));
  wait(340);
  expect([state(), Number(hud()) < 50]).toEqual(["running", true]);
  chooseReplay();
  openStudio(storage);
  expect(find("#on-edit").value).toBe("replay");
});

test("with Replay a paused game follows each edit, through mistakes of both kinds", () => {
  const { wait } = playing();
  const editTo = (by) => {
    type(COUNTER.replace("by 1", `by ${by}`));
    wait(400);
    return [state(), hud(), timeline()];
  };
  chooseReplay();
  fill("#timeline", "4");
  expect(editTo("10")).toEqual(["paused", "50", ["4", "9"]]);
  expect(editTo("oops")).toEqual(["paused", "50", ["4", "9"]]);
  expect(editTo("nil")).toEqual(["error", "", ["0", "9"]]);
  expect(find("#diagnostics").textContent).toContain("in frame 0");
  expect([editTo("2"), find("#diagnostics").textContent]).toEqual([["paused", "10", ["4", "9"]], ""]);
});

test("editing a file that the program read counts as an edit", () => {
  const { wait } = playing(COUNTER.replace("by 1", 'by (str/to-number (fs/read-text "by.txt"))'), {
    "by.txt": "1",
  });
  chooseReplay();
  click("Pause");
  open("/workspace/by.txt");
  type("3");
  wait(400);
  expect([state(), hud()]).toEqual(["paused", "30"]);
});

test("typing in a file that the program also writes restarts nothing, so the typing wins", () => {
  const source = '(fs/read-text "log.txt") (gfx/on-frame (fn (t) (fs/write-text "log.txt" (str t))))';
  const { wait, stored } = playing(source, { "log.txt": "" });
  open("/workspace/log.txt");
  type("mine");
  wait(1000);
  expect(stored("/workspace/log.txt")).toBe("mine");
});

test("a step into an error shows it", () => {
  const { wait } = playing(COUNTER.replace("(print", "(assert (< (ref/get n) 10)) (print"));
  click("Pause");
  wait();
  click("Step");
  expect([state(), find("#diagnostics").textContent]).toEqual([
    "error",
    expect.stringContaining("in frame 10"),
  ]);
});

test("deleting a stopped program takes its recording too", () => {
  const { vfs, wait } = playing();
  click("Stop");
  vfs.remove(MAIN);
  wait();
  expect([state(), find("#timeline").disabled]).toEqual(["stopped", true]);
});

test("the state is paused only once the frame that was asked for shows", () => {
  const { wait } = playing();
  fill("#timeline", "1");
  expect([state(), hud()]).toEqual(["running", "10"]);
  wait();
  expect([state(), hud()]).toEqual(["paused", "2"]);
});

test("a fork takes over the recording of the game that it copies", () => {
  const { wait } = openStudio(undefined, { [GAME]: "(gfx/on-frame (fn (t) (gfx/hud t)))" });
  open(GAME);
  chooseReplay();
  click("Run current file");
  wait(200);
  click("Pause");
  click("Fork");
  type(find("#editor").value.replace("hud t", "hud (- t)"));
  wait(400);
  expect([state(), hud()]).toEqual(["paused", "-180"]);
});
