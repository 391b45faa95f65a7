// Checkpoints, Continue and watching, with real pictures and real keys.

import { expect, type Studio, test } from "../studio.ts";

const timeline = ({ page }: Studio) => page.locator("#timeline");
const recorded = (studio: Studio, frames: number) =>
  expect
    .poll(async () => Number(await timeline(studio).getAttribute("max")), { timeout: 30_000 })
    .toBeGreaterThan(frames);

async function goTo(studio: Studio, frame: number) {
  await timeline(studio).fill(String(frame));
  await expect(timeline(studio)).toHaveAttribute("aria-valuetext", `frame ${frame}`);
}

for (const mode of ["smooth", "pixel"])
  test(`a ${mode} picture that never clears comes back from a copy of the canvas @main`, async ({
    studio,
    page,
  }) => {
    await studio.runSource(`(gfx/size 200 150 "${mode}")
      (gfx/on-frame (fn (t) (gfx/fill (math/rand-int 256) 200 90 0.5) (gfx/rect (math/rand-int 200) (math/rand-int 150) 20 20)))`);
    await recorded(studio, 130);
    await page.keyboard.press("Escape");
    await studio.expectState("paused");
    const [last, live] = [Number(await timeline(studio).inputValue()), await studio.picture()];
    await goTo(studio, 5);
    expect(await studio.picture()).not.toBe(live);
    await goTo(studio, last);
    expect(await studio.picture()).toBe(live);
  });

const WALKER = `(let speed 1) (let x (ref/new 0))
(gfx/on-frame (fn (t)
  (when (input/key-down? "ArrowRight") (ref/update x (fn (x) (+ x speed))))
  (gfx/clear 0 0 100)
  (gfx/hud (ref/get x))))`;

test("a key that is held when Pause is clicked stays held for Step, and Continue keeps the state @main", async ({
  studio,
  page,
}) => {
  await studio.runSource(WALKER);
  await page.keyboard.down("ArrowRight");
  await expect(studio.hud).not.toHaveText(/^0?$/);
  await studio.button("Pause").hover();
  await page.mouse.down();
  await recorded(studio, Number(await timeline(studio).getAttribute("max")) + 10);
  await page.mouse.up();
  await page.keyboard.up("ArrowRight");
  await studio.expectState("paused");
  const x = Number(await studio.hud.textContent());
  await studio.button("Step").click();
  await expect(studio.hud).toHaveText(String(x + 1));

  await page.locator("#on-edit").selectOption("Continue");
  await studio.autoRun.check();
  await studio.editor.fill(WALKER.replace("speed 1", "speed 1000"));
  await expect(studio.hud).toHaveText(String(x + 1000));
});

test("with a moving camera, the hero leaves a trail in the world and the scenery leaves none", async ({
  studio,
  page,
}) => {
  await studio.runSource(`(let n (ref/new 0))
    (gfx/on-frame (fn (t)
      (let x (* 4 (ref/update n (fn (n) (+ n 1)))))
      (gfx/clear 0 0 0)
      (gfx/translate (- 320 x) 0)
      (times 60 (fn (post) (gfx/rect (* post 100) 400 10 40)))
      (gfx/rect x 200 20 20)))`);
  await recorded(studio, 50);
  await page.keyboard.press("Escape");
  await goTo(studio, 49);
  await page.getByRole("checkbox", { name: "Trail", exact: true }).check();
  await expect.poll(async () => (await studio.pixel(300, 210))[0]).toBeGreaterThan(40);
  expect(await studio.pixel(370, 420)).toEqual([0, 0, 0]);
});
