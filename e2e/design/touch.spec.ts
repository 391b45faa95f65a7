import { expect, test } from "../studio.ts";
import { grid, INK, list, openDesign, pointsOf } from "./steps.ts";

test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

const hero = (rows: string[]) => `${INK}(let hero (sprite/new ink ${list(rows)}))`;

test("on a phone one finger draws, and two zoom without drawing", async ({ studio, page, context }) => {
  await openDesign(studio, hero(["....", "....", "...."]));
  const session = await context.newCDPSession(page);
  const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...touchPoints: { x: number; y: number }[]) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  await page.locator('[data-brush="b"]').tap();
  const [a, b, c, d] = await pointsOf(studio, 4, [
    [0, 0],
    [0, 2],
    [1, 1],
    [2, 1],
  ]);
  await touch("touchStart", a);
  await touch("touchMove", b);
  await touch("touchEnd");
  const drawn = hero(["b...", "b...", "b..."]);
  await expect(studio.editor).toHaveValue(drawn);

  const { width = 0 } = (await grid(studio).boundingBox()) ?? {};
  await touch("touchStart", c);
  await touch("touchStart", c, d);
  await touch("touchMove", c, { x: d.x + 30, y: d.y });
  await touch("touchEnd");
  await expect.poll(async () => (await grid(studio).boundingBox())?.width).toBeGreaterThan(width);
  await expect(studio.editor).toHaveValue(drawn);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
