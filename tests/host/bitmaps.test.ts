import { expect, test } from "bun:test";
import { Bitmaps, MAX_KEPT } from "../../src/host/paint/smooth/bitmaps.ts";

test.each([
  ["many sprites", 1, MAX_KEPT.count],
  ["large sprites", MAX_KEPT.pixels / 100, 100],
])("a bitmap is made once, and kept until %s fill the cache", (_, width, most) => {
  let alive = 0;
  const bitmaps = new Bitmaps(() => {
    alive++;
    return { close: () => alive-- };
  });
  const sprites = Array.from({ length: most }, () => ({ rows: ["a"], width, colours: new Map() }));
  for (const sprite of [...sprites, ...sprites]) bitmaps.of(sprite);
  bitmaps.trim();
  expect(alive).toBe(most);

  bitmaps.of({ rows: ["a"], width, colours: new Map() });
  bitmaps.trim();
  expect([alive, bitmaps.has(sprites[0])]).toEqual([0, false]);
});
