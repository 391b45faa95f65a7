// The editor's commands and help, with real keys and a real mouse.

import { middleOf, openWith } from "./steps.ts";
import { expect, MAIN, test } from "../studio.ts";

const PROGRAM = '(let greet (fn (name) ; says "hi" :)\n    (print "(hi\\"" name "")))\n\n(greet "you")';

test(
  "typing every character gives exactly that text, and undo and redo retrace it",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, "");
    await page.keyboard.type(PROGRAM);
    await expect(studio.editor).toHaveValue(PROGRAM);
    await studio.button("Format").click();
    await expect(studio.editor).toHaveValue(PROGRAM.replace("    ", "  "));
    await page.keyboard.press("ControlOrMeta+z");
    await expect(studio.editor).toHaveValue(PROGRAM);
    while (await studio.editor.inputValue()) await page.keyboard.press("ControlOrMeta+z");
    while ((await studio.editor.inputValue()) !== PROGRAM) await page.keyboard.press("ControlOrMeta+Shift+z");
  },
);

test(
  "pairs come and go, lines indent and comment, and Escape then Tab leaves",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, "");
    await page.keyboard.type('(do\n("');
    await expect(studio.editor).toHaveValue('(do\n  (""))');
    for (const key of ["Backspace", "Backspace", "1", "Tab", "Tab", "Shift+Tab", "ControlOrMeta+/"])
      await page.keyboard.press(key);
    await expect(studio.editor).toHaveValue("(do\n    ; 1\n    )");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    await expect(studio.button("Format")).toBeFocused();
  },
);

test("filled and pasted text arrives as it is", { tag: "@main" }, async ({ studio, page }) => {
  await openWith(studio, "");
  for (const text of ['"', "(do\n1", "("]) {
    await studio.editor.fill(text);
    await expect(studio.editor).toHaveValue(text);
  }
  for (const key of ["a", "x", "v", "v"]) await page.keyboard.press(`ControlOrMeta+${key}`);
  await expect(studio.editor).toHaveValue("((");
});

test(
  "a completion is chosen by arrow or by click, and the call is then described",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, "(let radius 5)\n");
    const list = page.getByRole("listbox", { name: "Completions" });
    await page.keyboard.type("(gfx/ci");
    await list.getByRole("option", { name: "gfx/circle", exact: true }).click();
    await page.keyboard.type(" 1 2 radi");
    await expect(list).toBeVisible();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect(studio.editor).toHaveValue("(let radius 5)\n(gfx/circle 1 2 radius)");
    await expect(page.locator("#editor-help")).toContainText("(gfx/circle x y radius)");
  },
);

test(
  "a dragged number changes the program before it is let go, and is one undo step",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, '(print "漢\t" 98)');
    await studio.autoRun.check();
    const { x, y } = await middleOf(studio, "98");
    await page.mouse.move(x, y);
    await page.keyboard.down("Alt");
    await page.mouse.down();
    await page.mouse.move(x + 42, y, { steps: 6 });
    await expect(studio.output).toContainText("108");
    await page.mouse.up();
    await page.keyboard.up("Alt");
    await page.keyboard.press("Alt+ArrowDown");
    await expect(studio.output).toContainText("107");
    await page.keyboard.press("ControlOrMeta+z");
    await page.keyboard.press("ControlOrMeta+z");
    await expect(studio.editor).toHaveValue('(print "漢\t" 98)');
  },
);

test(
  "Ctrl+click follows a name into an include, and the caret and scroll return with the file",
  { tag: "@main" },
  async ({ studio, page }) => {
    const text = `(include "/system/games/lib/math.tw")${"\n".repeat(300)}(half 77)`;
    await openWith(studio, text);
    await page.keyboard.type(" ");
    const { x, y } = await middleOf(studio, "77");
    const scrollTop = await page.locator(".editor").evaluate((scroller) => scroller.scrollTop);
    await page.keyboard.down("ControlOrMeta");
    await page.mouse.click(x - 32, y);
    await page.keyboard.up("ControlOrMeta");
    await studio.expectOpen("/system/games/lib/math.tw");
    expect(await studio.selectedText()).toBe("half");

    await studio.open(MAIN);
    await page.evaluate(() => (location.hash = "#open=/system/docs/00-start-here.md"));
    await expect(studio.editor).toBeHidden();
    await studio.open(MAIN);
    await expect(page.locator(".editor")).toHaveJSProperty("scrollTop", scrollTop);
    await expect(studio.editor).toHaveJSProperty("selectionStart", text.indexOf("half") + 2);
  },
);

test(
  "Find brings a far match into sight, and Replace changes it",
  { tag: "@main" },
  async ({ studio, page }) => {
    await openWith(studio, `${"\n".repeat(200)}${" ".repeat(200)}41 41${"\n".repeat(200)}`);
    await page.keyboard.press("ControlOrMeta+f");
    await page.keyboard.type("41");
    await expect(page.locator(".mark-chosen")).toBeInViewport();
    await page.keyboard.press("Tab");
    await page.keyboard.type("42");
    await studio.button("Replace").click();
    await expect(studio.editor).toHaveValue(/ 42 41\n/);
  },
);

test("with Auto-run off, an error is underlined, and the pointer explains it and any name", async ({
  studio,
  page,
}) => {
  await openWith(studio, "");
  await page.keyboard.type("(math/floor 1 77)");
  await expect(page.locator(".mark-error")).toHaveText("(math/floor 1 77)");
  await studio.expectState("idle");
  for (const [token, tooltip] of [
    ["77", /^`math\/floor` takes 1 argument/],
    ["math/floor", /^\(math\/floor x\)\nRounds down/],
  ]) {
    const { x, y } = await middleOf(studio, token);
    await page.mouse.move(x, y);
    await expect(page.locator(".editor")).toHaveAttribute("title", tooltip);
  }
});

test("each file keeps its own undo and redo", { tag: "@main" }, async ({ studio, page }) => {
  await openWith(studio, "1");
  await page.keyboard.press("ControlOrMeta+/");
  await studio.button("New file").click();
  await page.keyboard.type("other.tw\n");
  await studio.expectOpen("/workspace/other.tw");
  await page.keyboard.type("2");
  await page.keyboard.press("ControlOrMeta+z");

  await studio.open(MAIN);
  await studio.editor.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue("1");
  await studio.open("/workspace/other.tw");
  await studio.editor.press("ControlOrMeta+Shift+z");
  await expect(studio.editor).toHaveValue("2");
});
