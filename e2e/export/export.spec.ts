// Exported games, played from disk and in frames. Pictures and GIFs, opened again.

import { decode } from "fast-png";
import { readGif, rgb } from "../../tests/studio/export/read-gif.ts";
import { catchFile } from "../catch-file.ts";
import { expect, MAIN, test } from "../studio.ts";
import { expectNoOverflow, exportOpenFile, exportSource, onDisk } from "./exporting.ts";

const SNAKE = "/system/games/02-snake.tw";
const COUNTER = `(let visits (+ 1 (or (json/read (fs/read-text "visits.txt")) 0)))
(fs/write-text "visits.txt" (json/write visits))
(gfx/on-frame (fn (_) (gfx/hud (str "visit " (fs/read-text "visits.txt") (if (input/key-down? "z") " z" "")))))`;
const SLIDING = `(gfx/size 320 200)
(gfx/on-frame (fn (t) (gfx/clear 10 20 200) (gfx/fill 255 0 0) (gfx/rect (% (/ t 10) 300) 100 20 20)))`;

test(
  "Snake starts at once, fills the window and takes keys unclicked",
  { tag: "@main" },
  async ({ studio, page }) => {
    await studio.visit(SNAKE);
    const game = await exportOpenFile(studio);
    const requests: string[] = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(game);
    await expect(studio.hud).toContainText(/HEAD: \d+,10/);
    await page.keyboard.press("ArrowUp");
    await expect(studio.hud).toContainText(/HEAD: \d+,\d\b/);
    await expect(page).toHaveTitle("02-snake.tw");
    expect(await studio.canvas.boundingBox()).toEqual({ x: 120, y: 0, width: 1200, height: 900 });
    await page.setViewportSize({ width: 400, height: 700 });
    await expect.poll(() => studio.canvas.boundingBox()).toEqual({ x: 0, y: 178, width: 400, height: 300 });
    await expectNoOverflow(page);
    await expect(studio.button("Left")).toBeHidden();
    expect(requests.filter((url) => url !== game && !url.startsWith("data:"))).toEqual([]);
  },
);

test("keys still reach the game after Fullscreen, and after a click beside it", async ({ studio, page }) => {
  await page.goto(await exportSource(studio, COUNTER));
  await studio.button("Fullscreen").click();
  await page.waitForFunction(() => document.fullscreenElement);
  await page.mouse.click(5, 400);
  await page.keyboard.down("z");
  await expect(studio.hud).toHaveText("visit 1 z");
  await studio.button("Fullscreen").click();
  await page.waitForFunction(() => !document.fullscreenElement);
});

test(
  "a game keeps its files through a new export, and from other games",
  { tag: "@main" },
  async ({ studio, page }) => {
    for (const [source, saveAs, visit] of [
      [COUNTER, "game.html", "visit 1"],
      [`${COUNTER}\n"changed"`, "game.html", "visit 2"],
      [`${COUNTER}\n"another"`, "other.html", "visit 1"],
    ]) {
      await page.goto(await exportSource(studio, source, saveAs));
      await expect(studio.hud).toHaveText(visit);
    }
  },
);

for (const sandbox of ["", 'sandbox="allow-scripts"']) {
  test(`a game plays in <iframe ${sandbox}>`, { tag: "@main" }, async ({ studio, page }) => {
    await exportSource(studio, COUNTER);
    await page.goto(onDisk("jam.html", `<!doctype html><iframe ${sandbox} src="game.html"></iframe><input>`));
    const hud = page.frameLocator("iframe").locator("#hud");
    await expect(hud).toHaveText("visit 1");
    await page.keyboard.down("z");
    await expect(hud).toHaveText("visit 1 z");
    const hint = page.frameLocator("iframe").getByText("Click the game");
    await expect(hint).toBeHidden();
    await page.getByRole("textbox").click();
    await expect(hint).toBeVisible();
  });
}

test(
  "text is printed to the console, and an error shows its place",
  { tag: "@main" },
  async ({ studio, page }) => {
    const text = "</script><!-- $& <b>";
    const game = await exportSource(studio, `(print "${text}")\n(gfx/on-frame (fn (_) (error "${text}")))`);
    const printed = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(game);
    expect((await printed).text()).toBe(text);
    await expect(page.getByRole("alert")).toContainText(`main.tw:2:23: runtime error: ${text}`);
  },
);

