// Fixes in a real browser: the key, the buttons, and undo.

import { openWith } from "./steps.ts";
import { expect, test } from "../studio.ts";

test("Ctrl+. and the buttons each mend a slip, in one undo step @main", async ({ studio, page }) => {
  const editor = page.locator("#editor");
  await openWith(studio, "(prnt (+ 1 2))");
  await editor.press("Control+.");
  await expect(editor).toHaveValue("(print (+ 1 2))");
  await editor.press("ControlOrMeta+z");
  await expect(editor).toHaveValue("(prnt (+ 1 2))");
  await page.locator("#editor-help").getByRole("button", { name: "Change to `print`" }).click();
  await expect(editor).toHaveValue("(print (+ 1 2))");
  await expect(editor).toBeFocused();

  await studio.runSource("(print (math/abs -40 2)");
  await page.getByRole("tab", { name: "Diagnostics" }).click();
  await page.locator("#diagnostics").getByRole("button", { name: "Add `)` after `-40` on line 1" }).click();
  await expect(editor).toHaveValue("(print (math/abs -40) 2)");
  await studio.runCurrentFile();
  await studio.expectState("done");
});
