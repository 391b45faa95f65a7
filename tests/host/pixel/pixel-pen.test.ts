import { expect, test } from "bun:test";
import { PixelPen } from "../../../src/host/paint/pixel/pixel-pen.ts";
import { Drawing, DrawingReader } from "../../../src/runtime/drawing.ts";
import { channelsOf, paint, rowsOf } from "./paint.ts";

const drawn = (draw) => rowsOf(paint(5, 5, draw)).join(" ");
const [EMPTY, FULL] = [".....", "#####"].map((row) => Array(5).fill(row).join(" "));
const CORNER = { rows: ["##", "#."], width: 2, colours: new Map([[35, -1]]) };
const mapOf = (size, side) => ({
  size,
  reach: size,
  legend: new Map([["#", [{ sprite: CORNER, top: 0, scale: size / 2 }]]]),
  cells: { columns: side, rows: side, charAt: () => "#" },
});

test.each([
  ["a level line fills the row below it", (pen) => pen.line(0, 2, 4, 2, 1), "..... ..... ####. ..... ....."],
  [
    "an upright one fills the column on its right",
    (pen) => pen.line(2, 4, 2, 1, 1),
    "..... ..#.. ..#.. ..#.. .....",
  ],
  ["a rectangle between centres", (pen) => pen.rect(0.5, 0.5, 2, 1), "..... .##.. ..... ..... ....."],
  ["a circle through centres", (pen) => pen.circle(2.5, 2.5, 2), "..... .###. .#### .###. ..#.."],
  ["a slanted right edge", (pen) => pen.polygon([0, 0, 3, 3, 0, 3]), "#.... ##... ###.. ..... ....."],
  ["a slanted left edge", (pen) => pen.polygon([0, 0, 3, 3, 3, 0]), ".##.. ..#.. ..... ..... ....."],
  ["an outline", (pen) => (pen.stroke(1), pen.rect(1, 1, 2, 2)), "..... .###. .#.#. .###. ....."],
  ["a shape between two centres", (pen) => pen.rect(0.6, 0, 0.8, 5), EMPTY],
  ["a map", (pen) => pen.tiles(mapOf(2, 2), 0.5, -1), ".#.#. .#### .#.#. ..... ....."],
])("the centre rule: %s", (_, draw, expected) => expect(drawn(draw)).toBe(expected));

test.each([
  ["a rectangle", (pen) => pen.rect(-1e308, -1e308, 1.7e308, 1.7e308), FULL],
  ["a circle", (pen) => pen.circle(0, 0, 1e300), FULL],
  ["the rim of a circle", (pen) => pen.circle(2, 1e9 + 3, 1e9), "..... ..... ..... ##### #####"],
  [
    "the rim of an ellipse",
    (pen) => (pen.stroke(1), pen.ellipse(2, 1e9 + 3.2, 2e9, 1e9)),
    "..... ..... ..... ##### .....",
  ],
  ["a triangle", (pen) => pen.polygon([-1e308, 1e308, 1e308, 1e308, 0, -1e308]), FULL],
  ["a level line", (pen) => pen.line(-1e308, 1, 1e308, 1, 1), "..... ##### ..... ..... ....."],
  ["a slanted line", (pen) => pen.line(1e100, 1e100, 0, 0, 1), "#.... .#... ..#.. ...#. ....#"],
  ["a curve", (pen) => pen.curve([0, 1, 1e12, 1, 1e12, 1e12, 0, 1e12], 1), "..... ##### ..... ..... ....."],
  ["a curve that overflows", (pen) => pen.curve([99, 99, 1.7e308, 99, 99, 1.7e308, 999, 999], 1), EMPTY],
  ["a sprite", (pen) => pen.sprite(CORNER, -5, -5, 1e12), FULL],
  ["a far-off sprite", (pen) => pen.sprite(CORNER, 2 ** 32, 0, 1), EMPTY],
  ["a letter", (pen) => pen.text("T", -1e6, -1.5e6, 1e7), FULL],
  ["a map", (pen) => pen.tiles(mapOf(4, 1e6), -4e5, -4e5), "##### ##### ##..# ##..# #####"],
])("a huge shape costs only what is in sight: %s", (_, draw, expected) => {
  const picture = paint(5, 5, draw);
  expect(rowsOf(picture).join(" ")).toBe(expected);
  expect(picture.batches).toBeLessThan(5);
});

