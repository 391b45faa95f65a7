// The studio by touch alone, on a phone that is upright and on its side.

import type { Locator, Page } from "@playwright/test";
import { expectNoFaults } from "./axe.ts";
import { grid, INK, list } from "./design/steps.ts";
import { expect, MAIN, test } from "./studio.ts";

const PONG = "/system/games/01-pong.tw";
const PHONES = [
  { viewport: { width: 390, height: 844 }, colorScheme: "light" },
  { viewport: { width: 844, height: 390 }, colorScheme: "dark" },
] as const;

/** Checks the page as it stands: axe's rules, the size of every control, and that the run's state is in sight. */
async function expectUsable(page: Page, state: string) {
  await expectNoFaults(page, state);
  await expect(page.locator(".status-phase")).toBeInViewport({ ratio: 1 });
  const tooSmall = await page
    .locator(
      "button:not(.piece-place, .asset-mark, [data-values-line] *), select, input:not(.pad *), [role=treeitem], [role=spinbutton]",
    )
    .filter({ visible: true })
    .evaluateAll((controls) =>
      controls
        .map((control) => control.closest("label") ?? control)
        .filter((target: HTMLElement) => Math.min(target.offsetWidth, target.offsetHeight) < 44)
        .map((target) => target.outerHTML.slice(0, 120)),
    );
  expect.soft(tooSmall, state).toEqual([]);
}

async function swipe(target: Locator, across: number) {
  await target.tap({ trial: true });
  const box = (await target.boundingBox())!;
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const finger = await target.page().context().newCDPSession(target.page());
  // The finger rests before it lifts. Otherwise the browser sees a fling, and uses the next tap to end it.
  const timestamp = Date.now() / 1000 - 0.2;
  await finger.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }], timestamp });
  await finger.send("Input.dispatchTouchEvent", {
    type: "touchMove",
    touchPoints: [{ x: x + across, y }],
    timestamp,
  });
  await finger.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

async function tapText(page: Page, text: string) {
  const box = (await page.locator(".editor-colours").getByText(text, { exact: true }).boundingBox())!;
  await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
}

for (const phone of PHONES) {
  const { width, height } = phone.viewport;
  test.describe(`at ${width}×${height}`, () => {
    test.use({
      ...phone,
      hasTouch: true,
      isMobile: true,
      permissions: ["clipboard-read", "clipboard-write"],
    });
    test.slow();

    test("a game is opened, played, forked and shared", async ({ studio, page }) => {
      const tap = (name: string) => studio.button(name).tap();
      await studio.visit();
      await tap("Files");
      await expectUsable(page, "Files");
      await studio.row(PONG).tap();
      await tap("Run current file");
      await expect(studio.canvas).toBeFocused();
      const picture = (await studio.canvas.boundingBox())!;
      expect(Math.max(picture.width / width, picture.height / height)).toBeGreaterThan(0.9);
      await tap("Pause");
      await expectUsable(page, "Game");
      await tap("Code");
      await tap("Fork");
      await tap("Project");
      await expectUsable(page, "the menu");
      await page.getByRole("menuitem", { name: "Copy share link" }).tap();
      await expect(page.getByText(/^Copied a link/)).toBeVisible();

      const link = await page.evaluate(() => navigator.clipboard.readText());
      await page.evaluate((hash) => (location.hash = hash), link.slice(link.indexOf("#")));
      await expect(studio.button("Fork to workspace")).toBeInViewport();
      await expectUsable(page, "a shared game");
      await tap("Play the shared game");
      await studio.expectState("running");
      await expect(studio.canvas).toBeFocused();
    });

    test("a game is inspected and watched, and the palette leads from pane to pane", async ({
      studio,
      page,
    }) => {
      async function choose(name: string) {
        await studio.button("Project").tap();
        await page.getByRole("menuitem", { name: "Command palette" }).tap();
        await page.keyboard.insertText(name);
        if (name === "Calls") await expectUsable(page, "the palette");
        await page.getByRole("dialog").getByRole("option").first().tap();
      }
      await studio.visit(PONG);
      await studio.button("Run current file").tap();
      await studio.button("Pause").tap();
      const inspect = page.getByRole("checkbox", { name: "Inspect" });
      await expect(inspect).toBeInViewport({ ratio: 1 });
      await inspect.tap();
      await choose("Calls");
      await expect(page.getByRole("tree", { name: "Call tree" })).toBeVisible();
      await expectUsable(page, "Calls");
      await choose("Watch");
      await page.keyboard.insertText("(< paddle-height 0)");
      await page.keyboard.press("Enter");
      await expectUsable(page, "Watch");
      await studio.button("Code").tap();
      await choose("Profile");
      await expect(page.getByText(/^Frames .* took/)).toBeVisible();
      await choose("New file");
      await expect(page.getByLabel("Name of the new file")).toBeFocused();
    });

    test("a number, a colour and a sprite are changed, and an error comes into view", async ({
      studio,
      page,
    }) => {
      const tap = (name: string) => studio.button(name).tap();
      await studio.visit(MAIN);
      await studio.editor.fill(`(print 100)\n${INK}(let dot (sprite/new ink ${list(["."])}))`);
      await tapText(page, "100");
      await swipe(page.getByRole("spinbutton", { name: "Drag the number" }), 40);
      await expect(studio.output).toHaveText("110");
      await expectUsable(page, "Code");
      await tapText(page, '"#ff0000"');
      await page.getByLabel("Pick the colour").fill("#00ff00");
      await expect(studio.editor).toHaveValue(/"r" "#00ff00"/);

      await page.getByRole("tab", { name: "Design" }).tap();
      await page.locator('[data-brush="b"]').tap();
      await grid(studio).tap();
      await expect(studio.editor).toHaveValue(/\(list "b"\)/);
      await expectUsable(page, "Design");

      await page.getByRole("tab", { name: "Code" }).tap();
      await studio.editor.fill("");
      for (const key of ["(", "/", "Caret right", "Caret left"]) await tap(key);
      await expect(studio.editor).toHaveValue("(/)");
      await expect(studio.editor).toBeFocused();
      await expect(page.getByRole("button", { name: /^Line 1: / })).toBeInViewport();
      await tap("Run current file");
      await expect(studio.diagnostics).toBeVisible();
      await expectUsable(page, "Results");
      await studio.diagnostics.getByRole("button").first().tap();
      await expect(studio.editor).toBeFocused();
    });
  });
}

test.describe("on a narrow phone", () => {
  test.use({ viewport: PHONES[0].viewport, hasTouch: true, isMobile: true });

  test("Trail and Inspect stand apart, on one line and in sight", async ({ page, studio }) => {
    await studio.visit(PONG);
    await studio.button("Run current file").tap();
    await studio.button("Pause").tap();
    const switches = page.locator(".time-travel-options .toolbar-field");
    await expect(switches.last()).toBeInViewport({ ratio: 1 });
    const trail = (await switches.filter({ hasText: "Trail" }).boundingBox())!;
    const inspect = (await switches.filter({ hasText: "Inspect" }).boundingBox())!;
    expect(inspect.y).toBe(trail.y);
    expect(inspect.x - trail.x - trail.width).toBeGreaterThanOrEqual(12);
  });
});
