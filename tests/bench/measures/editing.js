// How long the real studio is held up after an edit to a large program: by the help, the underlines, the compile and the run.

import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";
import { longestTask } from "./stalls.js";
import { program } from "./typing.js";

/** Long enough for what an edit puts off, such as the underlines, to have run. */
const SETTLE_MS = 2_000;

const lines = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");
const rows = (count, line) => `(let level (list\n${lines(count, line)}))\n`;

const oneLiners = (count) => lines(count, (n) => `(let f${n} (fn (x) (+ x ${n})))`);

const PROGRAMS = {
  "2,000 lines": { source: program(2_000) },
  "20,000 lines": { source: program(20_000) },
  "20,000 lines, with Compiled open": { source: program(20_000), tab: "Compiled" },
  "20,000 lines, one with a `)` missing": { source: `${program(20_000)}(let broken (+ 1\n`, state: "error" },
  "20,000 functions of one line": { source: oneLiners(20_000) },
  "A map of 1,000 rows of 100, in one form": { source: rows(1_000, () => `  (list${" 1 0".repeat(50)})`) },
  "20,000 records in one form": { source: rows(20_000, (y) => `  (rec/new "x" 1 "y" ${y})`) },
};

export async function editing(context) {
  table("After an edit to a large program", [
    "Program",
    "Longest task",
    "With garbage collection",
    "Until it has run (by the clock)",
  ]);
  const studio = { ...context, url: `${pathToFileURL(PAGE).href}#open=/workspace/main.tw` };
  let worst = 0;
  for (const [name, options] of Object.entries(PROGRAMS).filter(([title]) => context.wants(title))) {
    const { longest, withCollection, wait } = await withPage(studio, ({ page }) =>
      edit(context.browser, page, options),
    );
    row([name, ms(longest), ms(withCollection), options.state === "error" ? "–" : ms(wait)]);
    worst = Math.max(worst, longest);
  }
  verdict("at most 50 ms for a task apart from garbage collection", worst <= 50);
}

export async function editGrowth(context) {
  const studio = { ...context, url: `${pathToFileURL(PAGE).href}#open=/workspace/main.tw` };
  for (const [name, write] of Object.entries({ "five lines": program, "one line": oneLiners })) {
    table(`Ten edits, with functions of ${name}`, ["Lines", "An edit (median)", "The tab's memory at most"]);
    const costs = [];
    for (const count of [2_000, 20_000]) {
      const cost = await withPage(studio, (tab) => editOften(context.browser, tab, write(count)));
      row([count, ms(cost.time), `${Math.round(cost.megabytes)} MB`]);
      costs.push(cost);
    }
    const ratio = costs[1].time / costs[0].time;
    verdict(
      `at most 12 times as long (${ratio.toFixed(1)}), and 500 MB`,
      ratio <= 12 && costs[1].megabytes <= 500,
    );
  }
}

/** An edit's time is all that it sets off: the key, the help, the underlines, the compile and the run. */
async function editOften(browser, tab, source) {
  const { page } = tab;
  const hasRun = (mark) => page.waitForFunction(showsResult, { mark, state: "done" }, { polling: 200 });
  let mark = "run 1";
  await page.locator("#editor").evaluate(fill, `(print "${mark}")\n${source}`);
  await hasRun(mark);
  const [times, sizes] = [[], []];
  for (let round = 0; round < 10; round++) {
    const before = await tab.threadTime();
    await page.keyboard.type("2");
    await hasRun((mark += "2"));
    await page.waitForTimeout(SETTLE_MS / 2);
    times.push((await tab.threadTime()) - before);
    sizes.push(await largestTab(browser));
  }
  return { time: times.toSorted((a, b) => a - b)[5], megabytes: Math.max(...sizes) };
}

/** The resident memory of the largest renderer process, in megabytes. */
async function largestTab(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  await devtools.detach();
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  const kibibytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join(",")], { encoding: "utf8" });
  return (Math.max(...kibibytes.trim().split(/\s+/).map(Number)) * 1024) / 1e6;
}

/** Tasks count from when the key is painted. The `typing` measure has the key itself, which is mostly the textarea's work. */
async function edit(browser, page, { source, tab, state = "done" }) {
  const hasRun = (mark) => page.waitForFunction(showsResult, { mark, state }, { polling: 50 });
  if (tab) await page.getByRole("tab", { name: tab }).click();
  await page.locator("#editor").evaluate(fill, `(print "run 1")\n${source}`);
  await hasRun("run 1");
  await page.waitForTimeout(SETTLE_MS);
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  const began = performance.now();
  await page.keyboard.type("2");
  await page.evaluate(markPaint);
  await hasRun("run 12");
  const wait = performance.now() - began;
  await page.waitForTimeout(SETTLE_MS);
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  const painted = traceEvents.find(({ args }) => args?.data?.message === "painted").ts;
  return { ...longestTask(traceEvents.filter(({ name, ts }) => name !== "RunTask" || ts > painted)), wait };
}

function fill(editor, text) {
  editor.value = text;
  editor.dispatchEvent(new Event("input"));
  editor.focus();
  editor.setSelectionRange(text.indexOf('")'), text.indexOf('")'));
}

async function markPaint() {
  await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  console.timeStamp("painted");
}

function showsResult({ mark, state }) {
  if (document.querySelector("#status").dataset.state !== state) return false;
  return state === "error" || document.querySelector("#output").textContent.includes(mark);
}