test.each([0, 1e200])("nothing is painted under a scale of %d, twice over", (factor) => {
  const everything = (pen) => {
    pen.scale(factor, factor);
    pen.scale(factor, 1);
    pen.rect(-9, -9, 20, 20);
    pen.circle(0, 0, 9);
    pen.line(0, 0, 5, 5, 9);
    pen.text("#", 0, 0, 10);
    pen.sprite(CORNER, 0, 0, 1);
  };
  expect(drawn(everything)).toBe(EMPTY);
});

test("a circle, line, sprite or text of negative size paints nothing", () => {
  const backwards = (pen) => {
    pen.circle(2, 2, -2);
    pen.ellipse(2, 2, 2, -1);
    pen.line(0, 2, 5, 2, -2);
    pen.sprite(CORNER, 4, 4, -1);
    pen.text("#", 5, 5, -10);
  };
  expect(drawn(backwards)).toBe(EMPTY);
});

test("a faint clear reaches its colour, whatever the clip, alpha and blend mode", () => {
  const { pixels } = paint(1, 1, (pen) => {
    pen.clear(255, 0, 0, 1);
    pen.clip(9, 9, 1, 1);
    pen.alpha(0);
    pen.blend("multiply");
    for (let frame = 0; frame < 255; frame++) pen.clear(220, 220, 220, 0.02);
  });
  expect(channelsOf(pixels[0])).toEqual([220, 220, 220]);
});

test("a fallback font gets whole runs, and its picture takes the pen's colour", () => {
  const asked = [];
  const fallback = ({ text, cells }) => (
    asked.push(text),
    { width: 3 * cells, height: 5, pixels: new Int32Array(15 * cells).fill(-1) }
  );
  const { pixels } = paint(
    40,
    1,
    (pen) => (pen.fill(9, 8, 7, 1), pen.text("a שלום", 0, 0, 10)),
    new PixelPen(fallback),
  );
  expect(asked).toEqual(["שלום"]);
  expect([11, 12, 35, 36].map((column) => channelsOf(pixels[column])[0])).toEqual([0, 9, 9, 0]);
});

const ZIGZAG = Array.from({ length: 20_000 }, (_, index) => [index / 100, (index % 2) * 200]).flat();

test.each([
  ["one polygon", (pen) => pen.polygon(ZIGZAG)],
  ["one path", (pen) => pen.path(ZIGZAG, 1)],
  ["one text", (pen) => (pen.scale(0.01, 0.01), pen.text(`${"word ".repeat(100)}\n`.repeat(200), 0, 0, 10))],
  ["one text out of sight", (pen) => pen.text("word ".repeat(400_000), -1e9, 0, 10)],
  ["one map", (pen) => pen.tiles(mapOf(0.5, 400), 0, 0)],
  ["many clears", (pen) => Array.from({ length: 200 }, () => pen.clear(0, 0, 0, 0.5))],
  [
    "many slanted clips",
    (pen) => (
      pen.rotate(0.1),
      Array.from({ length: 500 }, () => (pen.clip(0, 0, 200, 200), pen.rect(0, 0, 1, 1)))
    ),
  ],
])("heavy painting goes in many batches: %s", (_, draw) => {
  expect(paint(200, 200, draw).batches).toBeGreaterThan(10);
});

test("a polygon that was given up half-way leaves nothing in the next shape", () => {
  const [pen, drawing] = [new PixelPen(), new Drawing()];
  pen.size(5, 5, "pixel");
  drawing.polygon(ZIGZAG.map((value, at) => (at === 0 ? 4 : value)).concat(ZIGZAG));
  expect(pen.paintBatch(new DrawingReader(drawing))).toBe(false);
  pen.line(0, 2, 4, 2, 1);
  expect(rowsOf(pen.picture).join(" ")).toBe("..... ..... ####. ..... .....");
});
