import { expect, test } from "bun:test";
import { resize, setGrid } from "../../src/art/paint/frames.ts";
import { makeGrid, rowsOf } from "../../src/art/paint/grid.ts";
import { applied, artworkOf } from "./read.ts";

const map = (cells) => `(let m (tiles/new 8 (rec/new "#" "red") ${cells}))`;
const sprite = (frames) => `(let s (sprite/new (rec/new "#" "red") ${frames}))`;

function painted(text, x, y, char = "#", frame = 0) {
  const artwork = artworkOf(text);
  const { grid } = artwork.frames[frame];
  const after = makeGrid(grid, (column, row) =>
    column === x && row === y ? char : grid.cells[row * grid.width + column],
  );
  return applied(text, setGrid(artwork, frame, after));
}

test.each([
  ["among escapes", String.raw`(list "\u{2e}\"." "...")`, 2, 0, String.raw`(list "\u{2e}\"#" "...")`],
  ["after wide characters", '(list "🌲🌲." "...")', 2, 0, '(list "🌲🌲#" "...")'],
  ["past a short row's end", '(list "...." ".")', 2, 1, '(list "...." ". #")'],
  ["between comments", '(list ; "."\r\n ".." ; a\r\n "..")', 0, 1, '(list ; "."\r\n ".." ; a\r\n "#.")'],
  ["in one string", String.raw`"..\r\n\\n\u{a}.."`, 1, 2, String.raw`"..\r\n\\n\u{a}.#"`],
  ["in one string of real lines", '"\r\n..\r\n..\r\n"', 0, 2, '"\r\n..\r\n#.\r\n"'],
  ["in an empty string", '""', 0, 0, '"#"'],
  ["in an empty list", "(list)", 0, 0, '(list "#")'],
])("a cell %s is the only one to change", (_, before, x, y, after) => {
  expect(painted(map(before), x, y)).toBe(map(after));
});

test("a character that needs an escape gets one", () => {
  expect(painted(map('".."'), 0, 0, '"')).toBe(map(String.raw`"\"."`));
});

test("a small frame grows only as far as it is painted, with the sprite's clear character", () => {
  const tall = '(list "___" "_#_" "___")';
  expect(painted(sprite(`${tall} (list "#")`), 1, 1, "#", 1)).toBe(sprite(`${tall} (list "#" "_#_")`));
});

test("a named row is edited at its let, unless something else uses it too", () => {
  const rows = '(let wall "..") (let door "..") ';
  const text = rows + map("(list wall door wall)");
  expect(painted(text, 0, 1)).toBe(text.replace('door ".."', 'door "#."'));
  expect(painted(text, 0, 0)).toBe(rows + map('(list "#." door wall)'));
});

test.each([
  ['(list\n  "#." ; top\n  ".#")', [-1, -1, 3, 3], '(list\n  "..."\n  ".#." ; top\n  "..#")'],
  ['(list\n  "#." ; top\n  ".#")', [1, 1, 1, 2], '(list\n  ; top\n  "#"\n  ".")'],
  [String.raw`"#.\n.#\n"`, [0, 1, 2, 2], String.raw`".#\n..\n"`],
  ['""', [0, -1, 1, 2], String.raw`".\n "`],
  ['"#.\r\n.#"', [0, -1, 2, 2], '"..\r\n#."'],
  [String.raw`"#\n\n..."`, [0, 0, 3, 2], String.raw`"#\n   "`],
])("resizing %j to %j keeps each row with its comment", (before, [x, y, width, height], after) => {
  const text = applied(map(before), resize(artworkOf(map(before)), { x, y, width, height }));
  expect(text).toBe(map(after));
  expect(rowsOf(artworkOf(text).frames[0].grid).map((row) => row.length)).toEqual(Array(height).fill(width));
});
