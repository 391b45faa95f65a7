import { expect, test } from "bun:test";
import { rowsOf } from "../../src/art/paint/grid.ts";
import { attempt } from "../../src/art/source.ts";
import { artworkOf, sourceOf } from "./read.ts";

const ART =
  '(let red (list 255 0 0)) (let ink (rec/new "r" red)) (let s (sprite/new ink (list "r") (list ".r") (list "rr")))';

test("a legend's sprites and frames are followed through includes", () => {
  const text = `(include "art.tw") (let some (sprite/frames s 2 1))
    (let m (tiles/new 2 (rec/new "a" s "b" (sprite/frames some 1) "c" (list "blue" some) "d" red) "abcd"))`;
  const { swatches, computed } = artworkOf(text, { "art.tw": ART });
  const looks = [...swatches.values()].map(({ layers }) =>
    layers.map((layer) => layer.frame ?? layer.pixel >>> 0),
  );
  expect([looks, computed]).toEqual([[[0], [1], [0xffff0000, 2], [0xff0000ff]], undefined]);
});

test.each([
  ['(sprite/new (rec/new "r" "red") (list "r-" "--"))', "-"],
  ['(sprite/new (rec/new "." "red") (list ".."))', " "],
  ['(sprite/new (rec/new "r" "red" "t" "transparent") (list "rt"))', "t"],
  ['(tiles/new 8 (rec/new) "@@ ")', " "],
  ['(tiles/new 8 (rec/new) "@@")', "."],
  ['(tiles/new 8 (rec/new "." "green") "..")', " "],
])("the eraser of %s writes %j", (value, blank) => {
  expect(artworkOf(`(let a ${value})`).blank).toBe(blank);
});

test.each([
  ['(sprite/new (rec/set (rec/new) "a" "red") (list "ab"))', '(rec/set (rec/new) "a" "red")'],
  ['(sprite/new (rec/new "a" (gfx/hsb 1 2 3)) (list "ab"))', "(gfx/hsb 1 2 3)"],
  ['(sprite/new (rec/new "a" (list 1 2 (+ 1 2))) (list "ab"))', "(+ 1 2)"],
  ['(tiles/new (* 2 4) (rec/new) "ab")', "(* 2 4)"],
  ['(tiles/new 8 (rec/new "a" (sprite/frames s (- 1 1))) "ab")', "(- 1 1)"],
  ['(tiles/new 8 (rec/new "a" (sprite/frames s 3)) "ab")', "s"],
])("the cells of %s can be edited, but not %s", (value, part) => {
  const { source, computed, frames } = artworkOf(`${ART} (let a ${value})`);
  expect([rowsOf(frames[0].grid), source.textOf(computed.span)]).toEqual([["ab"], part]);
});

test.each([
  ['(sprite/new ink (list "a" (str "b")))', '(str "b")'],
  ['(sprite/new ink (list "a") (list/reverse (list "b")))', '(list/reverse (list "b"))'],
  ['(tiles/new 8 (rec/new) (fs/read-text "a"))', '(fs/read-text "a")'],
  ["(sprite/new)", "(sprite/new)"],
])("%s cannot be edited, because of %s", (value, part) => {
  const text = `${ART} (let a ${value})`;
  expect(sourceOf(text).textOf(attempt(() => artworkOf(text)).span)).toBe(part);
});

test("a few characters cannot claim a grid too large to hold", () => {
  const text = `(let m (tiles/new 8 (rec/new) "${"#".repeat(3000)}${"\n".repeat(3000)}"))`;
  expect(() => artworkOf(text)).toThrow("at most 2,000,000 cells");
});
