// What sprites look like on a real canvas.

import type { Locator } from "@playwright/test";
import { expect, test } from "../studio.ts";

const BLACK = [0, 0, 0];
const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

/** Whether every pixel of the canvas has one of these colours, and each of them is there. */
async function expectOnly(canvas: Locator, ...colours: number[][]) {
  const seen = await canvas.evaluate((element: HTMLCanvasElement) => {
    const pixels = element.getContext("2d")?.getImageData(0, 0, element.width, element.height).data;
    return [...new Set(new Uint32Array(pixels?.buffer ?? new ArrayBuffer(0)))];
  });
  const channels = seen.map((pixel) => [0, 8, 16].map((shift) => (pixel >> shift) & 255));
  expect(channels.map(String).toSorted()).toEqual(colours.map(String).toSorted());
}

const PALETTE = '(let palette (rec/new "r" (list 255 0 0) "🌱" (list 255 255 255)))';

test("sprites are crisp at any place and scale, and other characters are transparent @main", async ({
  studio,
}) => {
  await studio.runSource(`${PALETTE} (gfx/fill 0 255 0 0.5)
       (gfx/sprite (list "r🌱r" ".r") palette 100.3 100.6 20.1)
       (gfx/translate 300.4 0) (gfx/scale -1 1) (gfx/sprite (list "r🌱") palette 0 100 20)`);
  await studio.expectState("done");
  const points = [
    [110, 110],
    [130, 110],
    [150, 110],
    [110, 130],
    [130, 130],
    [150, 130],
    [290, 110],
    [270, 110],
  ];
  const seen = await Promise.all(points.map(([x, y]) => studio.pixel(x, y)));
  expect(seen).toEqual([RED, WHITE, RED, BLACK, RED, BLACK, RED, WHITE]);
  await expectOnly(studio.canvas, BLACK, RED, WHITE);
});

test("the largest sprite is painted whole, with no seams", async ({ studio }) => {
  await studio.runSource(
    `${PALETTE} (gfx/sprite (list/repeat (str/repeat "r" 4096) 4096) palette 0 0 0.157)`,
  );
  await studio.expectState("done");
  await expectOnly(studio.canvas, RED);
});
