import { expect, test } from "bun:test";
import { convert, convertAll, valueOf } from "./convert.ts";
import { tmj } from "./make-map.ts";
import { pngOf } from "./make-png.ts";

const DOT = pngOf([["#ff0000"]]);

test.each([
  ["Hero_1.PNG", "Hero_1"],
  ["My Hero (2).png", "my-hero-2"],
  ["1up.png", "sprite-1up"],
  ["hero.v2.png", "hero-v2"],
  ["he\u0301ros.png", "héros"],
  ["print.png", "print-sprite"],
  ["nil.png", "nil-sprite"],
  ["-1.png", "sprite-1"],
  ["😀\n.png", "sprite"],
])("%j binds %s", (file, name) => expect(valueOf(convert({ [file]: DOT }), name).width).toBe(1));

test("other files, and other JSON, are left alone", () => {
  const tileset = '{"type":"tileset","tiledversion":"1.10","tilewidth":8}';
  expect(
    convertAll({
      "a.json": '{"layers":[]}',
      "b.json": "{",
      "c.json": tileset,
      "d.json": "[1]",
      "e.txt": tmj([]),
    }),
  ).toEqual([]);
});

test("files past the room of one import are refused", () => {
  const [first, second] = convertAll({ "a.png": DOT, "b.png": DOT }, { maxLength: 10 });
  expect([first.problem, second.problem]).toEqual([
    undefined,
    "the art before it is all that one import can take",
  ]);
});
