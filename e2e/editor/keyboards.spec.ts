// Input methods, dead keys and AltGr, sent through Chromium's own input protocol as the system would send them.

import { openWith } from "./steps.ts";
import { expect, test } from "../studio.ts";

async function inputMethod(page) {
  const devtools = await page.context().newCDPSession(page);
  return {
    compose: (text) =>
      devtools.send("Input.imeSetComposition", {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      }),
    commit: (text) => devtools.send("Input.insertText", { text }),
    press: async (details) => {
      await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", ...details });
      await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", key: details.key });
    },
  };
}

test("Pinyin shows as it is composed, comes out exact, and its Enter adds no line", async ({
  studio,
  page,
}) => {
  await openWith(studio, "");
  const { compose, commit, press } = await inputMethod(page);
  await page.keyboard.type('(print "');
  for (const text of ["n", "ni", "ni h", "ni hao"]) await compose(text);
  await expect(page.locator(".editor-colours")).toHaveText('(print "ni hao")');
  await expect(page.locator(".mark-composing")).toHaveText("ni hao");
  await press({ key: "Enter", windowsVirtualKeyCode: 229, text: "\r" });
  await commit("你好");
  await page.keyboard.type('")');
  await expect(studio.editor).toHaveValue('(print "你好")');
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.editor).not.toHaveValue(/ni/);
});

test("a dead quote gets no partner, and becomes its letter", async ({ studio, page }) => {
  await openWith(studio, "");
  const { compose, commit, press } = await inputMethod(page);
  await press({ key: "Dead" });
  await compose('"');
  await commit("ü");
  await expect(studio.editor).toHaveValue("ü");
});

test("AltGr gives its characters, on keys that are shortcuts with Ctrl", async ({ studio, page }) => {
  await openWith(studio, "");
  const { press, commit } = await inputMethod(page);
  const CTRL_AND_ALT = 3;
  await page.evaluate(() => {
    window.taken = [];
    addEventListener("keydown", (event) => window.taken.push(event), true);
  });
  for (const [key, code] of [
    ["/", "KeyQ"],
    ["ż", "KeyZ"],
    ["ś", "KeyS"],
    ["[", "KeyF"],
  ]) {
    await press({ key, code, modifiers: CTRL_AND_ALT });
    await commit(key);
  }
  await expect(studio.editor).toHaveValue("/żś[");
  expect(await page.evaluate(() => window.taken.map((event) => event.defaultPrevented))).toEqual([
    false,
    false,
    false,
    false,
  ]);
});
