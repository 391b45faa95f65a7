import { expect, test } from "bun:test";
import { trailFrames, visitFrames } from "../../src/replay/side-runs.ts";
import { FakeHost } from "../support/fake-host.ts";
import { holding, openMachine, WALKER } from "./machine.ts";

const RESET = ["reset"];

/** What is painted to show the frame, after five were played. */
function paintedFor(source, frame) {
  const { host, play, seek } = openMachine(source);
  play(5);
  host.paintings.length = 0;
  seek(frame);
  return host.paintings;
}

test("of a game that clears, only the frame itself is painted, on a canvas of the right size", () => {
  expect(
    paintedFor("(gfx/size 100 50) (gfx/on-frame (fn (t) (gfx/clear 1 2 3) (gfx/rect t 0 1 1)))", 2),
  ).toEqual([[["size", 100, 50], RESET, ["clear", 1, 2, 3, 1], ["rect", 40, 0, 1, 1]]]);
});

test("a picture that builds up, or fades, is painted from its beginning", () => {
  const fade = ["clear", 0, 0, 0, 0.5];
  expect(
    paintedFor("(gfx/circle 1 1 1) (gfx/on-frame (fn (t) (gfx/clear 0 0 0 0.5) (gfx/rect t 0 1 1)))", 1),
  ).toEqual([
    [
      ["size", 640, 480],
      ["circle", 1, 1, 1],
      RESET,
      fade,
      ["rect", 0, 0, 1, 1],
      RESET,
      fade,
      ["rect", 20, 0, 1, 1],
    ],
  ]);
});

test("a long build-up is painted in portions, with nothing lost or doubled", () => {
  const paintings = paintedFor("(gfx/on-frame (fn (t) (times 70000 (fn (i) (gfx/rect i 0 1 1)))))", 3);
  expect(paintings.map((commands) => commands.filter(([name]) => name === "rect").length)).toEqual([
    210_000, 70_000,
  ]);
});

test("a trail reaches a second each way, and past the end with the keys held", () => {
  const { machine, recording, play, pause } = openMachine(WALKER);
  play(100, holding("ArrowRight"));
  pause();
  const frames = trailFrames(recording, 89);
  expect([frames[0], frames[1], frames.at(-1)]).toEqual([39, 42, 147]);

  const hidden = new FakeHost();
  const huds = [];
  let hasEnded = false;
  visitFrames(machine, hidden, frames, {
    onFrame: () => huds.push(hidden.hud),
    onEnd: () => (hasEnded = true),
  });
  hidden.runUntil(() => hasEnded);
  expect([huds, recording.length]).toEqual([frames.map((frame) => String(frame + 1)), 100]);
});

test("a picture that is half painted is finished before the replay goes on", () => {
  const { host, machine, play, seek } = openMachine("(gfx/on-frame (fn (t) (gfx/clear 0 0 t)))");
  play(5);
  const paint = host.paint.bind(host);
  let turns = 0;
  host.paint = (drawing) => {
    if (++turns === 1) host.nextTask(() => machine.seek(3));
    return turns % 2 === 0 && paint(drawing);
  };
  seek(1);
  expect(host.paintings.slice(-2).map((commands) => commands.at(-1)[3])).toEqual([20, 60]);
});
