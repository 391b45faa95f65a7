// The waits that a user meets first: opening the page, and compiling a game.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { ROUNDS, withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";

export async function startup(context) {
  table("Starting", ["What", "Time"]);
  const snake = await withPage(context, ({ page }) => page.evaluate(compileAgainAndAgain));
  row(["Compiling Snake with its includes, warm (median of the last 30 of 60, by the clock)", ms(snake)]);

  const opens = [];
  for (let round = 0; round < ROUNDS; round++)
    opens.push(await withPage({ ...context, url: "about:blank" }, ({ page }) => open(page)));
  const median = opens.toSorted((a, b) => a - b)[Math.floor(ROUNDS / 2)];
  row([
    "Opening the page, to the first paint of an editor that holds Pong (median, by the clock)",
    ms(median),
  ]);
  verdict("at most 10 ms and 300 ms", snake <= 10 && median <= 300);
}

/** With no collection forced in between, since that also throws away the engine's optimised code. */
function compileAgainAndAgain() {
  const compile = window.bench.compiler({ path: "/system/games/02-snake.tw" });
  const times = Array.from({ length: 60 }, () => {
    const began = performance.now();
    compile();
    return performance.now() - began;
  });
  return times.slice(30).toSorted((a, b) => a - b)[15];
}

async function open(page) {
  await page.addInitScript(() => {
    window.usable = (async () => {
      while (!document.querySelector("#editor")?.value) await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    })();
  });
  await page.goto(`${pathToFileURL(PAGE).href}#open=/system/games/01-pong.tw`);
  return page.evaluate(() => window.usable);
}
