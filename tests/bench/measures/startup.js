// The waits that a user meets first: opening the page, and compiling a game.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PAGE, ROOT } from "../../../src/build/locations.js";
import { ROUNDS, withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";

/** The commit of version 0.1. */
const RELEASE = "e6dc9bb";
const FIRST_SCREENS = { "Pong in the editor": "#open=/system/games/01-pong.tw", "The start page": "" };

export async function startup(context) {
  table("Starting", ["What", "Time"]);
  const snake = await withPage(context, ({ page }) => page.evaluate(compileAgainAndAgain));
  row(["Compiling Snake with its includes, warm (median of the last 30 of 60, by the clock)", ms(snake)]);

  verdict("at most 10 ms", snake <= 10);

  table("Opening the page, to its first paint (median, by the clock)", ["On", "Now", "Version 0.1", "Ratio"]);
  const released = new URL("released.html", context.url);
  writeFileSync(
    released,
    execFileSync("git", ["show", `${RELEASE}:dist/index.html`], { cwd: ROOT, maxBuffer: 1e7 }),
  );
  let worst = 0;
  for (const [name, hash] of Object.entries(FIRST_SCREENS)) {
    const times = [[], []];
    for (let round = 0; round < 2 * ROUNDS + 1; round++)
      for (const [index, url] of [pathToFileURL(PAGE), released].entries())
        times[index].push(
          await withPage({ ...context, url: "about:blank" }, ({ page }) => open(page, url.href + hash)),
        );
    const [now, before] = times.map((all) => all.toSorted((a, b) => a - b)[ROUNDS]);
    row([name, ms(now), ms(before), `${(now / before).toFixed(2)}×`]);
    worst = Math.max(worst, now / before);
  }
  verdict("no slower than version 0.1", worst <= 1);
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

async function open(page, url) {
  await page.addInitScript(() => {
    window.usable = (async () => {
      while (!document.querySelector("#editor")?.value && !document.querySelector("article")?.textContent)
        await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now();
    })();
  });
  await page.goto(url);
  return page.evaluate(() => window.usable);
}
