// What programs draw, and what they hear of the keyboard, the mouse and touch.

import type { Locator } from "@playwright/test";
import { expect, type Studio, test } from "../studio.ts";

const BLACK = [0, 0, 0];
const RED = [255, 0, 0];
const WHITE = [255, 255, 255];

async function draw(studio: Studio, source: string) {
  await studio.runSource(source);
  await studio.expectState("done");
}

async function boxOf(canvas: Locator) {
  const box = await canvas.boundingBox();
  if (!box) throw new Error("The canvas is not shown.");
  return box;
}

/** The bounds of all that is not black, in the coordinates of a 640×480 program. */
function inkOf(canvas: Locator) {
  return canvas.evaluate((element: HTMLCanvasElement) => {
    const { width, height } = element;
    const pixels = element.getContext("2d")?.getImageData(0, 0, width, height).data ?? [];
    const ink = { left: Infinity, top: Infinity, right: 0, bottom: 0 };
    for (let at = 0; at < width * height; at++) {
      if (pixels[at * 4] < 100) continue;
      const [x, y] = [at % width, Math.floor(at / width)].map((pixel) => (pixel * 640) / width);
      ink.left = Math.min(ink.left, x);
      ink.right = Math.max(ink.right, x);
      ink.top = Math.min(ink.top, y);
      ink.bottom = Math.max(ink.bottom, y);
    }
    return ink;
  });
}

test.describe("drawing", () => {
  test("shapes are filled or outlined, and alpha blends @main", async ({ studio }) => {
    await draw(
      studio,
      `(gfx/fill 255 0 0) (gfx/circle 50 50 20) (gfx/line 100 50 200 50 6) (gfx/rect 300 60 -20 -20)
       (gfx/polygon (list (list 400 20) (list 440 80) (list 360 80)))
       (gfx/stroke 6) (gfx/rect 20 200 60 60) (gfx/stroke 0)
       (gfx/fill 255 255 255 0.2) (gfx/rect 200 200 20 20)
       (gfx/circle 500 300 -20) (gfx/text "W" 500 300 -20)`,
    );
    for (const x of [50, 150, 290, 400]) expect(await studio.pixel(x, 50)).toEqual(RED);
    expect([await studio.pixel(20, 230), await studio.pixel(50, 230)]).toEqual([RED, BLACK]);
    expect([await studio.pixel(210, 210), await studio.pixel(500, 300)]).toEqual([[51, 51, 51], BLACK]);
  });

  test("text hangs from y, and takes 0.6 × size for any character @main", async ({ studio }) => {
    await draw(studio, String.raw`(gfx/text "H中🌱é${"i".repeat(25)}H\nH" 10 100 30)`);
    const ink = await inkOf(studio.canvas);
    const expectWithin = (value: number, from: number, to: number) => {
      expect(value).toBeGreaterThanOrEqual(from);
      expect(value).toBeLessThanOrEqual(to);
    };
    expectWithin(ink.left, 10, 14);
    expectWithin(ink.right, 10 + 30 * 18 - 5, 10 + 30 * 18);
    expectWithin(ink.top, 97, 106);
    expectWithin(ink.bottom, 155, 166);
  });

  test("a polygon of 50,000 points is filled", async ({ studio }) => {
    await draw(
      studio,
      `(gfx/polygon (list/map (list/range 50000) (fn (i)
         (let angle (/ (* i 2 math/pi) 50000))
         (list (+ 320 (* 100 (math/cos angle))) (+ 240 (* 100 (math/sin angle)))))))`,
    );
    expect([await studio.pixel(415, 240), await studio.pixel(425, 240)]).toEqual([WHITE, BLACK]);
  });

  test("a heavy frame is never seen half painted", async ({ studio }) => {
    await studio.runSource(`(gfx/on-frame (fn (t)
      (gfx/clear 0 0 255)
      (times 20000 (fn (i) (gfx/circle (% i 640) 200 10)))
      (gfx/clear 255 0 0)
      (gfx/hud "shown")))`);
    await expect(studio.hud).toHaveText("shown");
    const seen = await studio.canvas.evaluate(async (canvas: HTMLCanvasElement) => {
      const colours = new Set<string>();
      for (let frame = 0; frame < 40; frame++) {
        await new Promise(requestAnimationFrame);
        colours.add(String(canvas.getContext("2d")?.getImageData(5, 5, 1, 1).data));
      }
      return [...colours];
    });
    expect(seen).toEqual(["255,0,0,255"]);
  });

  test("the canvas keeps its shape and its picture as the window changes @main", async ({ studio, page }) => {
    await draw(studio, "(gfx/size 200 100) (gfx/fill 255 0 0) (gfx/rect 100 50 50 25)");
    for (const [width, height] of [
      [1024, 600],
      [2400, 1400],
    ]) {
      const before = await boxOf(studio.canvas);
      await page.setViewportSize({ width, height });
      await expect.poll(async () => (await boxOf(studio.canvas)).width).not.toBe(before.width);
      const box = await boxOf(studio.canvas);
      expect(box.width / box.height).toBeCloseTo(2, 1);
      expect([await studio.pixel(125, 60, 200), await studio.pixel(90, 60, 200)]).toEqual([RED, BLACK]);
    }
  });
});

