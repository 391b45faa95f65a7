// Pixel mode on a real canvas: its pixels, its size on the screen, and the studio's features that use them.

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Locator } from "@playwright/test";
import { decode } from "fast-png";
import { PAGE_URL } from "../page-url.ts";
import { expect, test } from "../studio.ts";

const COMMAND = fileURLToPath(new URL("twig.js", PAGE_URL));

const SCENE = `(gfx/size 96 64 "pixel")
  (gfx/clear "navy")
  (gfx/fill "gold") (gfx/text "Größe ♥→" 3 2)
  (gfx/translate 48 38) (gfx/rotate 0.3) (gfx/clip -40 -20 80 40)
  (gfx/fill "#ff880080") (gfx/rect -30 -12 60 24 6) (gfx/arc 0 0 22 1 5)
  (gfx/blend "add") (gfx/stroke 3) (gfx/ellipse 0 0 36 15) (gfx/curve -40 0 0 -60 0 60 40 0 2)
  (sprite/draw (sprite/new (rec/new "r" "red") (list "rr." "r")) 0 0 "scale" 4 "rotate" 1)`;

/** The canvas's size, and a string of its bytes. */
function pixelsOf(canvas: Locator) {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height } = element;
    return { width, height, bytes: element.getContext("2d")?.getImageData(0, 0, width, height).data.join() };
  });
}

function pixelsIn(png: Uint8Array) {
  const { width, height, data } = decode(png);
  return { width, height, bytes: data.join() };
}

const coloursOf = (bytes = "") => new Set(bytes.match(/\d+,\d+,\d+,\d+/g));

test("the canvas has the very pixels that the command line writes @main", async ({ studio }, testInfo) => {
  await studio.runSource(SCENE);
  await studio.expectState("done");
  const [source, picture] = [testInfo.outputPath("scene.tw"), testInfo.outputPath("scene.png")];
  writeFileSync(source, SCENE);
  execFileSync(process.execPath, [COMMAND, "run", source, "--picture", picture]);
  expect(await pixelsOf(studio.canvas)).toEqual(pixelsIn(readFileSync(picture)));
});

test("Save picture keeps exactly those pixels", async ({ studio, page }) => {
  await studio.runSource(SCENE);
  await studio.expectState("done");
  const download = page.waitForEvent("download");
  await studio.chooseFromMenu("Save picture");
  expect(pixelsIn(readFileSync(await (await download).path()))).toEqual(await pixelsOf(studio.canvas));
});

