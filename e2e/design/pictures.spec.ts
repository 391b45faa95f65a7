// Pictures in Design: splitting a sheet, pasting one in, and saving one as a PNG.

import { decode } from "fast-png";
import { makePng, pngOf } from "../../tests/convert/make-png.ts";
import { catchFile } from "../catch-file.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";

const sprite = (...frames: string[]) =>
  `(let hero (sprite/new (rec/new "r" "red" "b" "#0000ff80") ${frames.join(" ")}))`;
const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 128],
  [0, 0, 0, 0],
];

async function design(studio: Studio, source: string) {
  await studio.visit(MAIN);
  await studio.editor.fill(source);
  await studio.page.getByRole("tab", { name: "Design" }).click();
  await studio.page.locator("#design-grid").focus();
}

async function expectCode(studio: Studio, source: string) {
  await studio.page.getByRole("tab", { name: "Code", exact: true }).click();
  await expect(studio.editor).toHaveValue(source);
}

/** In Firefox, `fill` adds to what a number field holds. */
async function retype({ page }: Studio, name: string, value: string) {
  await page.getByRole("spinbutton", { name }).press("ControlOrMeta+a");
  await page.keyboard.type(value);
}

async function saved(studio: Studio, label: string) {
  const { name, bytes } = await catchFile(studio, () => studio.button(label).click());
  const { width, data } = decode(bytes, { checkCrc: true });
  return { name, width, data: [...data] };
}

function paste({ page }: Studio, png: Buffer) {
  return page.locator("#design-grid").evaluate(
    (grid, bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.from(bytes)], "image.png", { type: "image/png" }));
      grid.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    [...png],
  );
}

test(
  "a sheet is split with margin and spacing, and saved whole or by the frame",
  { tag: "@main" },
  async ({ studio, page }) => {
    await design(studio, sprite('(list "......" ".rb.b.")'));
    await studio.button("Split into frames").click();
    await retype(studio, "Frame width", "7");
    await expect(page.getByText("No frame fits in 6×2.")).toBeVisible();
    await expect(studio.button("Split")).toBeDisabled();
    for (const [label, value] of Object.entries({
      "Frame width": "2",
      "Frame height": "1",
      Margin: "1",
      Spacing: "1",
    }))
      await retype(studio, label, value);
    await studio.button("Split").click();
    expect(await saved(studio, "Save as PNG")).toEqual({
      name: "hero.png",
      width: 4,
      data: [RED, BLUE, BLUE, CLEAR].flat(),
    });
    expect(await saved(studio, "Save frame as PNG")).toEqual({
      name: "hero-0.png",
      width: 2,
      data: [RED, BLUE].flat(),
    });
    await expectCode(studio, sprite('(list "rb")', '(list "b.")'));
  },
);

test("a whole map is saved", async ({ studio }) => {
  await design(studio, '(let cave (tiles/new 2 (rec/new "#" "red") (list "#@")))');
  const row = [RED, RED, CLEAR, CLEAR].flat();
  expect(await saved(studio, "Save as PNG")).toEqual({ name: "cave.png", width: 4, data: [...row, ...row] });
});

test("a pasted picture grows the sprite and its palette, in one undo step", async ({ studio, page }) => {
  await design(studio, sprite('(list "b")'));
  await paste(studio, makePng({ size: [2000, 1] }));
  await expect(page.getByText("Could not paste the picture: it is 2,000×1")).toBeVisible();
  await paste(studio, pngOf([["#ff0000", "#00ff00"]]));
  await expect(page.locator('[data-brush="a"]')).toBeVisible();
  await expectCode(studio, sprite('(list "ra")').replace('80"', '80" "a" "#00ff00"'));
  await studio.editor.press("ControlOrMeta+z");
  await expect(studio.editor).toHaveValue(sprite('(list "b")'));
});
