import { expect, test } from "bun:test";
import { fitInto, fitPixelsInto, pixelScale } from "../../src/host/fit.ts";

const USUAL = { width: 640, height: 480 };

test("the picture keeps its shape and fills the room one way", () => {
  expect(fitInto(USUAL, { width: 320, height: 900 })).toEqual({ width: 320, height: 240 });
  expect(fitInto(USUAL, { width: 5000, height: 960 })).toEqual({ width: 1280, height: 960 });
});

test.each([
  [120, 1, 120],
  [479, 1, 479],
  [480, 1, 480],
  [719, 1, 480],
  [400, 2, 360],
  [700, 1.25, 576],
])("pixel art 240 wide, in a room %d wide at density %d, is shown %d wide", (width, density, shown) => {
  expect(fitPixelsInto({ width: 240, height: 120 }, { width, height: 2000, density })).toEqual({
    width: shown,
    height: shown / 2,
  });
});

test.each([
  [0, 1, 1],
  [400, 1, 1],
  [640, 1, 1],
  [641, 1, 2],
  [640, 2, 2],
  [500, 3, 3],
])("a room %d wide at density %d gets the whole scale %d", (width, density, scale) => {
  expect(pixelScale(USUAL, { width, height: 2000, density })).toBe(scale);
});

test("a huge picture has all its pixels only where the screen can show them", () => {
  const huge = { width: 4096, height: 4096 };
  expect(pixelScale(huge, { width: 400, height: 400, density: 2 })).toBe(0.25);
  expect(pixelScale(huge, { width: 1536, height: 1536, density: 2 })).toBe(0.75);
  expect(pixelScale(huge, { width: 4000, height: 4000, density: 2 })).toBe(1);
});
