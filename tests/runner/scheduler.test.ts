// Slices by the host's clock.

import { expect, test } from "bun:test";
import { Scheduler } from "../../src/runner/scheduler.ts";
import { FakeHost } from "../support/fake-host.ts";

/** Each thunk of `step` takes a millisecond. */
function setUp(thunks = Infinity) {
  const host = new FakeHost();
  const step = () => (++host.clock < thunks ? step : { done: true, value: "end" });
  return { host, step, scheduler: new Scheduler(host) };
}

test("a slice ends when its time is up", () => {
  const { host, step, scheduler } = setUp();
  expect([scheduler.slice(step, 5), host.clock]).toEqual([step, 5]);
});

test("or when the work is done", () => {
  const { host, step, scheduler } = setUp(3);
  expect([scheduler.slice(step, 5), host.clock]).toEqual([{ done: true, value: "end" }, 3]);
});

test("or when it is told to wait", () => {
  const { host, step, scheduler } = setUp();
  scheduler.slice(step, 5, () => host.clock >= 2);
  expect(host.clock).toBe(2);
});

test("it makes progress even with no time", () => {
  const { host, step, scheduler } = setUp();
  scheduler.slice(step, 0);
  expect(host.clock).toBe(1);
});

test("once stopped, it drops what was waiting and asks for nothing more", () => {
  const { host, scheduler } = setUp();
  const called = [];
  const ask = () => {
    scheduler.nextTask(() => called.push("task"));
    scheduler.nextFrame(() => called.push("frame"));
  };
  const turn = () => [host.runTasks(), host.runFrame()];
  ask();
  turn();
  ask();
  scheduler.stop();
  turn();
  ask();
  expect([called, host.tasks, host.frames]).toEqual([["task", "frame"], [], []]);
});
