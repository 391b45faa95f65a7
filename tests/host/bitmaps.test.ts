import { expect, test } from "bun:test";
import { Bitmaps, MAX_KEPT, pixelsOf } from "../../src/host/paint/bitmaps.ts";

test("a code point is one pixel, and other characters and the ends of short rows are transparent", () => {
  const colours = new Map([[0x1f331, 0xff030201 | 0]]);
  const [on, off] = [
    [1, 2, 3, 255],
    [0, 0, 0, 0],
  ];
  expect([...pixelsOf({ rows: ["🌱.🌱", "🌱"], width: 3, colours })]).toEqual(
    [on, off, on, on, off, off].flat(),
  );
});

test.each([
  ["many sprites", 1, MAX_KEPT.count],
  ["large sprites", MAX_KEPT.pixels / 100, 100],
])("a bitmap is made once, and kept until %s fill the cache", (_, width, most) => {
  let alive = 0;
  const bitmaps = new Bitmaps(() => {
    alive++;
    return { close: () => alive-- };
  });
  const sprites = Array.from({ length: most }, () => ({ rows: ["a"], width }));
  for (const sprite of [...sprites, ...sprites]) bitmaps.of(sprite);
  bitmaps.trim();
  expect(alive).toBe(most);

  bitmaps.of({ rows: ["a"], width });
  bitmaps.trim();
  expect([alive, bitmaps.has(sprites[0])]).toEqual([0, false]);
});
