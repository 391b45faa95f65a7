// Strokes in the real studio's Design tab, while a game of 1,000 lines runs under Restart and draws the art.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";
import { program } from "./typing.js";

const STROKES = 7;
const MOVES = 6;
/** The pause between two strokes, in which what the editor puts off is done. */
const GAP_MS = 400;

const rows = (side, chars) =>
  Array.from({ length: side }, (_, y) => {
    const cells = Array.from({ length: side }, (_, x) => chars[(x * 7 + y * 3 + (x >> 3)) % chars.length]);
    return `\n  "${cells.join("")}"`;
  }).join("");
const sprite = (name, side, chars) => `(let ${name} (sprite/new ink (list${rows(side, chars)})))\n`;

const INK = '(let ink (rec/new "r" "#ff0000" "b" "#0000ff" "g" "#00ff00"))\n';
const TILES = ["r", "b", "g"].map((char) => sprite(`${char}-tile`, 16, char)).join("");
/** In each, the game draws the first cell at its top left corner. Strokes start there, in red and blue by turns. */
const ART = {
  "A 64×64 sprite": { text: sprite("art", 64, "gb."), draw: "sprite/draw" },
  "A 256×256 map": {
    text: `${TILES}(let art (tiles/new 16 (rec/new "r" r-tile "b" b-tile "g" g-tile) (list${rows(256, "gb.")})))\n`,
    draw: "tiles/draw",
  },
};

export async function design(context) {
  table("A stroke in Design, with a 1,000-line game running (medians)", [
    "Art",
    "A move to its paint, by the clock",
    "CPU time",
    "The stroke's end to the game, by the clock",
    "CPU time",
  ]);
  const studio = { ...context, url: `${pathToFileURL(PAGE).href}#open=/workspace/main.tw` };
  const results = [];
  for (const [name, art] of Object.entries(ART).filter(([title]) => context.wants(title))) {
    const waits = await withPage(studio, ({ page }) => draw(page, art));
    const medians = [waits.moves, waits.movesCpu, waits.ends, waits.endsCpu].map(
      (times) => times.toSorted((a, b) => a - b)[times.length >> 1],
    );
    row([name, ...medians.map((time) => ms(time))]);
    results.push(medians[0] <= 16 && medians[2] <= 100);
  }
  verdict("at most 16 ms to paint, and 100 ms to show in the game", results.every(Boolean));
}

async function draw(page, { text, draw: drawArt }) {
  const game = `(gfx/size 320 240 "pixel")\n(gfx/on-frame (fn (_) (gfx/clear "black") (${drawArt} art 0 0)))\n`;
  await page.locator("#editor").evaluate(
    (editor, source) => {
      editor.value = source;
      editor.dispatchEvent(new Event("input"));
    },
    INK + text + program(1_000) + game,
  );
  await page.getByRole("tab", { name: "Design" }).click();
  await page.locator('[data-asset="art"]').click();
  await page.locator('#status[data-state="running"]').waitFor();
  await page.evaluate(watchStrokes);
  const { x, y, width } = await page.locator("#design-grid").boundingBox();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  // The main thread's time, which includes the frames that the game plays meanwhile.
  const cpuTime = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value *
    1000;
  const [movesCpu, endsCpu] = [[], []];
  for (let stroke = 0; stroke < STROKES; stroke++) {
    await page.locator(`[data-brush="${"rb"[stroke % 2]}"]`).click();
    await page.waitForTimeout(GAP_MS);
    await page.mouse.move(Math.ceil(x), Math.ceil(y));
    await page.mouse.down();
    const atPress = await cpuTime();
    await page.mouse.move(x + width - 2, y + (width * stroke) / STROKES, { steps: MOVES });
    const atEnd = await cpuTime();
    await page.mouse.up();
    await page.evaluate(() => window.shownInGame);
    endsCpu.push((await cpuTime()) - atEnd);
    movesCpu.push((atEnd - atPress) / MOVES);
  }
  return { ...(await page.evaluate(() => window.waits)), movesCpu, endsCpu };
}

function watchStrokes() {
  const waits = (window.waits = { moves: [], ends: [] });
  const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const corner = () => document.querySelector("#canvas").getContext("2d").getImageData(0, 0, 1, 1).data;

  async function onMove({ buttons }) {
    const began = performance.now();
    await afterPaint();
    if (buttons !== 0) waits.moves.push(performance.now() - began);
  }

  async function onEnd({ target }) {
    if (!target.closest(".paint-sheet")) return;
    const began = performance.now();
    const channel = waits.ends.length % 2 === 0 ? 0 : 2;
    do await afterPaint();
    while (corner()[channel] !== 255);
    waits.ends.push(performance.now() - began);
  }

  window.addEventListener("pointermove", (event) => void onMove(event), { capture: true });
  window.addEventListener("pointerup", (event) => void (window.shownInGame = onEnd(event)), {
    capture: true,
  });
}
