// Mouse buttons, the wheel, fingers and composed text, in the studio and in an exported game.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { catchFile } from "../catch-file.ts";
import { expect, type Studio, test } from "../studio.ts";

/** A program on a 20×10 canvas. Its hud shows `held`, and then every value of `happened` so far that was not "". */
const watch = (held: string, happened = '""') => `(gfx/size 20 10) (let log (ref/new ""))
  (let buttons (fn (mark f) (str/join (list/map (list/filter (list "left" "middle" "right") f) (fn (b) (str mark b))) "")))
  (gfx/on-frame (fn (_) (gfx/hud (str "[" ${held} "]" (ref/update log (fn (old) (str old ${happened})))))))`;

const PLACES = {
  "the studio": (studio: Studio, source: string) => studio.runSource(source),
  "an exported game": async (studio: Studio, source: string) => {
    await studio.runSource(source);
    const file = test.info().outputPath("game.html");
    writeFileSync(file, (await catchFile(studio, () => studio.chooseFromMenu("Export game"))).bytes);
    await studio.page.goto(pathToFileURL(file).href);
  },
};

/** Which of a context menu, scrolling and zooming the canvas leaves to the page. */
const leftToPage = (studio: Studio) =>
  studio.canvas.evaluate((canvas) => {
    const options = { cancelable: true, bubbles: true };
    const events = {
      menu: new MouseEvent("contextmenu", options),
      scroll: new WheelEvent("wheel", options),
      zoom: new WheelEvent("wheel", { ...options, ctrlKey: true }),
    };
    return Object.entries(events).flatMap(([name, event]) => (canvas.dispatchEvent(event) ? [name] : []));
  });

for (const [place, open] of Object.entries(PLACES)) {
  test.describe(`in ${place}`, () => {
    test("buttons go down and up, also while another is held", async ({ studio, page }) => {
      const events = '(buttons "+" input/mouse-pressed?) (buttons "-" input/mouse-released?)';
      await open(studio, watch('(buttons "" input/mouse-down?)', events));
      await expect(studio.hud).toHaveText("[]");
      await studio.canvas.hover();
      await page.mouse.down({ button: "left" });
      await page.mouse.down({ button: "right" });
      await expect(studio.hud).toHaveText("[leftright]+left+right");
      await page.mouse.up({ button: "left" });
      await expect(studio.hud).toHaveText("[right]+left+right-left");
      await page.mouse.move(1, 1);
      await page.mouse.up({ button: "right" });
      await expect(studio.hud).toHaveText("[]+left+right-left-right");
      await studio.canvas.click({ button: "middle" });
      await expect(studio.hud).toHaveText("[]+left+right-left-right+middle-middle");
      expect(await leftToPage(studio)).toEqual(["scroll", "zoom"]);
    });

    test("the wheel gives notches, in place of scrolling", async ({ studio, page }) => {
      await open(studio, watch('""', '(if (= 0 (input/wheel)) "" (str " " (input/wheel)))'));
      await expect(studio.hud).toHaveText("[]");
      await studio.canvas.hover();
      await page.mouse.wheel(0, 100);
      await expect(studio.hud).toHaveText("[] 1");
      await page.mouse.wheel(0, -240);
      await expect(studio.hud).toHaveText("[] 1 -2");
      expect(await leftToPage(studio)).toEqual(["menu", "zoom"]);
    });

    test.describe("on a touch screen", () => {
      test.use({ hasTouch: true });
      test("each finger is followed until it lifts", async ({ studio, page }) => {
        const finger = '(fn (f) (str f.id ":" (math/floor f.x) "," (math/floor f.y)))';
        await open(studio, watch(`(str/join (list/map (input/touches) ${finger}) " ")`));
        await expect(studio.hud).toHaveText("[]");
        const box = (await studio.canvas.boundingBox())!;
        const devtools = await page.context().newCDPSession(page);
        const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...points: number[][]) =>
          devtools.send("Input.dispatchTouchEvent", {
            type,
            touchPoints: points.map(([id, x, y]) => ({
              id,
              x: box.x + (box.width * (x + 0.5)) / 20,
              y: box.y + (box.height * (y + 0.5)) / 10,
            })),
          });
        await touch("touchStart", [0, 2, 3], [1, 15, 4]);
        await expect(studio.hud).toHaveText("[1:2,3 2:15,4]");
        await touch("touchMove", [0, 2, 3], [1, 9, 6]);
        await touch("touchEnd", [0, 2, 3]);
        await expect(studio.hud).toHaveText("[2:9,6]");
        await touch("touchEnd");
        await expect(studio.hud).toHaveText("[]");
      });
    });
  });
}

test("the page has its menu and scrolling back while the game is paused or stopped @main", async ({
  studio,
}) => {
  await studio.runSource(watch('(input/wheel) (input/mouse-down? "right")'));
  await expect.poll(() => leftToPage(studio)).toEqual(["zoom"]);
  await studio.button("Pause").click();
  await expect.poll(() => leftToPage(studio)).toEqual(["menu", "scroll", "zoom"]);
  await studio.button("Resume").click();
  await expect.poll(() => leftToPage(studio)).toEqual(["zoom"]);
  await studio.button("Stop").click();
  await expect.poll(() => leftToPage(studio)).toEqual(["menu", "scroll", "zoom"]);
});

/** Sends a key as the system would: `text` is what it types, which need not be the key's own character. */
async function strike(page: Page, key: string, code: string, text?: string) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, code });
  if (text) await devtools.send("Input.dispatchKeyEvent", { type: "char", key: text, code, text });
  await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", key, code });
}

test("a dead key puts its accent on the next letter, and typing goes on", async ({ studio, page }) => {
  await studio.runSource(watch('""', "(input/text)"));
  await expect(studio.hud).toHaveText("[]");
  await strike(page, "Dead", "Equal");
  await strike(page, "e", "KeyE", "é");
  await page.keyboard.type("t e");
  await expect(studio.hud).toHaveText("[]ét e");
  await expect(studio.canvas).toBeFocused();
});

test("an arrow on a letter key is an arrow, going down and up", async ({ studio, page }) => {
  const events = '(str/join (input/keys-pressed) "") (if (input/key-released? "ArrowLeft") " up" "")';
  await studio.runSource(watch('""', events));
  await expect(studio.hud).toHaveText("[]");
  await strike(page, "ArrowLeft", "KeyS");
  await expect(studio.hud).toHaveText("[]ArrowLeft up");
});
