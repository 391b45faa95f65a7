// What only a real layout can show of the editor: that its layers stay together.

import { openWith } from "./steps.ts";
import { expect, type Studio, test } from "../studio.ts";

const LONG_FILE = Array.from({ length: 5000 }, (_, line) => `(print "a\tb" ${line})`).join("\n");

/** Clicks where the coloured layer shows the start of a token, and expects the caret at that token. */
async function expectLayersAgreeAt(studio: Studio, token: string) {
  const shown = studio.page.locator(".editor-colours").getByText(token, { exact: true });
  await expect(shown).toBeInViewport({ ratio: 1 });
  const box = (await shown.boundingBox())!;
  await studio.page.mouse.click(box.x, box.y + box.height / 2);
  const caret = await studio.editor.evaluate((editor: HTMLTextAreaElement) => editor.selectionStart);
  expect(caret).toBe((await studio.editor.inputValue()).indexOf(token));
}

test("the layers agree at the end of 5,000 lines", { tag: "@main" }, async ({ studio, page }) => {
  await openWith(studio, LONG_FILE);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("\n\n777777");
  await expectLayersAgreeAt(studio, "777777");
  await expect(page.locator(".editor-numbers")).toHaveText(/5002$/);
  expect(await page.locator(".editor-colours > *").count()).toBeLessThan(150);
});

test(
  "the layers agree at the end of a long line of wide characters",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, "");
    await page.keyboard.insertText(`"${"\t🌱漢".repeat(80)}" 12 `);
    await page.keyboard.type("34 56");
    await expectLayersAgreeAt(studio, "34");
    await page.keyboard.press("End");
    await page.keyboard.type("\n78");
    await expectLayersAgreeAt(studio, "78");
  },
);

test("undo works, and never brings in another file's text", { tag: "@main" }, async ({ studio, page }) => {
  await openWith(studio, "1");
  await page.keyboard.type("2");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue("1");

  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("Backspace");
  await studio.button("New file").click();
  await page.keyboard.type("other.tw\n");
  await studio.expectOpen("/workspace/other.tw");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue("");
});

for (const zoom of [1, 1.1, 1.75]) {
  test.describe(`at a scale of ${zoom}`, () => {
    test.use({ deviceScaleFactor: zoom });

    test("the layers agree after a thousand tokens on a line, far down a file", async ({ studio, page }) => {
      await openWith(studio, `${"\n".repeat(3000)}\t"👨‍👩‍👧 漢" ${"(a 1)".repeat(400)} `);
      await page.keyboard.type("777 ");
      await expectLayersAgreeAt(studio, "777");
    });
  });
}

test("the layers agree when a style zooms the page", { tag: "@main" }, async ({ studio, page }) => {
  await openWith(studio, LONG_FILE);
  await page.evaluate(() => (document.body.style.zoom = "0.9"));
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(`\n${"(a 1)".repeat(24)} 777777 `);
  await expectLayersAgreeAt(studio, "777777");
});
