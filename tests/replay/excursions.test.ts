import { expect, test } from "bun:test";
import { readRecording } from "../../src/replay/recording/recording-file.ts";
import { Recording } from "../../src/replay/recording/recording.ts";
import { FakeHost } from "../support/fake-host.ts";
import { holding, openSession, WALKER } from "./open-session.ts";

const DRAWN = WALKER.replace("(print", "(gfx/clear 0 0 0) (gfx/rect (ref/get x) 0 1 1) (print");

function walked() {
  const game = openSession(DRAWN);
  game.play(100, holding("ArrowRight"));
  return game;
}

/** Each frame of the trail, and the x that it draws. */
function trailOf({ view, play }) {
  let trail;
  view.gatherTrail(({ frames }) => (trail = frames));
  play(0);
  const canvas = new FakeHost();
  return trail.map(({ frame, drawing }) => [frame, canvas.paint(drawing) && canvas.canvas.at(-1)[1]]);
}

test("a trail reaches a second each way, and past the end with the keys held, and leaves the game as it was", () => {
  const game = walked();
  const { host, view, recording } = game;
  game.seek(89);
  const before = [host.hud, [...host.output], [...host.canvas], view.readRefs()[0][1].value];
  const trail = trailOf(game);
  expect([trail[0][0], trail.at(-1)[0], trail.length]).toEqual([40, 146, 41]);
  expect(trail.filter(([frame, x]) => x !== frame + 1)).toEqual([]);
  expect([host.hud, host.output, host.canvas, view.readRefs()[0][1].value]).toEqual(before);
  expect([recording.length, view.frame, view.state.kind]).toEqual([100, 89, "paused"]);
});

test("a trail ends even if an opened recording's time runs backwards", () => {
  const recording = new Recording(1);
  for (const t of [0, 1e12, 20]) recording.addFrame({ t, now: t, input: holding() });
  const game = openSession(DRAWN, { recording, target: 2 });
  game.play(0);
  expect(trailOf(game).at(-1)[0]).toBeLessThan(70);
});

test("the trail follows an edit", () => {
  const game = walked();
  game.seek(50);
  trailOf(game);
  game.edit(DRAWN.replace("speed 1", "speed 2"));
  expect(trailOf(game).filter(([frame, x]) => x !== 2 * (frame + 1))).toEqual([]);
});

test("a command in the middle of an excursion finds the game at the frame on show", () => {
  const { host, view, seek, ask } = walked();
  seek(50);
  host.tick = 5;
  let isDone = false;
  view.gatherTrail(() => (isDone = true));
  host.runTasks();
  expect([view.readRefs(), view.isAtRest, view.frame]).toEqual([null, true, 50]);
  ask("(ref/get x)");
  expect([host.output.at(-1), host.output.length, isDone]).toEqual(["= 51", 52, false]);
});

test("a recording that is saved after an edit has the new code's hud for the frames ahead", () => {
  const { host, view, seek, edit, play } = walked();
  seek(10);
  edit(DRAWN.replace("speed 1", "speed 2"));
  let text;
  view.saveRecording("main.tw", (saved) => (text = saved));
  play(0);
  expect([readRecording(text).recording.hashed, host.hud]).toEqual([100, "22"]);
});
