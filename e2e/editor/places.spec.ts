// Where links, errors and keys leave the caret and the focus.

import { expect, test } from "../studio.ts";
import { openWith } from "./steps.ts";

const PONG = "/system/games/01-pong.tw";

test("Start here's step 3 changes the number, and a second fork offers the first", async ({
  studio,
  page,
}) => {
  await studio.visit();
  await page.getByRole("link", { name: "the paddle's height" }).click();
  await studio.button("Fork").click();
  await page.keyboard.type("200");
  await expect(studio.editor).toHaveValue(/\(let paddle-height 200\)/);
  await studio.visit(`/system/docs/07-games-tour.md`);
  await page.getByRole("link", { name: "fly", exact: true }).click();
  await studio.button("Fork").click();
  await studio.button("Open your fork").click();
  await studio.expectOpen("/workspace/01-pong.tw");
  expect(await studio.selectedText()).toBe("fly");
});

test("a link shows the body of its function, wherever the view was", async ({ studio, page }) => {
  await studio.visit(PONG);
  const lines = (await studio.editor.inputValue()).split("\n");
  const names = lines.flatMap((line) => /^\(let (\S+) \(fn .*\)$/.exec(line)?.[1] ?? []).slice(0, 12);
  for (const name of names) {
    await page.evaluate((hash) => (location.hash = hash), `#open=${PONG}#${name}`);
    await expect.poll(() => studio.selectedText()).toBe(name);
    const first = lines.findIndex((line) => line.startsWith(`(let ${name} `));
    const end = lines.findIndex((line, index) => index > first && !line.startsWith(" "));
    const [top, bottom] = await page.locator(".editor").evaluate((sheet) => {
      const origin = sheet.querySelector(".editor-origin").getBoundingClientRect().top;
      const lineHeight = parseFloat(getComputedStyle(sheet.querySelector("textarea")).lineHeight);
      const hidden = sheet.getBoundingClientRect().top - origin;
      return [hidden / lineHeight, (hidden + sheet.clientHeight) / lineHeight];
    });
    expect([name, top <= first, bottom >= Math.min(end, first + 15)]).toEqual([name, true, true]);
  }
});

test("the hint for a missing bracket gives a caret, and Tab completes", async ({ studio, page }) => {
  await studio.runSource("(print (+ 1 22)\n(print 3)\n");
  await studio.diagnostics.getByText("probably belongs").click();
  await page.keyboard.type(")");
  await expect(studio.status).toContainText("out of date");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("(gfx/cir");
  await page.keyboard.press("Tab");
  await expect(studio.editor).toHaveValue("(print (+ 1 22))\n(print 3)\n(gfx/circle)");
});

test("F6 goes between the game and the code, and tests leave the game playing", async ({ studio, page }) => {
  await openWith(studio, '(gfx/on-frame (fn (t) (gfx/hud t)))\n(test "passes" (fn () 1))');
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(studio.canvas).toBeFocused();
  await page.keyboard.press("F6");
  await expect(studio.editor).toBeFocused();
  await page.keyboard.press("F6");
  await expect(studio.canvas).toBeFocused();
  await studio.chooseFromMenu("Run tests");
  await expect(page.locator("#tests")).toContainText("1 passed, 0 failed");
  await expect(studio.hud).not.toHaveText(await studio.hud.textContent());
  await studio.expectState("running");
});
