// Playing by touch, in the studio and in an export: the pad, the keyboard, and a picture that holds still.

import type { Page } from "@playwright/test";
import { expect, type Studio, test } from "../studio.ts";
import { expectNoOverflow, exportOpenFile } from "./exporting.ts";

const GAME = `(let keys (list "ArrowUp" "ArrowLeft" "ArrowRight" "Space" "r"))
(let typed (ref/new ""))
(gfx/on-frame (fn (_)
  (ref/update typed (fn (text) (str text (input/text) (if (input/key-pressed? "Backspace") "<" ""))))
  (gfx/clear 0 0 80)
  (gfx/hud (str (list/filter keys input/key-down?) (ref/get typed)))))`;
const POINTER_ONLY = '(gfx/on-frame (fn (_) (gfx/hud (str (rec/new "x" (input/mouse-x))))))';

test.use({ hasTouch: true, isMobile: true });

/** Types the program in a wide window, and leaves it running at a phone's size. */
async function play(studio: Studio, source: string, where: string) {
  const { page } = studio;
  await page.setViewportSize({ width: 1440, height: 900 });
  await studio.runSource(source);
  if (where === "an export") await page.goto(await exportOpenFile(studio));
  await page.setViewportSize({ width: 390, height: 844 });
  if (where === "the studio") await studio.runCurrentFile();
  await expect(studio.hud).not.toBeEmpty();
}

/** Each finger is given as the names of the buttons that it is midway between. */
async function fingersOn(page: Page) {
  const screen = await page.context().newCDPSession(page);
  const centreOf = async (name: string) => {
    const { x, y, width, height } = await page
      .locator(".pad")
      .getByLabel(name, { exact: true })
      .boundingBox();
    return [x + width / 2, y + height / 2];
  };
  return async (type: "touchStart" | "touchMove" | "touchEnd", ...fingers: string[][]) => {
    const touchPoints = await Promise.all(
      fingers.map(async ([first, second = first], id) => {
        const [a, b] = [await centreOf(first), await centreOf(second)];
        return { x: (a[0] + b[0]) / 2, y: (a[1] + b[1]) / 2, id };
      }),
    );
    await screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
}

for (const where of ["the studio", "an export"]) {
  test(`in ${where}, two thumbs and the phone's keyboard play a game`, async ({ studio, page }) => {
    await play(studio, GAME, where);
    const buttons = page.getByRole("region", { name: "Touch pad" }).getByRole("button");
    await expect(buttons).toHaveText(["↑", "←", "→", "Space", "Backspace", "R", "Keyboard"]);
    const touch = await fingersOn(page);
    await touch("touchStart", ["Left"], ["Space"]);
    await expect(studio.hud).toHaveText('(list "ArrowLeft" "Space")');
    const picture = await studio.canvas.boundingBox();
    await touch("touchMove", ["Up", "Right"], ["R"]);
    await expect(studio.hud).toHaveText('(list "ArrowUp" "ArrowRight" "r")');
    await touch("touchEnd");
    await expect(studio.hud).toHaveText("(list)");

    await studio.button("Keyboard").tap();
    await expect(page.getByLabel("Text for the game")).toBeFocused();
    await page.keyboard.insertText("Zoë");
    await page.keyboard.press("Backspace");
    await expect(studio.hud).toHaveText("(list)Zoë<");
    await page.keyboard.insertText(" wraps".repeat(60));
    await expect(studio.hud).toContainText("wraps");
    expect(await studio.canvas.boundingBox()).toEqual(picture);
  });

  test(`in ${where}, a game for the pointer has no pad`, async ({ studio, page }) => {
    await play(studio, POINTER_ONLY, where);
    await expect(page.getByRole("region", { name: "Touch pad" })).toBeHidden();
  });
}

test("an export has its hud below the picture, and fills the height of a phone on its side", async ({
  studio,
  page,
}) => {
  await play(studio, GAME, "an export");
  const upright = await studio.canvas.boundingBox();
  expect((await studio.hud.boundingBox()).y).toBeGreaterThanOrEqual(upright.y + upright.height);
  await page.setViewportSize({ width: 844, height: 390 });
  await expect.poll(() => studio.canvas.boundingBox()).toEqual({ x: 162, y: 0, width: 520, height: 390 });
  for (const beside of [studio.hud, studio.button("Right")]) {
    const { x, width } = await beside.boundingBox();
    expect(x + width).toBeLessThanOrEqual(162);
  }
  await expectNoOverflow(page);
});
