import { expect, test } from "bun:test";
import { fadePixels, pixelsOf } from "../../src/host/paint/pixel-data.ts";

const SEEDLING = { rows: ["🌱.🌱", "🌱"], width: 3, colours: new Map([[0x1f331, 7]]) };

test("a code point is one pixel, and other characters and the ends of short rows are transparent", () => {
  expect([...pixelsOf(SEEDLING).pixels]).toEqual([7, 0, 7, 7, 0, 0]);
});

test("a mirrored sprite's short rows start at its right edge", () => {
  expect([...pixelsOf({ ...SEEDLING, isMirrored: true }).pixels]).toEqual([7, 0, 7, 0, 0, 7]);
});

function fadedRed(alpha, times) {
  const bytes = Uint8Array.of(255, 0, 0, 255);
  for (let count = 0; count < times; count++) fadePixels(new Int32Array(bytes.buffer), 0xdcc864, alpha);
  return [...bytes];
}

test("a fade blends, and an alpha of 0 changes nothing", () => {
  expect([fadedRed(0.2, 1), fadedRed(0, 1)]).toEqual([
    [248, 40, 20, 255],
    [255, 0, 0, 255],
  ]);
});

test.each([0.001, 0.02, 0.3])("repeated fades by %d reach the colour, and stay there", (alpha) => {
  expect(fadedRed(alpha, 300)).toEqual([220, 200, 100, 255]);
});
