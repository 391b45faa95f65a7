// Inspect with a real pointer, layout and canvas: values at line ends, the card, clicks on the picture, errors and endless frames.

import { expectNoFaults } from "../axe.ts";
import { expect, type Studio, test } from "../studio.ts";

const GAME = `(let frame (ref/new -1))
(let dot (fn (index)
  (let x (+ 100 (* index 200)))
  (gfx/circle x 240 50)))
(gfx/on-frame (fn (t)
  (let now (ref/update frame (fn (n) (+ n 1))))
  (gfx/clear "navy")
  (times 3 dot)))`;

const switchOf = ({ page }: Studio) => page.getByLabel("Inspect", { exact: true });
const line = ({ page }: Studio, number: number) => page.locator(`[data-values-line="${number}"]`);

async function pauseAfter(studio: Studio, frames: number): Promise<void> {
  const timeline = studio.page.locator("#timeline");
  await expect.poll(async () => Number(await timeline.getAttribute("max"))).toBeGreaterThan(frames);
  await studio.button("Pause").click();
  await switchOf(studio).check();
}

/** `x` and `y` are shares of the picture's size. */
async function clickPicture({ canvas }: Studio, x: number, y: number): Promise<void> {
  const { width, height } = await canvas.boundingBox();
  await canvas.click({ position: { x: x * width, y: y * height } });
}

test("the values follow the timeline, a click on the picture, the keys and an edit", async ({ studio }) => {
  const { page } = studio;
  await studio.runSource(GAME);
  await pauseAfter(studio, 5);
  await page.locator("#timeline").fill("3");
  await expect(line(studio, 6)).toContainText("now = 3");

  await clickPicture(studio, 300 / 640, 0.5);
  await expect.poll(() => studio.selectedText()).toBe("(gfx/circle x 240 50)");
  await expect(line(studio, 2)).toContainText("call 2 of 3");
  await expect(page.locator('#calls [aria-selected="true"]')).toContainText("(gfx/circle 300 240 50)");
  await clickPicture(studio, 300 / 640, 0.5);
  await expect.poll(() => studio.selectedText()).toBe('(gfx/clear "navy")');

  for (let step = 0; step < 3; step++) await page.keyboard.press("F10");
  await expect(line(studio, 3)).toHaveText("x = 500");
  await studio.autoRun.check();
  await studio.editor.fill(GAME.replace("200", "150"));
  await expect(line(studio, 3)).toHaveText("x = 400");
  await studio.button("Resume").click();
  await expect(line(studio, 3)).toHaveCount(0);
});

test("without frames, a value follows its line, and the pointer shows any expression", async ({ studio }) => {
  const { page } = studio;
  await studio.runSource("(let third (/ 1 3))\n(let gold (list 255 208 84))");
  await studio.expectState("done");
  await switchOf(studio).check();
  await expect(line(studio, 1)).toHaveText("third = 0.333");
  await expect(line(studio, 2).locator(".value-swatch")).toBeVisible();
  const { x, y, height } = await line(studio, 1).boundingBox();
  await page.mouse.move(x - 35, y + height / 2);
  await page.mouse.move(x - 27, y + height / 2);
  await expect(page.locator(".value-card")).toContainText(`(/ 1 3) ${1 / 3}`);
  await page.getByRole("tab", { name: "Calls" }).click();
  await expectNoFaults(page, "Inspect is on");
});

test("after an error it opens at the failing call", async ({ studio }) => {
  await studio.runSource('(let twice (fn (x)\n  (* x 2)))\n(twice 1)\n(twice "a")');
  await studio.expectState("error");
  await switchOf(studio).check();
  await expect.poll(() => studio.selectedText()).toBe("(* x 2)");
  await expect(line(studio, 1)).toContainText('call 2 of 2 x = "a"');
  await expect(line(studio, 4)).toHaveText('(twice "a") → error');
  await studio.page.setViewportSize({ width: 1024, height: 600 });
  await studio.page.getByRole("tab", { name: "Calls" }).click();
  await expect(studio.page.locator('#calls [aria-selected="true"]')).toBeInViewport({ ratio: 0.95 });
});

test("a frame that never ends has its values once it is stopped", async ({ studio }) => {
  test.slow();
  await studio.runSource(
    '(let spin (fn (n)\n  (spin (+ n 1))))\n(gfx/on-frame (fn (t) (print "in") (spin 0)))',
  );
  await expect(studio.output).toContainText("in");
  await studio.button("Stop").click();
  await switchOf(studio).check();
  await expect(line(studio, 2)).toHaveText("(spin 1) → …", { timeout: 60_000 });
  await expect(studio.page.getByText("Inspect keeps at most 1,000,000 values")).toBeVisible();
});

test("in pixel mode, a click on a sprite leads to its editor", async ({ studio }) => {
  await studio.runSource(`(gfx/size 4 4 "pixel")
(let hero (sprite/new (rec/new "r" "red") (list "r." "rr")))
(gfx/on-frame (fn (t) (gfx/clear "navy") (sprite/draw hero 0 0)))`);
  await pauseAfter(studio, 1);
  await clickPicture(studio, 1.5 / 4, 0.5 / 4);
  await expect.poll(() => studio.selectedText()).toBe('(gfx/clear "navy")');
  await clickPicture(studio, 1.5 / 4, 1.5 / 4);
  await studio.button("Edit hero in Design").click();
  await expect(studio.page.getByRole("tab", { name: "Design" })).toHaveAttribute("aria-selected", "true");
});
