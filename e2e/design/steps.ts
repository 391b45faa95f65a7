// Steps that the browser tests of the sprite and map editors share.

import { expect, type Locator, type Page } from "@playwright/test";
import { MAIN, type Studio } from "../studio.ts";

export const INK = '(let ink (rec/new "r" "#ff0000" "b" "#0000ff"))\n';

export function list(rows: readonly string[]): string {
  return `(list ${rows.map((row) => `"${row}"`).join(" ")})`;
}

export function grid({ page }: Studio): Locator {
  return page.locator("#design-grid");
}

export async function openDesign(studio: Studio, source: string): Promise<void> {
  await studio.visit(MAIN);
  await studio.editor.fill(source);
  await studio.page.getByRole("tab", { name: "Design" }).click();
  await expect(grid(studio)).toBeVisible();
}

/** The middle of each cell in the window, on a grid that is `columns` wide. */
export async function pointsOf(
  studio: Studio,
  columns: number,
  cells: readonly number[][],
): Promise<{ x: number; y: number }[]> {
  await grid(studio).hover({ trial: true });
  const { x = 0, y = 0, width = 0 } = (await grid(studio).boundingBox()) ?? {};
  return cells.map(([column, row]) => ({
    x: x + ((column + 0.5) * width) / columns,
    y: y + ((row + 0.5) * width) / columns,
  }));
}

/** Drags in one jump from each cell to the next. */
export async function drag(studio: Studio, columns: number, ...cells: number[][]): Promise<void> {
  const { mouse } = studio.page;
  const [first, ...rest] = await pointsOf(studio, columns, cells);
  await mouse.move(first.x, first.y);
  await mouse.down();
  for (const { x, y } of rest) await mouse.move(x, y);
  await mouse.up();
}

/** Red, green, blue and alpha at a pixel of a canvas. */
export function pixelOf(canvas: Locator, x: number, y: number): Promise<number[]> {
  return canvas.evaluate(
    (found: HTMLCanvasElement, at) => [
      ...(found.getContext("2d")?.getImageData(at.x, at.y, 1, 1).data ?? []),
    ],
    { x, y },
  );
}

/** Where a place in the roll is on the screen. A whole `step` is the middle of that step. */
export async function placeInRoll(page: Page, step: number, note: string) {
  const key = await page.locator(".roll-keys").getByText(note, { exact: true }).boundingBox();
  const beat = await page.locator(".roll-ruler span").nth(1).boundingBox();
  const field = await page.locator(".roll-field").boundingBox();
  return { x: field.x + ((step + 0.5) * (beat.x - field.x)) / 4, y: key.y + key.height / 2 };
}

export async function dragNotes(page: Page, ...path: [step: number, note: string][]) {
  for (const [index, cell] of path.entries()) {
    const { x, y } = await placeInRoll(page, ...cell);
    await page.mouse.move(x, y, { steps: index === 0 ? 1 : 4 });
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}
