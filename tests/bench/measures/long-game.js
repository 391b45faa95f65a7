// Time travel in a long, heavy game. Its frames are recorded as fast as they can be, unpainted. Each move then paints.

import { expectSame, withPage } from "../harness.js";
import { ms, row, table, times, verdict } from "../report.js";
import { SWARM } from "../workloads/swarm.js";

const SECOND = 60;
const FRAMES = Number(process.env.LONG_GAME_SECONDS ?? 600) * SECOND;
const STEPS_BACK = 300;
const EDITS = 5;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;

export async function longGame(context) {
  table(`Time travel after ${FRAMES / SECOND} seconds of 2,000 entities`, ["What", "Result"]);
  const [kept, plain] = await withPage(context, (page) =>
    page.race(
      [true, false].map((hasCheckpoints) => [
        "swarm",
        { source: SWARM, frames: 25 * SECOND, hasCheckpoints },
      ]),
      3,
    ),
  );
  expectSame("the game with checkpoints", kept.result, plain.result);
  const slowdown = kept.ms / plain.ms - 1;
  row(["A frame's logic", ms(plain.ms / (25 * SECOND))]);
  row(["Playing with checkpoints on", `${(100 * slowdown).toFixed(1)}% slower`]);

  const early = await withPage(context, async (page) => {
    await page.time(["swarm", { source: SWARM, frames: 10 * SECOND, hasCheckpoints: true }]);
    return stepBack(page, 10 * SECOND);
  });
  await withPage(context, async (page) => {
    const before = await page.heapBytes();
    const { result: lastHud } = await page.time([
      "swarm",
      { source: SWARM, frames: FRAMES, hasCheckpoints: true },
    ]);
    const memory = (await page.heapBytes()) - before;
    const late = await stepBack(page, FRAMES);
    const jumps = [];
    for (const share of [0, 0.51, 0.13, 0.87, 0.32, 0.7, 0.26, 0.94, 0.05, 0.63])
      jumps.push((await seek(page, Math.floor(share * FRAMES))).ms);
    expectSame("the last frame", (await seek(page, FRAMES - 1)).result, lastHud);
    const edits = await timeEdits(page);
    const editRatio = median(edits.map(({ ratio }) => ratio));

    row(["The heap's growth", megabytes(memory)]);
    row([
      `One frame back: the median and the worst of ${STEPS_BACK}`,
      `${ms(median(late))} and ${ms(Math.max(...late))}`,
    ]);
    row(["The same after ten seconds", `${ms(median(early))} and ${ms(Math.max(...early))}`]);
    row(["The slowest of ten jumps", ms(Math.max(...jumps))]);
    row([
      `An edit with a mark two seconds back, until its trail shows: the median of ${EDITS}`,
      `${ms(median(edits.map((edit) => edit.ms)))}: ${times(editRatio)} a compile and its ${3 * SECOND} frames`,
    ]);
    row(["The first of those edits", times(edits[0].ratio)]);
    verdict("at most 5% slower, and 100 MB", slowdown <= 0.05 && memory <= 100e6);
    verdict(
      "one frame back in 50 ms, and 2× that after ten seconds",
      Math.max(...late) <= 50 && median(late) <= 2 * median(early),
    );
    verdict("any frame in 1 s, and the trail in 1.5×", Math.max(...jumps) <= 1000 && editRatio <= 1.5);
  });
}

/** The time is by the clock, and ends when the frame shows. */
function seek({ page }, frame) {
  return page.evaluate((to) => window.timeSeek(to), frame);
}

/** One step in each animation frame but one, as with an arrow key held down. */
async function stepBack(page, frames) {
  const steps = [];
  for (let back = 2; back < 2 + STEPS_BACK; back++) {
    steps.push((await seek(page, frames - back)).ms);
    await page.page.evaluate(
      () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
    );
  }
  return steps;
}

/**
 * An edit runs two seconds from the mark, and one more for the trail. Every program has a number of its own, because the
 * engine would reuse what it has optimised for the same text.
 */
async function timeEdits(page) {
  const edits = [];
  for (let edit = 1; edit <= EDITS; edit++) {
    const [edited, twin] = ["0.003", "0.004"].map((pull) => SWARM.replace("0.002", pull + edit));
    const timed = await page.time(["markedEdit", { source: edited, frames: 2 * SECOND }]);
    const plain = await page.time(["compileAndRun", { source: twin, frames: 3 * SECOND }]);
    edits.push({ ms: timed.ms, ratio: timed.ms / plain.ms });
  }
  return edits;
}
