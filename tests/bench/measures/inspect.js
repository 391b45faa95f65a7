// Inspect in the real studio, after ten minutes of the platformer. A recording brings the game that far, and it then plays on live.

import { ms, row, table, verdict } from "../report.js";
import { button, SECONDS, withLongRecording } from "../workloads/long-recording.js";

const STEPS_BACK = 60;

export async function inspect(context) {
  table(`Inspect after ${SECONDS} seconds of the platformer`, ["What", "By the clock", "CPU time"]);
  await withLongRecording(context, async (bench) => {
    const { page } = bench;
    const time = async (action) => {
      const before = await bench.threadTime();
      const clock = await page.evaluate(untilValues, action);
      return { clock, cpu: (await bench.threadTime()) - before };
    };
    const playOn = async () => {
      await button(page, "Resume").click();
      await page.waitForTimeout(1000);
    };
    await page.getByRole("tab", { name: "Calls" }).click();
    await page.locator(".editor").evaluate((editor) => (editor.scrollTop = editor.scrollHeight / 3));
    await playOn();
    const first = await time("pause and switch on");
    await playOn();
    const again = await time("pause");
    const steps = [];
    for (let step = 0; step < STEPS_BACK; step++) steps.push(await time("back"));
    const ranked = (share) => {
      const pick = (key) =>
        steps.map((step) => step[key]).toSorted((a, b) => a - b)[Math.floor(share * (STEPS_BACK - 1))];
      return { clock: pick("clock"), cpu: pick("cpu") };
    };
    const rows = {
      "From Pause to values, switching Inspect on for the first time": first,
      "From Pause to values, with Inspect on": again,
      [`One frame back, the median of ${STEPS_BACK}`]: ranked(0.5),
      "One frame back, the worst": ranked(1),
    };
    for (const [name, { clock, cpu }] of Object.entries(rows)) row([name, ms(clock), ms(cpu)]);
    verdict("values in 300 ms, and a frame back in 50 ms", first.clock <= 300 && ranked(0.5).clock <= 50);
  });
}

/** Runs in the page. The time ends when the new values are in the editor, and laid out. */
function untilValues(action) {
  const slider = document.querySelector("#timeline");
  const named = (selector, name) =>
    [...document.querySelectorAll(selector)].find((found) => found.textContent === name);
  const shown = () => document.querySelector("[data-values-line]");
  const [old, began] = [shown(), performance.now()];
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!shown() || shown() === old) return;
      observer.disconnect();
      shown().getBoundingClientRect();
      const elapsed = performance.now() - began;
      requestAnimationFrame(() => setTimeout(() => resolve(elapsed)));
    });
    observer.observe(document.querySelector(".editor"), { childList: true, subtree: true });
    if (action === "back") {
      slider.stepDown();
      slider.dispatchEvent(new Event("input"));
    } else named("button", "Pause").click();
    if (action === "pause and switch on") named("label", "Inspect").click();
  });
}
