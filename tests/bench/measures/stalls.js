// Whether the real studio stays alive under each runaway program: it is typed into, watched, and stopped.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";
import { RUNAWAYS } from "../workloads/runaways.js";

const WATCH_MS = 3000;
const TYPED = " ; still typing";

export async function stalls(context) {
  table("Runaway programs in the studio", [
    "Program",
    "Longest task",
    "With garbage collection",
    "Frames painted a second",
    "Stop to stopped",
  ]);
  const studio = { ...context, url: `${pathToFileURL(PAGE).href}#open=/workspace/main.tw` };
  let worst = 0;
  for (const [name, source] of Object.entries(RUNAWAYS).filter(([title]) => context.wants(title))) {
    const { longest, withCollection, frames, stop } = await withPage(studio, ({ page }) =>
      watch(context.browser, page, source),
    );
    row([name, ms(longest), ms(withCollection), frames.toFixed(0), ms(stop)]);
    worst = Math.max(worst, longest, stop);
  }
  verdict("at most 50 ms for a task apart from garbage collection, and for Stop", worst <= 50);
}

async function watch(browser, page, source) {
  await page.getByRole("checkbox", { name: "Auto-run", exact: true }).uncheck();
  await page.locator("#editor").fill(source);
  const stopButton = await page.getByRole("button", { name: "Stop", exact: true }).elementHandle();
  await browser.startTracing(page, {
    categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
  });
  await page.keyboard.press("ControlOrMeta+Enter");
  // An animation takes the focus when it starts.
  await page.locator('#status[data-state="running"]').waitFor();
  const [frames] = await Promise.all([page.evaluate(countFrames, WATCH_MS), typeIn(page)]);
  if ((await page.locator("#status").getAttribute("data-state")) !== "running") {
    throw new Error(`The program has ended: ${await page.locator("#diagnostics").textContent()}`);
  }
  await stopButton.evaluate(timeStop);
  const { x, y } = await stopButton.boundingBox();
  await page.mouse.click(x + 10, y + 10);
  const stop = await page.evaluate(() => window.stopped);
  const { traceEvents } = JSON.parse((await browser.stopTracing()).toString());
  return { ...longestTask(traceEvents), frames, stop };
}

async function typeIn(page) {
  await page.locator("#editor").focus();
  await page.keyboard.type(TYPED, { delay: WATCH_MS / TYPED.length / 2 });
  if (!(await page.locator("#editor").inputValue()).includes(TYPED)) throw new Error("Typing was lost.");
}

async function countFrames(milliseconds) {
  const began = performance.now();
  let frames = 0;
  for (; performance.now() - began < milliseconds; frames++) await new Promise(requestAnimationFrame);
  return (frames * 1000) / (performance.now() - began);
}

/** From the moment that the browser got the click, however long the page then took to hear of it. */
function timeStop(button) {
  const status = document.querySelector("#status");
  let clickedAt;
  button.addEventListener("pointerup", (event) => (clickedAt = event.timeStamp));
  window.stopped = new Promise((resolve) => {
    const check = () => status.dataset.state === "stopped" && resolve(performance.now() - clickedAt);
    new MutationObserver(check).observe(status, { attributes: true });
  });
}

/** In the CPU time of the page's main thread. */
export function longestTask(events) {
  const main = events.find(({ name }) => name === "FireAnimationFrame");
  const own = events.filter(({ pid, tid, ph }) => pid === main.pid && tid === main.tid && ph === "X");
  const collections = own.filter(({ name }) => name === "MinorGC" || name === "MajorGC");
  const tasks = own.filter(({ name, tdur }) => name === "RunTask" && tdur > 1000);
  const collecting = (task) =>
    collections
      .filter(({ ts }) => ts >= task.ts && ts < task.ts + task.dur)
      .reduce((sum, { tdur = 0 }) => sum + tdur, 0);
  return {
    longest: Math.max(...tasks.map((task) => task.tdur - collecting(task))) / 1000,
    withCollection: Math.max(...tasks.map((task) => task.tdur)) / 1000,
  };
}
