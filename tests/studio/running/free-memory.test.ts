import { expect, onTestFinished, spyOn, test } from "bun:test";
import { LARGE_SOURCE } from "../../../src/studio/running/free-memory.ts";
import { FakeTimers } from "../fake-timers.ts";
import { MAIN, open, openStudio, state, storageWith } from "../open-studio.ts";
import { click, useFreshPage } from "../page.ts";

useFreshPage();

const LONG_COMMENT = "; a note\n".repeat(Math.ceil(LARGE_SOURCE / 9));

test.each([
  ["a small program", "(print 1)", 0],
  ["a large program", `${LONG_COMMENT}(print 1)`, 1],
  ["a large program with an error", `${LONG_COMMENT}(print oops)`, 1],
  ["a program that includes a large file", '(include "large.tw")', 1],
])("after %s is compiled, garbage is collected only if it is large", (_, source, count) => {
  const { wait, memory } = openStudio(storageWith({ "main.tw": source, "large.tw": LONG_COMMENT }));
  wait(1_000);
  open(MAIN);
  click("Run current file");
  wait(1_000);
  expect(memory.collections).toBe(count);
});

test("garbage is also collected while a compile lasts", () => {
  const { timers, memory } = openStudio(storageWith({ "main.tw": `${LONG_COMMENT}(print 1)` }));
  timers.advance(1_000);
  open(MAIN);
  // Each slice of the compile does one step, and the next slice never comes.
  let now = 0;
  const after = timers.after.bind(timers);
  const clock = spyOn(FakeTimers.prototype, "clock").mockImplementation(() => (now += 10));
  onTestFinished(() => clock.mockRestore());
  timers.after = (ms, callback) => after(ms || Infinity, callback);
  click("Run current file");
  timers.advance(1_500);
  expect([state(), memory.collections]).toEqual(["compiling", 2]);
});
