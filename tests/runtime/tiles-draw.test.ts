// What `tiles/draw` queues for the host, seen as the tiles that a pen would paint.

import { expect, test } from "bun:test";
import { Transform } from "../../src/host/paint/transform.ts";
import { visibleTiles } from "../../src/host/paint/visible-tiles.ts";
import { runTwig } from "../support/run-twig.ts";

const COIN = '(let coin (sprite/new (rec/new) (list "a") (list "b") (list "c")))';

/** For each map that is drawn, its tiles as "art x y scale". */
function painted(source) {
  return runTwig(`${COIN} ${source}`)
    .host.paintings.flat()
    .map(([, grid, x, y]) =>
      [...visibleTiles(grid, x, y, Transform.NONE, { left: 0, top: 0, right: 640, bottom: 480 })].flatMap(
        (tile) => (tile ? `${tile.sprite.rows.join("/")} ${tile.x} ${tile.y} ${tile.scale}` : []),
      ),
    );
}

test("a colour fills its cell, a sprite keeps its size, layers go in order, and other characters draw nothing", () => {
  const legend = '(rec/new "#" (list 1 2 3) "🌱" (list "red" coin))';
  expect(painted(`(tiles/draw (tiles/new 8 ${legend} (list "#" ".🌱")) 10 20)`)).toEqual([
    ["# 10 20 8", "# 18 28 8", "a 18 28 1"],
  ]);
});

test("the frame is rounded down, and wraps for each sprite", () => {
  const draws = '(list/each (list 1.9 -1 nil 3) (fn (frame) (tiles/draw level 0 0 "frame" frame)))';
  expect(painted(`(let level (tiles/new 8 (rec/new "o" coin) "o")) ${draws}`).flat()).toEqual([
    "b 0 0 1",
    "c 0 0 1",
    "a 0 0 1",
    "a 0 0 1",
  ]);
});

test("a queued map stays as it was when the program goes on to change it", () => {
  const level = '(let level (tiles/new 8 (rec/new "o" "gold") "o."))';
  expect(
    painted(`${level} (tiles/draw level 0 0) (tiles/draw (rec/set (tiles/set level 1 0 "o") "size" 4) 0 0)`),
  ).toEqual([["# 0 0 8"], ["# 0 0 4", "# 4 0 4"]]);
});

test("a sprite that is larger than its cell shows although the cell is off the canvas", () => {
  const tree = '(sprite/new (rec/new) (list "tttttt"))';
  expect(painted(`(tiles/draw (tiles/new 2 (rec/new "t" ${tree}) "tt") -7 0)`)).toEqual([["tttttt -5 0 1"]]);
});