// An emulated density rounds to CSS pixels where a real one does not, so the sides are even and the densities whole.
for (const deviceScaleFactor of [1, 2]) {
  test.describe(`at density ${deviceScaleFactor}`, () => {
    test.use({ deviceScaleFactor });

    test("each pixel is an equal square of the screen's, and the mouse counts in them", async ({
      studio,
      page,
    }) => {
      await studio.runSource(`(gfx/size 38 22 "pixel")
        (gfx/pixels 0 0 38 22 (fn (x y) (if (= (% (+ x y) 2) 0) "#f00" "#0f0")))
        (gfx/on-frame (fn (_) (gfx/hud (list (math/floor (input/mouse-x)) (math/floor (input/mouse-y))))))`);
      await expect(studio.hud).toHaveText("(list 0 0)");
      const box = (await studio.canvas.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
      const factor = Math.round((box.width * deviceScaleFactor) / 38);

      const { width, height, data, channels } = decode(await page.screenshot());
      const row = Math.round((box.y + box.height / 2) * deviceScaleFactor);
      const line = Array.from({ length: width }, (_, column) => {
        const at = (Math.min(row, height - 1) * width + column) * channels;
        return { "255,0,0": "r", "0,255,0": "g" }[data.slice(at, at + 3).join()] ?? " ";
      });
      expect(
        line
          .join("")
          .trim()
          .match(/(.)\1*/g)
          ?.map((run) => run.length),
      ).toEqual(Array(38).fill(factor));

      await page.mouse.move(box.x + (box.width * 30.5) / 38, box.y + (box.height * 4.5) / 22);
      await expect(studio.hud).toHaveText("(list 30 4)");
    });
  });
}

test("a character that the font lacks comes from the browser's, with no grey @main", async ({ studio }) => {
  await studio.runSource('(gfx/size 24 20 "pixel") (gfx/text "ЖΩ" 0 0 20)');
  await studio.expectState("done");
  const { bytes } = await pixelsOf(studio.canvas);
  expect(coloursOf(bytes)).toEqual(new Set(["0,0,0,255", "255,255,255,255"]));
  await studio.runSource('(gfx/size 24 20 "pixel") (gfx/text "ΩЖ" 0 0 20)');
  await studio.expectState("done");
  expect((await pixelsOf(studio.canvas)).bytes).not.toBe(bytes);
});

test("a game can change mode as it runs, and the timeline brings each mode back", async ({
  studio,
  page,
}) => {
  await studio.runSource(`(gfx/size 40 30 "pixel") (gfx/fill "red") (gfx/circle 20 15 10)
    (gfx/on-frame (fn (_)
      (gfx/fill "lime")
      (if (input/key-pressed? "s") (do (gfx/size 40 30) (gfx/circle 20 15 10)))
      (gfx/hud "playing")))`);
  await expect(studio.hud).toHaveText("playing");
  const before = await pixelsOf(studio.canvas);
  expect(coloursOf(before.bytes)).toEqual(new Set(["0,0,0,255", "255,0,0,255"]));

  await studio.canvas.press("s");
  await expect(studio.canvas).toHaveCSS("image-rendering", "auto");
  expect(await studio.pixel(20, 15, 40)).toEqual([0, 255, 0]);
  expect(await studio.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width)).toBeGreaterThan(80);

  await studio.button("Pause").click();
  await page.locator("#timeline").fill("0");
  await expect(studio.canvas).toHaveCSS("image-rendering", "pixelated");
  expect(await pixelsOf(studio.canvas)).toEqual(before);
});

test("the trail lies over a pixel canvas, and leaves its pixels as they were", async ({ studio, page }) => {
  await studio.runSource(`(gfx/size 60 1 "pixel") (let count (ref/new 0))
    (gfx/on-frame (fn (_)
      (let frame (ref/update count (fn (n) (+ n 1))))
      (gfx/clear "black") (gfx/rect (% frame 60) 0 1 1) (gfx/hud (> frame 20))))`);
  await expect(studio.hud).toHaveText("true");
  await studio.button("Pause").click();
  await studio.expectState("paused");
  const before = await pixelsOf(studio.canvas);
  const trail = page.getByRole("checkbox", { name: "Trail" });
  await trail.check();
  await expect.poll(async () => coloursOf((await pixelsOf(studio.canvas)).bytes).size).toBe(3);
  await trail.uncheck();
  expect(await pixelsOf(studio.canvas)).toEqual(before);
});

test("Stop works while one heavy frame is being painted, and no part of it ever shows", async ({
  studio,
  page,
}) => {
  await studio.runSource(`(gfx/size 1024 1024 "pixel") (gfx/clear "red")
    (gfx/on-frame (fn (_) (gfx/fill 0 0 255 0.5) (times 50000 (fn (_) (gfx/circle 512 512 600))) (print "drawn")))`);
  await expect(studio.output).toContainText("drawn");
  await studio.button("Stop").click();
  await studio.expectState("stopped");
  await page.locator("#repl").fill('(gfx/fill "lime") (gfx/rect 0 0 1 1)');
  await page.keyboard.press("Enter");
  await expect.poll(() => studio.pixel(0, 0, 1024)).toEqual([0, 255, 0]);
  expect(await studio.pixel(512, 512, 1024)).toEqual([255, 0, 0]);
});
