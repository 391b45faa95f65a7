// Opening, keeping and forking files.

import { PAGE_URL } from "../page-url.ts";
import { expect, MAIN, test } from "../studio.ts";

const PONG = "/system/games/01-pong.tw";
const START = "/system/docs/00-start-here.md";

test(
  "a reload right after a keystroke keeps it, and returns to the file",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit();
    await studio.open(MAIN);
    await studio.editor.fill("; é 🌱 </script>");
    await page.goto(PAGE_URL);
    await studio.expectOpen(MAIN);
    await expect(studio.editor).toHaveValue("; é 🌱 </script>");
  },
);

test("typing in a game offers a fork, which runs", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit(PONG);
  const original = await studio.editor.inputValue();
  await studio.editor.focus();
  await page.keyboard.type("x");
  await expect(studio.editor).toHaveValue(original);
  await studio.button("Fork to workspace").click();
  await studio.expectOpen("/workspace/01-pong.tw");
  await expect(studio.editor).toHaveValue(original);
  await page.keyboard.type(" ");
  await expect(studio.hud).toContainText("SCORE");
});

test("every link on the start page opens its file, and Back returns", async ({ studio, page }) => {
  await studio.visit();
  const links = page.getByRole("article").getByRole("link");
  const addresses = await links.evaluateAll((all) => all.map((link) => link.getAttribute("href") ?? ""));
  expect(addresses.length).toBeGreaterThanOrEqual(4);
  for (const [index, address] of addresses.entries()) {
    await links.nth(index).click();
    await studio.expectOpen(address.replace("#open=", "").split("#")[0]);
    await page.goBack();
    await studio.expectOpen(START);
  }
});

test("changing the address of an open page opens that file", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit();
  await page.evaluate((path) => (location.hash = `#open=${path}`), PONG);
  await studio.expectOpen(PONG);
  await expect(studio.editor).toBeVisible();
});
