// The textbook: links, Try it, the Compiled view, finding things, and a newcomer's way through all of it.

import type { Locator, Page } from "@playwright/test";
import { PAGE_URL } from "../page-url.ts";
import { expect, MAIN, test } from "../studio.ts";

const START = "/system/docs/00-start-here.md";
const GAMES = "/system/docs/07-games-tour.md";
const PONG = "/system/games/01-pong.tw";

const link = (page: Page, name: string): Locator => page.getByRole("link", { name, exact: true }).first();
const tab = (page: Page, name: string): Locator => page.getByRole("tab", { name, exact: true });
const scrolled = (page: Page): Promise<number> => page.locator(".page").evaluate((view) => view.scrollTop);
const selected = (page: Page): Promise<string> => page.evaluate(() => String(getSelection()));

test(
  "a link to a function selects it, and Back returns to the same place",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(GAMES);
    await link(page, "spend-time").scrollIntoViewIfNeeded();
    const place = await scrolled(page);
    expect(place).toBeGreaterThan(0);
    await link(page, "spend-time").click();
    await studio.expectOpen("/system/games/02-snake.tw");
    expect(await studio.selectedText()).toBe("spend-time");
    await page.goBack();
    await studio.expectOpen(GAMES);
    expect(await scrolled(page)).toBe(place);
    await page.goForward();
    await studio.expectOpen("/system/games/02-snake.tw");
  },
);

test("a link to a heading of another page shows that heading", async ({ studio, page }) => {
  await studio.visit("/system/docs/04-graphics-tour.md");
  await page.getByRole("link", { name: "The reference", exact: true }).last().click();
  await expect(page.getByRole("heading", { name: "gfx/", exact: true })).toBeInViewport();
});

test(
  "Try it runs a block and leaves the reader where they are",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(GAMES);
    const tryIt = studio.button("Try it").last();
    await tryIt.scrollIntoViewIfNeeded();
    const place = await scrolled(page);
    await tryIt.click();
    await expect(studio.output).toContainText("36 1");
    await studio.expectOpen(GAMES);
    expect(await scrolled(page)).toBe(place);
  },
);

test("an error in a block leads to its place in the page", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit("/system/docs/01-how-to-run.md");
  await studio.button("Try it").last().click();
  await studio.diagnostics.getByText("is not defined").click();
  expect(await selected(page)).toBe("prnit");
  await expect(studio.editor).toBeHidden();
});

test("Compiled follows the open file as it is typed", async ({ studio, page }) => {
  await studio.visit(MAIN);
  await tab(page, "Compiled").click();
  await studio.editor.fill("(let triple (fn (n) (* n 3)))");
  await expect(page.getByRole("tabpanel", { name: "JavaScript" })).toContainText("function triple(n)");
  await tab(page, "Tokens").click();
  await expect(page.getByRole("tabpanel", { name: "Tokens" })).toContainText("1:6 name triple");
});

test(
  "Go to file and Search in files work by keyboard, and Back returns",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit();
    await page.keyboard.press("ControlOrMeta+p");
    await page.keyboard.type("pong");
    await page.keyboard.press("Enter");
    await studio.expectOpen(PONG);
    await expect(studio.editor).toBeFocused();

    await page.keyboard.press("ControlOrMeta+Shift+F");
    await page.keyboard.type("(LET STEP-TIME");
    await page.keyboard.press("Enter");
    await studio.expectOpen("/system/games/02-snake.tw");
    expect(await studio.selectedText()).toBe("(let step-time");

    await page.keyboard.press("ControlOrMeta+p");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(studio.editor).toBeFocused();
    await page.goBack();
    await studio.expectOpen(PONG);
  },
);

test(
  "a newcomer gets from the start page to a changed game and a sketch",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit();
    await studio.runCurrentFile();
    await expect(studio.hud).toContainText("P2Y: 200");
    await studio.button("Stop").click();
    await link(page, "the paddle's height").click();
    await studio.expectOpen(PONG);
    await studio.button("Fork").click();
    await studio.expectOpen("/workspace/01-pong.tw");
    expect(await studio.selectedText()).toBe("80");
    await page.keyboard.type("200");
    await expect(studio.hud).toContainText("P2Y: 140");
    await page.goBack();
    await studio.expectOpen(START);

    for (const name of ["sketch.tw", "sketch-2.tw"]) {
      await studio.open("/system/docs/04-graphics-tour.md");
      await studio.button("Edit a copy").last().click();
      await studio.expectOpen(`/workspace/${name}`);
    }
    await expect.poll(() => studio.pixel(320, 240)).toEqual([255, 240, 80]);
    await studio.editor.fill((await studio.editor.inputValue()).replace("gfx/fill 255", "gfx/fill 0"));
    await expect.poll(() => studio.pixel(320, 240)).toEqual([0, 240, 80]);
  },
);

test(
  "a lesson of the user's own is written as source, read as a page, and fetches nothing",
  { tag: "@main" },
  async ({ studio, page }) => {
    const requests: string[] = [];
    await studio.visit(MAIN);
    page.on("request", (request) => requests.push(request.url()));
    await page
      .locator("#import")
      .setInputFiles({ name: "lesson.md", mimeType: "text/plain", buffer: Buffer.of() });
    await studio.expectOpen("/workspace/lesson.md");
    await studio.editor.fill(
      '# Lesson &copy;\n\n<img src="a.png"> ![A cat](https://example.com/cat.png) [Your file](main.tw)\n\n1. Try:\n\n   ~~~twig\n   (print (+ 40 2))\n   ~~~\n',
    );
    await studio.button("Source").click();
    await expect(page.getByRole("heading", { name: "Lesson ©" })).toBeVisible();
    await expect(page.locator(".prose")).toContainText('<img src="a.png"> A cat');
    await studio.button("Try it").click();
    await expect(studio.output).toContainText("42");
    await link(page, "Your file").click();
    await studio.expectOpen(MAIN);
    expect(requests).toEqual([]);
  },
);

/** A link to lesson.md, which links to `n` in a.tw and has a block that includes that file and prints `n`. */
const LESSON_LINK =
  "#share=2.LcxBCoAgEIXhq8i0mUBcRLeZGTBSQrAp0vD6WbR93-MnghxLOdTtASyQCi6utkFHVu99bWljxaRrvkM0DC8ydMTzSlrN_wOx9FlvYI59N_M0gsgD.0m3inov";

test(
  "a lesson in a link runs its blocks, and Back returns to it from its files",
  { tag: "@main" },
  async ({ studio, page }) => {
    await page.goto(PAGE_URL + LESSON_LINK);
    await studio.button("Try it").click();
    await expect(studio.output).toContainText("42");
    await link(page, "n").click();
    await studio.expectOpen("/shared/a.tw");
    expect(await studio.selectedText()).toBe("42");
    await page.goBack();
    await studio.expectOpen("/shared/lesson.md");
    await page.goForward();
    await studio.expectOpen("/shared/a.tw");
  },
);
