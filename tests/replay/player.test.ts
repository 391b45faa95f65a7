import { expect, test } from "bun:test";
import { MAX_READINGS } from "../../src/replay/recorded-prompt.ts";
import { holding, openMachine, pressing, WALKER } from "./machine.ts";

test("a pause falls between frames, and t does not count it", () => {
  const { host, machine, play } = openMachine(WALKER);
  play(3);
  machine.pause();
  play(50);
  expect(host.output).toEqual(["0", "20", "40"]);
  machine.resume();
  play(2);
  expect(host.output).toEqual(["0", "20", "40", "57", "77"]);
});

test("a step past the end lasts 1000/60 ms, with the keys held and nothing pressed", () => {
  const { host, recording, play, pause, step } = openMachine(
    '(gfx/on-frame (fn (t) (print (str/fixed t 3) (input/key-down? "z") (input/key-pressed? "z"))))',
  );
  play(1, pressing("z"));
  pause();
  step();
  step();
  expect(host.output).toEqual(["0.000 true true", "16.667 true false", "33.333 true false"]);
  expect(recording.length).toBe(3);
});

test("a slow frame ends before the pause begins, and replays without a warning", () => {
  const { host, machine, events, play, seek } = openMachine(
    "(gfx/on-frame (fn (t) (times 300000 (fn (i) (str i))) (gfx/hud t)))",
  );
  host.tick = 1;
  while (machine.player.played < 2) play(1);
  machine.pause();
  while (!machine.player.isAtRest) play(1);
  expect([machine.player.played, Number(host.hud) > 0]).toEqual([2, true]);
  events.length = 0;
  seek(0);
  expect([host.hud, events]).toEqual(["0", []]);
});

test("time/now in a frame is the recorded one, and so are the top level's readings, in order", () => {
  const { host, play, seek } = openMachine(
    "(print (time/now) (time/now)) (gfx/on-frame (fn (t) (print (time/now))))",
  );
  host.tick = 0.25;
  play(3);
  const live = [...host.output];
  host.tick = 0.001;
  seek(1);
  expect(host.output).toEqual(live.slice(0, 3));
  expect(new Set(live.join(" ").split(" ")).size).toBe(5);
});

test("the top level's clock stays live past 10,000 readings, and a replay then repeats the last", () => {
  const { host, recording, play, seek } = openMachine(
    `(times ${MAX_READINGS - 1} (fn (_) (time/now))) (let last (time/now)) (print (= last (time/now))) (gfx/on-frame (fn (t) t))`,
  );
  host.tick = 0.001;
  play(2);
  expect([host.output, recording.readings.length]).toEqual([["false"], MAX_READINGS]);
  seek(0);
  expect(host.output).toEqual(["true"]);
});

test("a replay makes no sound, and the music stops for a pause and comes back after it", () => {
  const { host, machine, play, pause, seek } = openMachine(
    '(sound/music (list (list (list (list 440 100)) "sine" 0.5))) (gfx/on-frame (fn (t) (sound/tone 440 10)))',
  );
  play(3);
  const { music } = host;
  pause();
  expect([music.length, host.music]).toEqual([1, null]);
  seek(1);
  expect([host.sounds.length, host.music]).toEqual([3, null]);
  machine.resume();
  play(1);
  expect([host.sounds.length, host.music]).toEqual([4, music]);
});

test("a long replay gives the page its turns, and needs no deep stack", () => {
  const { host, machine, play, pause } = openMachine(WALKER);
  play(30_000, holding("ArrowRight"));
  pause();
  machine.seek(29_998);
  host.tick = 0.01;
  const progress = [];
  while (host.tasks.length > 0) {
    host.runTasks();
    progress.push(machine.position.progress);
  }
  expect([host.hud, progress.at(-1)]).toEqual(["29999", null]);
  expect(new Set(progress).size).toBeGreaterThan(50);
});
