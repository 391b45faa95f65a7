import { expect, test } from "bun:test";
import { openSession } from "./open-session.ts";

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
  ).toEqual([[RESET, ["size", 100, 50, "smooth"], RESET, ["clear", 1, 2, 3, 1], ["rect", 40, 0, 1, 1]]]);
});

test("the canvas that a replay starts from has the program's mode", () => {
  const [[first]] = paintedFor('(gfx/size 100 50 "pixel") (gfx/on-frame (fn (t) (gfx/clear "red")))', 2);
  expect(first).toEqual(RESET, ["size", 100, 50, "pixel"]);
});

test("an opaque clear hides earlier frames under any alpha, blend mode or clip, and a see-through colour does not", () => {
  const framesPainted = (colour) =>
    paintedFor(
      `(gfx/on-frame (fn (t) (gfx/alpha 0.5) (gfx/blend "add") (gfx/clip 0 0 1 1) (gfx/clear ${colour})))`,
      2,
    )
      .flat()
      .filter(([name]) => name === "reset").length;
  expect([framesPainted('"red"'), framesPainted('"#ff000080" 1')]).toEqual([2, 4]);
});

test("a picture that builds up, or fades, is painted from its beginning", () => {
  const fade = ["clear", 0, 0, 0, 0.5];
  expect(
    paintedFor("(gfx/circle 1 1 1) (gfx/on-frame (fn (t) (gfx/clear 0 0 0 0.5) (gfx/rect t 0 1 1)))", 1),
  ).toEqual([
    [
      RESET,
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
  const source = "(gfx/on-frame (fn (t) (times 70000 (fn (i) (gfx/rect i 0 1 1)))))";
  const { host, play, edit } = openSession("(gfx/on-frame (fn (t) t))");
  play(4);
  edit(source);
  const rects = (commands) => commands.filter(([name]) => name === "rect").length;
  expect([Math.max(...host.paintings.map(rects)), rects(host.canvas)]).toEqual([70_000, 280_000]);
});

test("a picture that is half painted is finished before the replay goes on", () => {
  const { host, session, play, seek } = openSession("(gfx/on-frame (fn (t) (gfx/clear 0 0 t)))", {
    checkpoints: undefined,
  });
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

test("a picture that builds up for long is kept as a copy now and then, so going back paints only a few frames", () => {
  const { host, play, seek } = openSession("(gfx/on-frame (fn (t) (gfx/rect t 0 1 1)))");
  play(500);
  host.paintings.length = 0;
  seek(498);
  expect(host.paintings.flat().length).toBeLessThan(150);
  expect(host.canvas.filter(([name]) => name === "rect").length).toBe(499);
});

test("a seek that overtakes another paints its own frame, even where the first has only got to a checkpoint", () => {
  for (let frame = 0; frame < 10; frame++) {
    const { host, session, play, seek } = openSession(
      '(gfx/on-frame (fn (t) (gfx/clear "red") (gfx/rect t 0 1 1)))',
    );
    play(12);
    session.seek(frame + 1);
    seek(frame);
    expect(host.paintings.at(-1).at(-1)).toEqual(["rect", frame * 20, 0, 1, 1]);
  }
});
