import { expect, test } from "bun:test";
import { FrameClock } from "../../src/host/frame-clock.ts";

test("a slow frame counts in full", () => {
  const clock = new FrameClock();
  expect([clock.timeOf(100), clock.timeOf(900)]).toEqual([100, 900]);
});

test("a hidden minute counts as one frame, and time runs on from there", () => {
  const clock = new FrameClock();
  clock.timeOf(100);
  clock.interrupt();
  expect(clock.timeOf(60_100)).toBeCloseTo(100 + 1000 / 60);
  expect(clock.timeOf(60_600)).toBeCloseTo(600 + 1000 / 60);
});
