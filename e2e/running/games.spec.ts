// The games, played through the page. Each test waits for a state that the game reaches and keeps, such as a
// paddle at the wall, so a slow machine only makes it take longer. The rules are tested in tests/games.

import { expect as expectSoon, test } from "../studio.ts";

const PONG = "/system/games/01-pong.tw";
const SNAKE = "/system/games/02-snake.tw";
const PLATFORMER = "/system/games/03-platformer.tw";
/** Puts the first apple at 8,10, straight ahead of the snake, and the second out of its way. */
const SEED_WITH_FOOD_AHEAD = "26";

// The games slow down with the machine once it shows fewer than ten frames a second.
const expect = expectSoon.configure({ timeout: 30_000 });
test.describe.configure({ timeout: 90_000 });

test("Pong launches, and the computer plays", { tag: "@main" }, async ({ studio }) => {
  await studio.visit(PONG);
  await studio.runCurrentFile();
  await studio.expectState("running");
  await expect(studio.hud).toHaveText(/^SCORE: \d+-\d+ {2}P1Y: \d+ {2}P2Y: 200$/);
  expect(await studio.pixel(610, 240)).not.toEqual(await studio.pixel(610, 100));
  await expect(studio.hud).toHaveText(/^SCORE: [1-9]/);
});

test("keys move Pong's paddles, as far as the walls", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(PONG);
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText(/P2Y: 200$/);
  await expect(studio.canvas).toBeFocused();
  await page.keyboard.down("ArrowUp");
  await page.keyboard.down("s");
  await expect(studio.hud).toHaveText(/P1Y: 400 {2}P2Y: 0$/);
  await page.keyboard.up("ArrowUp");
  await page.keyboard.press("ArrowDown");
  await expect(studio.hud).toHaveText(/P2Y: [1-9]\d*$/);
});

test("Snake moves right by itself, and turns after a restart", { tag: "@main" }, async ({ studio }) => {
  await studio.visit(SNAKE);
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText(/^SCORE: \d+ {2}HEAD: 29,10$/);
  // Both keys in one task, so that no frame comes between them however slow the machine is.
  await studio.canvas.evaluate((canvas) => {
    for (const key of [
      { key: "r", code: "KeyR" },
      { key: "ArrowUp", code: "ArrowUp" },
    ]) {
      for (const type of ["keydown", "keyup"]) canvas.dispatchEvent(new KeyboardEvent(type, key));
    }
  });
  await expect(studio.hud).toHaveText(/HEAD: 5,0$/);
});

test("Snake eats, with a fixed seed", { tag: "@main" }, async ({ studio }) => {
  await studio.visit(SNAKE);
  await studio.seed.fill(SEED_WITH_FOOD_AHEAD);
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText(/^SCORE: 1 {2}HEAD: 29,10$/);
});

test("the platformer's hero takes a coin, stops at a step, and restarts", async ({ studio, page }) => {
  await studio.visit(PLATFORMER);
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText("COINS: 0/12  X: 2  Y: 11  TIME: 0.0");
  expect((await studio.pixel(72, 362)).slice(0, 3)).toEqual([255, 248, 235]);
  await page.keyboard.down("ArrowRight");
  await expect(studio.hud).toHaveText(/^COINS: 1\/12 {2}X: 11 {2}Y: 11 /);
  await page.keyboard.up("ArrowRight");
  await page.keyboard.press("r");
  await expect(studio.hud).toHaveText("COINS: 0/12  X: 2  Y: 11  TIME: 0.0");
});

test("Stop halts a game", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(PONG);
  await studio.runCurrentFile();
  await expect(studio.hud).toHaveText(/^SCORE/);
  await studio.button("Stop").click();
  await studio.expectState("stopped");

  const look = async () => [
    await studio.hud.textContent(),
    await studio.canvas.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL()),
  ];
  const stopped = await look();
  await studio.canvas.focus();
  await page.keyboard.down("ArrowUp");
  await page.evaluate(async () => {
    for (let frame = 0; frame < 20; frame++) await new Promise(requestAnimationFrame);
  });
  expect(await look()).toEqual(stopped);
});
