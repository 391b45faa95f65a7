// Renaming, finding and replacing across files, with real keys and dialogs.

import { expect, test } from "../studio.ts";
import { openWith } from "./steps.ts";

test("F2 refuses a clash, renames, and is undone by one Ctrl+Z @main", async ({ studio, page }) => {
  const text = "(let width 1)\n(let size 2)\n(print width size)";
  await openWith(studio, text);
  for (const key of ["ArrowLeft", "F2"]) await page.keyboard.press(key);
  await page.keyboard.type("width\n");
  await expect(page.getByRole("dialog", { name: "Rename symbol" }).getByRole("alert")).toContainText(
    "line 1",
  );
  await page.getByLabel("New name").fill("height");
  await page.keyboard.press("Enter");
  await expect(studio.editor).toHaveValue(text.replaceAll("size", "height"));
  await page.keyboard.press("Shift+F12");
  await expect(page.getByRole("dialog", { name: "Find uses" }).getByRole("option")).toHaveCount(2);
  for (const key of ["Escape", "ControlOrMeta+z"]) await page.keyboard.press(key);
  await expect(studio.editor).toHaveValue(text);
});

test("Search in files counts and replaces whole names, and Ctrl+Z undoes it", async ({ studio, page }) => {
  await openWith(studio, "zork zork-2 zork.x");
  await page.keyboard.press("ControlOrMeta+Shift+f");
  await page.keyboard.type("zork");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Whole name").check();
  await expect(dialog.getByRole("status")).toHaveText("2 matches in 1 file");
  await dialog.getByLabel("Replace with").fill("a");
  await dialog.getByRole("button", { name: "Replace all" }).click();
  await expect(studio.editor).toHaveValue("a zork-2 a.x");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue("zork zork-2 zork.x");
});

test("Ctrl+Z after replacing with Enter undoes the file's edit", async ({ studio, page }) => {
  await openWith(studio, "ab ab");
  await page.keyboard.press("ControlOrMeta+f");
  await page.keyboard.type("ab");
  await page.keyboard.press("Tab");
  await page.keyboard.type("c\n");
  await expect(studio.editor).toHaveValue("c ab");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue("ab ab");
  await expect(page.getByLabel("Replace with")).toHaveValue("c");
});