test.describe("transforms", () => {
  test("add up, leave `gfx/clear` alone, and are restored with the colour @main", async ({ studio }) => {
    await draw(
      studio,
      `(gfx/translate 100 100) (gfx/clear 0 0 9) (gfx/save)
       (gfx/fill 255 0 0) (gfx/rotate (/ math/pi 2)) (gfx/scale 2 1) (gfx/rect 0 0 50 10)
       (times 60000 (fn (_) (gfx/circle 100 0 1)))
       (gfx/stroke 1) (gfx/restore) (gfx/restore) (gfx/rect 10 0 20 20)
       (gfx/scale 1e308 1) (gfx/scale 1e308 1) (gfx/rect 300 0 20 20)`,
    );
    const points = [
      [5, 5],
      [95, 190],
      [100, 300],
      [120, 110],
      [410, 110],
    ];
    const seen = await Promise.all(points.map(([x, y]) => studio.pixel(x, y)));
    expect(seen).toEqual([[0, 0, 9], RED, RED, WHITE, [0, 0, 9]]);
  });

  test("bring text onto the canvas from far outside it", async ({ studio }) => {
    await draw(studio, '(gfx/translate 5100 -4900) (gfx/text "HHHH" -5000 5000 50)');
    const { left, right } = await inkOf(studio.canvas);
    expect([left, right].map((x) => Math.round(x / 20) * 20)).toEqual([100, 220]);
  });

  test("move a polygon of 50,000 points, and what follows it", async ({ studio }) => {
    await draw(
      studio,
      `(gfx/translate 320 240) (gfx/scale 100 100)
       (gfx/polygon (list/map (list/range 50000) (fn (i) (list (math/cos (/ i 7957)) (math/sin (/ i 7957))))))
       (gfx/rect 2 0 1 1)`,
    );
    const seen = await Promise.all([415, 425, 570].map((x) => studio.pixel(x, 245)));
    expect(seen).toEqual([WHITE, BLACK, WHITE]);
  });
});

test.describe("on a dense screen", () => {
  test.use({ deviceScaleFactor: 2 });

  test("the canvas has a pixel for each of the screen's", async ({ studio }) => {
    await draw(studio, "(gfx/rect 0 0 10 10)");
    const pixels = await studio.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.width);
    expect(pixels).toBeGreaterThanOrEqual(2 * (await boxOf(studio.canvas)).width);
  });
});

async function listen(studio: Studio) {
  await studio.runSource(`(gfx/size 20 10)
    (gfx/on-frame (fn (t)
      (list/each (input/keys-pressed) print)
      (when (input/mouse-pressed?) (print "click" (math/floor (input/mouse-x)) (math/floor (input/mouse-y))))
      (gfx/hud (str "w:" (input/key-down? "w") " mouse:" (input/mouse-down?)))))`);
  await expect(studio.hud).toHaveText("w:false mouse:false");
  await expect(studio.canvas).toBeFocused();
}

