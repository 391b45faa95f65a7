// What the trail keeps of another frame, and where it puts it.

import { expect, test } from "bun:test";
import { Movement } from "../../src/host/trail/movement.ts";
import { shapesOf } from "../../src/host/trail/shapes.ts";
import { FILES } from "../docs/shipped.ts";
import { holding, openSession } from "../replay/open-session.ts";

/** The canvas position of each shape that frame 40 leaves in the trail of frame 60. */
function trailOf(source) {
  const { view, play, seek } = openSession(source, { files: FILES });
  play(200, holding("ArrowRight"));
  seek(source.includes("run-game") ? 150 : 60);
  let frames;
  view.gatherTrail((gathered) => (frames = gathered.frames));
  play(0);
  const drawingOf = (frame) => frames.find((other) => other.frame === frame).drawing;
  const movement = new Movement(drawingOf(view.frame), { width: 640, height: 480 });
  return shapesOf(movement.keepMoved(drawingOf(view.frame - 20))).map(({ x, y }) => [
    Math.round(x),
    Math.round(y),
  ]);
}

/** The hero is at x = 3 × the frame. */
const game = (draw) => `(gfx/on-frame (fn (t)
  (let x (* 3 (/ t 20)))
  (let camera (- x 320))
  (let posts (fn (shift) (times 40 (fn (i) (gfx/rect (- (* i 32) shift) (+ 400 (% (* i i) 7)) 8 40)))))
  (gfx/clear 0 0 0)
  (times 20 (fn (i) (gfx/circle (* i 31) 60 1)))
  ${draw}
  (gfx/rect 10 10 50 8)
  (gfx/text (str t) 300 200)))`;

test("with a still camera, only what has moved or changed is kept", () => {
  expect(trailOf(game("(posts 0) (gfx/rect x 300 10 10)"))).toEqual([
    [120, 300],
    [300, 200],
  ]);
});

test("a hero of several shapes under its own transform is not taken for a camera", () => {
  const hero = "(gfx/save) (gfx/translate x 300) (times 5 (fn (i) (gfx/rect 1 (* i 2) 9 i))) (gfx/restore)";
  expect(trailOf(game(hero))[0]).toEqual([121, 300]);
});

test.each([
  ["a transform", "(gfx/save) (gfx/translate (- camera) 0) (posts 0) (gfx/rect x 300 10 10) (gfx/restore)"],
  ["subtraction", "(posts camera) (gfx/rect (- x camera) 300 10 10)"],
  [
    "a map's position",
    '(tiles/draw (tiles/new 200 (rec/new "#" "red") "#.#.#") (- camera) 0) (gfx/rect 320 300 10 10)',
  ],
])("with a camera that follows the hero by %s, the hero is kept, at its place in the world", (_, draw) => {
  expect(trailOf(game(`(gfx/circle (- 500 (/ x 4)) 100 30) ${draw}`))).toEqual([[260, 300]]);
});

test("the platformer's sky and tiles leave no trail", () => {
  expect(trailOf(FILES["/system/games/03-platformer.tw"]).length).toBeWithin(1, 20);
});