test("a damaged page says so", async ({ studio, page }) => {
  await studio.visit(MAIN);
  const { bytes } = await catchFile(studio, () => studio.chooseFromMenu("Export game"));
  await page.goto(onDisk("cut.html", String(bytes).replace(/(?<=id="game">.{99})[^<]+/, "")));
  await expect(page.locator("body")).toContainText("The game cannot start");
});

test("Save picture gives the canvas as a PNG", { tag: "@main" }, async ({ studio, page }) => {
  await studio.runSource("(gfx/clear 10 20 200) (gfx/fill 255 0 0) (gfx/rect 0 0 320 240)");
  await studio.expectState("done");
  const { name, bytes } = await catchFile(studio, () => studio.chooseFromMenu("Save picture"));
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["main.png", "PNG"]);
  const seen = await page.evaluate(async (numbers) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(numbers)]));
    const context = new OffscreenCanvas(640, 480).getContext("2d");
    context.drawImage(image, 0, 0, 640, 480);
    return [
      image.width / image.height,
      ...[318, 322].map((x) => context.getImageData(x, 238, 1, 1).data.join()),
    ];
  }, Array.from(bytes));
  expect(seen).toEqual([4 / 3, "255,0,0,255", "10,20,200,255"]);
});

test("Save picture puts the hud below the canvas, whose pixels stay hard", async ({ studio }) => {
  await studio.runSource(
    '(gfx/size 160 100 "pixel") (gfx/clear "blue") (gfx/circle 80 50 30) (gfx/hud "SCORE 12")',
  );
  await studio.expectState("done");
  const { width, height, data } = decode(
    (await catchFile(studio, () => studio.chooseFromMenu("Save picture"))).bytes,
  );
  const pixels = new Uint32Array(Uint8Array.from(data).buffer);
  expect([width, height, new Set(pixels.slice(0, 640 * 400)).size]).toEqual([640, 436, 2]);
  expect(pixels.slice(640 * 400).filter((pixel) => (pixel & 255) > 128).length).toBeGreaterThan(100);
});

test("Record GIF follows the hud as it changes", async ({ studio, page }) => {
  await studio.runSource('(gfx/on-frame (fn (t) (gfx/clear "blue") (gfx/hud (math/floor (/ t 100)))))');
  await expect(studio.hud).not.toBeEmpty();
  const { bytes } = await catchFile(studio, async () => {
    await studio.chooseFromMenu("Record GIF");
    await page.waitForFunction(() => document.querySelector("progress").value > 1200);
    await studio.button("Finish recording").click();
  });
  const { width, height, frames } = readGif(bytes);
  expect(height / width).toBeGreaterThan(3 / 4);
  expect(new Set(frames.map(({ pixels }) => pixels.slice(width * width * 0.75).join())).size).toBeGreaterThan(
    2,
  );
});

for (const ending of ["Finish recording", "Stop"]) {
  test(`Record GIF shows its progress, and ${ending} ends it`, { tag: "@main" }, async ({ studio, page }) => {
    await studio.runSource(SLIDING);
    await expect.poll(() => studio.pixel(5, 5, 320)).toEqual([10, 20, 200]);
    const progress = page.getByRole("progressbar", { name: "Recording a GIF" });
    const { name, bytes } = await catchFile(studio, async () => {
      await studio.chooseFromMenu("Record GIF");
      await expect(studio.canvas).toBeFocused();
      await page.waitForFunction(() => document.querySelector("progress").value > 1200);
      await studio.button(ending).click();
    });
    await expect(progress).toBeHidden();
    const { width, height, frames, ms, loopsForever } = readGif(bytes);
    expect([name, width / height, loopsForever]).toEqual(["main.gif", 1.6, true]);
    expect(ms).toBeGreaterThan(1200);
    expect(new Set(frames.map(({ pixels }) => pixels[0]))).toEqual(new Set([rgb(10, 20, 200)]));
    expect(new Set(frames.map(({ pixels }) => pixels.indexOf(rgb(255, 0, 0)))).size).toBeGreaterThan(2);
  });
}
