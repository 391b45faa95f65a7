import { expect, test } from "bun:test";
import { changedRows, isLetter, render, renderFrame } from "../../src/art/paint/render.ts";
import { hexOf } from "../../src/art/write.ts";
import { artworkOf } from "./read.ts";

const map = artworkOf(`(let wide (sprite/new (rec/new "r" "red" "h" "#0000ff80") (list "r.h")))
  (let m (tiles/new 2 (rec/new "w" (list "lime" wide)) "w@."))`);
const hexes = ({ pixels }) => [...pixels].map((pixel) => (pixel === 0 ? "" : hexOf(pixel)));

test("a tile's layers go from the bottom up, and a large sprite reaches past its cell", () => {
  expect(hexes(renderFrame(map)).slice(0, 6)).toEqual(["#ff0000", "#00ff00", "#0000ff80", "", "", ""]);
  const beside = render([{ artwork: map, grid: map.frames[0].grid }], { x: 1, y: 0, width: 1, height: 1 }, 2);
  expect(hexes(beside)).toEqual(["#0000ff80", "", "", ""]);
});

test("a translucent colour blends with what is under it", () => {
  expect(
    hexes(renderFrame(artworkOf('(let m (tiles/new 1 (rec/new "a" (list "red" "#0000ff80")) "a"))'))),
  ).toEqual(["#7f0080"]);
});

test("a map's character is a letter if it has no picture and is not blank", () => {
  expect([..."w@. "].map((char) => isLetter(map, char))).toEqual([false, true, false, false]);
});

test("a changed cell needs its own row drawn again, and those that a large sprite can reach", () => {
  const before = { width: 1, height: 5, cells: [..."....."] };
  const rowsAfter = (cells) =>
    changedRows({ artwork: map, grid: { ...before, cells: [...cells] } }, before, {
      x: 0,
      y: 0,
      width: 1,
      height: 4,
    });
  expect([".w...", "....w", "....."].map(rowsAfter)).toEqual([
    { x: 0, y: 1, width: 1, height: 2 },
    undefined,
    undefined,
  ]);
});

test("a map whose tiles are smaller than a pixel is drawn without enlarging its sprites", () => {
  const tiny = artworkOf(`(let dot (sprite/new (rec/new "r" "red") (list "r")))
    (let m (tiles/new 0.000001 (rec/new "d" dot) "d"))`);
  expect(hexes(renderFrame(tiny))).toContain("#ff0000");
  expect(tiny.computed.message).toBe(
    "Design cannot show tiles smaller than a pixel, so it shows them at 16.",
  );
});
