import { expect, test } from "bun:test";
import { debounce, oncePerFrame, throttle } from "../../src/studio/widgets/debounce.ts";
import { FakeTimers } from "./fake-timers.ts";

/** When the action happens, if it is asked for at 0, 60, 120 and 180 ms. */
function timesOf(limit: typeof debounce) {
  const timers = new FakeTimers();
  const times: number[] = [];
  const ask = limit(timers, 100, () => times.push(timers.now));
  for (const pause of [60, 60, 60, 1000]) {
    ask();
    timers.advance(pause);
  }
  return times;
}

test("debounce waits for a pause", () => expect(timesOf(debounce)).toEqual([280]));

test("throttle acts even if there is no pause", () => expect(timesOf(throttle)).toEqual([100, 220]));

test("many requests in a frame make one action", () => {
  const timers = new FakeTimers();
  let actions = 0;
  const ask = oncePerFrame(timers, () => actions++);
  ask();
  ask();
  timers.frame();
  timers.frame();
  expect(actions).toBe(1);
});
