import { expect, test } from "../studio.ts";
import { drag, grid, INK, openDesign, pixelOf } from "./steps.ts";

test("a thumbnail stands beside its let, and opens it", async ({ studio, page }) => {
  await openDesign(
    studio,
    `${INK}(let a (sprite/new ink (list "r")))\n\n(let b (sprite/new ink (list "b")))`,
  );
  await page.getByRole("tab", { name: "Code" }).click();
  const mark = studio.button("Open b in Design");
  expect(await pixelOf(mark.locator("canvas"), 0, 0)).toEqual([0, 0, 255, 255]);
  const [first, second] = [await studio.button("Open a in Design").boundingBox(), await mark.boundingBox()];
  expect((second?.y ?? 0) - (first?.y ?? 0)).toBe(40);
  await mark.click();
  await expect(grid(studio)).toBeFocused();
  await expect(grid(studio)).toHaveAccessibleName("b, 1 by 1");
});

test("at 1024×600 every control is in sight, around a grid that is large enough to draw in", async ({
  studio,
  page,
}) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await openDesign(studio, '(let a (tiles/new 8 (rec/new) ""))');
  await studio.chooseFromMenu("New sprite");
  for (const control of await page.locator(".design button").all())
    await expect(control).toBeInViewport({ ratio: 1 });
  expect((await grid(studio).boundingBox())?.width).toBeGreaterThanOrEqual(16 * 16);
});

test("a wall that is painted while the game is paused shows in the same frame @main", async ({
  studio,
  page,
}) => {
  await openDesign(
    studio,
    `(let level (tiles/new 1 (rec/new "#" "red") "..\\n.."))
     (gfx/size 2 2 "pixel")
     (gfx/on-frame (fn (_) (gfx/clear "black") (tiles/draw level 0 0)))`,
  );
  await studio.expectState("running");
  await page.locator("#on-edit").selectOption({ label: "Replay" });
  await expect(page.locator("#timeline")).not.toHaveValue("0");
  await studio.button("Pause").click();
  const frame = await page.locator("#timeline").inputValue();
  await drag(studio, 2, [1, 1]);
  await expect.poll(() => studio.pixel(1, 1, 2)).toEqual([255, 0, 0]);
  await studio.expectState("paused");
  await expect(page.locator("#timeline")).toHaveValue(frame);
});

test("in a long list of values, the chosen one is in sight", async ({ studio, page }) => {
  const sprites = Array.from({ length: 12 }, (_, index) => `(let s${index} (sprite/new ink (list "r")))`);
  await openDesign(studio, INK + sprites.join("\n"));
  for (const kind of ["tune", "sprite"]) {
    await studio.chooseFromMenu(`New ${kind}`);
    await expect(page.locator(`[data-asset="new-${kind}"]`)).toBeInViewport({ ratio: 0.95 });
  }
});
