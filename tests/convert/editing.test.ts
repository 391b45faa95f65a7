import { expect, test } from "bun:test";
import { readArtwork } from "../../src/art/paint/artwork.ts";
import { rowsOf } from "../../src/art/paint/grid.ts";
import { renderFrame } from "../../src/art/paint/render.ts";
import { pieceOfPicture } from "../../src/convert/editing/paste.ts";
import { encodeGrid, sheetOf } from "../../src/convert/editing/save.ts";
import { splitIntoFrames } from "../../src/convert/editing/split.ts";
import { finish } from "../../src/lang/steps.ts";
import { applied, assetOf } from "../art/read.ts";
import { convert } from "./convert.ts";
import { csvLayer, SHEET_PNG, tmx } from "./make-map.ts";

function artworkOf(text) {
  const { source, call } = assetOf(text);
  return readArtwork(source, call);
}

const PALETTE = '(rec/new "a" "red" "b" (list 1 2 3 0.5) "c" "#00ff0001")';
const framesOf = (artwork) => artwork.frames.map((_, frame) => renderFrame(artwork, frame));
const inAgain = (artwork, options) =>
  artworkOf(convert({ "a.png": finish(encodeGrid(artwork, sheetOf(artwork))) }, options).text);

test("splitting takes margin and spacing, goes in reading order, and keeps comments", () => {
  const text = `(let s (sprite/new p\n  (list\n    "......"\n    ".ab.cd" ; top\n    "......"\n    ".ef.gh")))`;
  expect(
    applied(text, splitIntoFrames(artworkOf(text), { width: 2, height: 1, margin: 1, spacing: 1 })),
  ).toBe(
    `(let s (sprite/new p\n  (list\n    "ab" ; top\n    )\n  (list\n    "cd")\n  (list\n    "ef")\n  (list\n    "gh")))`,
  );
});

test("each of several frames is split in its place", () => {
  const text = '(let s (sprite/new p (list "abc") (list "def")))';
  const split = artworkOf(
    applied(text, splitIntoFrames(artworkOf(text), { width: 1, height: 1, margin: 0, spacing: 0 })),
  );
  expect(split.frames.flatMap(({ grid }) => rowsOf(grid)).join("")).toBe("abcdef");
});

test.each([2, 400])("a sheet of frames %d wide goes out and in again with the same pixels", (width) => {
  const frames = ["ab", "c.", "ba", ".."].map((row) => `(list "${row.padEnd(width, "a")}" "b")`);
  const sprite = artworkOf(`(let s (sprite/new ${PALETTE} ${frames.join(" ")}))`);
  expect(framesOf(inAgain(sprite, { frame: { width, height: 2 } }))).toEqual(framesOf(sprite));
});

test("an imported map can be edited, and goes out and in again with the same pixels", () => {
  const map = artworkOf(
    convert({ "level.tmx": tmx(csvLayer("ground", [1, 5])), "land.png": SHEET_PNG }).text,
  );
  expect(map.computed).toBeUndefined();
  expect(framesOf(inAgain(map))).toEqual(framesOf(map));
});

test("a map of several bands keeps the sprites that reach from one into the next", () => {
  const tall = `(sprite/new ${PALETTE} (list ${'"ab" '.repeat(40)}))`;
  const cells = `${"t#.".repeat(10)}\nt\n.\nt\n.`;
  const map = artworkOf(`(let m (tiles/new 32 (rec/new "t" ${tall} "#" "navy") "${cells}"))`);
  expect(framesOf(inAgain(map))).toEqual(framesOf(map));
});

test("a pasted picture uses the palette's colours, and adds those that it lacks", () => {
  const sprite = artworkOf(`(let s (sprite/new ${PALETTE} (list ".d")))`);
  const { piece, added } = pieceOfPicture(
    { width: 4, height: 1, pixels: Int32Array.of(0xff0000ff, 0, 0x80332211, 0x80332211) },
    sprite,
  );
  expect(rowsOf(piece)).toEqual(["a.ee"]);
  expect(added).toEqual([["e", '"#11223380"']]);
});
