import { expect, test } from "bun:test";
import { BOX, glyphOf } from "../../../src/host/paint/pixel/font.ts";
import { paint, rowsOf } from "./paint.ts";

const range = (from, to) =>
  Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));
const VISIBLE = [...range(0x21, 0x7e), ...range(0xa1, 0xac), ...range(0xae, 0xff), ..."←↑→↓↔↕↖↗↘↙♥"];
const written = (text, size = 10, pen?) =>
  rowsOf(paint(24, 24, (drawing) => drawing.text(text, 0, 0, size), pen));

test("each character of Latin-1, each arrow and the heart has a glyph of its own, with a gap on its right", () => {
  const owners = new Map([[rowsOf(BOX).join(), "the box"]]);
  for (const character of VISIBLE) {
    const { pixels, ...size } = glyphOf(character);
    const drawn = rowsOf({ ...size, pixels }).join();
    expect(size).toEqual({ width: 6, height: 10 });
    expect(drawn, character).toContain("#");
    expect(drawn, character).not.toMatch(/#(,|$)/);
    expect(owners.get(drawn), character).toBeUndefined();
    owners.set(drawn, character);
  }
});

test("text stands in cells of 6 by 10, on lines that are 12 apart", () => {
  expect(
    written("Tï\n Ç")
      .map((row) => row.slice(0, 12))
      .slice(0, 22),
  ).toEqual([
    ".......#.#..",
    "#####.......",
    "..#.........",
    "..#...###...",
    "..#.....#...",
    "..#.....#...",
    "..#.....#...",
    "..#...#####.",
    ...Array(5).fill("............"),
    ".......####.",
    ...Array(5).fill("......#....."),
    ".......####.",
    "........#...",
    ".......##...",
  ]);
});

test("at size 20, each pixel is two wide and two high", () => {
  const doubled = written("g♥")
    .slice(0, 12)
    .map((row) => row.slice(0, 12).replace(/./g, "$&$&"));
  expect(written("g♥", 20)).toEqual(doubled.flatMap((row) => [row, row]));
});

test("other spellings of a character look the same, and keep a cell for each code point", () => {
  expect(written("e\u0301!")).toEqual(written("é !"));
  expect(written("❤\ufe0f\u00a0!")).toEqual(written("♥  !"));
});

test("with no browser, any other character is a box", () => {
  expect(written("漢😀ő")[1]).toBe("#####.#####.#####.......");
  expect(written("ש ל")[2]).toBe("#...#.......#...#.......");
});
