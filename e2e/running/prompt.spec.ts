// The prompt, Run tests and the state view, against the real scheduler.

import { expect, type Studio, test } from "../studio.ts";

const GAME = "(let lives (ref/new 3)) (gfx/on-frame (fn (t) (gfx/hud (ref/get lives))))";

async function enter({ page }: Studio, text: string) {
  await page.locator("#repl").fill(text);
  await page.keyboard.press("Enter");
}

test("a command changes the game in play, and Stop undoes one that never ends @main", async ({
  studio,
  page,
}) => {
  await studio.runSource(GAME);
  await enter(studio, "(ref/set lives 9)");
  await expect(studio.hud).toHaveText("9");
  await enter(studio, '(ref/set lives 0) (print "spinning") (let spin (fn () (spin))) (spin)');
  await expect(studio.output).toContainText(/\(spin\)\s+spinning/);
  await studio.button("Stop").click();
  await expect(studio.output).toContainText("The command was stopped, and undone.");
  await studio.expectState("running");
  await enter(studio, "(ref/update lives (fn (n) (+ n 1)))");
  await expect(studio.hud).toHaveText("10");
  await page.getByRole("tab", { name: "State" }).click();
  await expect(page.locator("#state")).toContainText("lives 10");
});

test("a command can draw before any program has run", async ({ studio, page }) => {
  await studio.visit();
  await enter(studio, "(gfx/clear 255 0 0)");
  await expect.poll(() => studio.pixel(5, 5)).toEqual([255, 0, 0]);
  await expect(page.getByText("What a program draws appears here")).toBeHidden();
});

test("Run tests lists Snake's tests, and each leads to its place", async ({ studio, page }) => {
  await studio.visit("/system/games/02-snake_test.tw");
  await studio.chooseFromMenu("Run tests");
  await expect(page.locator("#tests")).toContainText("4 passed, 0 failed");
  await page.getByRole("link", { name: "a wall ends the game" }).click();
  expect(await studio.selectedText()).toMatch(/^\(test "a wall ends the game"/);
});

test("a warning does not push a failed test out of sight", async ({ studio, page }) => {
  await studio.runSource(`${GAME} (test "sum" (fn () (assert (< (+ 2 3) 1)))) (test "bare" (fn () (= 1 2)))`);
  await studio.chooseFromMenu("Run tests");
  await expect(page.locator("#tests")).toContainText("1 passed, 1 failed");
  await expect(page.locator("#tests .failed .piece-caret")).toBeInViewport();
});

test("Stop ends a test that never would, and keeps the results so far", async ({ studio, page }) => {
  await studio.runSource('(test "a" (fn () 1)) (let spin (fn () (spin))) (test "b" spin)');
  await studio.chooseFromMenu("Run tests");
  await expect(page.locator("#tests")).toContainText("Running: 1 passed");
  await studio.button("Stop").click();
  await expect(page.locator("#tests")).toContainText("Stopped: 1 passed, 0 failed");
});
