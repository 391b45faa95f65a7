import { expect, test } from "bun:test";
import { rowsOf } from "../../src/art/paint/grid.ts";
import { addSwatches, colourIn, recolour, spritesFor, translate } from "../../src/art/paint/swatches.ts";
import { applied, artworkOf } from "./read.ts";

const sprite = (pairs, row = "a") => `(let s (sprite/new (rec/new ${pairs}) (list "${row}")))`;

test.each([
  ['"a" "red"', '"a" "#ff8000"'],
  ['"a" "#00000080"', '"a" "#ff800080"'],
  ['"a" (list 0xff ; red\n 0 0 0.5)', '"a" (list 0xff ; red\n 128 0 0.5)'],
])("changing the colour of %j keeps its form and its alpha", (before, after) => {
  expect(applied(sprite(before), recolour(colourIn(artworkOf(sprite(before)), "a"), "#ff8000"))).toBe(
    sprite(after),
  );
});

test("a new colour goes on a line of its own if the last one has its own", () => {
  const text = sprite('"a" "red"\n  "b" "blue" ; sky\n');
  expect(applied(text, addSwatches(artworkOf(text), [["c", '"tan"']]))).toBe(
    sprite('"a" "red"\n  "b" "blue" ; sky\n  "c" "tan"\n'),
  );
});

test("a piece keeps its colours in another sprite, whose palette grows or else gives its nearest", () => {
  const from = artworkOf(sprite('"a" "red" "b" "navy" "c" "lime"', "abc."));
  const to = artworkOf(sprite('"b" "#00f" "r" "#f00" "c" "lime"', "b "));
  const [grown, nearest] = [true, false].map((mayGrow) => translate(from.frames[0].grid, from, to, mayGrow));
  expect([rowsOf(grown.piece), grown.added]).toEqual([["rac "], [["a", '"#000080"']]]);
  expect([rowsOf(nearest.piece), nearest.added]).toEqual([["rbc "], []]);
});

test("a legend is offered only the sprites that it can name", () => {
  const named = (name) => `(let ${name} (sprite/new (rec/new) (list)))`;
  const others = {
    "a.tw": named("unseen"),
    "b.tw": `(include "c.tw") ${named("own")} (let key (rec/new)) ${named("late")}`,
    "c.tw": named("deep"),
  };
  const map = artworkOf(
    `(include "a.tw") (include "b.tw") ${named("main")} (let m (tiles/new 8 key ""))`,
    others,
  );
  expect(spritesFor(map, map.table).map(({ name }) => name)).toEqual(["deep", "own"]);
});
