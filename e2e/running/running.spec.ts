// From text in the editor to output, picture and diagnostics.

import { expect, MAIN, test } from "../studio.ts";

const ENDLESS = "(let spin (fn (n) (spin (+ n 1))))\n(spin 0)";

test("boots to the start page, with nothing running", { tag: "@main" }, async ({ studio, page }) => {
  await studio.visit();
  await expect(page.getByRole("heading", { name: "Welcome to Twig" })).toBeVisible();
  await studio.expectState("idle");
  await expect(studio.autoRun).toBeChecked();
  await expect(studio.entry).toHaveValue(MAIN);
});

test("an edit becomes output by itself", { tag: "@main" }, async ({ studio }) => {
  await studio.visit(MAIN);
  await studio.editor.fill('(print "sum" (+ 1 2))');
  await expect(studio.output).toHaveText("sum 3");
  await studio.expectState("done");
  await expect(studio.editor).toBeFocused();
});

test(
  "a parse error gives its line and column, and a click selects it",
  { tag: "@main" },
  async ({ studio }) => {
    await studio.runSource(`${"\n".repeat(200)}(print 12px)`);
    await expect(studio.diagnostics).toContainText("/workspace/main.tw:201:8: parse error");
    await studio.expectState("error");
    await studio.open("/system/docs/00-start-here.md");
    await studio.diagnostics.click();
    await expect(studio.editor).toBeFocused();
    expect(await studio.selectedText()).toBe("12px");
    await expect(studio.page.locator(".token-invalid")).toBeInViewport();
  },
);

test("a drawn rectangle is on the canvas, until the next run", { tag: "@main" }, async ({ studio }) => {
  await studio.runSource("(gfx/fill 255 0 0) (gfx/rect 100 100 50 50)");
  await expect.poll(() => studio.pixel(125, 125)).toEqual([255, 0, 0]);
  expect(await studio.pixel(90, 125)).toEqual([0, 0, 0]);
  await studio.editor.fill("1");
  await studio.editor.press("ControlOrMeta+Enter");
  await expect.poll(() => studio.pixel(125, 125)).toEqual([0, 0, 0]);
});

test("Stop ends an endless loop, and its text is saved", { tag: "@main" }, async ({ studio, page }) => {
  await studio.runSource(ENDLESS);
  await studio.expectState("running");
  await studio.button("Stop").click();
  await studio.expectState("stopped");
  await page.reload();
  await expect(studio.editor).toHaveValue(ENDLESS);
  await studio.expectState("idle");
});

test("the starter animates, takes the keys and shows its pace", async ({ studio, page }) => {
  await studio.visit(MAIN);
  await studio.runCurrentFile();
  await expect(studio.canvas).toBeFocused();
  await expect(studio.status).toContainText(/seed \d+ · \d+ fps · [\d.]+ ms a frame/);
  await studio.editor.click();
  await expect(page.getByText("Click the canvas")).toBeVisible();
});

test("under a flood of prints the page still types and stops", async ({ studio }) => {
  await studio.runSource("(let spin (fn (n) (print n) (spin (+ n 1)))) (spin 0) ;");
  await expect(studio.output).toContainText("earlier lines dropped");
  await studio.editor.pressSequentially("typed");
  await expect(studio.editor).toHaveValue(/;typed$/);
  await studio.button("Stop").click();
  await studio.expectState("stopped");
  expect((await studio.output.textContent())?.trimEnd().split("\n")).toHaveLength(10_001);
});

test("output follows the end, unless the user has scrolled up", async ({ studio, page }) => {
  const gap = () => studio.output.evaluate((box) => box.scrollHeight - box.clientHeight - box.scrollTop);
  const top = () => studio.output.evaluate((box) => box.scrollTop);
  await studio.runSource("(gfx/on-frame (fn (t) (times 3 print)))");
  await expect.poll(top).toBeGreaterThan(500);
  expect(await gap()).toBeLessThan(2);

  await studio.output.hover();
  await page.mouse.wheel(0, -100);
  await expect.poll(gap).toBeGreaterThan(2000);

  await studio.output.evaluate((box) => box.scrollTo(0, box.scrollHeight));
  const resumedAt = await top();
  await expect.poll(top).toBeGreaterThan(resumedAt + 200);
});
