import { expect, test } from "../studio.ts";
import { drag, INK, list, openDesign, pixelOf, pointsOf } from "./steps.ts";

const BRICK = `${INK}(let brick (sprite/new ink (list "rb" "br")))\n`;
const map = (name: string, rows: string[]) =>
  `(let ${name} (tiles/new 2 (rec/new "#" brick) ${list(rows)}))\n`;

test("a picked stamp is painted, another map shows as a layer, and a tile opens its sprite", async ({
  studio,
  page,
}) => {
  const back = map("back", ["....", "...#"]);
  await openDesign(studio, BRICK + back + map("level", ["#@..", "...."]));
  await page.locator('[data-asset="level"]').click();
  await studio.button("Picker").click();
  await drag(studio, 4, [0, 0], [1, 0]);
  await drag(studio, 4, [0, 1], [3, 1]);
  await expect(studio.editor).toHaveValue(BRICK + back + map("level", ["#@..", "#@#@"]));
  expect(await pixelOf(page.locator(".paint-faint").first(), 7, 2)).toEqual([0, 0, 255, 255]);
  await expect(page.locator(".paint-letters")).toBeVisible();
  await page.locator('[data-brush="#"]').dblclick();
  await expect(page.locator('[data-asset="brick"]')).toHaveAttribute("aria-pressed", "true");
});

test("dragging a side's grip resizes the map from that side", async ({ studio, page }) => {
  await openDesign(studio, BRICK + map("level", ["#@", ".#"]));
  await page.locator('[data-asset="level"]').click();
  const [{ x, y }] = await pointsOf(studio, 2, [[-1.6, 0]]);
  await page.locator('[data-side="left"]').hover();
  await page.mouse.down();
  await page.mouse.move(x, y);
  await page.mouse.up();
  await expect(studio.editor).toHaveValue(BRICK + map("level", [".#@", "..#"]));
});
