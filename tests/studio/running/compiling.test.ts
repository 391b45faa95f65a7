// A compile that takes many slices, with the user carrying on meanwhile.

import { afterEach, expect, spyOn, test } from "bun:test";
import { MAIN, open, openStudio, output, state, storageWith, type } from "../open-studio.ts";
import { FakeTimers } from "../fake-timers.ts";
import { click, find, useFreshPage } from "../page.ts";

useFreshPage();

const long = (word) =>
  `${Array.from({ length: 300 }, (_, index) => `(let n${index} ${index})`).join("\n")}\n(print "${word}")`;

let spy;
afterEach(() => spy.mockRestore());

/** The clock moves a slice's length each time that it is read, so each step of a compile waits for the next task. */
function startSlowCompile() {
  let now = 0;
  spy = spyOn(FakeTimers.prototype, "clock").mockImplementation(() => (now += 10));
  const studio = openStudio(storageWith({ "main.tw": long("old") }));
  open(MAIN);
  click("Run current file");
  expect(state()).toBe("compiling");
  return studio;
}

test("the program starts when its compile ends", () => {
  startSlowCompile().wait();
  expect([output(), state()]).toEqual(["old\n", "done"]);
});

test("a newer edit drops the compile, and the old text never runs", () => {
  const { wait } = startSlowCompile();
  type(long("new"));
  wait();
  expect([output(), state()]).toEqual(["", "idle"]);
  wait(400);
  expect(output()).toBe("new\n");
});

test("Stop drops the compile", () => {
  const { wait } = startSlowCompile();
  click("Stop");
  wait(400);
  expect([output(), state()]).toEqual(["", "idle"]);
});

test("an exception in the compiler is reported as an internal error", () => {
  const { vfs, wait } = openStudio(storageWith({ "main.tw": '(include "lib.tw")' }));
  const readText = vfs.readText.bind(vfs);
  open(MAIN);
  wait(1000);
  spy = spyOn(vfs, "readText").mockImplementation((path) => {
    if (path.endsWith("lib.tw")) throw new TypeError("broken");
    return readText(path);
  });
  click("Run current file");
  expect([state(), find("#diagnostics").textContent]).toEqual([
    "error",
    expect.stringContaining("internal error"),
  ]);
});
