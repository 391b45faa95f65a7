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
