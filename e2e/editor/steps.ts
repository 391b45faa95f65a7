// The steps that the editor's browser tests share.

import { expect, MAIN, type Studio } from "../studio.ts";

/** Opens main.tw with this text in it, the caret at its end, and Auto-run off. */
export async function openWith(studio: Studio, text: string) {
  await studio.visit(MAIN);
  await studio.autoRun.uncheck();
  await studio.editor.evaluate((editor: HTMLTextAreaElement, value) => {
    editor.value = value;
    editor.dispatchEvent(new Event("input"));
    editor.focus();
  }, text);
}

/** The middle of a token, as the coloured layer shows it. */
export async function middleOf(studio: Studio, token: string) {
  const shown = studio.page.locator(".editor-colours").getByText(token, { exact: true });
  await expect(shown).toBeInViewport();
  const { x, y, width, height } = (await shown.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}
