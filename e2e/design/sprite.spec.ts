import { expect, test } from "../studio.ts";
import { drag, grid, INK, list, openDesign, pixelOf, pointsOf } from "./steps.ts";

const sprite = (name: string, ...frames: string[][]) =>
  `(let ${name} (sprite/new ink ${frames.map(list).join(" ")}))\n`;
const EMPTY = ["....", "....", "...."];

test("a fast stroke has no gaps, reaches the running game, and is one undo step @main", async ({
  studio,
  page,
}) => {
  const game = '(gfx/size 4 3 "pixel") (gfx/on-frame (fn (_) (gfx/clear "black") (sprite/draw hero 0 0)))';
  await openDesign(studio, INK + sprite("hero", EMPTY) + game);
  await page.locator('[data-brush="b"]').click();
  const [first, ...rest] = await pointsOf(studio, 4, [
    [0, 0],
    [3, 0],
    [3, 2],
  ]);
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y);
  await expect.poll(() => pixelOf(page.locator(".paint-pixels"), 3, 2)).toEqual([0, 0, 255, 255]);
  await page.mouse.up();
  await expect(studio.editor).toHaveValue(INK + sprite("hero", ["bbbb", "...b", "...b"]) + game);
  await expect.poll(() => studio.pixel(3, 1, 4)).toEqual([0, 0, 255]);
  await page.keyboard.press("Control+z");
  await expect(studio.editor).toHaveValue(INK + sprite("hero", EMPTY) + game);
});

test("a selection is moved, and copied to another sprite by the keys @main", async ({ studio, page }) => {
  await openDesign(studio, INK + sprite("a", ["rb..", "....", "...."]) + sprite("b", EMPTY));
  await studio.button("Select").click();
  await drag(studio, 4, [0, 0], [1, 0]);
  await drag(studio, 4, [0, 0], [2, 1]);
  await page.keyboard.press("Control+c");
  await page.locator('[data-asset="b"]').click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Control+v");
  await expect(studio.editor).toHaveValue(
    INK + sprite("a", ["....", "..rb", "...."]) + sprite("b", [".rb.", "....", "...."]),
  );
});

test("the wheel zooms about the pointer, and strokes land on the right cells after a pan", async ({
  studio,
  page,
}) => {
  const rows = Array<string>(32).fill(".".repeat(32));
  await openDesign(studio, INK + sprite("big", rows));
  const [point] = await pointsOf(studio, 32, [[20, 20]]);
  await page.mouse.move(point.x, point.y);
  const fitted = await grid(studio).boundingBox();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -300);
  await page.keyboard.up("Control");
  await expect
    .poll(async () => (await grid(studio).boundingBox())?.width)
    .toBeGreaterThan(2 * (fitted?.width ?? 0));
  await page.mouse.down({ button: "middle" });
  await page.mouse.move(point.x - 90, point.y - 60);
  await page.mouse.up({ button: "middle" });
  await page.mouse.click(point.x - 90, point.y - 60);
  await expect(studio.editor).toHaveValue(
    INK + sprite("big", rows.with(20, `${".".repeat(20)}r${".".repeat(11)}`)),
  );
  await studio.button("Fit").click();
  await expect.poll(() => grid(studio).boundingBox()).toEqual(fitted);
});

test("the preview plays, the onion skin and the tiles show, and a frame is dragged into place", async ({
  studio,
  page,
}) => {
  await openDesign(studio, INK + sprite("hero", ["r."], [".b"]));
  const preview = page.locator(".paint-preview canvas");
  expect(await preview.boundingBox()).toMatchObject({ width: 2, height: 1 });
  for (const red of [0, 255])
    await expect.poll(async () => (await pixelOf(preview, 0, 0))[0], { intervals: [30] }).toBe(red);
  await studio.button("Onion skin").click();
  expect(await pixelOf(page.locator(".paint-faint").first(), 1, 0)).toEqual([0, 0, 255, 255]);
  await studio.button("Tiled preview").click();
  expect(await pixelOf(page.locator(".paint-tiled"), 4, 2)).toEqual([255, 0, 0, 255]);
  await studio.button("Frame 0").dragTo(studio.button("Frame 1"));
  await expect(studio.editor).toHaveValue(INK + sprite("hero", [".b"], ["r."]));
});

test("an empty cell never looks like a white one", async ({ studio, page }) => {
  await openDesign(studio, '(let a (sprite/new (rec/new "w" "white") (list ".ww" "w.." "...")))');
  const looks = [];
  for (const { x, y } of await pointsOf(studio, 3, [
    [1, 0],
    [1, 1],
    [2, 1],
  ])) {
    looks.push(await page.screenshot({ clip: { x: x - 8, y: y - 8, width: 16, height: 16 } }));
  }
  expect(looks.map((look) => look.equals(looks[0]))).toEqual([true, false, false]);
});
