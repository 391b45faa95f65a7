import { expect, test } from "bun:test";
import { MAX_READINGS } from "../../src/replay/recording/recording.ts";
import { holding, openSession, pressing, WALKER } from "./open-session.ts";

test("a pause falls between frames, and t does not count it", () => {
  const { host, session, play } = openSession(WALKER);
  play(3);
  session.pause();
  play(50);
  expect(host.output).toEqual(["0", "20", "40"]);
  session.play();
  play(2);
  expect(host.output).toEqual(["0", "20", "40", "57", "77"]);
});

test("a step past the end lasts 1000/60 ms, with the keys held and nothing pressed", () => {
  const { host, recording, play, pause, step } = openSession(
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
  const { host, session, events, play, seek } = openSession(
    "(gfx/on-frame (fn (t) (times 300000 (fn (i) (str i))) (gfx/hud t)))",
  );
  host.tick = 1;
  while (session.view.frame < 1) play(1);
  session.pause();
  while (!session.view.isAtRest) play(1);
  expect([session.view.frame, Number(host.hud) > 0]).toEqual([1, true]);
  events.length = 0;
  seek(0);
  expect([host.hud, events]).toEqual(["0", []]);
});

test("time/now in a frame is the recorded one, and so are the top level's readings, in order", () => {
  const { host, play, seek } = openSession(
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
  const { host, recording, play, seek } = openSession(
    `(times ${MAX_READINGS - 1} (fn (_) (time/now))) (let last (time/now)) (print (= last (time/now))) (gfx/on-frame (fn (t) t))`,
    { checkpoints: undefined },
  );
  host.tick = 0.001;
  play(2);
  expect([host.output, recording.readings.length]).toEqual([["false"], MAX_READINGS]);
  seek(0);
  expect(host.output).toEqual(["true"]);
});

test("a replay makes no sound, and the music stops for a pause and comes back after it", () => {
  const { host, session, play, pause, seek } = openSession(
    '(sound/music (list (list (list (list 440 100)) "sine" 0.5))) (gfx/on-frame (fn (t) (sound/tone 440 10)))',
  );
  play(3);
  const { music } = host;
  pause();
  expect([music.length, host.music]).toEqual([1, null]);
  seek(1);
  expect([host.sounds.length, host.music]).toEqual([3, null]);
  session.play();
  play(1);
  expect([host.sounds.length, host.music]).toEqual([4, music]);
});

test("a long replay gives the page its turns, and needs no deep stack", () => {
  const { host, session, play, pause } = openSession(WALKER, { checkpoints: undefined });
  play(30_000, holding("ArrowRight"));
  pause();
  session.seek(29_998);
  host.tick = 0.01;
  const progress = [];
  while (host.tasks.length > 0) {
    host.runTasks();
    progress.push(session.view.progress);
  }
  expect([host.hud, progress.at(-1)]).toEqual(["29999", null]);
  expect(new Set(progress).size).toBeGreaterThan(50);
});
