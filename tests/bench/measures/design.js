// Strokes in the real studio's Design tab, while a game runs under Restart and draws the art.
// The game is 1,000 made-up lines, or a fork of the dungeon.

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
const MAP = `(let art (tiles/new 16 (rec/new "r" r-tile "b" b-tile "g" g-tile) (list${rows(256, "gb.")})))\n`;

/**
 * Strokes take the red and the blue of `brushes` by turns. Each starts at `start`, a share of the grid's width and height,
 * in a cell that the game draws at `pixel`.
 */
const madeUp = (text, drawArt) => ({
  path: "/workspace/main.tw",
  run: (page) => runMadeUp(page, text, drawArt),
  asset: "art",
  brushes: "rb",
  start: [0, 0],
  pixel: [0, 0],
});
const dungeon = (file, art) => ({
  path: `/system/games/04-dungeon/${file}`,
  run: runFork,
  pixel: [88, 120],
  ...art,
});
const ART = {
  "A 64×64 sprite": madeUp(sprite("art", 64, "gb."), "sprite/draw"),
  "A 256×256 map": madeUp(TILES + MAP, "tiles/draw"),
  "The dungeon's floor": dungeon("art.tw", { asset: "floor", brushes: "rb", start: [8.5 / 16, 8.5 / 16] }),
  "The dungeon's map": dungeon("maps.tw", { asset: "scenery", brushes: "r#", start: [20.5 / 45, 27.5 / 30] }),
};

export async function design(context) {
  table("A stroke in Design, with a game running (medians)", [
    "Art",
    "A move to its paint, by the clock",
    "CPU time",
    "The stroke's end to the game, by the clock",
    "CPU time",
  ]);
  const results = [];
  for (const [name, art] of Object.entries(ART).filter(([title]) => context.wants(title))) {
    const url = `${pathToFileURL(PAGE).href}#open=${art.path}`;
    const waits = await withPage({ ...context, url }, ({ page }) => draw(page, art));
    const medians = [waits.moves, waits.movesCpu, waits.ends, waits.endsCpu].map(
      (times) => times.toSorted((a, b) => a - b)[times.length >> 1],
    );
    row([name, ...medians.map((time) => ms(time))]);
    results.push(medians[0] <= 16 && medians[2] <= 100);
  }
  verdict("at most 16 ms to paint, and 100 ms to show in the game", results.every(Boolean));
}

async function runMadeUp(page, text, drawArt) {
  const game = `(gfx/size 320 240 "pixel")\n(gfx/on-frame (fn (_) (gfx/clear "black") (${drawArt} art 0 0)))\n`;
  await page.locator("#editor").evaluate(
    (editor, source) => {
      editor.value = source;
      editor.dispatchEvent(new Event("input"));
    },
    INK + text + program(1_000) + game,
  );
}

async function runFork(page) {
  for (const name of ["Fork", "Run"]) await page.getByRole("button", { name, exact: true }).click();
}

async function draw(page, { run, asset, brushes, start, pixel }) {
  await run(page);
  await page.getByRole("tab", { name: "Design" }).click();
  await page.locator(`[data-asset="${asset}"]`).click();
  await page.locator('#status[data-state="running"]').waitFor();
  await page.evaluate(watchStrokes, pixel);
  const { x, y, width, height } = await page.locator("#design-grid").boundingBox();
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  // The main thread's time, which includes the frames that the game plays meanwhile.
  const cpuTime = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value *
    1000;
  const [movesCpu, endsCpu] = [[], []];
  for (let stroke = 0; stroke < STROKES; stroke++) {
    await page.locator(`[data-brush="${brushes[stroke % 2]}"]`).click();
    await page.waitForTimeout(GAP_MS);
    await page.mouse.move(Math.ceil(x + width * start[0]), Math.ceil(y + height * start[1]));
    await page.mouse.down();
    const atPress = await cpuTime();
    await page.mouse.move(x + width - 2, y + (height * stroke) / STROKES, { steps: MOVES });
    const atEnd = await cpuTime();
    await page.mouse.up();
    await page.evaluate(() => window.shownInGame);
    endsCpu.push((await cpuTime()) - atEnd);
    movesCpu.push((atEnd - atPress) / MOVES);
  }
  return { ...(await page.evaluate(() => window.waits)), movesCpu, endsCpu };
}

function watchStrokes([x, y]) {
  const waits = (window.waits = { moves: [], ends: [] });
  const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const redness = () => {
    const [red, , blue] = document.querySelector("#canvas").getContext("2d").getImageData(x, y, 1, 1).data;
    return red - blue;
  };

  async function onMove({ buttons }) {
    const began = performance.now();
    await afterPaint();
    if (buttons !== 0) waits.moves.push(performance.now() - began);
  }

  async function onEnd({ target }) {
    if (!target.closest(".paint-sheet")) return;
    const began = performance.now();
    const sign = waits.ends.length % 2 === 0 ? 1 : -1;
    do await afterPaint();
    while (sign * redness() <= 0);
    waits.ends.push(performance.now() - began);
  }

  window.addEventListener("pointermove", (event) => void onMove(event), { capture: true });
  window.addEventListener("pointerup", (event) => void (window.shownInGame = onEnd(event)), {
    capture: true,
  });
}
