// Creating, renaming and deleting in the explorer.

import { expect, MAIN, test } from "../studio.ts";

test("creates, renames and deletes, and a reload agrees", { tag: "@main" }, async ({ studio, page }) => {
  const answer = async (name: string) => {
    await studio.explorer.getByRole("textbox").fill(name);
    await page.keyboard.press("Enter");
  };
  await studio.visit();
  await studio.button("New folder").click();
  await answer("main.tw");
  await expect(studio.explorer.getByRole("alert")).toContainText("already exists");
  await answer("lib");
  await studio.chooseFromMenu("New file");
  await answer("a.tw");
  await page.keyboard.type("42");

  await studio.row("/workspace/lib").click();
  await page.keyboard.press("F2");
  await answer("my things");
  await page.reload();
  await studio.expectOpen("/workspace/my things/a.tw");
  await expect(studio.editor).toHaveValue("42");

  await studio.row("/workspace/my things").click();
  await studio.button("Delete").click();
  await page.getByRole("alertdialog").getByRole("button", { name: "Delete" }).click();
  await expect(studio.row(MAIN)).toBeFocused();
  await page.reload();
  await expect(studio.explorer.locator('[data-path^="/workspace/"]')).toHaveText(["main.tw"]);
});

test("a click elsewhere gives up an empty name, and still lands where it was aimed", async ({ studio }) => {
  await studio.visit();
  for (const target of [studio.hud, studio.row(MAIN)]) {
    await studio.button("New file").click();
    await expect(studio.explorer.getByRole("textbox")).toBeFocused();
    await target.click();
    await expect(studio.explorer.getByRole("textbox")).toHaveCount(0);
  }
  await studio.expectOpen(MAIN);
});

test("odd names work and stay text, and a bad one gets its message in place", async ({ studio, page }) => {
  const names = ["<b>x.tw", "__proto__", "crème brûlée.v2.tw"];
  const answer = async (name: string) => {
    await studio.explorer.getByRole("textbox").fill(name);
    await page.keyboard.press("Enter");
  };
  await studio.visit();
  for (const name of names) {
    await studio.button("New file").click();
    await answer(name);
    await studio.expectOpen(`/workspace/${name}`);
  }
  await page.reload();
  await expect(studio.explorer.locator('[data-path^="/workspace/"]')).toHaveText([...names, "main.tw"]);
  await studio.button("New file").click();
  for (const [name, message] of [
    ["", "empty"],
    ["a/b", "slash"],
    ["__proto__", "already exists"],
  ]) {
    await answer(name);
    await expect(studio.explorer.getByRole("alert")).toContainText(message);
  }
});

test("lists and opens 1,000 files", async ({ studio, page }) => {
  await studio.visit();
  await page.evaluate(() => {
    for (let n = 1000; n < 2000; n++) localStorage.setItem(`twig:v1:file:/workspace/${n}.tw`, `(print ${n})`);
  });
  await page.reload();
  await expect(studio.explorer.locator('[data-path^="/workspace/"]')).toHaveCount(1001);
  await studio.open("/workspace/1777.tw");
  await expect(studio.editor).toHaveValue("(print 1777)");
});

test("of 10,000 files only those near the view are drawn, and keys and scrolling reach the rest", async ({
  studio,
  page,
}) => {
  await studio.runSource('(times 10000 (fn (n) (fs/write-text (str (+ 10000 n)) "")))');
  await studio.expectState("done");
  await studio.open("/workspace/10000");
  expect(await page.getByRole("treeitem").count()).toBeLessThan(300);

  await page.getByRole("tree").evaluate((tree) => tree.scrollTo(0, 5000 * tree.children[1].clientHeight));
  await expect(studio.row("/workspace/15010")).toBeInViewport();
  await page.keyboard.press("m");
  await page.keyboard.press("ArrowUp");
  await expect(studio.row("/workspace/19999")).toBeFocused();
  await expect(studio.row("/workspace/19990")).toBeInViewport();
});
