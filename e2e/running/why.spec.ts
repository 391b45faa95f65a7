// Asking why, with a real pointer and real painting: a value, a watch's plot, a line number and the profile.

import { expect, test } from "../studio.ts";

/** Scores in frames 9, 19, 29 and so on. */
const GAME = `(let frame (ref/new -1)) (let score (ref/new 0))
(let busy (fn (n) (if (< n 2) n (+ (busy (- n 1)) (busy (- n 2))))))
(gfx/on-frame (fn (t)
  (when (= (% (ref/update frame (fn (n) (+ n 1))) 10) 9)
    (ref/set score (+ (ref/get score) 1)))
  (gfx/clear 0 0 (ref/get score))
  (gfx/hud (busy 18))))`;

test("a value, a watch, a line and the profile each lead to their frames and their code", async ({
  studio,
}) => {
  const { page } = studio;
  const timeline = page.locator("#timeline");
  await studio.runSource(GAME);
  await expect.poll(async () => Number(await timeline.getAttribute("max"))).toBeGreaterThan(40);
  await page.keyboard.press("Escape");
  await timeline.fill("25");
  await page.getByRole("tab", { name: "State" }).click();

  await page.locator("#state").getByRole("button", { name: "2", exact: true }).click();
  await expect(timeline).toHaveValue("19");
  expect(await studio.selectedText()).toBe("(ref/set score (+ (ref/get score) 1))");

  for (const text of ["(ref/get score)", "(> (ref/get score) 2)"]) {
    await page.getByRole("textbox", { name: "Watch" }).fill(text);
    await page.keyboard.press("Enter");
  }
  await studio.button("Find next").click();
  await expect(timeline).toHaveValue("29");
  await page
    .getByRole("img", { name: /^Plot of \(ref\/get score\), from 0/ })
    .click({ position: { x: 0.5, y: 5 } });
  await expect(timeline).toHaveValue("0");

  await page.locator(".editor-gutter").click({ position: { x: 20, y: 12 + 4.5 * 20 } });
  const frames = Number(await timeline.getAttribute("max")) + 1;
  await expect(
    page.getByText(`Line 5 of main.tw ran in ${Math.floor(frames / 10)} of ${frames} frames.`),
  ).toBeVisible();

  const picture = await studio.picture();
  await studio.button("Profile").click();
  await expect(page.getByRole("rowheader", { name: "Painting" })).toBeVisible();
  await expect(page.getByRole("rowheader", { name: "busy" })).toBeVisible();
  expect(await studio.picture()).toBe(picture);
});
