import { expect, test } from "bun:test";
import { flipX, flipY, makeGrid, rowsOf, shift, turn } from "../../src/art/paint/grid.ts";
import { fill } from "../../src/art/tools/fill.ts";
import { line } from "../../src/art/tools/line.ts";
import { eraser, pencil } from "../../src/art/tools/pencil.ts";
import { picker } from "../../src/art/tools/picker.ts";
import { move, select, transformSelection } from "../../src/art/tools/select.ts";
import { ellipse, rectangle } from "../../src/art/tools/shapes.ts";

/** Rows are written with a space between them. */
function gridOf(text) {
  const rows = text.split(" ");
  return makeGrid({ width: rows[0].length, height: rows.length }, (x, y) => rows[y][x]);
}
const textOf = (grid) => rowsOf(grid).join(" ");
const boardOf = (text, brush = "#") => ({
  grid: gridOf(text),
  brush: gridOf(brush),
  selection: null,
  blank: ".",
});
const through = (...points) => ({ path: points.map(([x, y]) => ({ x, y })) });
const EMPTY = "..... ..... ..... ..... .....";

test.each([
  ["the pencil leaves no gap", pencil, through([0, 0], [4, 2], [4, 9]), "#.... .##.. ...## ....# ....#"],
  ["a line ignores the way there", line, through([0, 4], [0, 0], [4, 0]), "....# ...#. ..#.. .#... #...."],
  [
    "an even line is level",
    line,
    { ...through([0, 0], [4, 1]), isEven: true },
    "##### ..... ..... ..... .....",
  ],
  ["a rectangle may pass the edge", rectangle, through([3, 3], [1, -5]), ".#.#. .#.#. .#.#. .###. ....."],
  [
    "a solid square",
    rectangle,
    { ...through([0, 0], [2, 1]), isEven: true, isFilled: true },
    "###.. ###.. ###.. ..... .....",
  ],
  ["a circle", ellipse, through([0, 0], [4, 4]), ".###. #...# #...# #...# .###."],
  ["the smallest circle", ellipse, through([0, 0], [2, 2]), ".#... #.#.. .#... ..... ....."],
  ["a thin ellipse reaches its ends", ellipse, through([0, 0], [1, 4]), "##... ##... ##... ##... ##..."],
  [
    "both mirrors",
    pencil,
    { ...through([1, 0]), mirrorsX: true, mirrorsY: true },
    ".#.#. ..... ..... ..... .#.#.",
  ],
])("%s", (_, tool, stroke, expected) => {
  expect(textOf(tool(boardOf(EMPTY), stroke).grid)).toBe(expected);
});

test("a fill stops at a diagonal wall, and does not wrap round an edge", () => {
  expect(textOf(fill(boardOf("..a. .a.. a..."), through([0, 0])).grid)).toBe("##a. #a.. a...");
  expect(textOf(fill(boardOf("aa"), through([5, 0])).grid)).toBe("aa");
});

test("the eraser takes one cell at a time, and leaves the brush as it was", () => {
  const { grid, brush } = eraser(boardOf("aaa aaa", "xy"), through([0, 0], [0, 1]));
  expect([textOf(grid), textOf(brush)]).toEqual([".aa .aa", "xy"]);
});

test("a picked box is a stamp, which is laid edge to edge and lets the grid show through its blanks", () => {
  const { brush } = picker(boardOf("ab. c.."), through([1, 1], [-3, 0]));
  const board = { ...boardOf("----- -----"), brush };
  expect(textOf(pencil(board, through([0, 0], [2, 0])).grid)).toBe("abab- c-c--");
  expect(textOf(fill(board, through([0, 0])).grid)).toBe("ababa c-c-c");
});

test("a selection floats: moved again, it uncovers what it lay on and brings back what left the grid", () => {
  const selected = select(boardOf("ab.x"), through([0, 0], [1, 0]));
  const moved = select(selected, through([0, 0], [3, 0]));
  expect(textOf(moved.grid)).toBe("...a");
  expect(textOf(move(moved, through([2, 0], [0, 0])).grid)).toBe(".abx");
  expect(select(selected, through([3, 0])).selection).toBeNull();
});

test("flips, turns and shifts", () => {
  const grid = gridOf("abc def");
  expect([flipX(grid), flipY(grid), turn(grid), shift(grid, { x: 1, y: 0 })].map(textOf)).toEqual([
    "cba fed",
    "def abc",
    "da eb fc",
    "cab fde",
  ]);
  const selected = select(boardOf("... abc ..."), through([0, 1], [2, 1]));
  expect(textOf(transformSelection(selected, turn).grid)).toBe(".a. .b. .c.");
});
