// Moving files with a mouse, the keyboard and a finger.

import { expect, MAIN, type Studio, test } from "../studio.ts";

const FILES = { "main.tw": '(include "a.tw")\n(print a)', "a.tw": "(let a 42)", "b.tw": "", "lib/c.tw": "" };
const at = (name: string) => `/workspace/${name}`;
const menuItem = ({ page }: Studio, name: string) => page.getByRole("menuitem", { name, exact: true });

test.beforeEach(async ({ studio, page }) => {
  await studio.visit(MAIN);
  await page.evaluate((files) => {
    for (const [name, text] of Object.entries(files))
      localStorage.setItem(`twig:v1:file:/workspace/${name}`, text);
  }, FILES);
  await page.reload();
});

test("dragged files move, the program still runs after a reload, and a drag brings one back", async ({
  studio,
  page,
}) => {
  await studio.row(at("a.tw")).click();
  await studio.row(at("b.tw")).click({ modifiers: ["ControlOrMeta"] });
  await studio.row(at("a.tw")).dragTo(studio.row(at("lib")));
  await expect(
    page.getByText("Moved 2 items to /workspace/lib. Updated 1 include in main.tw."),
  ).toBeVisible();
  await page.reload();
  await studio.button("Run").click();
  await expect(studio.output).toContainText("42");
  await studio.row(at("lib/a.tw")).dragTo(studio.row(MAIN));
  await studio.open(MAIN);
  await expect(studio.editor).toHaveValue(FILES["main.tw"]);
  await expect(studio.row(at("lib/b.tw"))).toBeVisible();
});

test("a folded folder opens under a drag, and a drop on /system or on the editor does nothing", async ({
  studio,
  page,
}) => {
  await studio.row(at("lib")).click();
  await studio.row(at("a.tw")).hover();
  await page.mouse.down();
  await studio.row(at("lib")).hover();
  await studio.row(at("lib")).hover();
  await expect(studio.row(at("lib/c.tw"))).toBeVisible();
  await studio.row("/system/games").hover();
  await page.mouse.up();
  await studio.row(at("a.tw")).dragTo(studio.editor, { targetPosition: { x: 40, y: 10 } });
  await expect(studio.row(at("a.tw"))).toBeVisible();
  await expect(studio.editor).toHaveValue(FILES["main.tw"]);
});

test("the keyboard alone moves a file and undoes that", { tag: "@main" }, async ({ studio, page }) => {
  await studio.row(at("a.tw")).focus();
  for (const key of ["Shift+F10", "ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByRole("dialog", { name: "Move a.tw to…" })).toBeVisible();
  await page.keyboard.type("lib\n");
  await expect(studio.row(at("lib/a.tw"))).toBeFocused();
  await expect(studio.editor).toHaveValue(/"lib\/a.tw"/);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(studio.row(at("a.tw"))).toBeFocused();
  await expect(studio.editor).toHaveValue(FILES["main.tw"]);
});

test(
  "a right click renames, and undo in the editor takes the whole move back",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.row(MAIN).click({ button: "right" });
    await menuItem(studio, "Rename").click();
    await studio.explorer.getByRole("textbox").fill("lib/start.tw");
    await page.keyboard.press("Enter");
    await expect(studio.entry).toHaveValue(at("lib/start.tw"));
    await expect(studio.editor).toHaveValue(/"..\/a.tw"/);
    await studio.editor.press("ControlOrMeta+z");
    await expect(studio.entry).toHaveValue(MAIN);
    await expect(studio.editor).toHaveValue(FILES["main.tw"]);
  },
);

test(
  "a name typed for a new file survives a click on the editor, where the typing goes on",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.button("New file").click();
    await page.keyboard.type("new.tw");
    await studio.editor.click({ position: { x: 200, y: 10 } });
    await page.keyboard.type("7");
    await studio.expectOpen(at("new.tw"));
    await expect(studio.editor).toHaveValue("7");
  },
);

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a long press opens the menu, and taps select several and move them", async ({ studio, page }) => {
    const finger = await page.context().newCDPSession(page);
    async function holdOn(path: string) {
      await studio.row(path).scrollIntoViewIfNeeded();
      const { x, y } = (await studio.row(path).boundingBox())!;
      await finger.send("Input.dispatchTouchEvent", {
        type: "touchStart",
        touchPoints: [{ x: x + 80, y: y + 10 }],
      });
      await expect(page.getByRole("menu", { name: "File actions" })).toBeInViewport({ ratio: 1 });
      await finger.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    }
    await studio.button("Files").tap();
    await holdOn(at("a.tw"));
    await menuItem(studio, "Select several").tap();
    await studio.row(at("b.tw")).tap();
    await holdOn(at("b.tw"));
    await menuItem(studio, "Move to…").tap();
    await page.getByRole("dialog").getByRole("option", { name: "lib" }).tap();
    await expect(studio.explorer.locator('[data-path^="/workspace/lib/"]')).toHaveText([
      "a.tw",
      "b.tw",
      "c.tw",
    ]);
    await studio.button("Undo").tap();
    await expect(studio.explorer.locator('[data-path^="/workspace/lib/"]')).toHaveText(["c.tw"]);
  });
});
