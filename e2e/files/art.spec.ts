// Pictures and maps come in through Import and a drop, and a program draws them with the same pixels.

import { csvLayer, SHEET, SHEET_PNG, TILESET, tmx } from "../../tests/convert/make-map.ts";
import { makePng } from "../../tests/convert/make-png.ts";
import { manifest } from "../../tests/project/manifests.ts";
import { expect, MAIN, type Studio, test } from "../studio.ts";

function pick({ page }: Studio, files: Record<string, string | Buffer>) {
  const picked = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "",
    buffer: Buffer.from(content),
  }));
  return page.locator("#import").setInputFiles(picked);
}

test(
  "a map that is picked with its tileset and picture can be drawn",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(MAIN);
    const tilesets = '<tileset firstgid="1" source="../sets/land.tsx"/>';
    await pick(studio, {
      "level.tmx": tmx(`${csvLayer("ground", [1, 5])}<imagelayer name="sky"/>`, { tilesets }),
      "land.tsx": `<tileset ${TILESET}</tileset>`,
      "land.png": SHEET_PNG,
    });
    await studio.expectOpen("/workspace/level.tw");
    await expect(page.getByText('level.tmx: Left out the image layer "sky".')).toBeVisible();
    await studio.open(MAIN);
    await studio.editor.fill('(include "level.tw") (gfx/size 4 2 "pixel") (tiles/draw ground 0 0)');
    await studio.runCurrentFile();
    await expect.poll(() => studio.pixel(3, 1, 4)).toEqual([...Buffer.from(SHEET[3][3].slice(1), "hex")]);
  },
);

test("a dropped picture goes into the open project", async ({ studio }) => {
  await studio.visit(MAIN);
  await pick(studio, { "twig.json": manifest({ name: "game" }), "main.tw": "1" });
  await studio.expectOpen("/workspace/game/main.tw");
  await studio.editor.evaluate(
    (editor, bytes) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], "hero.png"));
      editor.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [...SHEET_PNG],
  );
  await studio.expectOpen("/workspace/game/hero.tw");
});

test("a pasted picture becomes a sprite", async ({ studio }) => {
  await studio.visit(MAIN);
  await studio.editor.evaluate(
    (editor, bytes) => {
      const clipboardData = new DataTransfer();
      clipboardData.items.add(new File([Uint8Array.from(bytes)], "image.png", { type: "image/png" }));
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    [...SHEET_PNG],
  );
  await studio.expectOpen("/workspace/image.tw");
});

test("a long import can be cancelled, and then changes nothing", async ({ studio, page }) => {
  await studio.visit(MAIN);
  const large = makePng({ size: [1024, 1024], raw: Buffer.alloc(1024 * 4097) });
  await pick(studio, Object.fromEntries([..."abcdefghijkl"].map((name) => [`${name}.png`, large])));
  await studio.button("Cancel").click();
  await expect(page.getByText("Nothing was imported.")).toBeVisible();
  await expect(studio.row("/workspace/a.tw")).toHaveCount(0);
});
