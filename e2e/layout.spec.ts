// The page at each size and in each theme.

import { expectNoFaults } from "./axe.ts";
import { expect, MAIN, test } from "./studio.ts";

const CONTROLS = ["Run current file", "Run", "Stop", "Reset", "Project"];

test("at 1024×600 every pane and control is in sight", async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await studio.visit(MAIN);
  const parts = [studio.explorer, studio.canvas, studio.output, studio.status, studio.seed, studio.entry];
  for (const part of [...parts, ...CONTROLS.map((name) => studio.button(name))]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  await expect(page.getByRole("tab", { name: "Compiled" })).toBeInViewport({ ratio: 0.99 });
  expect(
    (await page.locator(".time-travel").boundingBox())?.height,
    "the idle timeline is one row",
  ).toBeLessThan(45);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(600);
  expect((await page.getByRole("banner").boundingBox())?.height, "the toolbar is one row").toBeLessThan(60);
});

test("at 1024×600 the dungeon's tune has no fault", async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await studio.visit("/system/games/04-dungeon/music.tw");
  await page.getByRole("tab", { name: "Design" }).click();
  await expect(page.getByTitle("Mute track 2")).toBeVisible();
  await expectNoFaults(page, "a tune of several tracks");
});

test("Focus on game and Focus on editor give one pane the window", async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await studio.visit("/system/games/01-pong.tw");
  await studio.runCurrentFile();
  await studio.button("Focus on game").click();
  await expect.poll(async () => (await studio.canvas.boundingBox())?.height).toBeGreaterThan(400);
  await expect(studio.canvas).toBeFocused();
  await expect(page.locator("#timeline")).toBeInViewport();
  await expect(studio.editor).toBeHidden();
  await studio.button("Stop").click();
  await expectNoFaults(page, "Focus on game");
  await page.keyboard.press("Escape");
  await studio.button("Focus on editor").click();
  await expect(studio.editor).toBeFocused();
  expect((await page.getByRole("region", { name: "Open file" }).boundingBox())?.width).toBe(1024);
  await studio.button("Focus on editor").click();
  await expect(studio.explorer).toBeVisible();
});

test("a dragged pane keeps its size after a reload", async ({ studio, page }) => {
  const width = async () => (await studio.explorer.boundingBox())?.width ?? 0;
  await studio.visit();
  await page.getByRole("separator", { name: "Resize the file list" }).hover();
  await page.mouse.down();
  await page.mouse.move(400, 300);
  await page.mouse.up();
  await page.reload();
  await expect.poll(width).toBeCloseTo(400, -1);
});

/** Each text colour of theme.css, with the grounds that it stands on. */
const PAIRS = {
  "ink muted accent": "paper ground hover accent-soft danger-soft warning-soft",
  danger: "paper ground hover danger-soft",
  warning: "warning-soft",
  "on-accent": "accent accent-hover",
  "token-comment token-string token-constant token-bracket token-form token-library": "paper",
};

function luminance(colour: string) {
  const [red, green, blue] = (colour.match(/\d+/g) ?? []).map((channel) => {
    const share = Number(channel) / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`the ${colorScheme} theme follows the system, with AA contrast`, async ({ studio, page }) => {
    await page.emulateMedia({ colorScheme });
    await studio.visit();
    const lightnessOf = async (name: string) =>
      luminance(
        await page.evaluate((variable) => {
          // A colour that names a missing variable would be inherited, and might well pass.
          if (getComputedStyle(document.body).getPropertyValue(`--${variable}`) === "")
            throw new Error(`The theme has no --${variable}`);
          document.body.style.color = `var(--${variable})`;
          return getComputedStyle(document.body).color;
        }, name),
      );
    expect((await lightnessOf("paper")) > 0.5).toBe(colorScheme === "light");
    for (const [texts, grounds] of Object.entries(PAIRS)) {
      for (const [text, ground] of texts.split(" ").flatMap((a) => grounds.split(" ").map((b) => [a, b]))) {
        const pair = [(await lightnessOf(text)) + 0.05, (await lightnessOf(ground)) + 0.05];
        expect(Math.max(...pair) / Math.min(...pair), `${text} on ${ground}`).toBeGreaterThanOrEqual(4.5);
      }
    }
  });
}