test.describe("input", () => {
  test("every quick tap arrives once, in order @main", async ({ studio, page }) => {
    await listen(studio);
    for (const key of ["a", "Space", "ArrowDown", "a"]) await page.keyboard.press(key);
    await expect(studio.output).toHaveText(/^\s*a\s*Space\s*ArrowDown\s*a\s*$/);
  });

  test("typed text arrives with its case @main", async ({ studio, page }) => {
    await studio.runSource(`(let typed (ref/new ">"))
      (gfx/on-frame (fn (_) (gfx/hud (ref/update typed (fn (old) (str old (input/text)))))))`);
    await expect(studio.hud).toHaveText(">");
    await page.keyboard.type("Hi, Bob!\n");
    await expect(studio.hud).toHaveText(">Hi, Bob!");
  });

  test("a gamepad's button is a key, unless it was held before the run", async ({ studio, page }) => {
    await page.addInitScript(() => {
      const pad = { mapping: "standard", axes: [1, 0], buttons: [{ pressed: false }] };
      Object.assign(navigator, { getGamepads: () => [pad] });
    });
    await listen(studio);
    await page.evaluate(() => Object.assign(navigator.getGamepads()[0]?.buttons[0] ?? {}, { pressed: true }));
    await expect(studio.output).toHaveText("z");
  });

  test("Shift, Tab and a context menu leave no key stuck", async ({ studio, page }) => {
    await listen(studio);
    const ways = [
      async () => {
        await page.keyboard.down("Shift");
        await page.keyboard.up("W");
        await page.keyboard.up("Shift");
      },
      () => studio.canvas.dispatchEvent("contextmenu"),
      () => page.keyboard.press("Tab"),
    ];
    for (const letGo of ways) {
      await page.keyboard.down("w");
      await expect(studio.hud).toContainText("w:true");
      await letGo();
      await expect(studio.hud).toContainText("w:false");
    }
    await expect(studio.canvas).not.toBeFocused();
  });

  test("keys typed elsewhere do not reach the program", async ({ studio }) => {
    await listen(studio);
    await studio.seed.press("1");
    await studio.canvas.press("z");
    await expect(studio.output).toHaveText("z");
  });

  test("keys from before a run, and the shortcut that starts it, do not reach it", async ({
    studio,
    page,
  }) => {
    await listen(studio);
    await studio.button("Stop").click();
    await studio.canvas.press("a");
    await page.keyboard.press("Control+Enter");
    await studio.expectState("running");
    await page.keyboard.press("z");
    await expect(studio.output).toHaveText("z");
  });

  test("arrows and Space do not scroll the page", async ({ studio }) => {
    await listen(studio);
    const leftToBrowser = await studio.canvas.evaluate((canvas) =>
      ["ArrowDown", " ", "Tab", "F5"].filter((key) =>
        canvas.dispatchEvent(new KeyboardEvent("keydown", { key, cancelable: true })),
      ),
    );
    expect(leftToBrowser).toEqual(["Tab", "F5"]);
  });

  test("the mouse has the program's coordinates, and may come up outside @main", async ({ studio, page }) => {
    await listen(studio);
    const box = await boxOf(studio.canvas);
    await page.mouse.move(box.x + (box.width * 15.5) / 20, box.y + (box.height * 2.5) / 10);
    await page.mouse.down();
    await expect(studio.output).toHaveText("click 15 2");
    await expect(studio.hud).toContainText("mouse:true");
    await page.mouse.move(5, 5);
    await page.mouse.up();
    await expect(studio.hud).toContainText("mouse:false");
  });
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a tap is a click", async ({ studio }) => {
    await listen(studio);
    const { width, height } = await boxOf(studio.canvas);
    await studio.canvas.tap({ position: { x: (width * 3.5) / 20, y: (height * 8.5) / 10 } });
    await expect(studio.output).toHaveText("click 3 8");
  });
});
