// Follows the chapter "Make a game" step by step, with the mouse. All the code comes from the chapter's own blocks.

import { catchFile } from "../catch-file.ts";
import { onDisk } from "../export/exporting.ts";
import { expect, type Studio, test } from "../studio.ts";
import { drag, dragNotes } from "./steps.ts";

const CHAPTER = "/system/docs/09-make-a-game.md";
const ORANGE = [0xf2, 0x8b, 0x3b];

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function add(studio: Studio, kind: string, name: string) {
  await studio.chooseFromMenu(`New ${kind}`);
  await studio.button("Change name").click();
  await studio.page.keyboard.type(`${name}\n`);
  await expect(studio.page.locator(`[data-asset="${name}"]`)).toHaveAttribute("aria-pressed", "true");
}

async function pick({ page }: Studio, tool: string, brush: string) {
  await page.getByRole("button", { name: tool, exact: true }).click();
  await page.locator(`[data-brush="${brush}"]`).click();
}

async function drawBall(studio: Studio, brush: string, from: number[], to: number[]) {
  await pick(studio, "Ellipse", brush);
  await drag(studio, 16, from, to);
  await pick(studio, "Fill", brush);
  await drag(studio, 16, [8, 8]);
}

/** Goes back to the chapter for a block, and pastes it on a new line under `line`, or else at the end. */
async function pasteBlock(studio: Studio, index: number, line?: string) {
  const { page, editor } = studio;
  await page.goBack();
  await studio.button("Copy code").nth(index).click();
  await expect(page.getByText("Copied the code.")).toBeVisible();
  await page.goForward();
  await page.getByRole("tab", { name: "Code" }).click();
  await editor.focus();
  await editor.evaluate((field: HTMLTextAreaElement, above) => {
    const caret = above ? field.value.indexOf(above) + above.length + 1 : field.value.length;
    field.setSelectionRange(caret, caret);
  }, line);
  await page.keyboard.press("ControlOrMeta+V");
}

test("a newcomer draws, paints, composes and exports a game, and it can be won", async ({ studio, page }) => {
  test.slow();
  await studio.visit();
  await page.getByRole("link", { name: "Make a game" }).first().click();
  await studio.expectOpen(CHAPTER);
  await expect(studio.button("Copy code")).toHaveCount(3);
  await studio.chooseFromMenu("New project");
  await page.keyboard.type("Moon Hop");
  await studio.button("Create").click();

  await add(studio, "sprite", "hero");
  await drawBall(studio, "o", [2, 1], [13, 12]);
  await pick(studio, "Pencil", "k");
  await drag(studio, 16, [11, 4], [11, 5]);
  await studio.button("Copy frame").click();
  await drag(studio, 16, [5, 13], [3, 15]);
  await studio.button("Frame 0").click();
  await drag(studio, 16, [7, 13], [7, 15]);
  await add(studio, "sprite", "coin");
  await drawBall(studio, "y", [4, 4], [11, 11]);

  await add(studio, "map", "level");
  await drag(studio, 20, [0, 14], [19, 14]);
  await drag(studio, 20, [19, 14], [19, 9]);
  await studio.button("Add tile").click();
  await page.getByRole("dialog").getByRole("button", { name: "coin" }).click();
  await drag(studio, 20, [17, 13], [18, 13]);

  await pasteBlock(studio, 0);
  await expect(studio.hud).toHaveText("Coins left: 2");
  await expect.poll(() => studio.pixel(24, 216, 320)).toEqual(ORANGE);

  await add(studio, "tune", "theme");
  await page.getByLabel("Scale").selectOption("Pentatonic");
  await dragNotes(page, [0, "C4"]);
  await dragNotes(page, [2, "G4"], [3, "G4"]);
  await studio.button("Coin").click();
  await pasteBlock(studio, 1);
  await pasteBlock(studio, 2, "(let collect (fn (state cell)");
  await expect(studio.editor).toHaveValue(/"C4 \. G4 - /);

  const { name, bytes } = await catchFile(studio, () => studio.chooseFromMenu("Export game"));
  expect(name).toBe("Moon Hop.html");
  await expect(studio.diagnostics).not.toContainText(/warning|error/);
  await page.goto(onDisk(name, bytes));
  await expect(page).toHaveTitle("Moon Hop");
  await expect(studio.hud).toHaveText("Coins left: 2");
  await page.keyboard.down("ArrowRight");
  await expect(studio.hud).toHaveText("You win!");
});
