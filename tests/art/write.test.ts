import { expect, test } from "bun:test";
import { readArtwork } from "../../src/art/paint/artwork.ts";
import { rowsOf } from "../../src/art/paint/grid.ts";
import { hexOf, writeMap, writeSprite } from "../../src/art/write.ts";
import { format } from "../../src/lang/tools/format.ts";
import { assetsOf, MAIN } from "./read.ts";

test("a written sprite and map read back as they were given, and Format leaves them alone", () => {
  const palette = [...'abcdefgh"\\'].map((char) => [char, '"#102030"']);
  const frames = [
    ['a"', "\\."],
    ["..", "bb"],
  ];
  const text = [
    writeSprite("hero", { palette, frames }),
    writeMap("level", {
      size: 2,
      legend: [
        ["#", "(sprite/frames hero 1)"],
        ["h", "hero"],
      ],
      rows: ["#h"],
    }),
  ].join("\n");
  const [hero, level] = assetsOf(text).map(({ source, call }) => readArtwork(source, call));
  expect(hero.frames.map(({ grid }) => rowsOf(grid))).toEqual(frames);
  expect([hero.swatches.size, level.swatches.size, level.computed]).toEqual([10, 2, undefined]);
  expect(format(text, MAIN)).toEqual({ text });
});

test("hex has an alpha only when the colour is not opaque", () => {
  expect([hexOf(0xff0380ff | 0), hexOf(0x80000001 | 0)]).toEqual(["#ff8003", "#01000080"]);
});
