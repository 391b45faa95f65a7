import { expect, test } from "bun:test";
import { trailFrames } from "../../src/replay/hidden-replays.ts";
import { FakeHost } from "../support/fake-host.ts";
import { holding, openSession, WALKER } from "./open-session.ts";

const RESET = ["reset"];

/** What is painted to show the frame, after five were played. */
function paintedFor(source, frame) {
  const { host, play, seek } = openSession(source);
  play(5);
  host.paintings.length = 0;
  seek(frame);
  return host.paintings;
}

test("of a game that clears, only the frame itself is painted, on a canvas of the right size", () => {
  expect(
    paintedFor("(gfx/size 100 50) (gfx/on-frame (fn (t) (gfx/clear 1 2 3) (gfx/rect t 0 1 1)))", 2),
  ).toEqual([[["size", 100, 50, "smooth"], RESET, ["clear", 1, 2, 3, 1], ["rect", 40, 0, 1, 1]]]);
});

test("the canvas that a replay starts from has the program's mode", () => {
  const [[first]] = paintedFor('(gfx/size 100 50 "pixel") (gfx/on-frame (fn (t) (gfx/clear "red")))', 2);
  expect(first).toEqual(["size", 100, 50, "pixel"]);
});

test("an opaque clear hides earlier frames under any alpha, blend mode or clip, and a see-through colour does not", () => {
  const framesPainted = (colour) =>
    paintedFor(
      `(gfx/on-frame (fn (t) (gfx/alpha 0.5) (gfx/blend "add") (gfx/clip 0 0 1 1) (gfx/clear ${colour})))`,
      2,
    )
      .flat()
      .filter(([name]) => name === "reset").length;
  expect([framesPainted('"red"'), framesPainted('"#ff000080" 1')]).toEqual([1, 3]);
});

test("a picture that builds up, or fades, is painted from its beginning", () => {
  const fade = ["clear", 0, 0, 0, 0.5];
  expect(
    paintedFor("(gfx/circle 1 1 1) (gfx/on-frame (fn (t) (gfx/clear 0 0 0 0.5) (gfx/rect t 0 1 1)))", 1),
  ).toEqual([
    [
      ["size", 640, 480, "smooth"],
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
  const { host, session, recording, play, seek } = openSession(
    WALKER.replace("(print", "(gfx/clear 0 0 0) (gfx/rect (ref/get x) 0 1 1) (print"),
  );
  play(100, holding("ArrowRight"));
  seek(89);
  const frames = trailFrames(recording, 89);
  expect([frames[0], frames[1], frames.at(-1)]).toEqual([39, 42, 147]);

  const hidden = new FakeHost();
  const xs = [];
  let hasEnded = false;
  session.view.visitTrail({
    paint: (drawing) => hidden.paint(drawing),
    onFrame: () => xs.push(hidden.paintings.at(-1).at(-1)[1]),
    onEnd: () => (hasEnded = true),
  });
  host.runUntil(() => hasEnded);
  expect([xs, recording.length, host.hud]).toEqual([frames.map((frame) => frame + 1), 100, "90"]);
});

test("a picture that is half painted is finished before the replay goes on", () => {
  const { host, session, play, seek } = openSession("(gfx/on-frame (fn (t) (gfx/clear 0 0 t)))");
  play(5);
  const paint = host.paint.bind(host);
  let turns = 0;
  host.paint = (drawing) => {
    if (++turns === 1) host.nextTask(() => session.seek(3));
    return turns % 2 === 0 && paint(drawing);
  };
  seek(1);
  expect(host.paintings.slice(-2).map((commands) => commands.at(-1)[3])).toEqual([20, 60]);
});
