// What `gfx/sprite` and `sprite/draw` queue for the host.

import { expect, test } from "bun:test";
import { pixelsOf } from "../../src/host/paint/pixel-data.ts";
import { runTwig } from "../support/run-twig.ts";

const RED = '(rec/new "r" (list 255 0 0))';
const commands = (source, options?) => runTwig(source, options).host.paintings.flat();
const sprites = (source) => commands(source).map(([, sprite]) => sprite);

test("a sprite carries its own art, is as wide as its longest row, and has its colours clamped", () => {
  const palette = '(rec/new "🌱" (list 300 -1 2) "a" (list 1 2 3 0.25))';
  const colours = new Map([
    [0x1f331, 0xff0200ff | 0],
    [97, 0x40030201],
  ]);
  expect(commands(`(gfx/sprite (list "a" "🌱🌱🌱") ${palette} 5 6)`)).toEqual([
    ["sprite", { rows: ["a", "🌱🌱🌱"], width: 3, colours, isMirrored: false }, 5, 6, 1],
  ]);
});

test("art with no pixels draws nothing", () => {
  expect(commands(`(gfx/sprite (list) ${RED} 0 0) (gfx/sprite (list "" "") ${RED} 0 0)`)).toEqual([]);
});

test("equal art is one sprite, though its lists are made anew", () => {
  expect(new Set(sprites(`(times 3 (fn (_) (gfx/sprite (list "r." ".r") ${RED} 0 0)))`)).size).toBe(1);
});

test("art that differs in its rows or its palette is another sprite", () => {
  const all = sprites(`(let rows (list "r" "r"))
    (gfx/sprite rows ${RED} 0 0)
    (gfx/sprite rows (rec/new "r" (list 254 0 0)) 0 0)
    (gfx/sprite rows (rec/remove ${RED} "r") 0 0)
    (gfx/sprite (list "rr") ${RED} 0 0)
    (gfx/sprite (list "r\\nr") ${RED} 0 0)
    (gfx/sprite (list "r" "r" "") ${RED} 0 0)`);
  expect(new Set(all).size).toBe(6);
});

test("old art is forgotten when a program keeps making more", () => {
  const all = sprites(`(let show (fn (n) (gfx/sprite (list (str/pad-start (str n) 4000 "r")) ${RED} 0 0)))
    (times 6000 show) (show 0)`);
  expect(all.at(-1)).toEqual(all[0]);
  expect(all.at(-1)).not.toBe(all[0]);
});

test("large art comes in bands that lie edge to edge, whatever the size of a burst", () => {
  const source = `(gfx/sprite (list/repeat (str/repeat "r" 4096) 150) ${RED} 7 10 2)`;
  const bands = commands(source, { burst: 3 }).map(([, { rows }, x, y]) => [x, y, rows.length]);
  expect(bands).toEqual([
    [7, 10, 64],
    [7, 138, 64],
    [7, 266, 22],
  ]);
});

test.each([
  [`(list "r" 5) ${RED}`, "each row to be a string, but the 2nd is the number 5"],
  ['(list "r") (rec/new "red" (list 1 2 3))', 'one character, but got "red"'],
  ['(list "r") (rec/new "" (list 1 2 3))', 'one character, but got ""'],
  ['(list "r") (rec/new "r" "rde")', 'but that of "r" is the string "rde"'],
  [`(list/repeat "r" 4097) ${RED}`, "taller than the limit of 4,096 pixels"],
  [`(list (str/repeat "r" 4097)) ${RED}`, "wider than the limit of 4,096 pixels"],
])("%s is an error", (art, message) => {
  expect(runTwig(`(gfx/sprite ${art} 0 0)`).report()).toContain(message);
});

const HERO = '(let hero (sprite/new (rec/new "a" "red" "b" "blue") (list "ab." "b") (list "a")))';

/** The pixels of what `sprite/draw` queued, with r, g and b for colours. */
function picturesOf(options) {
  const letters = { 0: ".", [0xff0000ff | 0]: "r", [0xff00ff00 | 0]: "g", [0xffff0000 | 0]: "b" };
  return sprites(`${HERO} ${options.map((each) => `(sprite/draw hero 0 0 ${each})`).join(" ")}`).map(
    (sprite) => Array.from(pixelsOf(sprite).pixels, (pixel) => letters[pixel]).join(""),
  );
}

test("a sprite frame is rounded down, wraps, and is the first unless given", () => {
  expect(picturesOf(["", '"frame" 7.5', '"frame" -0.5', '"frame" nil'])).toEqual([
    "rb.b..",
    "r..",
    "r..",
    "rb.b..",
  ]);
});

test("a flip is within the whole sprite, although the frame is smaller", () => {
  expect(
    picturesOf(['"flip-x" true', '"flip-x" false', '"flip-y" true', '"frame" 1 "flip-x" 1 "flip-y" true']),
  ).toEqual([".br..b", "rb.b..", "b..rb.", ".....r"]);
});

test("a palette replaces and adds colours, for that call only", () => {
  expect(picturesOf(['"palette" (rec/new "a" "lime" "." "lime")', ""])).toEqual(["gbgb..", "rb.b.."]);
});

test("a sprite that is recoloured by equal palettes is one sprite, whatever the size of a burst", () => {
  const source = `${HERO} (times 3 (fn (_) (sprite/draw hero 0 0 "palette" (rec/new "a" "white"))))`;
  const all = commands(source, { burst: 1 }).map(([, sprite]) => sprite);
  expect([all.length, new Set(all).size]).toEqual([3, 1]);
});

test("a sprite is scaled from its top left corner, and then turned about its centre", () => {
  expect(commands(`${HERO} (sprite/draw hero 10 20 "scale" 4 "rotate" 1)`)).toEqual([
    ["save"],
    ["translate", 16, 24],
    ["rotate", 1],
    ["sprite", expect.anything(), -6, -4, 4],
    ["restore"],
  ]);
});
