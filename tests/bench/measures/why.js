// Searches through ten minutes of the platformer, in the real studio. Each is one that has to look at every frame.

import { pathToFileURL } from "node:url";
import { PAGE } from "../../../src/build/locations.js";
import { withPage } from "../harness.js";
import { ms, row, table, verdict } from "../report.js";
import { longestTask } from "./stalls.js";

const PLATFORMER = "/system/games/03-platformer.tw";
const SECONDS = Number(process.env.LONG_GAME_SECONDS ?? 600);
const PATIENCE_MS = 900_000;
const HERO_Y = '(get-in (ref/get game) (list "state" "hero" "y"))';

const button = (page, name) => page.getByRole("button", { name, exact: true });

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
  await withPage({ browser, url: `${pathToFileURL(PAGE).href}#open=${PLATFORMER}` }, async (bench) => {
    const { page } = bench;
    page.setDefaultTimeout(PATIENCE_MS);
    await openRecording(page);
    let worst = await timeStop(page);
    row(["From a click on Stop search until it has stopped, by the clock", ms(worst), "", ""]);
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
    verdict("at most 50 ms for a task apart from garbage collection, and for Stop", worst <= 50);
  });
}

/** The hero runs to and fro, and jumps. */
async function openRecording(page) {
  const holding = (...names) => {
    const keysDown = names.map((name) => ({ name, place: name }));
    return { keysDown, keysPressed: keysDown, text: "", mouseDown: false, mousePressed: false };
  };
  const controls = [
    holding("ArrowRight"),
    holding("ArrowRight", "z"),
    holding("ArrowRight"),
    holding("ArrowLeft"),
  ];
  const frames = Array.from({ length: 60 * SECONDS }, (_, frame) => {
    const t = Math.round((frame * 1000) / 60);
    return [t, t, 0, 0, (frame >> 5) % controls.length];
  });
  const header = { format: "twig-recording", version: 1, program: PLATFORMER, seed: 1 };
  const text = JSON.stringify({
    ...header,
    readings: [],
    entries: [],
    files: [],
    changes: [],
    controls,
    frames,
  });
  await button(page, "Project").click();
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("menuitem", { name: "Open recording" }).click();
  await (
    await chooser
  ).setFiles({ name: "long.json", mimeType: "application/json", buffer: Buffer.from(text) });
  await page
    .locator(`#timeline[aria-valuetext="frame ${(frames.length - 1).toLocaleString("en")}"]`)
    .waitFor();
  await page.getByRole("tab", { name: "State" }).click();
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
