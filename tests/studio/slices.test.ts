import { expect, test } from "bun:test";
import { runInSlices } from "../../src/studio/widgets/slices.ts";
import { FakeTimers } from "./fake-timers.ts";

/** Starts work of so many steps, each of which takes 4 ms. */
function start(count: number, sliceMs?: number) {
  const timers = new FakeTimers();
  const work = { timers, stepsRun: 0, results: [] as string[] };
  function* steps() {
    for (; work.stepsRun < count; yield) {
      work.stepsRun++;
      timers.now += 4;
    }
    return "finished";
  }
  return Object.assign(work, {
    cancel: runInSlices(timers, steps(), (result) => work.results.push(result), sliceMs),
  });
}

test("small work is done at once", () => expect(start(2).results).toEqual(["finished"]));

test("long work stops after a slice, and carries on in later tasks", () => {
  const work = start(10);
  expect(work).toMatchObject({ stepsRun: 3, results: [] });
  work.timers.advance(1000);
  expect(work).toMatchObject({ stepsRun: 10, results: ["finished"] });
});

test("urgent work can ask for longer slices", () => expect(start(100, 100).stepsRun).toBe(25));

test("cancelled work takes no further step, and has no result", () => {
  const work = start(10);
  work.timers.advance(0);
  work.cancel();
  work.timers.advance(1000);
  expect(work).toMatchObject({ stepsRun: 6, results: [] });
});
