import { expect, test } from "bun:test";
import {
  editor,
  MAIN,
  open,
  openPath,
  openStudio,
  output,
  state,
  storageWith,
  type,
} from "../open-studio.ts";
import { click, find, isShown, textsOf, useFreshPage } from "../page.ts";

useFreshPage();

const TESTS = `(include "lib.tw")
(gfx/on-frame (fn (t) (print "a frame")))
(test "<b>fails" (fn () (assert (= 1 2) "one is not two")))
(test "has seed 0" (fn () (assert (= (math/rand-int 1000) 266))))`;

function runTestsOf(source) {
  const studio = openStudio(storageWith({ "main.tw": source, "lib.tw": '\n(test "included" (fn () 1))' }));
  open(MAIN);
  click("Project");
  click("Run tests");
  studio.wait(100);
  return studio;
}

const summary = () => find("#tests [role=status]").textContent;

test("it lists each pass and failure, and plays no frame", () => {
  runTestsOf(TESTS);
  expect([isShown("#tests"), summary(), state(), output()]).toEqual([true, "2 passed, 1 failed", "done", ""]);
  expect(textsOf("#tests li")).toEqual([
    "ok included lib.tw:2",
    expect.stringMatching(/^FAIL <b>fails main.tw:3.*one is not two/),
    "ok has seed 0 main.tw:4",
  ]);
});

test("each is a link to its place", () => {
  runTestsOf(TESTS);
  find("#tests a").click();
  expect([openPath(), editor().selectionStart]).toEqual(["/workspace/lib.tw", 1]);
});

test("an edit runs the tests again, and an ordinary run goes back to the output", () => {
  const { wait } = runTestsOf(TESTS);
  type(TESTS.replace("(= 1 2)", "true"));
  wait(400);
  expect(summary()).toBe("3 passed, 0 failed");
  click("Run current file");
  wait(60);
  expect([isShown("#output"), textsOf("#tests li")]).toEqual([true, []]);
});

test("an edit that leaves no tests runs the program", () => {
  const { wait } = runTestsOf(TESTS);
  type("(print 1)");
  wait(400);
  expect([isShown("#output"), output()]).toEqual([true, "1\n"]);
});

test("results go when the new text does not compile", () => {
  const { wait } = runTestsOf(TESTS);
  type("(oops)");
  wait(400);
  expect([summary(), textsOf("#tests li")]).toEqual(["There is an error, so the tests did not run.", []]);
});

test.each([
  ["(print 1)", "main.tw has no tests"],
  ['(test "a" (fn () 1)) (error "early")', "There is an error, so the tests did not run"],
])("it says why %s has no results", (source, reason) => {
  runTestsOf(source);
  expect(summary()).toContain(reason);
});

const GAME = `(let frames (ref/new 0)) (print "top")
(gfx/on-frame (fn (t) (ref/set frames (+ (ref/get frames) 1)) (gfx/hud (ref/get frames))))`;
const GAME_TESTS = `(include "main.tw")
(test "starts at 0" (fn () (print "checking") (fs/write-text "best.txt" "0") (assert (= (ref/get frames) 0))))`;

function testBesideGame(before = () => {}) {
  const studio = openStudio(storageWith({ "main.tw": GAME, "main_test.tw": GAME_TESTS }));
  open(MAIN);
  click("Run current file");
  studio.wait(200);
  before();
  open("/workspace/main_test.tw");
  const frames = Number(find("#hud").textContent);
  click("Project");
  click("Run tests");
  studio.wait(100);
  return { ...studio, framesSince: () => Number(find("#hud").textContent) - frames };
}

test.each([
  ["running", () => {}, 5],
  ["paused", () => click("Pause"), 0],
])("a game that is %s is left alone", (phase, before, frames) => {
  const { framesSince, vfs } = testBesideGame(before);
  expect([summary(), find(".test-output").textContent]).toEqual(["1 passed, 0 failed", "top\nchecking"]);
  expect([state(), output(), framesSince(), vfs.readText("/workspace/best.txt")]).toEqual([
    phase,
    "top\n",
    frames,
    null,
  ]);
});

test("beside a game, an edit to the tests runs only them, and their errors stay in their tab", () => {
  const { wait, framesSince } = testBesideGame();
  type(GAME_TESTS.replace("0))))", "1))))"));
  wait(400);
  expect(summary()).toBe("0 passed, 1 failed");
  type("(oops)");
  wait(400);
  expect([textsOf("#tests .piece-message"), textsOf("#diagnostics > *")]).toEqual([
    [" `oops` is not defined"],
    [],
  ]);
  expect([state(), framesSince()]).toEqual(["running", 45]);
});

test("beside a game, an edit to the game runs both again, and Run goes back to the output", () => {
  const { wait } = testBesideGame();
  open(MAIN);
  type(GAME.replace("new 0", "new 1").replace("top", "again"));
  wait(400);
  expect([isShown("#tests"), summary(), output()]).toEqual([true, "0 passed, 1 failed", "again\n"]);
  click("Run current file");
  expect([isShown("#output"), textsOf("#tests li")]).toEqual([true, []]);
});

test("beside a game, Stop ends a test that does not, and the game plays on", () => {
  const { wait, timers } = testBesideGame();
  let time = 0;
  timers.clock = () => (time += 3);
  const after = timers.after.bind(timers);
  timers.after = (ms, callback) => after(Math.max(ms, 10), callback);
  type('(let spin (fn () (spin))) (test "spins" spin)');
  wait(600);
  expect(summary()).toBe("Running: 0 passed, 0 failed");
  click("Stop");
  expect([summary(), state()]).toEqual(["Stopped: 0 passed, 0 failed", "running"]);
});
