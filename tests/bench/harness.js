// Opens the benchmark's page in a browser, and times things in it.
// In Chromium a time is the main thread's CPU time, which other work on the machine barely moves. In Firefox it is the clock's.

import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../src/build/locations.js";

export const ROUNDS = Number(process.env.ROUNDS ?? 7);

export function buildPage() {
  const folder = mkdtempSync(join(tmpdir(), "twig-bench-"));
  const bun = join(ROOT, "node_modules/.bin/bun");
  execFileSync(bun, ["build", "tests/bench/page.js", "--format=iife", `--outfile=${folder}/page.js`], {
    cwd: ROOT,
    stdio: "pipe",
  });
  const box = (id) =>
    `<div style="width: 640px; height: 480px; float: left"><canvas id="${id}" width="640" height="480"></canvas></div>`;
  writeFileSync(
    `${folder}/page.html`,
    `<!doctype html><meta charset="utf-8">${box("twig")}${box("plain")}<script src="page.js"></script>`,
  );
  return { folder, url: pathToFileURL(`${folder}/page.html`).href };
}

/** Calls `use` with a new page, so that what an engine learnt from one workload does not help or hinder the next. */
export async function withPage({ browser, url }, use) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  try {
    await page.goto(url);
    const isChromium = browser.browserType().name() === "chromium";
    const devtools = isChromium ? await page.context().newCDPSession(page) : null;
    await devtools?.send("Performance.enable");
    return await use(new BenchPage(page, devtools));
  } finally {
    await page.close();
  }
}

class BenchPage {
  constructor(page, devtools) {
    this.page = page;
    this.devtools = devtools;
  }

  /** A contender is the name of a function of `window.bench`, and its argument. */
  async time([kind, argument]) {
    await this.page.evaluate(
      async ([name, given]) => void (window.go = await window.bench[name](given)),
      [kind, argument],
    );
    await this.devtools?.send("HeapProfiler.collectGarbage");
    const before = await this.threadTime();
    const { result, elapsed } = await this.page.evaluate(async () => {
      const began = performance.now();
      return { result: await window.go(), elapsed: performance.now() - began };
    });
    return { result, ms: this.devtools ? (await this.threadTime()) - before : elapsed };
  }

  /** Runs the contenders in turn, `rounds` times over, and gives the best time of each, with its result. */
  async race(contenders, rounds = ROUNDS) {
    const best = contenders.map(() => ({ ms: Infinity }));
    for (let round = 0; round < rounds; round++) {
      for (const [index, contender] of contenders.entries()) {
        const timed = await this.time(contender);
        if (timed.ms < best[index].ms) best[index] = timed;
      }
    }
    return best;
  }

  async heapBytes() {
    await this.devtools.send("HeapProfiler.collectGarbage");
    return (await this.devtools.send("Runtime.getHeapUsage")).usedSize;
  }

  async threadTime() {
    const { metrics = [] } = (await this.devtools?.send("Performance.getMetrics")) ?? {};
    return 1000 * metrics.find(({ name }) => name === "ThreadTime")?.value;
  }
}

export function twig(source, n) {
  return ["twig", { source: `(let n ${n})\n${source}` }];
}

export function expectSame(name, actual, expected) {
  if (actual === undefined || actual !== expected)
    throw new Error(`${name}: the result is ${actual}, and should be ${expected}.`);
}
