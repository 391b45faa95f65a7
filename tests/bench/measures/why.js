// Searches through ten minutes of the platformer, in the real studio. Each is one that has to look at every frame.

import { ms, row, table, verdict } from "../report.js";
import { button, SECONDS, withLongRecording } from "../workloads/long-recording.js";
import { longestTask } from "./stalls.js";

const HERO_Y = '(get-in (ref/get game) (list "state" "hero" "y"))';

async function watch(page, text) {
  await page.getByRole("textbox", { name: "Watch", exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

const clickBest = (page) => page.locator("#state").getByRole("button", { name: "nil", exact: true }).click();

const SEARCHES = {
  "The last change of a value that never changed": async (page) => {
    await clickBest(page);
    await page.getByText("got this value at the top level").waitFor();
  },
  "Find previous, for a test that is never true": async (page) => {
    await watch(page, `(< ${HERO_Y} -100)`);
    await button(page, "Find previous").click();
    await page.getByText("does not become true").waitFor();
    await button(page, "Remove watch").click();
  },
  "The plot of a number": async (page) => {
    await watch(page, HERO_Y);
    await button(page, "Stop search").waitFor();
    await button(page, "Stop search").waitFor({ state: "hidden" });
  },
  "The frames in which a line ran": async (page) => {
    await page.getByRole("button", { name: "Project", exact: true }).click();
    await page.getByRole("menuitem", { name: "Mark when this line ran" }).click();
    await page.getByText(`of ${(60 * SECONDS).toLocaleString("en")} frames`).waitFor();
  },
  "A profile of 300 frames": async (page) => {
    await button(page, "Profile").click();
    await page.getByRole("rowheader", { name: "Painting" }).waitFor();
  },
};

export async function why(context) {
  table(`Searching ${SECONDS} seconds of the platformer`, [
    "Search",
    "CPU time",
    "Longest task",
    "With garbage collection",
  ]);
  const { browser } = context;
  await withLongRecording(context, async (bench) => {
    const { page } = bench;
    await page.getByRole("tab", { name: "State" }).click();
    row(["From a click on Stop search until it has stopped, by the clock", ms(await timeStop(page)), "", ""]);
    let worst = 0;
    for (const [name, search] of Object.entries(SEARCHES).filter(([title]) => context.wants(title))) {
      await browser.startTracing(page, {
        categories: ["devtools.timeline", "disabled-by-default-devtools.timeline"],
      });
      const began = await bench.threadTime();
      await search(page);
      const total = (await bench.threadTime()) - began;
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const { longest, withCollection } = longestTask(
        JSON.parse(String(await browser.stopTracing())).traceEvents,
      );
      row([name, ms(total), ms(longest), ms(withCollection)]);
      worst = Math.max(worst, longest);
    }
    verdict("at most 50 ms for a task apart from garbage collection", worst <= 50);
  });
}

/** From the moment that the browser got the click, until the progress has gone. */
async function timeStop(page) {
  await clickBest(page);
  await button(page, "Stop search").evaluate((stop) => {
    const note = stop.parentElement;
    window.stopped = new Promise((resolve) =>
      stop.addEventListener("pointerup", ({ timeStamp }) =>
        new MutationObserver(() => note.hidden && resolve(performance.now() - timeStamp)).observe(note, {
          attributes: true,
        }),
      ),
    );
  });
  await button(page, "Stop search").click();
  return page.evaluate(() => window.stopped);
}
