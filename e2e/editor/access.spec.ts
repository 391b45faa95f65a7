// axe-core's WCAG 2 A and AA rules over the whole page, in light and in dark, and the way round it by keyboard.

import { expectNoFaults } from "../axe.ts";
import { openWith } from "./steps.ts";
import { expect, MAIN, test } from "../studio.ts";

for (const colorScheme of ["light", "dark"] as const) {
  test.describe(`in ${colorScheme}`, () => {
    test.use({ colorScheme });
    test.slow();

    test("the start page, the menu and a running game have no fault", async ({ studio, page }) => {
      await studio.visit();
      await expectNoFaults(page, "the start page");
      await studio.button("Project").click();
      await expectNoFaults(page, "the menu");
      await page.keyboard.press("Escape");
      await studio.visit("/system/games/01-pong.tw");
      await studio.runCurrentFile();
      await studio.expectState("running");
      await expectNoFaults(page, "Pong");
    });

    test("the editor with all its help, an error and the shortcuts have no fault", async ({
      studio,
      page,
    }) => {
      await openWith(studio, '; Note\n(let a (list (list (list "b" 1 oops))))\n');
      await studio.runCurrentFile();
      await page.keyboard.press("ControlOrMeta+f");
      await page.keyboard.type("list");
      await studio.editor.press("ControlOrMeta+End");
      await page.keyboard.type("(gfx/");
      await page.keyboard.press("ArrowDown");
      await expect(page.getByRole("listbox", { name: "Completions" })).toBeVisible();
      await expectNoFaults(page, "the editor");
      await page.keyboard.press("F1");
      await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
      await expectNoFaults(page, "the shortcuts");
    });
  });
}

test("Tab reaches every pane, and nothing traps it", async ({ studio, page }) => {
  await studio.visit(MAIN);
  const reached = new Set<string>();
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press("Tab");
    const pane = await page.evaluate(
      () =>
        document.activeElement?.closest("#explorer, #editor, #canvas, #seed")?.id ??
        document.activeElement?.role,
    );
    reached.add(pane ?? "");
    if (pane === "editor") await page.keyboard.press("Escape");
  }
  expect([...reached]).toEqual(expect.arrayContaining(["seed", "explorer", "editor", "canvas", "tab"]));
});

test("the explorer is a tree that opens a file by keys alone, and F1 gives the focus back", async ({
  studio,
  page,
}) => {
  await studio.visit(MAIN);
  await page.getByRole("tree").getByRole("treeitem", { name: "main.tw" }).focus();
  for (const key of ["ArrowDown", "ArrowRight", "ArrowLeft", "ArrowDown", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  await expect(studio.row("/system/docs")).toHaveAttribute("aria-expanded", "false");
  await studio.expectOpen("/system/examples/00-hello.tw");

  await studio.editor.press("F1");
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(studio.editor).toBeFocused();
});
