// The command palette and the Project menu, in a real browser.

import { expectNoFaults } from "./axe.ts";
import { expect, test } from "./studio.ts";

test("the palette runs, pauses and inspects Pong from the keyboard, and gives the focus back", async ({
  studio,
  page,
}) => {
  const field = page.getByRole("combobox", { name: "Command palette" });
  async function choose(query: string) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.keyboard.type(query);
    await page.keyboard.press("Enter");
    await expect(field).toHaveCount(0);
  }
  await studio.visit();
  await choose("pong");
  await studio.expectOpen("/system/games/01-pong.tw");
  await choose("run current");
  await expect(studio.button("Pause")).toBeEnabled();

  await page.keyboard.press("ControlOrMeta+Shift+P");
  await page.keyboard.press("ArrowDown");
  const chosen = page.getByRole("option", { selected: true }).and(page.locator("dialog *"));
  await expect(field).toHaveAttribute("aria-activedescendant", await chosen.getAttribute("id"));
  await expectNoFaults(page, "the palette");
  await page.keyboard.press("Escape");
  await expect(studio.canvas).toBeFocused();
  await studio.expectState("running");

  await choose("pause");
  await studio.expectState("paused");
  await choose("inspect");
  await expect(page.getByRole("checkbox", { name: "Inspect" })).toBeChecked();
  await choose("the command palette");
  await expect(page.getByRole("heading", { name: "The command palette" })).toBeInViewport();
});

test("the whole Project menu is in sight on a small laptop", async ({ studio, page }) => {
  await page.setViewportSize({ width: 1024, height: 600 });
  await studio.visit();
  await studio.button("Project").click();
  for (const item of await page.getByRole("menuitem").all()) await expect(item).toBeInViewport({ ratio: 1 });
});
