import { expect, test } from "bun:test";
import { StallWatch } from "../../src/replay/stall-watch.ts";
import { FakeHost } from "../support/fake-host.ts";
import { openSession } from "./open-session.ts";

/** Which of the stalls raise the alarm, when each follows the last after a gap. */
function alarms(stalls, gap) {
  const watch = new StallWatch();
  let now = 0;
  return stalls.flatMap((ms, index) => (watch.isTooMany(ms, (now += gap + ms)) ? [index] : []));
}

test("stalls that come close together raise the alarm, and the next alarm takes longer ones", () => {
  expect(alarms([140, 170, 200, 420, 2300], 300)).toEqual([3]);
  expect(alarms(Array(12).fill(400), 1000)).toEqual([2, 6]);
  expect(alarms(Array(6).fill(9000), 5000)).toEqual([2, 5]);
});

test("two long stalls, stalls that are far apart, and a computer that sleeps do not", () => {
  expect(alarms([5000, 9000], 0)).toEqual([]);
  expect(alarms(Array(100).fill(200), 5000)).toEqual([]);
  expect(alarms(Array(100).fill(60_000), 10)).toEqual([]);
});

const ENDLESS = "(let go (fn (n) (print n) (when (< n 50000) (go (+ n 1))))) (go 0)";
const GAME = "(gfx/on-frame (fn (t) (gfx/hud t)))";

/** From now on, every slice of the session takes half a second. */
function stalling(source, { isVisible = true } = {}) {
  const host = Object.assign(new FakeHost(), { isVisible: () => isVisible, tick: 500 });
  return openSession(source, { host });
}

test("a top level that keeps stalling is held, and goes on from there to its end", () => {
  const { host, session, view, play } = stalling(ENDLESS);
  play(3);
  const printed = host.output.length;
  play(3);
  expect([view.isHeld, view.state.kind, host.output.length]).toEqual([true, "paused", printed]);
  expect(printed).toBeLessThan(50_000);
  host.tick = 0;
  session.goOn();
  play(1);
  expect([view.isHeld, view.state.kind, host.output.length]).toEqual([false, "done", 50_001]);
});

test("a held program can be stopped", () => {
  const { host, session, view, play } = stalling(ENDLESS);
  play(3);
  const printed = host.output.length;
  session.stop();
  play(3);
  expect([view.isHeld, view.state.kind, host.output.length]).toEqual([false, "stopped", printed]);
});

test("a held game plays on, or goes back", () => {
  const [playing, seeking] = [stalling(GAME), stalling(GAME)];
  for (const { host, view, play } of [playing, seeking]) {
    play(10);
    expect(view.isHeld).toBe(true);
    host.tick = 0;
  }
  playing.session.goOn();
  playing.play(10);
  seeking.seek(0);
  expect([playing.view.state.kind, playing.view.length > 10]).toEqual(["playing", true]);
  expect(seeking.view).toMatchObject({ state: { kind: "paused" }, frame: 0, isAtRest: true });
});

test("a program in a hidden page is not held", () => {
  const { view, play } = stalling(ENDLESS, { isVisible: false });
  play(3);
  expect(view.state.kind).toBe("done");
});
